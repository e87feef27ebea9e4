package classroom

import "calcnote/internal/locale"

// The words of the key, the gradebook and the feedback sheet.
var (
	variantHead    = locale.Text{"Варіант", "Вариант", "Variant"}
	studentHead    = locale.Text{"Студент", "Студент", "Student"}
	failedHead     = locale.Text{"Невиконані перевірки", "Невыполненные проверки", "Failed checks"}
	scoreHead      = locale.Text{"Бал, %", "Балл, %", "Score, %"}
	firstWrongHead = locale.Text{"Перша помилка", "Первая ошибка", "First wrong step"}
	slipHead       = locale.Text{"Імовірна причина", "Вероятная причина", "Likely slip"}
	remarksHead    = locale.Text{"Зауваження", "Замечания", "Remarks"}
	quantityHead   = locale.Text{"Величина", "Величина", "Quantity"}
	answerHead     = locale.Text{"Відповідь", "Ответ", "Answer"}
	keyHead        = locale.Text{"Має бути", "Должно быть", "Expected"}
	verdictHead    = locale.Text{"Оцінка", "Оценка", "Verdict"}
	rightWord      = locale.Text{"правильно", "верно", "right"}
	carriedWord    = locale.Text{"правильно за власними даними", "верно по собственным данным", "right by own values"}
	wrongWord      = locale.Text{"неправильно", "неверно", "wrong"}
	unansweredWord = locale.Text{"немає відповіді", "нет ответа", "no answer"}
	feedbackTitle  = locale.Text{"Відгук на роботу", "Отзыв на работу", "Feedback"}
	scoreLine      = locale.Text{
		"Варіант {0}. Зараховано {1}\u00a0% відповідей.",
		"Вариант {0}. Засчитано {1}\u00a0% ответов.",
		"Variant {0}. {1}\u00a0% of the answers get credit."}
	firstWrongLine = locale.Text{
		"Перша помилка: {0}. Почніть виправлення з цього кроку.",
		"Первая ошибка: {0}. Начните исправление с этого шага.",
		"The first wrong step: {0}. Start your corrections there."}
	millimetresForMetres = locale.Text{
		"схоже, переплутано міліметри й метри",
		"похоже, перепутаны миллиметры и метры",
		"millimetres and metres seem to be mixed up"}
	powerOfTen      = locale.Text{"схоже, загублено степінь десяти", "похоже, потеряна степень десяти", "a power of ten seems to be lost"}
	turnsForRadians = locale.Text{
		"схоже, переплутано об/хв і рад/с",
		"похоже, перепутаны об/мин и рад/с",
		"rpm and rad/s seem to be mixed up"}
	speedUnits        = locale.Text{"схоже, переплутано км/год і м/с", "похоже, перепутаны км/ч и м/с", "km/h and m/s seem to be mixed up"}
	degreesForRadians = locale.Text{
		"схоже, переплутано градуси й радіани",
		"похоже, перепутаны градусы и радианы",
		"degrees and radians seem to be mixed up"}
	wrongSign         = locale.Text{"неправильний знак", "неверный знак", "the sign is wrong"}
	otherVariantsData = locale.Text{
		"відповіді збігаються з варіантом {0}",
		"ответы совпадают с вариантом {0}",
		"the answers are those of variant {0}"}
	claimsOtherVariant = locale.Text{"у специфікації вказано варіант {0}", "в спецификации указан вариант {0}", "the spec names variant {0}"}
	variantUnknown     = locale.Text{"не вдалося визначити варіант", "не удалось определить вариант", "the variant is not known"}
	dataInError        = locale.Text{"у даних варіанта є помилка", "в данных варианта есть ошибка", "the variant's data have an error"}
	specInError        = locale.Text{
		"специфікація не обчислюється: {0}",
		"спецификация не вычисляется: {0}",
		"the spec cannot be calculated: {0}"}
	notASpec = locale.Text{
		"це посилання або інший особливий файл, тому його не відкрито",
		"это ссылка или другой особый файл, поэтому он не открыт",
		"this is a link or another special file, so it was not opened"}
	dataChanged = locale.Text{
		"змінено задане значення {0}: {1} → {2}",
		"изменено заданное значение {0}: {1} → {2}",
		"the assigned {0} was changed: {1} → {2}"}
	dataRemoved       = locale.Text{"прибрано задане значення {0}", "убрано заданное значение {0}", "the assigned {0} was removed"}
	limitChanged      = locale.Text{"змінено норму {0}: {1} → {2}", "изменена норма {0}: {1} → {2}", "the limit {0} was changed: {1} → {2}"}
	formulaOverridden = locale.Text{"замінено формулу {0}", "заменена формула {0}", "the formula of {0} was overridden"}
	checkRemoved      = locale.Text{"прибрано перевірку {0}", "убрана проверка {0}", "the check {0} was removed"}
	ownChecksFail     = locale.Text{"не виконуються перевірки: {0}", "не выполняются проверки: {0}", "checks that fail: {0}"}
)
