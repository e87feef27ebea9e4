package tex

import (
	"strings"
	"unicode"

	"calcnote/internal/diag"
	"calcnote/internal/doc"
	"calcnote/internal/locale"
	"calcnote/internal/suggest"
)

const (
	deepest = 12
	longest = 4000
)

// Insert stands in the source for mathematics that the caller supplies.
const Insert = '\ufdd0'

// Parse reads a formula. Each Insert in it takes the next of the inserts.
func Parse(source string, inserts ...doc.Math) (doc.Math, *diag.Problem) {
	p := parser{source: source, rest: []rune(source), inserts: inserts}
	if len(p.rest) > longest {
		p.fail(tooComplex)
	}
	row := p.row()
	if len(p.rest) > 0 {
		p.fail(unbalanced)
	}
	if p.problem != nil {
		return nil, p.problem
	}
	return row, nil
}

type parser struct {
	source      string
	rest        []rune
	inserts     []doc.Math
	depth       int
	inSubscript bool
	inDegree    bool
	problem     *diag.Problem
}

func (p *parser) fail(message locale.Text, args ...locale.Text) {
	if p.problem == nil {
		shown := diag.Quote(strings.ReplaceAll(p.source, string(Insert), "…"))
		p.problem = &diag.Problem{Message: message.With(append([]locale.Text{shown}, args...)...)}
	}
	p.rest = nil
}

func (p *parser) peek() rune {
	if len(p.rest) == 0 {
		return 0
	}
	return p.rest[0]
}

func (p *parser) next() rune {
	r := p.peek()
	p.rest = p.rest[min(1, len(p.rest)):]
	return r
}

func (p *parser) take(belongs func(rune) bool) string {
	n := 0
	for n < len(p.rest) && belongs(p.rest[n]) {
		n++
	}
	taken := string(p.rest[:n])
	p.rest = p.rest[n:]
	return taken
}

