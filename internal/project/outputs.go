package project

import (
	"bytes"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"calcnote/internal/diag"
	"calcnote/internal/doc"
	"calcnote/internal/outfile"
	"calcnote/reportgen/docx"
	"calcnote/reportgen/html"
	"calcnote/reportgen/markdown"
	"calcnote/reportgen/pdf"
)

// Formats are the formats that a note can be written in.
var Formats = []string{"pdf", "md", "docx", "html"}

// Render writes a document in each of the formats.
func Render(d *doc.Document, name string, formats []string) ([]outfile.File, diag.List) {
	files, diags := make([][]outfile.File, len(formats)), make([]diag.List, len(formats))
	var writing sync.WaitGroup
	// The larger formats take turns, since each holds a whole layout of the note in memory.
	writing.Go(func() {
		for i, format := range formats {
			if format != "md" {
				files[i], diags[i] = render(d, name, format)
			}
		}
	})
	if i := slices.Index(formats, "md"); i >= 0 {
		files[i], diags[i] = render(d, name, "md")
	}
	writing.Wait()
	return slices.Concat(files...), slices.Concat(diags...)
}

func render(d *doc.Document, name, format string) ([]outfile.File, diag.List) {
	file, diags := outfile.File{Name: name + "." + format}, diag.List(nil)
	switch format {
	case "md":
		return markdown.Write(d, name), nil
	case "docx":
		file.Data = docx.Write(d)
	case "html":
		file.Data = html.Write(d)
	default:
		file.Data, diags = pdf.Write(d)
	}
	return []outfile.File{file}, diags
}

// Save puts a note's files in a folder. Unless forced, it replaces only what an earlier run made.
func Save(folder string, files []outfile.File, force bool) *diag.Problem {
	for _, file := range files {
		target := filepath.Join(folder, file.Name)
		if !force && !isFigure(file.Name) && !replaceable(target) {
			return outfile.NotOurs(target)
		}
	}
	if problem := outfile.Replace(folder, files); problem != nil {
		return problem
	}
	for _, file := range files {
		if name, isMarkdown := strings.CutSuffix(file.Name, ".md"); isMarkdown {
			removeStaleFigures(folder, name+markdown.FigureFolder, files)
		}
	}
	return nil
}

func isFigure(name string) bool {
	return strings.HasSuffix(path.Dir(name), markdown.FigureFolder) && strings.HasPrefix(path.Base(name), "figure-")
}

func replaceable(name string) bool {
	const largestOutput = 256 << 20
	info, err := os.Stat(name)
	if err != nil || info.IsDir() { // writing will say what is wrong, if anything is
		return true
	}
	if !info.Mode().IsRegular() || info.Size() > largestOutput {
		return false
	}
	data, err := os.ReadFile(name)
	return err == nil && (len(data) == 0 || bytes.Contains(data, []byte(doc.Notice)) || bytes.Contains(data, []byte("/Producer ("+doc.Producer+")")))
}

func removeStaleFigures(folder, figures string, current []outfile.File) {
	entries, _ := os.ReadDir(filepath.Join(folder, figures))
	for _, entry := range entries {
		name := figures + "/" + entry.Name()
		if isFigure(name) && !slices.ContainsFunc(current, func(f outfile.File) bool { return f.Name == name }) {
			os.Remove(filepath.Join(folder, name))
		}
	}
}
