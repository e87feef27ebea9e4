package table

import (
	"strings"

	"calcnote/internal/diag"
)

// readSeparated reads CSV with whichever separator it has.
func readSeparated(source *diag.Source) ([][]Cell, diag.List) {
	start, separators := 0, "\t;,"
	if first, _, _ := strings.Cut(source.Text, "\n"); len(first) == len("sep=;") && strings.HasPrefix(first, "sep=") {
		start, separators = len(first), first[4:]
	}
	// Commas also stand in numbers and headings, so they separate only where nothing else does.
	separator, lines := separators[len(separators)-1], strings.Count(strings.TrimSpace(source.Text), "\n")+1
	for _, candidate := range []byte(separators) {
		with := 0
		for line := range strings.Lines(source.Text) {
			if strings.IndexByte(strings.TrimSpace(line), candidate) >= 0 {
				with++
			} else if strings.TrimSpace(line) == "" && lines > 2 {
				with++
			}
		}
		if 2*with > lines && strings.IndexByte(source.Text, candidate) >= 0 && (candidate != '\t' || strings.Count(source.Text, "\t") > strings.Count(source.Text, ";")/2) {
			separator = candidate
			break
		}
	}
	return split(source, start, separator)
}

func split(source *diag.Source, at int, separator byte) ([][]Cell, diag.List) {
	var grid [][]Cell
	var row []Cell
	for text := source.Text; at <= len(text) && len(row) <= mostColumns; at++ {
		start, quoted := at, ""
		if rest := strings.TrimLeft(text[at:], " "); strings.HasPrefix(rest, `"`) {
			opening := len(text) - len(rest)
			end := closingQuote(text, opening+1)
			if end < 0 {
				var diags diag.List
				diags.Error(diag.Range{Source: source, Start: opening, End: opening + 1}, unclosedQuote)
				return nil, diags
			}
			quoted, at = strings.ReplaceAll(text[opening+1:end], `""`, `"`), end+1
		}
		plain := at
		for at < len(text) && text[at] != separator && text[at] != '\n' {
			at++
		}
		row = append(row, Cell{Text: tidy(quoted + text[plain:at]), At: diag.Range{Source: source, Start: start, End: at}})
		if at == len(text) || text[at] == '\n' {
			if filled(row) > 0 {
				grid = append(grid, row)
			}
			row = nil
		}
	}
	return append(grid, row), nil
}

func closingQuote(text string, from int) int {
	for {
		i := strings.IndexByte(text[from:], '"')
		if i < 0 {
			return -1
		}
		if from += i + 1; from == len(text) || text[from] != '"' {
			return from - 1
		}
		from++
	}
}
