// Package calc writes formulas and their substitutions so that every printed
// line survives a calculator.
//
// A value has one printed form in the whole note. Each line is keyed in as it
// will be printed, and the operand most to blame gains a digit until the line
// gives its printed result.
package calc

import (
	"slices"
	"strings"

	"calcnote/internal/doc"
	"calcnote/internal/locale"
	"calcnote/internal/program"
	"calcnote/internal/trace"
)

// mostWorkedElements is the longest list whose elements each get a line.
const mostWorkedElements = 16

// Sheet holds the printed form of a whole calculation.
type Sheet struct {
	trace    *trace.Trace
	language locale.Language
	digits   map[*program.Value]*int
	lines    map[*program.Value][]*line
	facts    map[*program.Expr]*fact
	// pending are all that constrain the digits, in the order of calculation.
	pending []constraint
}

// New prepares every line of a calculation.
func New(t *trace.Trace, language locale.Language) *Sheet {
	s := &Sheet{
		trace: t, language: language,
		digits: map[*program.Value]*int{}, lines: map[*program.Value][]*line{}, facts: map[*program.Expr]*fact{},
	}
	for _, v := range t.Program.Values {
		switch {
		case !t.Has(v) || v.Hidden:
		case v.Role == program.Check:
			for _, comparison := range t.Comparisons(v.Formula) {
				s.facts[comparison] = s.newFact(comparison, comparison == t.Branch(v.Formula))
			}
		case s.Calculated(v):
			for i, result := range s.figures(v) {
				substitution := leaf(result) // a numerical method has none to show
				if !t.Branch(v.Formula).Op.Sweeps() {
					substitution = s.numbers(v.Formula, i)
				}
				s.lines[v] = append(s.lines[v], s.newLine(substitution, result))
			}
		}
	}
	for settled := false; !settled; {
		settled = true
		for _, c := range slices.Backward(s.pending) {
			for c.sharpen() {
				settled = false
			}
		}
	}
	return s
}

// Calculated reports whether a value has a formula to print, and is not merely stated.
func (s *Sheet) Calculated(v *program.Value) bool {
	if v.Formula == nil || v.Type.Kind != program.Number && v.Type.Kind != program.List {
		return false
	}
	e := s.trace.Branch(v.Formula)
	switch {
	case e.Op == program.Constant, e.Op == program.Lookup, e.Op == program.Peak, e.Op == program.Count, e.Op == program.Gather, e.Op.Rearranges(),
		e.Op == program.Interpolate && e.Type.Kind == program.List:
		return false
	case e.Op == program.Ref && s.Same(v) != v && (v.Hidden || v.Symbol.String() == e.Value.Symbol.String()):
		return false
	case v.Type.Kind == program.List && len(s.trace.Lists[v.Index]) > mostWorkedElements:
		return false
	case e.Op == program.MakeList:
		return slices.ContainsFunc(e.Args, func(e *program.Expr) bool { return s.trace.Branch(e).Op != program.Constant })
	case v.Role == program.Step:
		return true
	}
	// An input that names another value, or a default that is rounded or read from a table, is a choice and no calculation.
	chosen := e.Op == program.Ref || e.Op == program.Index || e.Op == program.Last
	e.Walk(func(part *program.Expr) {
		chosen = chosen || v.Origin == program.Default && slices.Contains(choosing, part.Op)
	})
	return !chosen
}

var choosing = []program.Op{program.Interpolate, program.Lookup, program.Floor, program.Ceil, program.Round}

// Working is a calculated value's substitution and result.
type Working struct {
	Symbol doc.Math
	// Rest starts with the equals sign.
	Rest doc.Math
}

// Repeats reports whether the substitution is the formula over again, as it is when that has only numbers.
func (w Working) Repeats(formula doc.Math) bool {
	return strings.HasPrefix(w.Rest.String(), doc.Row(Equals, formula, Equals).String())
}

// Workings gives one working, or one for each element of a list.
func (s *Sheet) Workings(v *program.Value) []Working {
	var workings []Working
	for i, l := range s.lines[v] {
		symbol := v.Symbol
		if v.Type.Kind == program.List {
			symbol = element(symbol, i)
		}
		workings = append(workings, Working{symbol, s.write(l)})
	}
	return workings
}

// Interpolated reports whether a value is read between the rows of a table, and so has a working but no formula.
func (s *Sheet) Interpolated(v *program.Value) bool {
	return s.trace.Branch(v.Formula).Op == program.Interpolate
}

// Equals is the sign that joins the parts of a line.
var Equals = doc.Token(doc.Relation, "=")
