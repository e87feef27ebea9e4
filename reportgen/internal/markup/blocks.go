package markup

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	tableast "github.com/yuin/goldmark/extension/ast"

	"calcnote/internal/doc"
)

type reader struct {
	*Source
	source []byte
	found  []Block
}

func (r *reader) blocks(parent ast.Node, depth int) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Heading:
			text, label := cutLabel(r.inlines(n))
			r.found = append(r.found, Block{Kind: Heading, Level: n.Level, Text: text, Label: label})
		case *ast.List:
			r.list(n, depth)
		case *ast.FencedCodeBlock:
			for i := range n.Lines().Len() {
				line := n.Lines().At(i)
				text := strings.TrimRight(string(line.Value(r.source)), "\n")
				indent := strings.Repeat("\u00a0", len(text)-len(strings.TrimLeft(text, " ")))
				r.found = append(r.found, Block{Kind: Verbatim, Text: r.words(indent+strings.TrimLeft(text, " "), doc.Inline{})})
			}
		case *tableast.Table:
			r.table(n)
		default:
			r.paragraph(n)
		}
	}
}

func (r *reader) list(list *ast.List, depth int) {
	const deepestShown = 4
	number := list.Start
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		first := len(r.found)
		if r.blocks(item, depth+1); len(r.found) > first && r.found[first].Kind == Paragraph {
			r.found[first].Kind, r.found[first].Level = Item, min(depth, deepestShown)
			if list.IsOrdered() {
				r.found[first].Number = strconv.Itoa(number)
			}
		}
		number++
	}
}

// paragraph reads a paragraph, which pictures and displayed formulas cut into parts.
func (r *reader) paragraph(n ast.Node) {
	var text []doc.Inline
	afterExhibit := false
	flush := func() {
		if afterExhibit && len(text) > 0 && strings.HasPrefix(strings.TrimSpace(text[0].Text), "{#") {
			if label, rest, closed := strings.Cut(strings.TrimSpace(text[0].Text)[2:], "}"); closed {
				r.found[len(r.found)-1].Label, text[0].Text = label, rest
			}
		}
		if len(text) > 1 || len(text) == 1 && (text[0].Target != nil || strings.TrimSpace(doc.PlainText(text)) != "") {
			r.found = append(r.found, Block{Text: text})
		}
		text, afterExhibit = nil, true
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if image, ok := child.(*ast.Image); ok {
			flush()
			r.found = append(r.found, Block{Kind: Picture, Text: r.inlines(image), File: doc.PlainText(r.words(string(image.Destination), doc.Inline{}))})
		} else if formula, ok := child.(*mathNode); ok && formula.displayed {
			flush()
			r.found = append(r.found, Block{Kind: Formula, Math: r.math(formula)})
		} else {
			text = r.inline(text, child, doc.Inline{})
		}
	}
	flush()
}

var captionWords = []string{"Table:", "Таблиця:", "Таблица:"}

func (r *reader) table(n *tableast.Table) {
	block := Block{Kind: Table, Table: &doc.Table{}}
	if last := len(r.found) - 1; last >= 0 && r.found[last].Kind == Paragraph {
		for _, word := range captionWords {
			text := r.found[last].Text
			if rest, isCaption := strings.CutPrefix(text[0].Text, word); isCaption {
				text[0].Text = strings.TrimLeft(rest, " ")
				block.Text, block.Label = cutLabel(text)
				r.found = r.found[:last]
				break
			}
		}
	}
	for _, alignment := range n.Alignments {
		block.Table.Columns = append(block.Table.Columns, map[tableast.Alignment]doc.Alignment{
			tableast.AlignNone: doc.Left, tableast.AlignLeft: doc.Left, tableast.AlignCenter: doc.Centre, tableast.AlignRight: doc.Right,
		}[alignment])
	}
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []doc.Cell
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, r.inlines(cell))
		}
		if row == n.FirstChild() {
			block.Table.Header = cells
		} else {
			block.Table.Rows = append(block.Table.Rows, cells)
		}
	}
	r.found = append(r.found, block)
}

// cutLabel takes {#name} off the end of a text.
func cutLabel(text []doc.Inline) ([]doc.Inline, string) {
	if len(text) == 0 {
		return nil, ""
	}
	last := &text[len(text)-1]
	words := strings.TrimRight(last.Text, " ")
	start := strings.LastIndex(words, "{#")
	if start < 0 || !strings.HasSuffix(words, "}") {
		return text, ""
	}
	last.Text = strings.TrimRight(words[:start], " ")
	return text, words[start+2 : len(words)-1]
}
