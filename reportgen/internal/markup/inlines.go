package markup

import (
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"calcnote/internal/doc"
)

func (r *reader) inlines(parent ast.Node) []doc.Inline { return r.children(nil, parent, doc.Inline{}) }

func (r *reader) children(out []doc.Inline, parent ast.Node, look doc.Inline) []doc.Inline {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		out = r.inline(out, n, look)
	}
	return out
}

// inline adds a node's runs, which take their emphasis and their link from look.
func (r *reader) inline(out []doc.Inline, n ast.Node, look doc.Inline) []doc.Inline {
	switch n := n.(type) {
	case *ast.Text:
		text := n.Segment.Value(r.source)
		if !n.IsRaw() {
			text = util.UnescapePunctuations(text)
		}
		words := spaces.Replace(string(text))
		if n.SoftLineBreak() || n.HardLineBreak() {
			words += " "
		}
		for _, run := range r.words(words, look) {
			out = merge(out, run)
		}
		return out
	case *mathNode:
		if m := r.math(n); len(m) > 0 {
			return append(out, doc.Inline{Math: m})
		}
		return out
	case *ast.Emphasis:
		look.Bold, look.Italic = look.Bold || n.Level == 2, look.Italic || n.Level == 1
	case *ast.Link:
		// Other schemes could make a reader's viewer run something.
		if url := string(n.Destination); strings.HasPrefix(url, "https://") || strings.HasPrefix(url, "http://") {
			look.URL = doc.PlainText(r.words(url, doc.Inline{}))
		}
	case *ast.Image:
		r.problems = append(r.problems, Problem{misplacedPicture, string(n.Destination)})
	}
	return r.children(out, n, look)
}

// words puts the inserts into a run of text.
func (r *reader) words(text string, look doc.Inline) (out []doc.Inline) {
	for text != "" {
		end := strings.IndexFunc(text, func(c rune) bool { return c >= firstInsert })
		if end != 0 {
			if end < 0 {
				end = len(text)
			}
			look.Text, text = text[:end], text[end:]
			out = append(out, look)
			continue
		}
		c, size := utf8.DecodeRuneInString(text)
		for _, run := range r.inserts[c-firstInsert].text {
			run.Bold, run.Italic = look.Bold, look.Italic
			out = append(out, run)
		}
		text = text[size:]
	}
	return out
}

func merge(out []doc.Inline, run doc.Inline) []doc.Inline {
	plain := func(i doc.Inline) bool { return i.Math == nil && i.Target == nil }
	if last := len(out) - 1; last >= 0 && plain(run) && plain(out[last]) && len(out[last].Text) < 4096 &&
		out[last].Bold == run.Bold && out[last].Italic == run.Italic && out[last].URL == run.URL {
		out[last].Text += run.Text
		return out
	}
	return append(out, run)
}

var spaces = strings.NewReplacer("\n", " ", "\t", " ", "&nbsp;", "\u00a0")
