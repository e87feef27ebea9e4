package preview

import "calcnote/internal/locale"

var (
	changedInEditor = locale.Text{
		"{0} тим часом змінено в редакторі\nЗміни у формі не збережено. Скасуйте їх і введіть знову.",
		"{0} тем временем изменено в редакторе\nИзменения в форме не сохранены. Отмените их и введите заново.",
		"{0} has been changed in an editor meanwhile\nThe form's changes were not saved. Discard them, and type them again."}
	mendErrorsFirst = locale.Text{
		"Спершу виправте помилки: специфікацію з помилками форма не зберігає.",
		"Сначала исправьте ошибки: спецификацию с ошибками форма не сохраняет.",
		"Mend the errors first: the form does not save a spec that has them."}
	tooLong = locale.Text{
		"Це значення задовге для форми. Змініть його в редакторі.",
		"Это значение слишком длинное для формы. Измените его в редакторе.",
		"This value is too long for the form. Change it in an editor."}
)

// pageWords are the page's own labels, by the names that it gives them.
var pageWords = map[string]locale.Text{
	"save":        {"Зберегти у файл", "Сохранить в файл", "Save to the spec"},
	"discard":     {"Скасувати зміни", "Отменить изменения", "Discard changes"},
	"recommended": {"рекомендовано", "рекомендуется", "recommended"},
	"stale":       {"Є помилки. Показано останню записку без помилок.", "Есть ошибки. Показана последняя записка без ошибок.", "There are errors. This is the last good note."},
	"offline":     {"Немає зв’язку з calcnote serve.", "Нет связи с calcnote serve.", "calcnote serve does not answer."},
}
