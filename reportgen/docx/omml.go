package docx

import (
	"slices"
	"strings"
	"unicode"

	"calcnote/internal/doc"
	"calcnote/internal/ooxml"
)

// omml writes Office's mathematics. Whatever is not a letter, a number or a sign between two
// operands goes as ordinary text: LibreOffice parses the rest, and shows "¿" for a sign that lacks an operand.
type omml struct {
	strings.Builder
	italicGreek bool
	// size is the run property that sets the type's size, if one is needed.
	size string
}

func (w *writer) equation(m doc.Math, size float64) string {
	o := &omml{italicGreek: w.Style.ItalicGreek, size: look{size: size}.properties()}
	o.argument("oMath", m)
	return o.String()
}

func (o *omml) argument(name string, m doc.Math) {
	o.WriteString("<m:" + name + ">")
	if len(m) == 0 {
		o.text("\u200b") // an empty argument shows as a dotted box
	}
	for i, a := range m {
		o.atom(a, m[:i], m[i+1:])
	}
	o.WriteString("</m:" + name + ">")
}

func (o *omml) run(properties, font, text string) {
	o.WriteString("<m:r>" + when(properties != "", "<m:rPr>"+properties+"</m:rPr>") + when(font+o.size != "", "<w:rPr>"+font+o.size+"</w:rPr>"))
	o.WriteString(`<m:t xml:space="preserve">` + ooxml.Escape(text) + "</m:t></m:r>")
}

const mathFont = `<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>`

func (o *omml) sign(text string) { o.run("", mathFont, text) }

// text keeps a straight quote from ending LibreOffice's string.
func (o *omml) text(text string) {
	o.run("<m:nor/>", "", strings.NewReplacer(`"`, "″", `\`, "∖").Replace(text))
}

func isBetween(a doc.Atom) bool { return a.Kind == doc.Operator || a.Kind == doc.Relation }

func (o *omml) atom(a doc.Atom, before, after doc.Math) {
	const thinSpace = "\u2009"
	switch {
	case a.Kind >= doc.Fraction:
		o.structure(a)
	case a.Kind == doc.Variable:
		o.variable(a)
	case a.Kind == doc.Number && strings.Trim(a.Text, "0123456789,.") == "":
		o.sign(a.Text)
	case isBetween(a) && len(before) > 0 && len(after) > 0 && !isBetween(before[len(before)-1]) && !isBetween(after[0]) && strings.Contains("=+−·×≤≥<>≈≠", a.Text):
		o.sign(strings.ReplaceAll(a.Text, "·", "⋅"))
	case isBetween(a):
		o.text(when(len(before) > 0, thinSpace) + a.Text + when(len(after) > 0, thinSpace))
	case a.Kind == doc.Space:
		o.text(thinSpace)
	case a.Kind == doc.Punctuation:
		o.text(a.Text + when(len(after) > 0, thinSpace))
	default:
		o.text(a.Text)
	}
	if a.IsFunction() && len(after) > 0 && after[0].Kind != doc.Fenced {
		o.text(thinSpace)
	}
}

func (o *omml) variable(a doc.Atom) {
	switch letters := []rune(a.Text); {
	case len(letters) != 1 || !slices.ContainsFunc([]*unicode.RangeTable{unicode.Latin, unicode.Greek}, func(script *unicode.RangeTable) bool { return unicode.Is(script, letters[0]) }):
		o.run("<m:nor/>", when(a.Slanted(o.italicGreek), "<w:i/>"), a.Text)
	case a.Slanted(o.italicGreek):
		o.sign(a.Text)
	default:
		o.run(`<m:sty m:val="p"/>`, mathFont, a.Text)
	}
}

func (o *omml) structure(a doc.Atom) {
	// element writes a construct with its properties, and then pairs of a name and an argument.
	element := func(name, properties string, names string, arguments ...doc.Math) {
		o.WriteString("<m:" + name + "><m:" + name + "Pr>" + properties + "<m:ctrlPr><w:rPr>" + mathFont + o.size + "</w:rPr></m:ctrlPr></m:" + name + "Pr>")
		for i, argument := range strings.Fields(names) {
			if argument == "deg" && arguments[i] == nil {
				o.WriteString("<m:deg/>")
			} else {
				o.argument(argument, arguments[i])
			}
		}
		o.WriteString("</m:" + name + ">")
	}
	switch {
	case a.Kind == doc.Fraction:
		element("f", "", "num den", a.Body, a.Below)
	case a.Kind == doc.Root:
		element("rad", when(a.Above == nil, `<m:degHide m:val="1"/>`), "deg e", a.Above, a.Body)
	case a.Kind == doc.Fenced:
		element("d", `<m:begChr m:val="`+ooxml.Escape(a.Text)+`"/><m:endChr m:val="`+ooxml.Escape(a.Close)+`"/>`, "e", a.Body)
	case a.Kind == doc.Accent && a.Text == "¯":
		element("bar", `<m:pos m:val="top"/>`, "e", a.Body)
	case a.Kind == doc.Accent:
		element("acc", `<m:chr m:val="&#x307;"/>`, "e", a.Body)
	case a.Above == nil:
		element("sSub", "", "e sub", a.Body, a.Below)
	case a.Below == nil:
		element("sSup", "", "e sup", a.Body, a.Above)
	default:
		element("sSubSup", "", "e sub sup", a.Body, a.Below, a.Above)
	}
}
