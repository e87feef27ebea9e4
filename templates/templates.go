// Package templates holds the starter specs and the page styles.
package templates

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"calcnote/internal/locale"
	"calcnote/internal/outfile"
)

// Files has starters/NAME.LANGUAGE.hcl and styles/NAME.hcl.
//
//go:embed starters styles
var Files embed.FS

// Style is the name of the template that is a page style, not a spec.
const Style = "style"

// GitIgnore keeps what calcnote makes out of a project's history.
const GitIgnore = "# What calcnote makes from the specs\nout/\n.calcnote-*.tmp\n"

// Names lists what a project can start from.
func Names() []string {
	entries, _ := fs.ReadDir(Files, "starters")
	var names []string
	for _, entry := range entries {
		name, _, _ := strings.Cut(entry.Name(), ".")
		names = append(names, name)
	}
	return append(slices.Compact(names), Style)
}

// Starter gives the files of a template, its spec first.
func Starter(name string, language locale.Language) []outfile.File {
	path := "starters/" + name + "." + language.Code() + ".hcl"
	if name == Style {
		path = "styles/dstu.hcl"
	}
	data, _ := Files.ReadFile(path)
	return []outfile.File{{Name: name + ".hcl", Data: data}}
}
