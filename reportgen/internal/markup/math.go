package markup

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"calcnote/internal/doc"
	"calcnote/internal/tex"
)

var mathKind = ast.NewNodeKind("Math")

type mathNode struct {
	ast.BaseInline
	tex       string
	displayed bool
}

func (*mathNode) Kind() ast.NodeKind { return mathKind }

func (n *mathNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

// mathParser reads $…$ and $$…$$. As in Pandoc, a space inside a single dollar
// or a digit after it makes it a plain one, so prices stay text.
type mathParser struct{}

func (mathParser) Trigger() []byte { return []byte{'$'} }

func (mathParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	if rest, displayed := bytes.CutPrefix(line, []byte("$$")); displayed {
		inside, _, closed := bytes.Cut(rest, []byte("$$"))
		if !closed {
			return nil
		}
		block.Advance(len(inside) + 4)
		return &mathNode{tex: string(inside), displayed: true}
	}
	inside, after, closed := bytes.Cut(line[1:], []byte("$"))
	if !closed || len(bytes.TrimSpace(inside)) != len(inside) || len(after) > 0 && after[0] >= '0' && after[0] <= '9' {
		return nil
	}
	block.Advance(len(inside) + 2)
	return &mathNode{tex: string(inside)}
}

func (r *reader) math(n *mathNode) doc.Math {
	var inserts []doc.Math
	source := strings.Map(func(c rune) rune {
		if c < firstInsert {
			return c
		}
		piece := r.inserts[c-firstInsert]
		if piece.math == nil {
			piece.math = doc.Token(doc.Upright, doc.PlainText(piece.text))
		}
		inserts = append(inserts, piece.math)
		return tex.Insert
	}, n.tex)
	m, problem := tex.Parse(source, inserts...)
	if problem != nil {
		near, _, _ := strings.Cut(source, string(tex.Insert))
		r.problems = append(r.problems, Problem{problem.Message, strings.TrimSpace(near)})
	}
	return m
}
