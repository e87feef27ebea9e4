package page

import (
	"strconv"

	"calcnote/internal/doc"
	"calcnote/reportgen/internal/canvas"
	"calcnote/reportgen/internal/typeset"
)

// The frame and the title blocks of GOST 2.104.
const (
	frameLeft, frameRight     = 20.0, 205.0
	frameTop, frameBottom     = 5.0, 292.0
	form2Height, form2aHeight = 40.0, 15.0
	thickLine, thinLine       = 0.6, 0.25
)

// furnish gives a sheet its frame and title block, or its plain number. The sheets before the first show none.
func (l *layout) furnish(sheet *canvas.Box, place, first int) {
	number := strconv.Itoa(place + 1)
	if !l.Style.Frame {
		if box := l.small.Text(number); place >= first && l.Style.PageNumberOnTop {
			sheet.Put(box, l.left+l.width-box.Width, l.Style.MarginTop-6)
		} else if place >= first {
			sheet.Put(box, l.left+(l.width-box.Width)/2, Height-l.Style.MarginBottom+9)
		}
		return
	}
	s := l.stamper(sheet)
	switch {
	case place == first:
		s.form2(l.Stamp, number, strconv.Itoa(len(l.Pages.Sheets)))
	case place > first:
		s.form2a(l.Stamp, number)
	}
	if place >= first {
		s.marginBoxes(place == first)
	}
}

// stamper draws the ruled forms of one sheet.
type stamper struct {
	*layout
	sheet       *canvas.Box
	thick, thin *canvas.Path
}

func (l *layout) stamper(sheet *canvas.Box) stamper {
	s := stamper{l, sheet, &canvas.Path{Width: thickLine}, &canvas.Path{Width: thinLine}}
	sheet.Draw(s.thick.Rectangle(frameLeft, frameTop, frameRight, frameBottom)).Draw(s.thin)
	return s
}

func across(path *canvas.Path, left, right float64, ys ...float64) {
	for _, y := range ys {
		path.Move(left, y).Line(right, y)
	}
}

func down(path *canvas.Path, top, bottom float64, xs ...float64) {
	for _, x := range xs {
		path.Move(x, top).Line(x, bottom)
	}
}

// cell is a box of a form.
type cell struct{ left, top, right, bottom float64 }

// fitted sets text on one line, smaller if the room is too little.
func (l *layout) fitted(t typeset.Type, text string, room float64) *canvas.Box {
	box := t.Text(text)
	if width := box.Width + box.Overhang; width > room {
		return t.Sized(t.Size * room / width).Text(text)
	}
	return box
}

func (l *layout) lettering(points float64) typeset.Type {
	return l.text.In(canvas.Italic).Sized(points * canvas.Point)
}

// write puts text in a cell, wrapped and shrunk until it fits.
func (s stamper) write(c cell, text string, points float64, alignment doc.Alignment) {
	const margin = 0.6
	if text == "" {
		return
	}
	for t, m := s.lettering(points), (typeset.Measure{First: c.left + margin, Left: c.left + margin, Right: c.right - margin}); ; t.Size *= 0.94 {
		least, _ := t.Widths(doc.Plain(text))
		if least > m.Right-m.Left && t.Size > 4*canvas.Point {
			continue
		}
		lines, pitch := t.Paragraph(doc.Plain(text), m, alignment), 1.05*t.Size
		if spare := c.bottom - c.top - pitch*float64(len(lines)); spare >= margin {
			for i, box := range lines {
				s.sheet.Put(box, 0, c.top+spare/2+pitch*float64(i)+0.8*t.Size)
			}
			return
		}
	}
}

// writeUpwards puts a line of text on end in a cell.
func (s stamper) writeUpwards(c cell, text string, points float64) {
	box := s.fitted(s.lettering(points), text, c.bottom-c.top-1)
	turned := (&canvas.Box{Turned: true}).Put(box, 0, 0)
	s.sheet.Put(turned, (c.left+c.right)/2+0.27*points*canvas.Point, (c.top+c.bottom+box.Width)/2)
}

