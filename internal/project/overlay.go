package project

import (
	"io/fs"
	"path/filepath"
	"testing/fstest"

	"calcnote/internal/diag"
)

// With is the spec as it would be if some of its files had other texts.
func (s Spec) With(texts map[string]string) Spec {
	over := overlay{s.Files, fstest.MapFS{}}
	for name, text := range texts {
		over.texts[name] = &fstest.MapFile{Data: []byte(text)}
	}
	s.Files = over
	return s
}

type overlay struct {
	base  fs.FS
	texts fstest.MapFS
}

func (o overlay) holder(name string) fs.FS {
	if o.texts[name] != nil {
		return o.texts
	}
	return o.base
}

func (o overlay) Open(name string) (fs.File, error) { return o.holder(name).Open(name) }

// Stat does not open the file, which for a pipe would wait for ever.
func (o overlay) Stat(name string) (fs.FileInfo, error) { return fs.Stat(o.holder(name), name) }

// NameOf is the name within Files of a source that was read from them.
func (s Spec) NameOf(source *diag.Source) string {
	name, _ := filepath.Rel(s.Folder, source.Name)
	return filepath.ToSlash(name)
}
