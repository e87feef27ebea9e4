package classroom

import "calcnote/internal/locale"

var (
	noVariants = locale.Text{
		"у специфікації немає таблиці варіантів\nДодайте блок variants { file = \"table.csv\" } або почніть із готового завдання: calcnote init --template task14.",
		"в спецификации нет таблицы вариантов\nДобавьте блок variants { file = \"table.csv\" } или начните с готового задания: calcnote init --template task14.",
		"the spec has no table of variants\nAdd the block variants { file = \"table.csv\" }, or start from a ready assignment: calcnote init --template task14."}
	inVariant = locale.Text{
		"Уперше це трапилося у варіанті {0}.",
		"Впервые это случилось в варианте {0}.",
		"This first happened in variant {0}."}
	unknownVariant = locale.Text{
		"у таблиці варіантів немає варіанта «{0}»\nВиправте номер.",
		"в таблице вариантов нет варианта «{0}»\nИсправьте номер.",
		"the table of variants has no variant “{0}”\nCorrect the number."}
	noNameColumn = locale.Text{
		"у списку немає стовпця з іменами\nУ першому рядку назвіть його «Студент» або «ПІБ».",
		"в списке нет столбца с именами\nВ первой строке назовите его «Студент» или «ФИО».",
		"the roster has no column of names\nIn its first row, head that column “Student” or “Name”."}
	variantsRepeat = locale.Text{
		"студентів більше, ніж варіантів\nВаріанти повторюватимуться. Додайте рядки до таблиці варіантів або стовпець «Варіант» до списку.",
		"студентов больше, чем вариантов\nВарианты будут повторяться. Добавьте строки в таблицу вариантов или столбец «Вариант» в список.",
		"there are more students than variants\nVariants will repeat. Add rows to the table of variants, or a “Variant” column to the roster."}
	tooFewVariants = locale.Text{
		"знайдено лише {0} придатних варіантів із {1}\n{2}",
		"найдено лишь {0} пригодных вариантов из {1}\n{2}",
		"only {0} usable variants of {1} were found\n{2}"}
	rangesUsedUp = locale.Text{
		"Інших поєднань у заданих межах немає. Розширте межі або зменште крок.",
		"Других сочетаний в заданных пределах нет. Расширьте пределы или уменьшите шаг.",
		"The ranges hold no more combinations. Widen them, or use smaller steps."}
	commonestObstacle = locale.Text{
		"Змініть межі. Найчастіша перешкода: {0}",
		"Измените пределы. Самое частое препятствие: {0}",
		"Change the ranges. The commonest obstacle: {0}"}
	checkInTheWay   = locale.Text{"не виконується перевірка {0}.", "не выполняется проверка {0}.", "the check {0} fails."}
	noVariantColumn = locale.Text{
		"невідомо, хто який варіант розв’язував\nДодайте стовпець «Варіант» або стовпець «Студент» і список через --roster.",
		"неизвестно, кто какой вариант решал\nДобавьте столбец «Вариант» или столбец «Студент» и список через --roster.",
		"there is no telling who had which variant\nAdd a “Variant” column, or a “Student” column and a list with --roster."}
	unknownAnswer = locale.Text{
		"заголовок {0} не називає однієї величини\n{1}",
		"заголовок {0} не называет одной величины\n{1}",
		"the heading {0} does not name one value\n{1}"}
	columnIgnored = locale.Text{
		"стовпець «{0}» пропущено\nСтовпець із відповідями називають ключем величини, як у key.csv.",
		"столбец «{0}» пропущен\nСтолбец с ответами называют ключом величины, как в key.csv.",
		"the column “{0}” is ignored\nA column of answers is headed by its value's key, as in key.csv."}
	noAnswerColumns = locale.Text{
		"у таблиці немає стовпців із відповідями\nНазвіть їх ключами величин, як у key.csv.",
		"в таблице нет столбцов с ответами\nНазовите их ключами величин, как в key.csv.",
		"the table has no columns of answers\nHead them with their values' keys, as in key.csv."}
	answerInWrongUnit = locale.Text{
		"відповідь дано в {0}, а потрібна розмірність {1}\nЇї не зараховано.",
		"ответ дан в {0}, а нужна размерность {1}\nОн не засчитан.",
		"the answer is in {0}, but should have the dimension of {1}\nIt gets no credit."}
	noSubmissions = locale.Text{
		"у теці {0} немає робіт\nПокладіть у неї файл .hcl або теку кожного студента.",
		"в папке {0} нет работ\nПоложите в неё файл .hcl или папку каждого студента.",
		"the folder {0} has no work in it\nPut each student's .hcl file, or folder, into it."}
)
