// Package table reads tables from CSV and XLSX files as people really save them.
package table

import (
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
	"calcnote/internal/textfile"
	"calcnote/internal/units"
)

// Limits on a table.
const (
	MostRows    = 10000
	mostColumns = 500
)

// Table is a header and the rows under it, each as wide as the header.
type Table struct {
	Source  *diag.Source
	Columns []Column
	Rows    []Row
}

// Column is a header cell such as "Memax, Нм", in its parts.
type Column struct {
	Name, Unit string
	At         diag.Range
}

// Row is a row that has something in it.
type Row struct {
	Cells []Cell
	// Fault says why the row cannot be matched with the header, if it cannot.
	Fault diag.List
}

// Cell is a cell's text, without stray spaces.
type Cell struct {
	Text string
	At   diag.Range
	// date marks a cell that a workbook formats as a date.
	date bool
}

// Read reads a table; shown is its name in diagnostics. The table is nil if there are errors.
func Read(files fs.FS, name, shown string) (*Table, diag.List) {
	source := &diag.Source{Name: shown}
	var grid [][]Cell
	var problem *diag.Problem
	switch strings.ToLower(path.Ext(name)) {
	case ".xlsx", ".xlsm":
		var data []byte
		if data, problem = textfile.ReadBytes(files, name, largestWorkbook); problem == nil {
			grid, problem = readWorkbook(data, source)
		}
	case ".xls", ".ods":
		problem = diag.Problemf(otherFormat, name)
	default:
		if source.Text, problem = textfile.Read(files, name); problem == nil {
			return ReadText(shown, source.Text)
		}
	}
	if problem != nil {
		return nil, problem.List()
	}
	return arrange(source, grid)
}

// ReadText reads CSV that is already decoded.
func ReadText(shown, text string) (*Table, diag.List) {
	source := &diag.Source{Name: shown, Text: text}
	grid, diags := readSeparated(source)
	if diags != nil {
		return nil, diags
	}
	return arrange(source, grid)
}

func filled(cells []Cell) (count int) {
	for _, cell := range cells {
		if cell.Text != "" {
			count++
		}
	}
	return count
}

// arrange finds the header under any title, and drops empty rows and columns.
func arrange(source *diag.Source, grid [][]Cell) (*Table, diag.List) {
	var diags diag.List
	grid = slices.DeleteFunc(grid, func(cells []Cell) bool { return filled(cells) == 0 })
	widest := 0
	for _, cells := range grid {
		widest = max(widest, len(cells))
	}
	switch {
	case len(grid) > MostRows+20 || widest > mostColumns:
		diags.Error(diag.Range{Source: source}, tooLarge, locale.Same(strconv.Itoa(MostRows)), locale.Same(strconv.Itoa(mostColumns)))
		return nil, diags
	case len(grid) < 2:
		diags.Error(diag.Range{Source: source}, noRows)
		return nil, diags
	}
	head := headerRow(grid)
	header, rows := grid[head], grid[head+1:]
	t := &Table{Source: source}
	var places []int
	for i, cell := range header {
		// The column of row numbers often has no heading.
		if cell.Text != "" || places == nil && len(rows) > 0 && i < len(rows[0]) && rows[0][i].Text != "" {
			places, t.Columns = append(places, i), append(t.Columns, newColumn(cell))
		}
	}
	for _, cells := range rows {
		t.Rows = append(t.Rows, newRow(cells, places, len(header)))
	}
	if len(t.Rows) > 1 && t.takeUnits(t.Rows[0]) {
		t.Rows = t.Rows[1:]
	}
	if len(t.Rows) == 0 || len(t.Rows) > MostRows {
		diags.Error(header[0].At, noRows)
		return nil, diags
	}
	source.Describe = t.describe
	return t, nil
}

// headerRow is the first of the fullest rows above the first that starts with a number.
func headerRow(grid [][]Cell) int {
	const mostTitleRows = 20
	best := 0
	for i, cells := range grid[:min(len(grid), mostTitleRows)] {
		first := cells[slices.IndexFunc(cells, func(c Cell) bool { return c.Text != "" })]
		if _, isNumber := Whole(first.Text); (isNumber || units.LooksLikeQuantity(first.Text)) && filled(cells) > 1 && i > 0 && filled(grid[best]) > 1 {
			break
		}
		if filled(cells) > filled(grid[best]) && (filled(grid[best]) < 2 || 2*filled(grid[best]) <= filled(cells)) {
			best = i
		}
	}
	return best
}

// Whole reads a row's number, which may be written 7, 07, 7., 7,0 or №7.
func Whole(text string) (int, bool) {
	text = strings.TrimSpace(strings.TrimLeft(strings.TrimSuffix(text, ")"), "№#"))
	number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	// 1,000 may as well be a thousand.
	if err != nil || number < 0 || number > math.MaxInt32 || number != math.Trunc(number) || strings.HasSuffix(text, "000") && strings.ContainsAny(text, ",.") {
		return 0, false
	}
	return int(number), true
}

func newColumn(cell Cell) Column {
	name, unit := cell.Text, ""
	if cut := strings.IndexAny(name, ",(["); cut > 0 {
		name, unit = name[:cut], strings.TrimSpace(strings.TrimPrefix(name[cut:], ","))
		if len(unit) > 1 && strings.Contains("() []", unit[:1]+unit[len(unit)-1:]) {
			unit = unit[1 : len(unit)-1]
		}
	}
	if (Cell{Text: unit}).Blank() {
		unit = ""
	}
	return Column{strings.TrimSpace(name), unit, cell.At}
}

func newRow(cells []Cell, places []int, width int) Row {
	var row Row
	end := cells[len(cells)-1].At
	for _, place := range places {
		if place < len(cells) {
			row.Cells = append(row.Cells, cells[place])
		} else {
			row.Cells = append(row.Cells, Cell{At: diag.Range{Source: end.Source, Start: end.End, End: end.End}})
		}
	}
	counts := []locale.Text{locale.Same(strconv.Itoa(len(cells))), locale.Same(strconv.Itoa(width))}
	if len(cells) > width && filled(cells[width:]) > 0 {
		row.Fault.Error(cells[0].At.Line(), tooManyCells, counts...)
	} else if len(cells) <= places[len(places)-1] {
		row.Fault.Error(cells[0].At.Line(), tooFewCells, counts...)
	}
	return row
}

// takeUnits reads a row that holds nothing but the columns' units.
func (t *Table) takeUnits(row Row) bool {
	for i, cell := range row.Cells {
		if _, problem := units.ParseUnit(cell.Text, locale.Ukrainian); !cell.Blank() && (problem != nil || t.Columns[i].Unit != "") {
			return false
		}
	}
	for i, cell := range row.Cells {
		if !cell.Blank() {
			t.Columns[i].Unit = cell.Text
		}
	}
	return true
}

// describe names the row and the column of a place in the table.
func (t *Table) describe(at diag.Range) locale.Text {
	after, _ := slices.BinarySearchFunc(t.Rows, at.Start+1, func(row Row, start int) int { return row.Cells[0].At.Start - start })
	if after > 0 {
		for i, cell := range t.Rows[after-1].Cells {
			if cell.At == at && i > 0 {
				return rowAndColumn.With(diag.Quote(t.Rows[after-1].Cells[0].Text), diag.Quote(t.Columns[i].Name))
			}
		}
	}
	return locale.Text{}
}
