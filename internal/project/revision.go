package project

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"os/exec"
	"path/filepath"
	"strings"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
)

var noRevision = locale.Text{
	"не вдається прочитати ревізію git «{0}»\n{1}\nУкажіть наявний файл або ревізію, наприклад HEAD чи HEAD~1. Потрібен установлений git.",
	"не удаётся прочитать ревизию git «{0}»\n{1}\nУкажите существующий файл или ревизию, например HEAD или HEAD~1. Нужен установленный git.",
	"cannot read the git revision “{0}”\n{1}\nName a file that exists, or a revision such as HEAD or HEAD~1. Git must be installed."}

// At is the spec, with the files that it names, as git has it at a revision.
func (s Spec) At(ctx context.Context, revision string) (Spec, diag.List) {
	const largestFolder = 256 << 20
	var complaint strings.Builder
	git := exec.CommandContext(ctx, "git", "-C", s.Folder, "archive", "--format=zip", "-0", "--end-of-options", revision)
	git.Stderr = &complaint
	fail := func(err error) (Spec, diag.List) {
		cause, _, _ := strings.Cut(complaint.String(), "\n")
		if cause == "" {
			cause = err.Error()
		}
		return Spec{}, diag.Problemf(noRevision, revision, cause).List()
	}
	out, err := git.StdoutPipe()
	if err == nil {
		err = git.Start()
	}
	if err != nil {
		return fail(err)
	}
	data, _ := io.ReadAll(io.LimitReader(out, largestFolder))
	out.Close()
	if err := git.Wait(); err != nil {
		return fail(err)
	}
	if s.Files, err = zip.NewReader(bytes.NewReader(data), int64(len(data))); err != nil {
		return fail(err)
	}
	s.Folder = filepath.Join(revision+":", s.Folder)
	return s, nil
}
