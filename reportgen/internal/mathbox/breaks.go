package mathbox

import (
	"math"
	"slices"

	"calcnote/internal/doc"
	"calcnote/reportgen/internal/canvas"
)

// Lines sets mathematics in lines no wider than the limit. It breaks at an
// equals sign if it can, and else at another sign; the sign is repeated on the
// next line, and a multiplication dot becomes a cross on both.
func (s Style) Lines(m doc.Math, limit float64) []*canvas.Box {
	if row := s.Row(m); row.Width <= limit {
		return []*canvas.Box{row}
	}
	var lines []*canvas.Box
	for _, line := range s.Break(m, limit) {
		// What has no place to break, such as one very long name, can only be made smaller.
		row, smaller := s.Row(line), s
		if row.Width > limit {
			smaller.Size *= 0.999 * limit / row.Width
			row = smaller.Row(line)
		}
		lines = append(lines, row)
	}
	return lines
}

// Break parts mathematics into the lines that Lines sets.
func (s Style) Break(m doc.Math, limit float64) []doc.Math {
	// An atom must leave room for a sign on each side.
	m = s.loosen(m, limit-1.75*s.Size)
	ends := make([]float64, len(m)+1)
	for i, atom := range m {
		box := s.atom(atom)
		if ends[i+1] = ends[i] + box.Width + box.Overhang; i > 0 {
			ends[i+1] += s.gap(m[i-1], atom)
		}
	}
	// A line runs from one break to another, both signs included. Break 0 is the start.
	type place struct {
		at, from int
		cost     float64
	}
	places := []place{{}}
	for at := 1; at <= len(m); at++ {
		penalty := breakPenalty(m, at)
		if penalty < 0 {
			continue
		}
		best := place{at: at, cost: math.Inf(1)}
		for from := len(places) - 1; from >= 0; from-- {
			spare := (limit - 0.8*s.Size*crosses(m, places[from].at, at) - ends[min(at+1, len(m))] + ends[places[from].at]) / limit
			if spare < 0 && from < len(places)-1 {
				break
			}
			if cost := places[from].cost + penalty + min(spare*spare, 1); cost < best.cost {
				best.from, best.cost = from, cost
			}
		}
		places = append(places, best)
	}
	var lines []doc.Math
	for p := places[len(places)-1]; p.at > 0; p = places[p.from] {
		start := places[p.from].at
		line := slices.Clone(m[start:min(p.at+1, len(m))])
		for _, end := range []int{0, len(line) - 1} {
			if line[end].Text == "·" && line[end].Kind == doc.Operator {
				line[end].Text = "×"
			}
		}
		if start > 0 && line[0].Kind == doc.Punctuation {
			line = line[1:]
		}
		lines = append(lines, line)
	}
	slices.Reverse(lines)
	return lines
}

// crosses counts a line's ends that will turn from a dot into the wider cross.
func crosses(m doc.Math, ends ...int) (count float64) {
	for _, at := range ends {
		if at < len(m) && m[at].Text == "·" {
			count++
		}
	}
	return count
}

// breakPenalty is the cost of breaking at an atom; it is negative where that is not allowed.
func breakPenalty(m doc.Math, at int) float64 {
	switch {
	case at == len(m):
		return 0
	case at == len(m)-1:
		return -1
	}
	switch a, next := m[at], m[at+1]; {
	case a.Kind == doc.Relation, a.Kind == doc.Punctuation:
		return 2
	case a.Kind == doc.Operator && a.Text != "·":
		return 7
	case a.Kind == doc.Operator && next.Kind == doc.Scripts && next.Body.String() == "10": // within one number
		return 60
	case a.Kind == doc.Operator:
		return 12
	case a.Kind == doc.Sign && a.Text == "/":
		return 16
	}
	return -1
}

// loosen rewrites each atom that is wider than the limit in a form that can be broken.
func (s Style) loosen(m doc.Math, limit float64) doc.Math {
	var row doc.Math
	sign := func(text string) doc.Math { return doc.Token(doc.Sign, text) }
	for i, a := range m {
		if a.Kind < doc.Fraction || s.atom(a).Width <= limit {
			row = append(row, a)
			continue
		}
		switch a.Kind {
		case doc.Fraction:
			linear := doc.Row(a.Body.Grouped(), sign("/"), a.Below.Grouped())
			if i+1 < len(m) && m[i+1].Text == "·" {
				linear = doc.Bracket(linear)
			}
			row = append(row, s.loosen(linear, limit)...)
		case doc.Fenced:
			// The brackets take room from the first atom and the last.
			row = append(row, doc.Row(sign(a.Text), s.loosen(a.Body, limit-0.7*s.Size), sign(a.Close))...)
		case doc.Root:
			if a.Above == nil {
				a.Above = doc.Token(doc.Number, "2")
			}
			row = append(row, s.loosen(doc.Raise(doc.Bracket(a.Body), doc.Row(doc.Token(doc.Number, "1"), sign("/"), a.Above)), limit)...)
		default:
			body := doc.Row(s.loosen(a.Body, limit-1.5*s.Size))
			if last := len(body) - 1; last > 0 {
				a.Body = doc.Row(body[last:])
				row = append(row, body[:last]...)
			}
			row = append(row, a)
		}
	}
	return row
}
