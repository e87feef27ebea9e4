// Package textfile reads users' files, in whatever encoding they were saved.
package textfile

import (
	"errors"
	"io"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
)

// LargestText is the limit on a text file, in bytes.
const LargestText = 1 << 20

var (
	notFound = locale.Text{
		"файл {0} не знайдено\nПеревірте назву й теку. Шлях у специфікації відлічують від її власної теки.",
		"файл {0} не найден\nПроверьте имя и папку. Путь в спецификации отсчитывается от её собственной папки.",
		"file {0} was not found\nCheck the name and the folder. A path in a spec starts from the spec's own folder."}
	outsideFolder = locale.Text{
		"файл {0} лежить поза текою специфікації\nСкопіюйте його в цю теку й укажіть шлях від неї.",
		"файл {0} лежит вне папки спецификации\nСкопируйте его в эту папку и укажите путь от неё.",
		"file {0} is outside the spec's folder\nCopy it into that folder and give the path from there."}
	notAFile = locale.Text{
		"{0} не є звичайним файлом\nУкажіть файл, а не теку чи пристрій.",
		"{0} не является обычным файлом\nУкажите файл, а не папку или устройство.",
		"{0} is not an ordinary file\nName a file, not a folder or a device."}
	unreadable = locale.Text{
		"не вдається прочитати {0}\nСистема повідомляє: {1}.",
		"не удаётся прочитать {0}\nСистема сообщает: {1}.",
		"cannot read {0}\nThe system says: {1}."}
	tooLarge = locale.Text{
		"файл {0} завеликий\nМежа становить {1} МіБ. Перевірте, чи це той файл, або зменште його.",
		"файл {0} слишком велик\nПредел составляет {1} МиБ. Проверьте, тот ли это файл, или уменьшите его.",
		"file {0} is too large\nThe limit is {1} MiB. Check that it is the right file, or make it smaller."}
)

// ReadBytes reads an ordinary file of at most limit bytes.
func ReadBytes(files fs.FS, name string, limit int64) ([]byte, *diag.Problem) {
	if !fs.ValidPath(name) {
		return nil, diag.Problemf(outsideFolder, name)
	}
	// Opening a pipe would wait for ever, so look first.
	info, err := fs.Stat(files, name)
	switch {
	case err != nil:
		return nil, Failure(name, err)
	case !info.Mode().IsRegular():
		return nil, diag.Problemf(notAFile, name)
	}
	file, err := files.Open(name)
	if err != nil {
		return nil, Failure(name, err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	switch {
	case err != nil:
		return nil, Failure(name, err)
	case int64(len(data)) > limit:
		return nil, diag.Problemf(tooLarge, name, strconv.FormatInt(limit>>20, 10))
	}
	return data, nil
}

// Failure explains why a file could not be opened.
func Failure(name string, err error) *diag.Problem {
	if errors.Is(err, fs.ErrNotExist) {
		return diag.Problemf(notFound, name)
	}
	if inner := errors.Unwrap(err); inner != nil {
		err = inner
	}
	return diag.Problemf(unreadable, name, err.Error())
}

// Read reads a text file as UTF-8 with plain line feeds.
func Read(files fs.FS, name string) (string, *diag.Problem) {
	data, problem := ReadBytes(files, name, LargestText)
	if problem != nil {
		return "", problem
	}
	return Decode(name, data)
}

// Specs lists the .hcl files at the top of a folder.
func Specs(files fs.FS) (names []string) {
	entries, _ := fs.ReadDir(files, ".")
	for _, entry := range entries {
		// Editors leave lock and backup files that start with a dot or a tilde.
		if n := entry.Name(); strings.EqualFold(path.Ext(n), ".hcl") && !strings.ContainsAny(n[:1], ".~") && !entry.IsDir() {
			names = append(names, n)
		}
	}
	return names
}
