package markup

import "calcnote/internal/locale"

var (
	tooIntricate = locale.Text{
		"у тексті забагато розмітки\nМежа: 5000 знаків розмітки в абзаці й 64 рівні відступу. Поділіть текст на абзаци порожніми рядками.",
		"в тексте слишком много разметки\nПредел: 5000 знаков разметки в абзаце и 64 уровня отступа. Разделите текст на абзацы пустыми строками.",
		"the text has too much markup\nThe limit is 5000 marks in a paragraph and 64 levels of indent. Part the text into paragraphs with empty lines."}
	misplacedPicture = locale.Text{
		"рисунок не може стояти в цьому місці\nПоставте його окремим абзацом у тексті блока (text).",
		"рисунок не может стоять в этом месте\nПоставьте его отдельным абзацем в тексте блока (text).",
		"a picture cannot stand here\nPut it in a paragraph of its own, in a block's text."}
)