func isLatin(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }
func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func (p *parser) atCommand(name string) bool {
	n := len(name) + 1
	return len(p.rest) >= n && string(p.rest[:n]) == `\`+name && (len(p.rest) == n || !isLatin(p.rest[n]))
}

// row reads up to a closing brace, a \right or the end.
func (p *parser) row() doc.Math {
	var row doc.Math
	for {
		spaced := p.take(unicode.IsSpace) != ""
		r := p.peek()
		switch {
		case r == 0 || r == '}' || p.atCommand("right") || r == ']' && p.inDegree:
			return row
		case strings.ContainsRune("_^'′″²³", r):
			row = p.script(row)
			continue
		}
		item := p.item(false)
		if len(item) == 0 {
			continue
		}
		var last doc.Atom
		if len(row) > 0 {
			last = row[len(row)-1]
		}
		switch first := &item[0]; {
		case first.Kind == doc.Operator && (len(row) == 0 || separates(last)):
			first.Kind = doc.Sign
		case spaced && len(row) > 0 && !separates(last) && !separates(*first) && last.Kind != doc.Space &&
			(p.inSubscript || first.Kind == doc.Upright && !isLatin(r) && r != '\\'):
			row = append(row, doc.Atom{Kind: doc.Space}) // M_{e max}, 30 мм
		}
		row = closeBracket(append(row, item...))
	}
}

func separates(a doc.Atom) bool {
	return a.Kind == doc.Operator || a.Kind == doc.Relation || a.Kind == doc.Punctuation || a.Kind == doc.Sign && strings.Contains("([", a.Text)
}

// closeBracket joins a closing bracket with its opening one, so that the pair grows with what it holds.
func closeBracket(row doc.Math) doc.Math {
	last := row[len(row)-1]
	open, closes := map[string]string{")": "(", "]": "["}[last.Text]
	for i := len(row) - 2; closes && last.Kind == doc.Sign && i >= 0; i-- {
		if row[i].Kind == doc.Sign && row[i].Text == open {
			return append(row[:i:i], doc.Fence(open, row[i+1:len(row)-1], last.Text)...)
		}
	}
	return row
}

// script attaches a subscript, a superscript or a prime to the row's last atom.
func (p *parser) script(row doc.Math) doc.Math {
	if len(row) == 0 || row[len(row)-1].Kind != doc.Scripts {
		base := max(0, len(row)-1)
		row = append(row[:base:base], doc.Atom{Kind: doc.Scripts, Body: row[base:]})
	}
	last := &row[len(row)-1]
	switch mark := p.next(); mark {
	case '_':
		outer := p.inSubscript
		p.inSubscript = true
		last.Below = doc.Row(last.Below, p.argument())
		p.inSubscript = outer
	case '^':
		above := p.argument()
		if above.String() == "°" && last.Above == nil && last.Below == nil {
			return doc.Row(row[:len(row)-1], last.Body, above)
		}
		last.Above = doc.Row(last.Above, above)
	case '²', '³':
		last.Above = doc.Row(last.Above, doc.Token(doc.Number, string('2'+mark-'²')))
	case '″':
		last.Above = doc.Row(last.Above, doc.Token(doc.Sign, "′"), doc.Token(doc.Sign, "′"))
	default:
		last.Above = doc.Row(last.Above, doc.Token(doc.Sign, "′"))
	}
	return row
}

func (p *parser) argument() doc.Math {
	p.take(unicode.IsSpace)
	if r := p.peek(); r == 0 || strings.ContainsRune("}_^", r) {
		p.fail(missingArgument)
	}
	return p.item(true)
}

var respelled = map[rune]string{'-': "−", '–': "−", '*': "∗", '⋅': "·", 'µ': "μ", 'ϕ': "φ", 'ϵ': "ε", '∆': "Δ"}

// item reads one thing. As an argument, it takes one digit or letter, as TeX does.
func (p *parser) item(single bool) doc.Math {
	if p.depth++; p.depth > deepest {
		p.fail(tooComplex)
	}
	defer func() { p.depth-- }()
	switch r := p.peek(); {
	case r == 0:
		return nil
	case isDigit(r) && !single:
		return p.number()
	case isLatin(r) && p.inSubscript:
		return subscriptLetters(p.take(isLatin))
	case unicode.Is(unicode.Cyrillic, r):
		return doc.Token(doc.Upright, p.take(func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) || r == '.' && p.inSubscript }))
	}
	r := p.next()
	text := string(r)
	if better, ok := respelled[r]; ok {
		text = better
	}
	_, byText := symbols()
	switch known, isKnown := byText[text]; {
	case r == '{':
		return p.group()
	case r == '\\':
		return p.command()
	case r == Insert && len(p.inserts) > 0:
		insert := doc.Row(p.inserts[0])
		p.inserts = p.inserts[1:]
		return insert
	case isKnown:
		return doc.Token(known.kind, text)
	case isLatin(r):
		return doc.Token(doc.Variable, text)
	case isDigit(r):
		return doc.Token(doc.Number, text)
	case text == "+" || text == "−":
		return doc.Token(doc.Operator, text)
	case r == '=':
		return doc.Token(doc.Relation, text)
	case r == ',' || r == ';':
		return doc.Token(doc.Punctuation, text)
	case r == '~':
		return doc.Token(doc.Space, "")
	case strings.ContainsRune("()[]/.:!?", r):
		return doc.Token(doc.Sign, text)
	}
	return doc.Token(doc.Upright, text)
}

// subscriptLetters sets a word such as max upright, and indices in italics.
func subscriptLetters(letters string) doc.Math {
	if len(letters) >= 3 {
		return doc.Token(doc.Upright, letters)
	}
	var row doc.Math
	for _, letter := range letters {
		row = append(row, doc.Atom{Kind: doc.Variable, Text: string(letter)})
	}
	return row
}

func (p *parser) number() doc.Math {
	text := p.take(isDigit)
	for _, mark := range []string{".", ",", "{,}"} {
		if n := len(mark); !p.inSubscript && len(p.rest) > n && string(p.rest[:n]) == mark && isDigit(p.rest[n]) {
			p.rest = p.rest[n:]
			return doc.Token(doc.Number, text+strings.Trim(mark, "{}")+p.take(isDigit))
		}
	}
	return doc.Token(doc.Number, text)
}

func (p *parser) group() doc.Math {
	outer := p.inDegree
	p.inDegree = false
	row := p.row()
	p.inDegree = outer
	if p.next() != '}' {
		p.fail(unbalanced)
	}
	return row
}

func (p *parser) command() doc.Math {
	name := p.take(isLatin)
	byCommand, _ := symbols()
	if known, ok := byCommand[name]; ok {
		return doc.Token(known.kind, known.text)
	}
	switch name {
	case "":
		return p.escaped()
	case "frac", "dfrac", "tfrac":
		return doc.Math{{Kind: doc.Fraction, Body: p.argument(), Below: p.argument()}}
	case "sqrt":
		var degree doc.Math
		if p.peek() == '[' {
			p.next()
			outer := p.inDegree
			p.inDegree = true
			degree, p.inDegree = p.row(), outer
			p.next()
		}
		return doc.Math{{Kind: doc.Root, Above: degree, Body: p.argument()}}
	case "left":
		open, body := p.delimiter(), p.row()
		if !p.atCommand("right") {
			p.fail(unbalanced)
			return nil
		}
		p.rest = p.rest[len(`\right`):]
		return doc.Fence(open, body, p.delimiter())
	case "text", "textrm", "mathrm":
		return doc.Token(doc.Upright, p.words())
	case "mathit":
		return doc.Token(doc.Variable, p.words())
	case "operatorname":
		return doc.Token(doc.Function, p.words())
	case "bar", "overline":
		return doc.Math{{Kind: doc.Accent, Text: "¯", Body: p.argument()}}
	case "dot":
		return doc.Math{{Kind: doc.Accent, Text: "˙", Body: p.argument()}}
	case "quad", "qquad":
		return doc.Token(doc.Upright, "\u00a0\u00a0\u00a0\u00a0")
	}
	hint := knownCommands
	if nearest, ok := suggest.Nearest(name, Commands()); ok {
		hint = suggest.Hint(`\`+name, []string{`\` + nearest})
	}
	p.fail(unknownCommand, diag.Quote(name), hint)
	return nil
}

func (p *parser) escaped() doc.Math {
	switch r := p.next(); {
	case strings.ContainsRune(",;: \\", r):
		return doc.Token(doc.Space, "")
	case r == '{' || r == '}' || r == '|':
		return doc.Token(doc.Sign, string(r))
	case strings.ContainsRune("%$#&_", r):
		return doc.Token(doc.Upright, string(r))
	case r != '!':
		p.fail(unknownCommand, diag.Quote(string(r)), knownCommands)
	}
	return nil
}

func (p *parser) delimiter() string {
	text := p.argument().String()
	if text == "." {
		return ""
	}
	if len([]rune(text)) != 1 || !strings.Contains("()[]{}|⌊⌋⌈⌉", text) {
		p.fail(unbalanced)
	}
	return text
}

func (p *parser) words() string {
	if p.take(unicode.IsSpace); p.next() != '{' {
		p.fail(missingArgument)
	}
	text := p.take(func(r rune) bool { return r != '}' && r != Insert })
	if p.next() != '}' {
		p.fail(unbalanced)
	}
	return plainWords.Replace(text)
}

var plainWords = strings.NewReplacer(`\,`, " ", `\cdot `, "·", `\cdot`, "·", `\`, "", "\n", " ")
