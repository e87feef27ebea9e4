// Package eval calculates a checked program: it adopts the sizes that the spec
// leaves open, computes every value and judges the checks.
package eval

import (
	"context"
	"math"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
	"calcnote/internal/machine"
	"calcnote/internal/parallel"
	"calcnote/internal/program"
	"calcnote/internal/trace"
)

// Run evaluates a program as far as its errors allow. The diagnostics that
// loading gave are passed in, and come back with those of the calculation.
func Run(ctx context.Context, p *program.Program, earlier diag.List, progress parallel.Progress) (*trace.Trace, diag.List) {
	r := &run{
		Trace:   &trace.Trace{Frame: machine.NewFrame(p), Program: p, Choices: map[*program.Value]trace.Choice{}},
		diags:   earlier,
		updates: make([]machine.Update, len(p.Values)),
	}
	for i, v := range p.Values {
		r.updates[i] = machine.CompileValue(v)
	}
	sizes := newSearch(r)
	for i, v := range p.Values {
		if r.updates[i](r.Frame); r.Overworked() {
			r.diags.Error(v.At, tooMuchWork, locale.Same(v.Key))
			return r.Trace, r.diags
		} else if v.Adoption != nil {
			sizes.takeFirst(v)
		} else if v.Origin == program.Given && r.Has(v) && !r.acceptable(v) {
			// A value known to be wrong would only cause more errors.
			r.updates[i] = func(f *machine.Frame) { f.Numbers[i], f.Lists[i] = math.NaN(), nil }
			r.updates[i](r.Frame)
		}
	}
	if !r.diags.HasErrors() && len(r.findFaults().missing) == 0 {
		sizes.choose()
		for _, update := range r.updates {
			update(r.Frame)
		}
	}
	if r.Overworked() {
		r.diags.Error(p.Note.At, tooMuchWork, thisSpec)
		return r.Trace, r.diags
	}
	r.reportFaults(r.findFaults())
	if !r.diags.HasErrors() {
		r.judge(sizes)
		r.advise()
	}
	return r.Trace, r.diags
}

// run is the state of one evaluation.
type run struct {
	*trace.Trace
	diags   diag.List
	updates []machine.Update
}
