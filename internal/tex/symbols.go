// Package tex reads the TeX of symbols and inline formulas, and writes
// mathematics as TeX that KaTeX accepts in strict mode.
package tex

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"calcnote/internal/doc"
)

type symbol struct {
	command string
	kind    doc.AtomKind
	text    string
}

// Pairs of a command and its character. Where two commands give one character, the first is written.
var symbolPairs = map[doc.AtomKind]string{
	doc.Variable: `alpha α beta β gamma γ delta δ varepsilon ε epsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
		lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ varsigma ς tau τ upsilon υ varphi φ phi φ chi χ psi ψ omega ω
		Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω ell ℓ`,
	doc.Operator: `cdot · times × div ÷ pm ± mp ∓`,
	doc.Relation: `le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt > approx ≈ equiv ≡ sim ∼
		to → rightarrow → Rightarrow ⇒ leftarrow ← in ∈ perp ⊥ parallel ∥ propto ∝`,
	doc.Sign: `ldots … dots … cdots ⋯ infty ∞ partial ∂ sum ∑ prod ∏ int ∫ circ ° degree ° prime ′ ast ∗ varnothing ⌀
		angle ∠ nabla ∇ vert | lvert | rvert | lbrace { rbrace } lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ backslash \`,
}

const functionNames = "sin cos tan tg cot ctg arcsin arccos arctan arctg arcctg sinh cosh tanh sh ch th ln lg log exp min max lim"

var symbols = sync.OnceValues(func() (byCommand, byText map[string]symbol) {
	byCommand, byText = map[string]symbol{}, map[string]symbol{}
	for kind, pairs := range symbolPairs {
		for pair := range slices.Chunk(strings.Fields(pairs), 2) {
			s := symbol{pair[0], kind, pair[1]}
			byCommand[s.command] = s
			if _, taken := byText[s.text]; !taken {
				byText[s.text] = s
			}
		}
	}
	for name := range strings.FieldsSeq(functionNames) {
		byCommand[name] = symbol{name, doc.Function, name}
	}
	return byCommand, byText
})

var structuralCommands = strings.Fields("frac dfrac tfrac sqrt left right text mathrm textrm operatorname mathit bar overline dot quad qquad")

// Commands lists the commands that Parse knows, without their backslashes.
func Commands() []string {
	byCommand, _ := symbols()
	return append(slices.Sorted(maps.Keys(byCommand)), structuralCommands...)
}
