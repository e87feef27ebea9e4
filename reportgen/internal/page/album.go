package page

import (
	"strconv"

	"calcnote/internal/doc"
	"calcnote/reportgen/internal/canvas"
	"calcnote/reportgen/internal/typeset"
)

// AlbumAnchor marks the album's cover.
const AlbumAnchor = "album"

// The geometry of forms 1 and 1a.
const (
	partsTop, partRowHeight = 20.0, 8.0
	rowsOnForm1             = 29
	rowsOnForm1a            = 32
)

func (l *layout) album(album *doc.Album) {
	cover := len(l.Pages.Sheets)
	l.Places[AlbumAnchor] = Place{Sheet: cover}
	l.form(album.Cover)
	for _, sheet := range l.Pages.Sheets[cover:] {
		l.stamper(sheet)
	}
	for _, list := range album.Lists {
		l.partsList(list)
	}
}

// partsList sets a list on as many sheets as it takes; a nil row is an empty one.
func (l *layout) partsList(list doc.PartsList) {
	sheets, room := [][]*canvas.Box{nil}, rowsOnForm1
	add := func(together ...*canvas.Box) {
		for i, row := range together {
			if used := len(sheets[len(sheets)-1]); used == room || i == 0 && used+len(together) > room && len(together) <= rowsOnForm1a {
				sheets, room = append(sheets, nil), rowsOnForm1a
			}
			sheets[len(sheets)-1] = append(sheets[len(sheets)-1], row)
		}
	}
	for _, group := range list.Groups {
		opening := []*canvas.Box{nil, l.groupTitle(group.Title), nil}
		for _, row := range group.Rows {
			add(append(opening, l.partRows(row)...)...)
			opening = nil
		}
	}
	for i, rows := range sheets {
		sheet := &canvas.Box{}
		s, bottom, count := l.stamper(sheet), frameBottom-form2aHeight, rowsOnForm1a
		if i == 0 {
			bottom, count = frameBottom-form2Height, rowsOnForm1
			s.form2(list.Stamp, "1", strconv.Itoa(len(sheets)))
		} else {
			s.form2a(list.Stamp, strconv.Itoa(i+1))
		}
		s.marginBoxes(i == 0)
		s.partsGrid(bottom, count)
		for j, row := range rows {
			if row != nil {
				sheet.Put(row, 0, partsTop+partRowHeight*float64(j)+5.6)
			}
		}
		l.Pages.Sheets = append(l.Pages.Sheets, sheet)
	}
}

func (s stamper) partsGrid(bottom float64, rows int) {
	across(s.thick, frameLeft, frameRight, partsTop)
	for i := 1; i < rows; i++ {
		across(s.thin, frameLeft, frameRight, partsTop+partRowHeight*float64(i))
	}
	left := frameLeft
	for _, column := range doc.PartColumns {
		head, label := cell{left, frameTop, left + column.Width, partsTop}, s.Style.Labels[column.Label]
		if column.Turned {
			s.writeUpwards(head, label, 10)
		} else {
			s.write(head, label, 12, doc.Centre)
		}
		left += column.Width
		down(s.thick, frameTop, bottom, left)
	}
}

func columnLeft(place int) float64 {
	left := frameLeft
	for _, column := range doc.PartColumns[:place] {
		left += column.Width
	}
	return left
}

func (l *layout) groupTitle(title string) *canvas.Box {
	width := doc.PartColumns[doc.PartNameColumn].Width
	text := l.fitted(l.lettering(12), title, width-2)
	x := columnLeft(doc.PartNameColumn) + (width-text.Width)/2
	return (&canvas.Box{}).Put(text, x, 0).Draw((&canvas.Path{Width: thinLine}).Move(x, 1.1).Line(x+text.Width, 1.1))
}

// partRows sets an item, whose long texts go on in further rows.
func (l *layout) partRows(item doc.PartRow) []*canvas.Box {
	const margin, smallest = 0.8, 7 * canvas.Point
	rows := []*canvas.Box{{}}
	for i, text := range item.Cells() {
		column, t := doc.PartColumns[i], l.lettering(12)
		if least, most := t.Widths(text); column.Width < 30 && most > column.Width-2*margin {
			t.Size = max(smallest, min(9*canvas.Point, t.Size*0.99*(column.Width-2*margin)/least))
		}
		left := columnLeft(i) + margin
		for j, box := range t.Paragraph(text, typeset.Measure{First: left, Left: left, Right: left + column.Width - 2*margin}, column.Alignment) {
			if j == len(rows) {
				rows = append(rows, &canvas.Box{})
			}
			rows[j].Put(box, 0, 0)
		}
	}
	return rows
}
