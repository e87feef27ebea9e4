package doc

// Math is a row of mathematics.
type Math []Atom

// AtomKind says what an Atom is and which of its fields count.
type AtomKind uint8

// The kinds of atom.
const (
	Variable    AtomKind = iota // Text, in italics
	Number                      // Text, with the note's decimal mark
	Upright                     // Text: a unit, a word, a descriptive subscript
	Function                    // Text: sin, ln, max
	Operator                    // Text: + − ·
	Relation                    // Text: = ≤
	Punctuation                 // Text: , ;
	Sign                        // Text, with no space around it: a unary minus, ′, °, /
	Space                       // a thin space
	Fraction                    // Body over Below
	Root                        // of Body, with the degree in Above
	Scripts                     // Body with Below and Above
	Fenced                      // Body between Text and Close
	Accent                      // Body under the mark in Text: ¯ or ˙
)

// Atom is one element of a formula.
type Atom struct {
	Kind               AtomKind
	Text, Close        string
	Body, Below, Above Math
}

// Token is a row of one simple atom.
func Token(kind AtomKind, text string) Math { return Math{{Kind: kind, Text: text}} }

// Row joins rows.
func Row(parts ...Math) Math {
	size := 0
	for _, part := range parts {
		size += len(part)
	}
	row := make(Math, 0, size)
	for _, part := range parts {
		row = append(row, part...)
	}
	return row
}

// Fence puts a row between brackets that grow with it.
func Fence(open string, body Math, close string) Math {
	return Math{{Kind: Fenced, Text: open, Close: close, Body: body}}
}

// Bracket puts a row in round brackets.
func Bracket(body Math) Math { return Fence("(", body, ")") }

// Raise gives a row an exponent. A subscripted symbol takes it above its
// subscript; one that already has a superscript is bracketed.
func Raise(base, exponent Math) Math {
	if len(base) == 1 && base[0].Kind == Scripts {
		if base[0].Above == nil {
			return Math{{Kind: Scripts, Body: base[0].Body, Below: base[0].Below, Above: exponent}}
		}
		base = Bracket(base)
	}
	return Math{{Kind: Scripts, Body: base, Above: exponent}}
}

// Index gives a symbol a subscript, after any that it has.
func Index(base, index Math) Math {
	if len(base) == 1 && base[0].Kind == Scripts {
		return Math{{Kind: Scripts, Body: base[0].Body, Below: Row(base[0].Below, index), Above: base[0].Above}}
	}
	return Math{{Kind: Scripts, Body: base, Below: index}}
}
