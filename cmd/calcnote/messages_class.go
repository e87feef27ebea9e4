package main

import "calcnote/internal/locale"

// Messages of the instructor's commands.
var (
	aboutClass = locale.Text{
		"Створити завдання, розв’язки й ключ для всіх варіантів",
		"Создать задания, решения и ключ для всех вариантов",
		"Write the handouts, the solutions and the key for every variant"}
	aboutGrade = locale.Text{
		"Оцінити таблицю відповідей або теку зі специфікаціями студентів",
		"Оценить таблицу ответов или папку со спецификациями студентов",
		"Mark a table of answers, or a folder of students' specs"}
	aboutVariants = locale.Text{
		"Створити таблицю варіантів за заданими межами",
		"Создать таблицу вариантов по заданным пределам",
		"Generate the table of variants from ranges"}
	aboutRoster    = locale.Text{"список студентів, CSV або XLSX", "список студентов, CSV или XLSX", "list of students, in CSV or XLSX"}
	aboutTolerance = locale.Text{
		"допустиме відхилення відповіді, наприклад 2%",
		"допустимое отклонение ответа, например 2%",
		"how far an answer may be off, as in 2%"}
	aboutCount = locale.Text{"кількість варіантів", "число вариантов", "number of variants"}
	aboutSeed  = locale.Text{
		"число, від якого залежить вибір; те саме число дає ту саму таблицю",
		"число, от которого зависит выбор; то же число даёт ту же таблицу",
		"number that settles the draw; the same one gives the same table"}
	badTolerance = locale.Text{
		"--tolerance задають у відсотках, менше за 50, наприклад 2%",
		"--tolerance задают в процентах, меньше 50, например 2%",
		"--tolerance is a percentage below 50, as in 2%"}
	badCount           = locale.Text{"--count має бути від 1 до {0}", "--count должно быть от 1 до {0}", "--count must be from 1 to {0}"}
	tableOutsideFolder = locale.Text{
		"таблиця {0} опинилася б поза текою специфікації\nУкажіть у блоці variants шлях усередині цієї теки.",
		"таблица {0} оказалась бы вне папки спецификации\nУкажите в блоке variants путь внутри этой папки.",
		"the table {0} would be outside the spec's folder\nIn the variants block, give a path within that folder."}
	classWritten = locale.Text{
		"Підготовлено варіантів: {0}.\n  {1}handouts – роздайте студентам\n  {1}solutions, {1}key.xlsx, {1}key.csv – лишіть собі",
		"Подготовлено вариантов: {0}.\n  {1}handouts – раздайте студентам\n  {1}solutions, {1}key.xlsx, {1}key.csv – оставьте себе",
		"Variants prepared: {0}.\n  {1}handouts – hand these out\n  {1}solutions, {1}key.xlsx, {1}key.csv – keep these"}
	gradesWritten = locale.Text{
		"Оцінено робіт: {0}.\n  {1}gradebook.xlsx, {1}gradebook.csv\n  {1}feedback",
		"Оценено работ: {0}.\n  {1}gradebook.xlsx, {1}gradebook.csv\n  {1}feedback",
		"Works marked: {0}.\n  {1}gradebook.xlsx, {1}gradebook.csv\n  {1}feedback"}
	variantPasses = locale.Text{
		"варіант {0}: усі перевірки виконуються",
		"вариант {0}: все проверки выполняются",
		"variant {0}: all checks pass"}
	variantFails  = locale.Text{"варіант {0}: не виконуються {1}", "вариант {0}: не выполняются {1}", "variant {0}: fails {1}"}
	variantBroken = locale.Text{"варіант {0}: є помилки", "вариант {0}: есть ошибки", "variant {0}: has errors"}
)
