package classroom

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"calcnote/internal/diag"
	"calcnote/internal/table"
)

// Student is a row of a roster or of a table of answers.
type Student struct {
	Name, Group string
	Variant     int
}

func readTable(path string) (*table.Table, diag.List) {
	return table.Read(os.DirFS(filepath.Dir(path)), filepath.Base(path), path)
}

// people says which columns of a table are about the person; −1 marks one that it lacks.
type people struct {
	names          []int
	group, variant int
}

func peopleIn(t *table.Table) people {
	p := people{group: -1, variant: -1}
	for i, column := range t.Columns {
		name := strings.ToLower(strings.NewReplacer(".", "", "’", "", "'", "", "ʼ", "").Replace(column.Name))
		has := func(words string) bool {
			return slices.ContainsFunc(strings.Fields(words), func(word string) bool {
				return slices.ContainsFunc(strings.Fields(name), func(part string) bool { return strings.HasPrefix(part, word) })
			}) && !strings.Contains(column.Name, "_")
		}
		switch {
		case has("variant варіант вариант вар"):
			p.variant = i
		case has("group група группа"):
			p.group = i
		case has("name surname student студент здобувач піб пиб фио прізвище фамилия імя имя батькові отчество"):
			p.names = append(p.names, i)
		}
	}
	return p
}

// student reads a row. With no column for it, the variant is the fallback.
func (c *Course) student(p people, row table.Row, fallback int) (s Student, diags diag.List) {
	for _, i := range p.names {
		s.Name = strings.TrimSpace(s.Name + " " + strings.TrimPrefix(row.Cells[i].Text, "'"))
	}
	if s.Variant = fallback; p.group >= 0 {
		s.Group = row.Cells[p.group].Text
	}
	if p.variant >= 0 {
		cell, numbered := row.Cells[p.variant], false
		if s.Variant, numbered = table.Whole(cell.Text); !numbered || !slices.Contains(c.Numbers(), s.Variant) {
			diags.Error(cell.At, unknownVariant, diag.Quote(cell.Text))
		}
	}
	return s, append(diags, row.Fault...)
}

// ReadRoster reads a list of students. Without a column of variants, they get them in turn.
func (c *Course) ReadRoster(path string) ([]Student, diag.List) {
	t, diags := readTable(path)
	if t == nil {
		return nil, diags
	}
	p := peopleIn(t)
	if p.names == nil {
		diags.Error(t.Columns[0].At.Line(), noNameColumn)
		return nil, diags
	}
	var roster []Student
	for _, row := range t.Rows {
		s, faults := c.student(p, row, c.Numbers()[len(roster)%len(c.Numbers())])
		if s.Name != "" {
			roster, diags = append(roster, s), append(diags, faults...)
		}
	}
	if p.variant < 0 && len(roster) > len(c.Numbers()) {
		diags.Warn(t.Columns[0].At.Line(), variantsRepeat)
	}
	return roster, diags
}
