// Package templates holds the starter specs, the assignments with their tables, and the page styles.
package templates

import (
	"embed"
	"io/fs"
	"strings"

	"calcnote/internal/locale"
	"calcnote/internal/outfile"
)

// Files has starters/NAME.hcl, the tables that they name, and styles/NAME.hcl.
//
//go:embed note.hcl starters tables styles
var Files embed.FS

// Style is the name of the template that is a page style, not a spec.
const Style = "style"

// GitIgnore keeps what calcnote makes, and the lock files of Word and Excel, out of a project's history.
const GitIgnore = "# What calcnote makes from the specs\nout/\n.calcnote-*.tmp\n\n# Lock files of Word, Excel and LibreOffice\n~$*\n.~lock.*\n"

// Names lists what a project can start from.
func Names() []string {
	entries, _ := fs.ReadDir(Files, "starters")
	var names []string
	for _, entry := range entries {
		names = append(names, strings.TrimSuffix(entry.Name(), ".hcl"))
	}
	return append(names, Style)
}

func read(name string) string {
	data, _ := Files.ReadFile(name)
	return string(data)
}

// Starter gives the files of a template, its spec first.
func Starter(name string, language locale.Language) []outfile.File {
	if name == Style {
		return []outfile.File{{Name: name + ".hcl", Data: []byte(read("styles/dstu.hcl"))}}
	}
	spec := inLanguage(read("starters/"+name+".hcl"), language)
	files := []outfile.File{{Name: name + ".hcl", Data: []byte(spec)}}
	tables, _ := fs.ReadDir(Files, "tables")
	for _, table := range tables {
		if strings.Contains(spec, `"`+table.Name()+`"`) {
			// The mark tells Excel that the file is UTF-8.
			files = append(files, outfile.File{Name: table.Name(), Data: []byte("\ufeff" + strings.TrimPrefix(read("tables/"+table.Name()), "\ufeff"))})
		}
	}
	return files
}

// inLanguage keeps the comments that start with that language's code, as "#uk " does.
// The line "#note TITLE" stands for the note block that the starters share.
func inLanguage(text string, language locale.Language) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		mark, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		switch own, marked := locale.Parse(strings.TrimPrefix(mark, "#")); {
		case mark == "#note":
			_, title, _ := strings.Cut(rest, language.Code()+` = "`)
			title, _, _ = strings.Cut(title, `"`)
			out.WriteString(strings.Replace(inLanguage(read("note.hcl"), language), "TITLE", `"`+title+`"`, 1))
		case mark == "language":
			out.WriteString(strings.Replace(line, `"uk"`, `"`+language.Code()+`"`, 1))
		case !marked || mark[0] != '#':
			out.WriteString(line)
		case own == language:
			out.WriteString(strings.Replace(line, mark, "#", 1))
		}
	}
	return out.String()
}