func (s stamper) label(c cell, name string) { s.write(c, s.Style.Labels[name], 9, doc.Centre) }

// revisions heads the table of changes that both forms have.
func (s stamper) revisions(top float64) {
	edges := []float64{20, 27, 37, 60, 75, 85}
	for i, name := range []string{"revision", "sheet_short", "document_number", "signature", "date"} {
		s.label(cell{edges[i], top, edges[i+1], top + 5}, name)
	}
}

func (s stamper) form2(stamp doc.Stamp, number, total string) {
	across(s.thick, 20, 205, 252, 267)
	across(s.thick, 20, 85, 262)
	across(s.thick, 155, 205, 272, 277)
	down(s.thick, 252, 267, 27)
	down(s.thick, 252, 292, 37, 60, 75, 85)
	down(s.thick, 267, 292, 155)
	down(s.thick, 267, 277, 170, 185)
	across(s.thin, 20, 85, 257, 272, 277, 282, 287)
	down(s.thin, 272, 277, 160, 165)
	s.revisions(262)
	for _, row := range []struct {
		top        float64
		role, name string
	}{{267, "drawn", stamp.Author}, {272, "checked", stamp.Checker}, {282, "standards_control", stamp.StandardsChecker}, {287, "approved", stamp.Approver}} {
		s.write(cell{20, row.top, 37, row.top + 5}, s.Style.Labels[row.role], 9, doc.Left)
		s.write(cell{37, row.top, 60, row.top + 5}, row.name, 9, doc.Left)
	}
	s.write(cell{85, 252, 205, 267}, stamp.Designation, 18, doc.Centre)
	if stamp.Kind == "" {
		s.write(cell{86, 267.5, 154, 291.5}, stamp.Title, 14, doc.Centre)
	} else {
		s.write(cell{86, 267.5, 154, 286}, stamp.Title, 14, doc.Centre)
		s.write(cell{86, 285.5, 154, 291}, stamp.Kind, 10, doc.Centre)
	}
	s.label(cell{155, 267, 170, 272}, "stage")
	s.label(cell{170, 267, 185, 272}, "sheet")
	s.label(cell{185, 267, 205, 272}, "sheets")
	s.write(cell{160, 272, 165, 277}, stamp.Letter, 10, doc.Centre)
	if total != "1" {
		s.write(cell{170, 272, 185, 277}, number, 10, doc.Centre)
	}
	s.write(cell{185, 272, 205, 277}, total, 10, doc.Centre)
	s.write(cell{155, 277, 205, 292}, stamp.Organisation, 13, doc.Centre)
}

func (s stamper) form2a(stamp doc.Stamp, number string) {
	across(s.thick, 20, 205, 277)
	across(s.thick, 20, 85, 287)
	across(s.thick, 195, 205, 284)
	down(s.thick, 277, 292, 27, 37, 60, 75, 85, 195)
	across(s.thin, 20, 85, 282)
	s.revisions(287)
	s.write(cell{85, 277, 195, 292}, stamp.Designation, 18, doc.Centre)
	s.label(cell{195, 277, 205, 284}, "sheet_short")
	s.write(cell{195, 284, 205, 292}, number, 12, doc.Centre)
}

func (s stamper) marginBoxes(first bool) {
	if !s.Style.MarginBoxes {
		return
	}
	boxes := []struct {
		top, bottom float64
		name        string
	}{
		{267, 292, "original_number"}, {232, 267, "sign_and_date"}, {207, 232, "replaced_number"}, {182, 207, "duplicate_number"},
		{147, 182, "sign_and_date"}, {65, 125, "reference_number"}, {5, 65, "first_used"},
	}
	if !first {
		boxes = boxes[:5]
	}
	for _, box := range boxes {
		down(s.thick.Rectangle(8, box.top, 20, box.bottom), box.top, box.bottom, 13)
		s.writeUpwards(cell{8, box.top, 13, box.bottom}, s.Style.Labels[box.name], 9)
	}
	s.label(cell{115, 292, 145, 296.5}, "copied")
	s.label(cell{170, 292, 205, 296.5}, "format")
}
