package main

import (
	"fmt"
	"strings"
)

// shaft has ten numbered formulas, with fractions, roots, powers and Cyrillic subscripts.
const shaft = `note { title = "Вали трансмісії" }
method "shaft" {
  title   = "Вал"
  chapter = "shafts"
  input "torque" {
    name   = "крутний момент"
    symbol = "M_{кр}"
    unit   = "N*m"
  }
  input "d" { default = "40 mm" }
  input "l" { default = "60 mm" }
%s}
chapter "shafts" { title = "Розрахунок валів" }
`

var steps = [][5]string{
	{"force", "колова сила", "P_{к}", "2 * torque / (3 * d)", "N"},
	{"moment", "згинальний момент", "M_{зг}", "force * l / 4", "N*m"},
	{"modulus", "момент опору", "W", "pi * pow(d, 3) / 32", "mm^3"},
	{"inertia", "момент інерції", "J", "pi * pow(d, 4) / 64", "mm^4"},
	{"sigma", "напруження згину", "σ_{зг}", "moment / modulus", "MPa"},
	{"tau", "напруження кручення", "τ_{кр}", "torque / (2 * modulus)", "MPa"},
	{"combined", "зведене напруження", "σ_{зв}", "sqrt(pow(sigma, 2) + 4 * pow(tau, 2))", "MPa"},
	{"reserve", "запас міцності", "n", `"650 MPa" / combined`, ""},
	{"sag", "прогин", "y", `force * pow(l, 3) / (48 * "210 GPa" * inertia)`, "mm"},
	{"twist", "кут закручування", "φ", `torque * l / (2 * "80 GPa" * inertia)`, "rad"},
}

// spec gives a note of 200 numbered formulas, each with its substitution, or a multiple of that.
func spec(times int) []byte {
	var members strings.Builder
	for _, s := range steps {
		fmt.Fprintf(&members, "  step %q {\n    name    = %q\n    symbol  = %q\n    formula = %s\n    unit    = %q\n  }\n", s[0], s[1], s[2], s[3], s[4])
	}
	text := fmt.Appendf(nil, shaft, members.String())
	for i := range 20 * times {
		text = fmt.Appendf(text, "shaft \"n%d\" { torque = \"%d N*m\" }\n", i+1, 150+7*i)
	}
	return text
}
