// Package outfile writes output so that a failed or interrupted run leaves the earlier output whole.
package outfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
)

// File is something to write; its Name is a slash-separated path within the folder.
type File struct {
	Name string
	Data []byte
}

var (
	cannotWrite = locale.Text{
		"не вдається записати {0}\nСистема повідомляє: {1}.\nЗакрийте файл, якщо він відкритий в іншій програмі; перевірте місце на диску й права на теку або вкажіть іншу теку.",
		"не удаётся записать {0}\nСистема сообщает: {1}.\nЗакройте файл, если он открыт в другой программе; проверьте место на диске и права на папку или укажите другую папку.",
		"cannot write {0}\nThe system says: {1}.\nClose the file if another program has it open; check the disk space and the folder's permissions, or name another folder."}
	alreadyThere = locale.Text{
		"файл {0} уже існує, і його не змінено\nВиберіть іншу назву або теку чи перемістіть цей файл.",
		"файл {0} уже существует и не изменён\nВыберите другое имя или папку либо переместите этот файл.",
		"{0} already exists, and was left as it is\nChoose another name or folder, or move that file."}
)

// Exists is the problem of a user's file that stands where output would go.
func Exists(path string) *diag.Problem { return diag.Problemf(alreadyThere, path) }

func failure(path string, err error) *diag.Problem {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return diag.Problemf(cannotWrite, path, err.Error())
}

// Replace writes every file beside its place, and moves them in only when all are written.
func Replace(folder string, files []File) *diag.Problem {
	var drafts []string
	defer func() {
		for _, draft := range drafts {
			os.Remove(draft)
		}
	}()
	for _, file := range files {
		path := filepath.Join(folder, file.Name)
		draft, err := writeDraft(path, file.Data)
		if drafts = append(drafts, draft); err != nil {
			return failure(path, err)
		}
	}
	for i, file := range files {
		path := filepath.Join(folder, file.Name)
		if err := os.Rename(drafts[i], path); err != nil {
			return failure(path, err)
		}
	}
	drafts = nil
	return nil
}

// Create writes files that must not be there yet.
func Create(folder string, files []File) *diag.Problem {
	for _, file := range files {
		path := filepath.Join(folder, file.Name)
		if _, err := os.Lstat(path); err == nil {
			return Exists(path)
		}
	}
	return Replace(folder, files)
}

func writeDraft(path string, data []byte) (name string, err error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return "", fs.ErrExist
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return "", err
	}
	draft, err := os.CreateTemp(filepath.Dir(path), ".calcnote-*.tmp")
	if err != nil {
		return "", err
	}
	_, err = draft.Write(data)
	if closing := draft.Close(); err == nil {
		err = closing
	}
	if err == nil {
		err = os.Chmod(draft.Name(), 0o644)
	}
	return draft.Name(), err
}
