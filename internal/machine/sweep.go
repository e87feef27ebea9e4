package machine

import "calcnote/internal/program"

// Sweep compiles "this expression, had that value been x". Only the values
// between the two are computed again, and the frame is left as it was.
func Sweep(varied *program.Value, result *program.Expr) func(f *Frame, x float64) float64 {
	var between []*program.Value
	depends := map[*program.Value]bool{varied: true}
	var visit func(*program.Value)
	visit = func(v *program.Value) {
		if _, seen := depends[v]; seen {
			return
		}
		depends[v] = false
		v.EachOperand(func(operand *program.Value) {
			visit(operand)
			depends[v] = depends[v] || depends[operand] && v.Adoption == nil
		})
		if depends[v] {
			between = append(between, v)
		}
	}
	result.EachValue(visit)

	updates := make([]Update, len(between))
	for i, v := range between {
		updates[i] = CompileValue(v)
	}
	compute := Compile(result)
	numbers, lists := make([]float64, len(between)), make([][]float64, len(between))
	return func(f *Frame, x float64) float64 {
		original := f.Numbers[varied.Index]
		f.Numbers[varied.Index] = x
		for i, v := range between {
			numbers[i], lists[i] = f.Numbers[v.Index], f.Lists[v.Index]
			updates[i](f)
		}
		y := compute(f)
		for i, v := range between {
			f.Numbers[v.Index], f.Lists[v.Index] = numbers[i], lists[i]
		}
		f.Numbers[varied.Index] = original
		return y
	}
}
