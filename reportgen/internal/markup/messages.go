package markup

import "calcnote/internal/locale"

var (
	tooIntricate = locale.Text{
		"у тексті забагато розмітки\nМежа: 5000 знаків розмітки в абзаці й 64 рівні відступу. Поділіть текст на абзаци порожніми рядками.",
		"в тексте слишком много разметки\nПредел: 5000 знаков разметки в абзаце и 64 уровня отступа. Разделите текст на абзацы пустыми строками.",
		"the text has too much markup\nThe limit is 5000 marks in a paragraph and 64 levels of indent. Part the text into paragraphs with empty lines."}
	tableTooLarge = locale.Text{
		"таблиця в тексті завелика\nМежа: 100 000 клітинок. Поділіть її на кілька.",
		"таблица в тексте слишком велика\nПредел: 100 000 ячеек. Разделите её на несколько.",
		"a table in the text is too large\nThe limit is 100 000 cells. Split it."}
	lineTooLong = locale.Text{
		"цей напис задовгий\nМежа: 10 000 знаків. Довгий текст пишуть в атрибуті text.",
		"эта надпись слишком длинная\nПредел: 10 000 знаков. Длинный текст пишут в атрибуте text.",
		"this wording is too long\nThe limit is 10 000 characters. A long text goes in the text attribute."}
	misplacedPicture = locale.Text{
		"рисунок не може стояти в цьому місці\nПоставте його окремим абзацом у тексті блока (text).",
		"рисунок не может стоять в этом месте\nПоставьте его отдельным абзацем в тексте блока (text).",
		"a picture cannot stand here\nPut it in a paragraph of its own, in a block's text."}
)
