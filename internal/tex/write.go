package tex

import (
	"slices"
	"strings"
	"unicode"

	"calcnote/internal/doc"
)

// Write spells mathematics as TeX. It avoids a backslash before punctuation,
// and the characters < > | * ~, which GitHub's Markdown would take for its own.
func Write(m doc.Math) string {
	var w writer
	w.row(m)
	return strings.TrimSpace(w.String())
}

type writer struct {
	strings.Builder
	afterCommand bool
}

func (w *writer) put(text string) {
	if text == "" {
		return
	}
	if w.afterCommand && (isLatin(rune(text[0])) || isDigit(rune(text[0]))) {
		w.WriteByte(' ')
	}
	w.WriteString(text)
	w.afterCommand = false
}

func (w *writer) command(name string) {
	w.put(`\` + name)
	w.afterCommand = true
}

func (w *writer) group(m doc.Math) {
	w.put("{")
	w.row(m)
	w.put("}")
}

func (w *writer) row(m doc.Math) {
	for i := 0; i < len(m); i++ {
		atom := m[i]
		if atom.Kind == doc.Space && i+1 < len(m) && m[i+1].Kind == doc.Upright {
			i++
			atom = doc.Atom{Kind: doc.Upright, Text: " " + m[i].Text}
		}
		w.atom(atom)
	}
}

func (w *writer) atom(a doc.Atom) {
	switch a.Kind {
	case doc.Number:
		w.put(strings.ReplaceAll(a.Text, ",", "{,}"))
	case doc.Variable:
		if _, byText := symbols(); len(a.Text) == 1 || byText[a.Text].command != "" {
			w.sign(a.Text)
		} else {
			w.words("textit", a.Text)
		}
	case doc.Upright:
		w.words("text", a.Text)
	case doc.Function:
		// KaTeX knows these; GitHub forbids \operatorname.
		if slices.Contains(strings.Fields("sin cos tan cot arcsin arccos arctan ln lg log exp min max"), a.Text) {
			w.command(a.Text)
		} else {
			w.put(`\mathop{`)
			w.words("text", a.Text)
			w.put("}")
		}
	case doc.Operator, doc.Relation:
		w.put(" ")
		w.sign(a.Text)
		w.put(" ")
	case doc.Punctuation, doc.Sign:
		w.sign(a.Text)
	case doc.Space:
		w.put(`\text{ }`)
	case doc.Fraction:
		w.command("frac")
		w.group(a.Body)
		w.group(a.Below)
	case doc.Root:
		w.command("sqrt")
		if a.Above != nil {
			w.put("[")
			w.group(a.Above)
			w.put("]")
		}
		w.group(a.Body)
	case doc.Accent:
		w.command(map[string]string{"¯": "overline", "˙": "dot"}[a.Text])
		w.group(a.Body)
	case doc.Fenced:
		w.delimiter("left", a.Text)
		w.row(a.Body)
		w.delimiter("right", a.Close)
	case doc.Scripts:
		w.scripts(a)
	}
}

func (w *writer) delimiter(side, text string) {
	w.command(side)
	if text == "" {
		text = "."
	}
	w.sign(text)
}

func (w *writer) scripts(a doc.Atom) {
	if len(a.Body) == 1 && a.Body[0].Kind != doc.Scripts && a.Body[0].Kind != doc.Upright && a.Body[0].Text != "°" {
		w.row(a.Body)
	} else {
		w.group(a.Body)
	}
	if a.Below != nil {
		w.put("_")
		w.group(a.Below)
	}
	if a.Above != nil {
		w.put("^")
		w.group(a.Above)
	}
}

func (w *writer) sign(text string) {
	_, byText := symbols()
	switch known, ok := byText[text]; {
	case text == "°":
		w.put(`{}^{\circ}`)
	case text == "−":
		w.put("-")
	case ok:
		w.command(known.command)
	default:
		w.put(text)
	}
}

var textEscapes = map[rune]string{
	'%': `\%`, '#': `\#`, '&': `\&`, '_': `\textunderscore `, '$': `\textdollar `, '{': `\textbraceleft `, '}': `\textbraceright `,
	'\\': `\textbackslash `, '^': `\textasciicircum `, '~': `\textasciitilde `, '<': `\textless `, '>': `\textgreater `,
	'|': `\textbar `, '\u00a0': " ", '`': "‘", '"': "”",
}

// words writes upright or italic text, leaving it for the signs that only maths mode has.
func (w *writer) words(command, text string) {
	_, byText := symbols()
	open := false
	for _, r := range mathLetters.Replace(text) {
		escape, escaped := textEscapes[r]
		_, isSign := byText[string(r)]
		if isSign = !escaped && (isSign || r == '−'); isSign == open {
			w.put(map[bool]string{true: "}", false: `\` + command + "{"}[open])
			open = !open
		}
		switch {
		case isSign:
			w.sign(string(r))
		case escaped:
			w.put(escape)
		case unicode.IsPrint(r):
			w.put(string(r))
		}
	}
	if open {
		w.put("}")
	}
}

var mathLetters = strings.NewReplacer("µ", "μ", "*", "∗")
