package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"calcnote/internal/diag"
)

// Limits on a workbook: its file, and each of its parts unpacked.
const (
	largestWorkbook = 8 << 20
	largestPart     = 16 << 20
)

var errTooLarge = errors.New("too large")

type workbook struct{ *zip.Reader }

// decode reads a part that may be absent.
func decode[Part sheetList | relationList | stringList | styleList | sheet](w workbook, name string) (part Part, err error) {
	i := slices.IndexFunc(w.File, func(f *zip.File) bool { return strings.EqualFold(f.Name, name) })
	if i < 0 {
		return part, nil
	}
	// The reader refuses to unpack more than this stated size.
	if w.File[i].UncompressedSize64 > largestPart {
		return part, errTooLarge
	}
	file, err := w.File[i].Open()
	if err != nil {
		return part, err
	}
	defer file.Close()
	data, err := io.ReadAll(file)
	if err == nil && bytes.Count(data, []byte("<")) > 1_000_000 {
		err = errTooLarge
	}
	if err == nil {
		err = xml.Unmarshal(data, &part)
	}
	return part, err
}

type sheetList struct {
	Sheets []struct {
		Relation string `xml:"id,attr"`
		State    string `xml:"state,attr"`
	} `xml:"sheets>sheet"`
}

type relationList struct {
	Relations []struct {
		ID     string `xml:"Id,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

// richText is a string, whole or in runs of different formats.
type richText struct {
	Whole string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (t richText) String() string { return t.Whole + strings.Join(t.Runs, "") }

type stringList struct {
	Strings []richText `xml:"si"`
}

type styleList struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Styles []struct {
		Format int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

type sheet struct {
	Rows []struct {
		Number int         `xml:"r,attr"`
		Cells  []sheetCell `xml:"c"`
	} `xml:"sheetData>row"`
}

type sheetCell struct {
	Place   string    `xml:"r,attr"`
	Type    string    `xml:"t,attr"`
	Style   int       `xml:"s,attr"`
	Value   string    `xml:"v"`
	Formula *struct{} `xml:"f"`
	Inline  *richText `xml:"is"`
}

// readWorkbook reads the first visible sheet that has anything on it. The source
// gets the sheet as text, a line to a row, for diagnostics to quote.
func readWorkbook(data []byte, source *diag.Source) ([][]Cell, *diag.Problem) {
	grid, err := firstSheet(data, source)
	switch {
	case errors.Is(err, errTooLarge):
		return nil, diag.Problemf(workbookTooLarge, source.Name)
	case err != nil:
		return nil, diag.Problemf(notAWorkbook, source.Name)
	}
	return grid, nil
}

func firstSheet(data []byte, source *diag.Source) ([][]Cell, error) {
	const mostSheetsTried = 5
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	w := workbook{archive}
	sheets, err1 := decode[sheetList](w, "xl/workbook.xml")
	relations, err2 := decode[relationList](w, "xl/_rels/workbook.xml.rels")
	shared, err3 := decode[stringList](w, "xl/sharedStrings.xml")
	styles, err4 := decode[styleList](w, "xl/styles.xml")
	if err := errors.Join(err1, err2, err3, err4); err != nil || sheets.Sheets == nil {
		return nil, errors.Join(err, io.ErrUnexpectedEOF)
	}
	tried := 0
	for _, listed := range sheets.Sheets[:min(len(sheets.Sheets), 100)] {
		for _, relation := range relations.Relations {
			if relation.ID != listed.Relation || strings.HasSuffix(strings.ToLower(listed.State), "hidden") || tried == mostSheetsTried {
				continue
			}
			name, absolute := strings.CutPrefix(relation.Target, "/")
			if tried++; !absolute {
				name = path.Join("xl", name)
			}
			s, err := decode[sheet](w, name)
			if err != nil {
				return nil, err
			}
			if grid, err := s.grid(shared, styles, source); grid != nil || err != nil {
				return grid, err
			}
		}
	}
	return nil, nil
}

func (s sheet) grid(shared stringList, styles styleList, source *diag.Source) ([][]Cell, error) {
	var grid [][]Cell
	width, size, lines := 0, 0, []int{}
	for i, row := range s.Rows {
		var cells []Cell
		next := 0
		for _, c := range row.Cells {
			place := max(next, columnOf(c.Place))
			cell := c.read(shared, styles)
			if next = place + 1; cell.Text == "" {
				continue
			}
			if size += len(cell.Text) + 16*(place-len(cells)); place > mostColumns || size > largestPart {
				return nil, errTooLarge
			}
			cells = append(append(cells, make([]Cell, place-len(cells))...), cell)
		}
		if cells != nil {
			grid, lines, width = append(grid, cells), append(lines, min(max(row.Number, i+1), 1<<20)), max(width, len(cells))
		}
	}
	if len(grid)*width > 1_000_000 {
		return nil, errTooLarge
	}
	var text strings.Builder
	line := 1
	for i := range grid {
		text.WriteString(strings.Repeat("\n", max(min(i, 1), lines[i]-line)))
		line, grid[i] = lines[i], append(grid[i], make([]Cell, width-len(grid[i]))...)
		for j := range grid[i] {
			grid[i][j].At = diag.Range{Source: source, Start: text.Len(), End: text.Len() + len(grid[i][j].Text)}
			text.WriteString(grid[i][j].Text + " ¦ ")
		}
	}
	source.Text = text.String()
	return grid, nil
}

// columnOf gives 0 for A7 and 26 for AA7.
func columnOf(place string) int {
	column := 0
	for _, letter := range strings.TrimRight(place[:min(len(place), 12)], "0123456789") {
		column = min(26*column+int(letter-'A'+1), 1<<20)
	}
	return column - 1
}

func (c sheetCell) read(shared stringList, styles styleList) Cell {
	number, err := strconv.ParseFloat(c.Value, 64)
	switch {
	case c.Inline != nil:
		return Cell{Text: tidy(c.Inline.String())}
	case c.Formula != nil && c.Value == "" && c.Type != "str":
		return Cell{Text: "#FORMULA"} // never calculated, so it has no value to read
	case c.Type == "s" && number >= 0 && number < float64(len(shared.Strings)):
		return Cell{Text: tidy(shared.Strings[int(number)].String())}
	case c.Type == "b":
		return Cell{Text: strconv.FormatBool(number != 0)}
	case err != nil || c.Type != "" && c.Type != "n":
		return Cell{Text: tidy(c.Value), date: c.Type == "d"}
	case styles.isDate(c.Style):
		return Cell{Text: time.Date(1899, 12, 30+int(min(max(number, 0), 3e6)), 0, 0, 0, 0, time.UTC).Format("02.01.2006"), date: true}
	}
	// Excel shows 15 digits and stores 17.
	return Cell{Text: strconv.FormatFloat(number, 'g', 15, 64)}
}

func (s styleList) isDate(style int) bool {
	if style < 0 || style >= len(s.Styles) {
		return false
	}
	id := s.Styles[style].Format
	for _, format := range s.Formats[:min(len(s.Formats), 300)] {
		if format.ID == id {
			// Text in quotes, in brackets or after a backslash is not part of the pattern.
			var pattern []byte
			for code := format.Code; code != ""; code = code[min(1, len(code)):] {
				if i := strings.IndexByte(`"[`, code[0]); i >= 0 {
					code = code[1+max(0, strings.IndexByte(code[1:], `"]`[i])):]
				} else if code[0] == '\\' {
					code = code[1:]
				} else {
					pattern = append(pattern, code[0])
				}
			}
			return bytes.ContainsAny(pattern, "dmyDMY")
		}
	}
	return id >= 14 && id <= 22 || id >= 45 && id <= 47
}
