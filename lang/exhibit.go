package lang

import (
	"cmp"
	"slices"
	"strings"

	"calcnote/internal/diag"
	"calcnote/internal/program"
	"calcnote/internal/suggest"
)

func (s scope) exhibit(m *member, when *program.Expr) *program.Exhibit {
	e := &program.Exhibit{
		Key: s.in.block.Key + "." + m.label(), Name: s.localText(m.get("name")), When: when,
		Lead: s.prose(m.get("lead")), Legend: s.prose(m.get("legend")), At: m.place(),
	}
	switch m.kind {
	case "table":
		e.Table = s.table(m.block)
	case "graph":
		e.Graph = s.graph(m.block)
	default:
		e.Scheme = &program.Scheme{Strokes: s.strokes(m.block, nil, nil)}
	}
	return e
}

func (s scope) table(b *block) *program.Table {
	cells := func(row *attribute) (cells []program.Prose) {
		for _, a := range s.elements(row) {
			cells = append(cells, s.cell(a))
		}
		return cells
	}
	table := &program.Table{Header: cells(b.get("header"))}
	for _, written := range s.elements(b.get("rows")) {
		row := cells(written)
		if len(row) != len(table.Header) {
			s.error(written.at, raggedRow, count(len(row)), count(len(table.Header)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// namedNumber reads an attribute that names an input or a step with a number for its value.
func (s scope) namedNumber(a *attribute) *program.Value {
	if a == nil {
		return nil
	}
	return s.want(program.Number, s.valueOf(s.member(s.pathOf(a.expr), a.at), a.at)).Value
}

func (s scope) graph(b *block) *program.Graph {
	graph := &program.Graph{X: s.namedNumber(b.get("x"))}
	if graph.X == nil {
		return graph
	}
	graph.Range = s.valueRange(b.get("range"), graph.X)
	var y *program.Value
	for _, curve := range b.nested("curve") {
		s.conform(curve, shape{required: "y", attributes: "label"})
		if v := s.namedNumber(curve.get("y")); v != nil {
			y = cmp.Or(y, v)
			s.inUnit(&program.Expr{Op: program.Ref, Value: v, Type: v.Type, At: curve.get("y").at}, y.Unit, inputDimension)
			graph.Curves = append(graph.Curves, program.Curve{Y: v, Label: s.cell(curve.get("label"))})
		}
	}
	if len(b.nested("curve")) == 0 {
		s.error(b.at, missingAttribute, diag.Quote(b.at.Text()), diag.Quote("curve { y }"))
	}
	for _, point := range b.nested("point") {
		s.conform(point, shape{required: "x y", attributes: "label"})
		if y != nil && point.get("x") != nil && point.get("y") != nil {
			graph.Points = append(graph.Points, program.Mark{
				X:     s.inUnit(s.formulaOf(program.Number, point.get("x")), graph.X.Unit, inputDimension),
				Y:     s.inUnit(s.formulaOf(program.Number, point.get("y")), y.Unit, inputDimension),
				Label: s.cell(point.get("label")),
			})
		}
	}
	return graph
}

const strokeKinds = "line box circle arrow dimension spring support label leader"

var strokeStyles = []string{"thick", "thin", "axis", "dashed", "solid", "hatched", "left", "right"}

// strokes reads a scheme's elements; a group gives its condition and its shift to those in it.
func (s scope) strokes(outer *block, when, shift *program.Expr) []program.Stroke {
	var strokes []program.Stroke
	for _, b := range outer.blocks {
		own, never := s.condition(b)
		if never {
			continue
		}
		if own != nil && when != nil {
			own = operation(program.And, truthType, own.At, when, own)
		}
		own = cmp.Or(own, when)
		if b.kind == "group" && outer.kind != "group" {
			s.conform(b, shape{attributes: "when shift", blocks: strokeKinds})
			strokes = append(strokes, s.strokes(b, own, s.coordinates(b.get("shift")))...)
			continue
		}
		if !slices.Contains(strings.Fields(strokeKinds), b.kind) {
			continue
		}
		s.conform(b, shape{required: "at", attributes: "style text when"})
		stroke := program.Stroke{Kind: b.kind, When: own, Shift: shift, At: s.coordinates(b.get("at")), Text: s.cell(b.get("text"))}
		if style, ok := s.plainString(b.get("style")); ok {
			if stroke.Style = style; !slices.Contains(strokeStyles, style) {
				s.error(b.get("style").at, unknownOption, diag.Quote(style), suggest.Hint(style, strokeStyles))
			}
		}
		strokes = append(strokes, stroke)
	}
	return strokes
}

func (s scope) coordinates(a *attribute) *program.Expr {
	if a == nil {
		return nil
	}
	e := s.numberList(s.formula(a))
	if !e.Type.Dimension.None() {
		return s.error(e.At, needsPureNumber, describeOperand(e), diag.Quote("mm"))
	}
	return e
}
