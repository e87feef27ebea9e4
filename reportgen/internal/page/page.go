// Package page lays a document out on A4 sheets.
package page

import (
	"calcnote/internal/doc"
	"calcnote/reportgen/internal/canvas"
	"calcnote/reportgen/internal/fonts"
	"calcnote/reportgen/internal/typeset"
)

// The paper, in millimetres.
const (
	Width  = 210.0
	Height = 297.0
)

// singleSpacing is the pitch of Times at single spacing, as word processors have it.
const singleSpacing = 1.15

// Pages is a document on paper.
type Pages struct {
	// Sheets have their origins at the top left corner.
	Sheets []*canvas.Box
	Places map[string]Place
	// Missing are the characters that no font has.
	Missing []rune
}

// Place is where an anchor is; Sheet counts from 0.
type Place struct {
	Sheet int
	Y     float64
}

// layout is the state of one document's pages.
type layout struct {
	*doc.Document
	Pages
	text, small typeset.Type
	left, width float64
	// pitch is the distance between lines of text.
	pitch float64
	// afterwards are the things that wait for every page's number.
	afterwards []func()
}

// Layout sets a whole document.
func Layout(d *doc.Document) Pages {
	style := d.Style
	l := &layout{Document: d, Pages: Pages{Places: map[string]Place{}}, left: 25, width: 175}
	l.text = typeset.Type{Fonts: &fonts.Set{}, Size: style.FontSize, ItalicGreek: style.ItalicGreek}
	l.small, l.pitch = l.text.Sized(style.TableFontSize), style.FontSize*singleSpacing*style.LineSpacing
	if !style.Frame {
		l.left, l.width = style.MarginLeft, Width-style.MarginLeft-style.MarginRight
	}
	for _, sheet := range d.Sheets {
		l.form(sheet)
	}
	first := len(l.Pages.Sheets)
	if d.Body != nil {
		l.fill(l.strips(d.Body), func(sheet int) (top, bottom float64) {
			if sheet == first {
				return l.area(form2Height)
			}
			return l.area(form2aHeight)
		})
	}
	for i, sheet := range l.Pages.Sheets {
		l.furnish(sheet, i, first)
	}
	if d.Album != nil {
		l.album(d.Album)
	}
	for _, finish := range l.afterwards {
		finish()
	}
	l.Missing = l.text.Fonts.Missing()
	return l.Pages
}

// area is where text may go on a sheet with a title block of that height.
func (l *layout) area(titleBlock float64) (top, bottom float64) {
	if !l.Style.Frame {
		return l.Style.MarginTop, Height - l.Style.MarginBottom
	}
	return frameTop + 10, frameBottom - titleBlock - 10
}

// squeezed sets blocks at the widest line spacing that keeps them within a height.
func (l *layout) squeezed(blocks []doc.Block, height float64) []strip {
	defer func(pitch float64) { l.pitch = pitch }(l.pitch)
	single := l.text.Size * singleSpacing
	strips := l.strips(blocks)
	for heightOf(strips) > height && l.pitch > single {
		l.pitch = max(single, l.pitch-0.1*single)
		strips = l.strips(blocks)
	}
	return strips
}

// form sets a title page or an assignment on a sheet of its own.
func (l *layout) form(blocks []doc.Block) {
	top, bottom := l.area(0)
	strips := l.squeezed(blocks, bottom-top)
	spare, stretching := bottom-top-heightOf(strips)-0.01, 0.0
	for _, s := range strips {
		if s.stretches {
			stretching++
		}
	}
	for i := range strips {
		if strips[i].stretches && spare > 0 {
			strips[i].height += spare / stretching
		}
	}
	l.fill(strips, func(int) (float64, float64) { return top, bottom })
}
