package table

import (
	"slices"
	"strings"
	"unicode"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
	"calcnote/internal/suggest"
	"calcnote/internal/units"
)

func tidy(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }), " ")
}

// Blank reports whether the cell is empty or has a dash for "none".
func (c Cell) Blank() bool { return strings.Trim(c.Text, "-–—−‒ ") == "" }

// Find looks for a column by name, forgiving look-alike letters and, if that leaves no doubt, the case.
func (t *Table) Find(name string) (found []int) {
	plain := func(s string) string { return suggest.ToLatin(strings.ReplaceAll(s, " ", "_")) }
	for _, same := range []func(a, b string) bool{
		func(a, b string) bool { return a == b },
		func(a, b string) bool { return plain(a) == plain(b) },
		func(a, b string) bool { return strings.EqualFold(a, b) || strings.EqualFold(plain(a), plain(b)) },
	} {
		for i, column := range t.Columns {
			if same(column.Name, name) {
				found = append(found, i)
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// Names lists the columns' names.
func (t *Table) Names() []string {
	var names []string
	for _, column := range t.Columns {
		names = append(names, column.Name)
	}
	return names
}

// Value is a cell as a spec would have it: a number with its column's unit, or a word.
func (c Cell) Value(column Column, language locale.Language) (string, diag.List) {
	var diags diag.List
	text := strings.TrimPrefix(c.Text, "'")
	if _, problem := units.ParseUnit(column.Unit, language); problem != nil {
		diags.Error(column.At, problem.Message)
		return "", diags
	}
	q, problem := units.ParseQuantity(text, language)
	switch mended := mend(text); {
	case c.date || looksLikeDate(text):
		diags.Error(c.At, turnedIntoDate, diag.Quote(text))
	case strings.HasPrefix(text, "#"):
		diags.Error(c.At, spreadsheetError, diag.Quote(text))
	case problem == nil && q.Unit.None() && column.Unit != "":
		return text + " " + column.Unit, nil
	case problem != nil && mended != "" && (column.Unit != "" || units.LooksLikeQuantity(text)):
		diags.Error(c.At, damagedNumber, diag.Quote(text), diag.Quote(mended))
	}
	return text, diags
}

// mend undoes what a scanner does to digits and to the decimal comma; it is "" if no number results.
func mend(text string) string {
	mended := strings.NewReplacer("-", ",", " ", ",", "'", ",", ":", ",", "O", "0", "О", "0", "o", "0", "о", "0", "l", "1", "I", "1", "І", "1", "З", "3", "б", "6").Replace(text)
	if strings.Trim(mended, "0123456789,") != "" || strings.Count(mended, ",") > 1 || !strings.ContainsFunc(text, unicode.IsDigit) {
		return ""
	}
	return mended
}

var months = strings.Fields("jan feb mar apr may jun jul aug sep oct nov dec січ лют бер кві тра чер лип сер вер жов лис гру " +
	"янв фев мар апр май мая июн июл авг сен окт ноя дек")

// looksLikeDate spots what Excel makes of 3.4 or 4-55 in a text file: 03.апр, Apr-55, 03.04.2026.
func looksLikeDate(text string) bool {
	parts := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune("./- ", r) })
	numbers, named := 0, 0
	for _, part := range parts {
		if strings.Trim(part, "0123456789:") == "" {
			numbers++
		} else if slices.ContainsFunc(months, func(month string) bool { return strings.HasPrefix(part, month) }) && len([]rune(part)) <= 4 {
			named++
		} else {
			return false
		}
	}
	separators := strings.Count(text, ".") + strings.Count(text, "/") + strings.Count(text[min(1, len(text)):], "-")
	return named == 1 && numbers > 0 || numbers >= 3 && separators == 2
}
