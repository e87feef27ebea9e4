package program

import "calcnote/internal/diag"

// Exhibit is a numbered table or figure; exactly one of its kinds is set.
type Exhibit struct {
	Key  string
	Name string
	When *Expr
	// Lead mentions the exhibit before it appears, and Legend is the key under a figure.
	Lead, Legend Prose
	At           diag.Range

	Table  *Table
	Graph  *Graph
	Scheme *Scheme
}

// Table is rows of text and values.
type Table struct {
	Header []Prose
	Rows   [][]Prose
}

// Graph shows how steps change as the value X runs over a range.
type Graph struct {
	X      *Value
	Range  *Expr
	Curves []Curve
	Points []Mark
}

// Curve is one line of a graph.
type Curve struct {
	Y     *Value
	Label Prose
}

// Mark is a labelled point of a graph.
type Mark struct {
	X, Y  *Expr
	Label Prose
}

// Scheme is a drawing made of strokes, in millimetres with y upwards.
type Scheme struct{ Strokes []Stroke }

// Stroke is one element of a scheme.
type Stroke struct {
	// Kind is the name of the element's block: line, circle, arrow and so on.
	Kind  string
	Style string
	When  *Expr
	// At is the list of its coordinates, and Shift a list of two that moves it.
	At, Shift *Expr
	Text      Prose
}
