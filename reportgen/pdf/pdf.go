// Package pdf writes a document as PDF. It is the only package that knows the PDF library.
package pdf

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/jung-kurt/gofpdf"

	"calcnote/internal/diag"
	"calcnote/internal/doc"
	"calcnote/internal/locale"
	"calcnote/reportgen/internal/canvas"
	"calcnote/reportgen/internal/fonts"
	"calcnote/reportgen/internal/page"
)

var (
	noGlyph = locale.Text{
		"знака {0} немає в жодному зі шрифтів\nУ PDF замість нього стоїть порожній прямокутник. Замініть знак іншим або словом.",
		"знака {0} нет ни в одном из шрифтов\nВ PDF вместо него стоит пустой прямоугольник. Замените знак другим или словом.",
		"no font has the character {0}\nThe PDF shows an empty box in its place. Use another character, or a word."}
	cannotMake = locale.Text{"не вдається створити PDF\n{0}", "не удаётся создать PDF\n{0}", "cannot make the PDF\n{0}"}
)

const family = "LiberationSerif"

var styles = [...]string{canvas.Regular: "", canvas.Bold: "B", canvas.Italic: "I", canvas.BoldItalic: "BI"}

// Write makes the PDF. The same document gives the same bytes.
func Write(d *doc.Document) ([]byte, diag.List) {
	pages := page.Layout(d)
	var diags diag.List
	for _, r := range pages.Missing {
		diags.Warn(d.Locate(string(r)), noGlyph, diag.Quote(fmt.Sprintf("%c (%U)", r, r)))
	}
	w := &writer{pdf: gofpdf.New("P", "mm", "A4", ""), pages: pages, links: map[string]int{}}
	w.describe(d)
	headings := d.Headings()
	if d.Album != nil {
		headings = append(headings, &doc.Heading{Level: 1, Title: d.Album.Title, Anchor: page.AlbumAnchor})
	}
	for i, sheet := range pages.Sheets {
		w.pdf.AddPage()
		w.sheet(sheet)
		// The library encodes a bookmark rightly only while a Unicode font is current.
		w.setFont(canvas.Regular, d.Style.FontSize)
		for ; len(headings) > 0 && pages.Places[headings[0].Anchor].Sheet == i; headings = headings[1:] {
			w.pdf.Bookmark(basicPlane(headings[0].Line()), headings[0].Level-1, pages.Places[headings[0].Anchor].Y)
		}
	}
	w.embedUsedCharacters()
	var out bytes.Buffer
	if err := w.pdf.Output(&out); err != nil {
		diags.Error(diag.Range{}, cannotMake, diag.Quote(err.Error()))
	}
	return out.Bytes(), diags
}

type writer struct {
	pdf   *gofpdf.Fpdf
	pages page.Pages
	links map[string]int
	// used holds each loaded face's characters.
	used     [4]map[rune]bool
	pictures int
	content
}

func (w *writer) describe(d *doc.Document) {
	fixed := time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
	w.pdf.SetCatalogSort(true)
	w.pdf.SetCreationDate(fixed)
	w.pdf.SetModificationDate(fixed)
	w.pdf.SetAutoPageBreak(false, 0)
	w.pdf.SetProducer(doc.Producer, false)
	if d.Stamp.Title != "" {
		w.pdf.SetTitle(basicPlane(d.Stamp.Title), true)
	}
	if d.Stamp.Author != "" {
		w.pdf.SetAuthor(basicPlane(d.Stamp.Author), true)
	}
}

// basicPlane replaces the characters that the library cannot encode.
func basicPlane(text string) string {
	runes := []rune(text)
	for i, r := range runes {
		if r > 0xFFFF {
			runes[i] = '\ufffd'
		}
	}
	return string(runes)
}

func (w *writer) setFont(face canvas.Face, size float64) {
	if w.used[face] == nil {
		w.used[face] = map[rune]bool{}
		// The library pads tables in place, so it gets a copy.
		w.pdf.AddUTF8FontFromBytes(family, styles[face], bytes.Clone(fonts.File(face)))
	}
	w.pdf.SetFont(family, styles[face], size/canvas.Point)
}

// embedUsedCharacters tells the library what to keep of each font. Text is
// written past it, for kerning's sake, so it is shown a template that is never used.
func (w *writer) embedUsedCharacters() {
	w.pdf.CreateTemplate(func(t *gofpdf.Tpl) {
		for face, used := range w.used {
			if used != nil {
				t.SetFont(family, styles[face], 10)
				t.Text(0, 0, string(slices.Sorted(maps.Keys(used))))
			}
		}
	})
}

func (w *writer) sheet(sheet *canvas.Box) {
	w.content = content{buffer: w.buffer[:0]}
	w.write("1 j 0 J\n")
	sheet.Walk(0, 0, w.graphics)
	// Text goes over all the drawing, and in one run, so that it is read in order.
	sheet.Walk(0, 0, w.lettering)
	w.flush()
}

func (w *writer) flush() {
	w.endText()
	w.pdf.RawWriteStr(string(w.buffer))
	w.buffer = w.buffer[:0]
}

func (w *writer) graphics(b *canvas.Box, x, y float64) {
	switch {
	case b.Path != nil:
		w.path(b.Path, x, y)
	case b.Picture != nil:
		w.flush()
		w.pictures++
		name, options := strconv.Itoa(w.pictures), gofpdf.ImageOptions{ImageType: b.Picture.Format}
		w.pdf.RegisterImageOptionsReader(name, options, bytes.NewReader(b.Picture.Data))
		w.pdf.ImageOptions(name, x, y, b.Width, b.Depth, false, options, 0, "")
	}
	const pad = 0.5
	if place, found := w.pages.Places[b.Link]; found {
		if w.links[b.Link] == 0 {
			w.links[b.Link] = w.pdf.AddLink()
			w.pdf.SetLink(w.links[b.Link], place.Y, place.Sheet+1)
		}
		w.pdf.Link(x, y-b.Height-pad, b.Width, b.Height+b.Depth+2*pad, w.links[b.Link])
	} else if b.URL != "" {
		w.pdf.LinkString(x, y-b.Height-pad, b.Width, b.Height+b.Depth+2*pad, b.URL)
	}
}

func (w *writer) lettering(b *canvas.Box, x, y float64) {
	if b.Run != nil {
		w.run(b.Run, x, y, false)
	}
	if b.Turned {
		for _, child := range b.Children {
			child.Walk(child.X, child.Y, func(inner *canvas.Box, along, aside float64) {
				if inner.Run != nil {
					w.run(inner.Run, x+aside, y-along, true)
				}
			})
		}
	}
}

func (w *writer) run(r *canvas.Run, x, y float64, turned bool) {
	if r.Face != w.face || r.Size != w.size {
		w.selectFont(r.Face, r.Size)
	}
	for _, c := range r.Text {
		w.used[r.Face][c] = true
	}
	w.text(r, x, y, turned)
}

func (w *writer) selectFont(face canvas.Face, size float64) {
	w.flush()
	w.setFont(face, size)
	w.face, w.size = face, size
}
