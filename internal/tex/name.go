package tex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"calcnote/internal/doc"
)

// FromName makes a symbol for a value that has none: tau is τ, z_1 is z₁, and a longer word stays a word.
func FromName(name string) doc.Math {
	head, index, indexed := strings.Cut(name, "_")
	byCommand, _ := symbols()
	if greek, ok := byCommand[head]; ok && greek.kind == doc.Variable {
		head = greek.text
	}
	if plain := strings.TrimRightFunc(head, isDigit); !indexed && plain != head {
		head, index, indexed = plain, head[len(plain):], true
	}
	if utf8.RuneCountInString(head) != 1 || indexed && index == "" {
		return word(name)
	}
	if !indexed {
		return word(head)
	}
	below := doc.Token(doc.Upright, index)
	if len(index) == 1 && isLatin(rune(index[0])) {
		below = word(index)
	}
	return doc.Index(word(head), below)
}

func word(text string) doc.Math {
	if strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }) {
		return doc.Token(doc.Upright, text)
	}
	return doc.Token(doc.Variable, text)
}
