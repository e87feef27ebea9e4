// Package markup reads the Markdown of users' prose. HTML in it stays text.
package markup

import (
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"calcnote/internal/doc"
	"calcnote/internal/locale"
)

// Kind is what a Block is.
type Kind uint8

// The kinds of block.
const (
	Paragraph Kind = iota
	Heading
	Item
	Formula
	Table
	Picture
	Verbatim
)

// Block is a piece of prose that has not yet been numbered.
type Block struct {
	Kind Kind
	// Text is the block's words, or its caption.
	Text []doc.Inline
	// Level counts from 1 for a heading and from 0 for a list item.
	Level int
	// Number is an item's, in a numbered list.
	Number string
	// Label is the name given as {#name}.
	Label string
	Math  doc.Math
	Table *doc.Table
	File  string
}

// Problem is an error in a text, near some of its words.
type Problem struct {
	Message locale.Text
	Near    string
}

// Source is Markdown with ready-made pieces in it, which are never read as Markdown.
type Source struct {
	text     strings.Builder
	inserts  []insert
	problems []Problem
}

type insert struct {
	text []doc.Inline
	math doc.Math
}

// firstInsert is the private-use character that stands for the first insert; the others follow it.
const firstInsert = 0xF0000

// Write adds Markdown.
func (s *Source) Write(markdown string) {
	s.text.WriteString(strings.Map(func(r rune) rune {
		if r >= firstInsert || r >= '\ufdd0' && r <= '\ufdef' {
			return '\ufffd'
		}
		return r
	}, markdown))
}

// Insert adds a piece, with the form that it takes inside a formula if it has one.
func (s *Source) Insert(text []doc.Inline, math doc.Math) {
	s.text.WriteRune(firstInsert + rune(len(s.inserts)))
	s.inserts = append(s.inserts, insert{text, math})
}

// indentedParagraphs lets a paragraph be indented, where Markdown would see code.
type indentedParagraphs struct{ parser.BlockParser }

func (indentedParagraphs) CanAcceptIndentedLine() bool { return true }

func inlineParsers() parser.Option {
	return parser.WithInlineParsers(
		util.Prioritized(mathParser{}, 50), util.Prioritized(parser.NewCodeSpanParser(), 100),
		util.Prioritized(parser.NewLinkParser(), 200), util.Prioritized(parser.NewEmphasisParser(), 500))
}

var (
	paragraphs = util.Prioritized(indentedParagraphs{parser.NewParagraphParser()}, 1000)
	lineParser = sync.OnceValue(func() parser.Parser {
		return parser.NewParser(parser.WithBlockParsers(paragraphs), inlineParsers())
	})
	textParser = sync.OnceValue(func() parser.Parser {
		return parser.NewParser(inlineParsers(),
			parser.WithBlockParsers(paragraphs,
				util.Prioritized(parser.NewListParser(), 300), util.Prioritized(parser.NewListItemParser(), 400),
				util.Prioritized(parser.NewATXHeadingParser(), 600), util.Prioritized(parser.NewFencedCodeBlockParser(), 700)),
			parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)))
	})
)

// Parse reads a text of any length.
func (s *Source) Parse() ([]Block, []Problem) {
	source := []byte(joinDisplayedFormulas(s.text.String()))
	if len(source) == 0 || !s.withinLimits() {
		return nil, s.problems
	}
	r := reader{Source: s, source: source}
	r.blocks(textParser().Parse(text.NewReader(source)), 0)
	return r.found, s.problems
}

// ParseLine reads a text that has no headings, lists or tables.
func (s *Source) ParseLine() ([]doc.Inline, []Problem) {
	const longestLine = 10_000
	source := []byte(strings.Join(strings.FieldsFunc(s.text.String(), func(r rune) bool { return r <= ' ' }), " "))
	if utf8.RuneCount(source) > longestLine {
		return nil, []Problem{{Message: lineTooLong}}
	} else if len(source) == 0 || !s.withinLimits() {
		return nil, s.problems
	}
	r := reader{Source: s, source: source}
	return r.inlines(lineParser().Parse(text.NewReader(source)).FirstChild()), s.problems
}

// withinLimits refuses what would take the parser quadratic time.
func (s *Source) withinLimits() bool {
	const deepestList, mostMarks, mostCells = 64, 5000, 100_000
	marks, rows, columns := 0, 0, 0
	for line := range strings.Lines(s.text.String()) {
		if strings.TrimSpace(line) == "" {
			marks, rows, columns = 0, 0, 0
		}
		// A table's short rows are filled out to its width.
		if rows, columns = rows+1, max(columns, strings.Count(line, "|")); rows*columns > mostCells {
			s.problems = append(s.problems, Problem{tableTooLarge, line[:min(len(line)-1, 20)]})
			return false
		}
		for _, mark := range "*_[`$" {
			marks += strings.Count(line, string(mark))
		}
		if prefix := len(line) - len(strings.TrimLeft(line, " \t-+*.)0123456789")); marks > mostMarks || prefix > 2*deepestList && strings.Count(line[:prefix], " ") > deepestList {
			s.problems = append(s.problems, Problem{tooIntricate, line[:min(len(line)-1, 20)]})
			return false
		}
	}
	return true
}

// joinDisplayedFormulas puts each $$…$$ that starts a line into a paragraph of one
// line, so that a + or a - at the start of its lines does not open a list.
func joinDisplayedFormulas(source string) string {
	var out strings.Builder
	open := false
	for line := range strings.Lines(source) {
		trimmed := strings.TrimSpace(line)
		starts := !open && strings.HasPrefix(trimmed, "$$")
		if !starts && (!open || trimmed == "") {
			out.WriteString(line)
			open = false
			continue
		}
		if starts {
			out.WriteString("\n")
		}
		out.WriteString(trimmed + " ")
		if open = open != (strings.Count(trimmed, "$$")%2 == 1); !open {
			out.WriteString("\n\n")
		}
	}
	return out.String()
}
