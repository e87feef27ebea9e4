package lang

import (
	"slices"

	"calcnote/internal/program"
)

// handConversions are the factors with which handbooks convert units. Values
// here carry their units, so such a factor would convert a second time.
var handConversions = []struct {
	unit    string
	divided bool    // the value is in the denominator
	factor  float64 // on the other side of the fraction from the value
	withPi  bool
}{
	{"rpm", false, 30, true}, {"rpm", false, 60, true}, {"rpm", false, 9.55, false}, {"rpm", false, 9550, false},
	{"rpm", true, 30, true}, {"rpm", true, 9550, false}, {"rpm", true, 9549, false}, {"rpm", true, 9.55, false},
	{"km/h", false, 3.6, false},
	{"deg", false, 180, true},
}

// repeatedConversion finds the value that a product converts by hand, as in pi * n / 30.
func repeatedConversion(product *program.Expr) *program.Expr {
	var sides [2][]*program.Expr
	var collect func(e *program.Expr, side int)
	collect = func(e *program.Expr, side int) {
		switch e.Op {
		case program.Multiply:
			collect(e.Args[0], side)
			collect(e.Args[1], side)
		case program.Divide:
			collect(e.Args[0], side)
			collect(e.Args[1], 1-side)
		default:
			sides[side] = append(sides[side], e)
		}
	}
	collect(product, 0)
	isPi := func(e *program.Expr) bool {
		return e.Op == program.Pi || isBare(e) && e.Number >= 3.14 && e.Number <= 3.142
	}
	for _, c := range handConversions {
		own, other := sides[0], sides[1]
		if c.divided {
			own, other = other, own
		}
		if !slices.ContainsFunc(other, func(e *program.Expr) bool { return isBare(e) && e.Number == c.factor }) ||
			c.withPi && !slices.ContainsFunc(own, isPi) {
			continue
		}
		for _, e := range own {
			if e.Op == program.Ref && e.Value.Unit.String() == c.unit {
				return e
			}
		}
	}
	return nil
}
