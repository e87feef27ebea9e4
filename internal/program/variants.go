package program

import (
	"calcnote/internal/diag"
	"calcnote/internal/table"
)

// Variants is what the variants block says, and the row that this program is made from.
type Variants struct {
	File  string
	Table *table.Table
	// Numbers are those of all the rows.
	Numbers []int
	Chosen  int
	Uses    []CellUse
	At      diag.Range
}

// CellUse is a place in the spec that takes a cell of the chosen row.
type CellUse struct {
	At diag.Range
	// Text is the cell with its unit.
	Text  string
	Blank bool
}
