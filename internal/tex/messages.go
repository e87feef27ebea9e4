package tex

import "calcnote/internal/locale"

var (
	unbalanced = locale.Text{
		"у формулі «{0}» непарні дужки\nКожній { потрібна своя }, а кожному \\left( потрібен \\right).",
		"в формуле «{0}» непарные скобки\nКаждой { нужна своя }, а каждому \\left( нужен \\right).",
		"the brackets in “{0}” do not pair up\nEach { needs its }, and each \\left( its \\right)."}
	missingArgument = locale.Text{
		"у формулі «{0}» бракує аргументу\nПісля _, ^ або команди напишіть вміст у фігурних дужках: M_{max}, \\frac{a}{b}.",
		"в формуле «{0}» не хватает аргумента\nПосле _, ^ или команды напишите содержимое в фигурных скобках: M_{max}, \\frac{a}{b}.",
		"“{0}” lacks an argument\nAfter _, ^ or a command, put the content in braces: M_{max}, \\frac{a}{b}."}
	unknownCommand = locale.Text{
		"невідома команда \\{1} у формулі «{0}»\n{2}",
		"неизвестная команда \\{1} в формуле «{0}»\n{2}",
		"unknown command \\{1} in “{0}”\n{2}"}
	knownCommands = locale.Text{
		"Підтримуються грецькі літери, знаки на зразок \\le і \\cdot, а також \\frac, \\sqrt, \\left, \\right і \\text.",
		"Поддерживаются греческие буквы, знаки вроде \\le и \\cdot, а также \\frac, \\sqrt, \\left, \\right и \\text.",
		"You can use Greek letters, signs such as \\le and \\cdot, and \\frac, \\sqrt, \\left, \\right and \\text."}
	tooComplex = locale.Text{
		"формула «{0}» надто складна\nМежа: 4000 знаків і 12 рівнів вкладення. Розбийте її на кілька.",
		"формула «{0}» слишком сложна\nПредел: 4000 знаков и 12 уровней вложенности. Разбейте её на несколько.",
		"“{0}” is too complex\nThe limit is 4000 characters and 12 levels of nesting. Split it into several."}
)
