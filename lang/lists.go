package lang

import (
	"calcnote/internal/diag"
	"calcnote/internal/machine"
	"calcnote/internal/program"
	"calcnote/internal/units"
)

func listOf(element program.Type) program.Type {
	if element.Kind == program.Unknown {
		return element
	}
	element.Kind, element.OfWords = program.List, element.Kind == program.Word
	return element
}

func elementOf(list program.Type) program.Type {
	if list.Kind == program.Unknown {
		return list
	}
	list.Kind = program.Number
	if list.OfWords {
		list.Kind, list.OfWords = program.Word, false
	}
	return list
}

func (s scope) list(elements []*program.Expr, at diag.Range) *program.Expr {
	if len(elements) == 0 || len(elements) > machine.LongestList {
		return s.error(at, listLength, count(machine.LongestList))
	}
	if elements[0].Type.Kind != program.Word {
		return operation(program.MakeList, listOf(s.common(at, s.numbers(elements)...)), at, elements...)
	}
	for i, element := range elements {
		elements[i] = s.want(program.Word, element)
	}
	return operation(program.MakeList, listOf(elements[0].Type), at, elements...)
}

// numberList gives the expression if it is a list of numbers.
func (s scope) numberList(e *program.Expr) *program.Expr {
	if e = s.want(program.List, e); e.Type.OfWords {
		return s.want(program.Number, &program.Expr{Type: elementOf(e.Type), At: e.At})
	}
	return e
}

func (s scope) index(list, place *program.Expr, at diag.Range) *program.Expr {
	list = s.numberList(list)
	return operation(program.Index, elementOf(list.Type), at, list, s.pure(place))
}

func (s scope) ofList(op program.Op, args []*program.Expr, at diag.Range) *program.Expr {
	list := s.numberList(args[0])
	switch op {
	case program.Index:
		return s.index(list, constant(0, units.Unit{}, at), at)
	case program.Count:
		return operation(op, numberType, at, list)
	}
	return operation(op, elementOf(list.Type), at, list)
}

func (s scope) evenSteps(op program.Op, args []*program.Expr, at diag.Range) *program.Expr {
	return operation(op, listOf(s.common(at, s.numbers(args)...)), at, args...)
}

// fromTable checks lookup(x, keys, values) and interpolate(x, keys, values).
func (s scope) fromTable(op program.Op, args []*program.Expr, at diag.Range) *program.Expr {
	x, keys, values := s.want(program.Number, args[0]), s.numberList(args[1]), s.numberList(args[2])
	if s.common(at, x, keys).Kind == program.Unknown {
		return unknown(at)
	}
	return operation(op, elementOf(values.Type), at, x, keys, values)
}
