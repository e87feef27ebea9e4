package lang

import (
	"path/filepath"
	"slices"
	"strconv"

	"github.com/hashicorp/hcl/v2/hclsyntax"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
	"calcnote/internal/program"
	"calcnote/internal/table"
	"calcnote/internal/units"
)

// readTable reads a user's table once; at is the place that names it.
func (s scope) readTable(name string, at diag.Range) *table.Table {
	t, known := s.tables[name]
	if !known {
		var diags diag.List
		t, diags = table.Read(s.files, name, filepath.Join(s.folder, name))
		for _, d := range diags {
			s.diags.Error(d.At.Or(at), d.Message)
		}
		s.tables[name] = t
	}
	return t
}

// column checks column(file, "unit"): the numbers of the first column whose heading has a unit of that kind.
func (s scope) column(args []hclsyntax.Expression, at diag.Range) *program.Expr {
	file := s.want(program.Word, s.expr(args[0]))
	for file.Op == program.Ref && file.Value.Formula != nil {
		file = file.Value.Formula
	}
	unit, ok := s.unitArgument(args[1])
	name, isWord := s.wordOf(file)
	if !ok || isUnknown(file) {
		return unknown(at)
	} else if !isWord {
		return s.error(at, notConstant)
	}
	t := s.readTable(slashed(name), file.At)
	if t == nil {
		return unknown(at)
	}
	place := slices.IndexFunc(t.Columns, func(c table.Column) bool {
		own, problem := units.ParseUnit(c.Unit, s.writtenIn)
		return problem == nil && !own.None() && own.Dimension() == unit.Dimension()
	})
	if place < 0 {
		return s.error(t.Columns[0].At.Line(), noColumnInUnit, unit.Text())
	}
	var numbers []*program.Expr
	for _, row := range t.Rows {
		cell := row.Cells[place]
		text, diags := cell.Value(t.Columns[place], s.writtenIn)
		if row.Fault != nil {
			diags = row.Fault
		}
		if s.diags = append(s.diags, diags...); diags != nil {
			numbers = append(numbers, unknown(at))
		} else {
			numbers = append(numbers, s.inUnit(s.want(program.Number, s.quantityOrWord(text, cell.At)), unit, inputDimension))
		}
	}
	if slices.ContainsFunc(numbers, isUnknown) {
		return unknown(at)
	}
	return s.list(numbers, file.At)
}

// variantRows gives the rows of a variant table by their numbers, and those in order.
func (l *loader) variantRows(t *table.Table) (map[int]table.Row, []int) {
	rows := map[int]table.Row{}
	var numbers []int
	for _, row := range t.Rows {
		first := row.Cells[0]
		number, numbered := table.Whole(first.Text)
		switch _, taken := rows[number]; {
		case !numbered && !slices.ContainsFunc(row.Cells[1:], func(c table.Cell) bool { return c.Text != "" }): // a footnote
		case !numbered:
			l.program.TableFaults.Error(first.At.Line(), rowNotNumbered, diag.Quote(first.Text))
		case taken:
			twice := rows[number]
			twice.Fault = slices.Clone(twice.Fault)
			twice.Fault.Error(first.At, variantTwice, locale.Same(strconv.Itoa(number)), place(twice.Cells[0].At))
			rows[number] = twice
		default:
			rows[number], numbers = row, append(numbers, number)
		}
	}
	return rows, numbers
}
