package reportgen

import (
	"math"
	"strconv"

	"calcnote/internal/diag"
	"calcnote/internal/doc"
	"calcnote/internal/locale"
	"calcnote/internal/program"
	"calcnote/reportgen/internal/plot"
)

const pointsPerCurve = 72

func (b *builder) graph(e *program.Exhibit) *doc.Drawing {
	g := e.Graph
	axis := func(own program.Prose, v *program.Value) phrase {
		if own.Empty() {
			return b.withUnit(maths(v.Symbol), v)
		}
		return b.withUnit(b.inline(own), v)
	}
	x, y := g.Curves[0].X, g.Curves[0].Y
	graph := plot.Graph{XLabel: axis(g.XLabel, x), YLabel: axis(g.YLabel, y), Language: b.language}
	for kind, curve := range g.Curves {
		low, high, _ := b.trace.Bounds(curve.Range)
		across, up := b.sweeper(curve.X, curve.Varied, curve.Each), b.sweeper(curve.Y, curve.Varied, curve.Each)
		// Curves in other units than the first are drawn in its units.
		xScale, yScale := x.Unit.FromSI(curve.X.Unit.Scale().Factor()), y.Unit.FromSI(curve.Y.Unit.Scale().Factor())
		for i, member := range b.members(curve.Each) {
			line := plot.Curve{Kind: kind, Label: b.inline(curve.Label)}
			if curve.Each != nil {
				line.Label = maths(doc.Index(curve.Y.Symbol, doc.Token(doc.Number, strconv.Itoa(i+1))))
			} else if line.Label == nil && len(g.Curves) > 1 {
				line.Label = maths(curve.Y.Symbol)
			}
			for step := range pointsPerCurve + 1 {
				at := low + (high-low)*float64(step)/pointsPerCurve
				if p := (doc.Point{X: across(at, member) * xScale, Y: up(at, member) * yScale}); math.Abs(p.X)+math.Abs(p.Y) < 1e300 {
					line.Points = append(line.Points, p)
				}
			}
			if len(line.Points) < 2 {
				b.diags.Error(e.At, emptyCurve, locale.Same(curve.Y.Key))
			}
			graph.Curves = append(graph.Curves, line)
		}
	}
	for _, mark := range g.Points {
		at := doc.Point{X: x.Unit.FromSI(b.trace.Number(mark.X)), Y: y.Unit.FromSI(b.trace.Number(mark.Y))}
		graph.Marks = append(graph.Marks, plot.Mark{At: at, Label: b.inline(mark.Label)})
	}
	return graph.Draw()
}

func (b *builder) scheme(e *program.Exhibit) *doc.Drawing {
	var scheme plot.Scheme
	for _, stroke := range e.Scheme.Strokes {
		if !b.trace.Holds(stroke.When) {
			continue
		}
		drawn := plot.Stroke{Kind: stroke.Kind, Style: stroke.Style, At: b.trace.List(stroke.At), Mirrored: stroke.Mirrored, Text: b.inline(stroke.Text)}
		drawn.Shift.X, drawn.Shift.Y, _ = b.trace.Bounds(stroke.Shift)
		if usage, ok := scheme.Add(drawn); !ok {
			b.diags.Error(stroke.At.At.Or(e.At), wrongCoordinates, diag.Quote(stroke.Kind), locale.Same(usage))
		}
	}
	return scheme.Draw()
}
