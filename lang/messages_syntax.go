package lang

import "calcnote/internal/locale"

// Messages about files and their syntax: a summary, then the cause and the fix.
var (
	emptyFolder = locale.Text{
		"у теці {0} немає файлів .hcl\nУкажіть файл специфікації або створіть його командою calcnote init.",
		"в папке {0} нет файлов .hcl\nУкажите файл спецификации или создайте его командой calcnote init.",
		"the folder {0} has no .hcl files\nName a spec file, or make one with calcnote init."}
	emptySpec = locale.Text{
		"у специфікації нічого розраховувати\nДодайте блок, наприклад clutch {}, або почніть з готового зразка: calcnote init.",
		"в спецификации нечего рассчитывать\nДобавьте блок, например clutch {}, или начните с готового образца: calcnote init.",
		"the spec has nothing to calculate\nAdd a block such as clutch {}, or start from a ready example: calcnote init."}
	specTooLarge = locale.Text{
		"специфікація завелика\nУсі її файли разом можуть займати до {0} МіБ. Приберіть зайві.",
		"спецификация слишком велика\nВсе её файлы вместе могут занимать до {0} МиБ. Уберите лишние.",
		"the spec is too large\nIts files together may take up to {0} MiB. Remove those that it does not need."}
	tooManyBlocks = locale.Text{
		"у специфікації забагато блоків\nМежа: {0} блоків і {1} величин. Розділіть розрахунок на кілька записок.",
		"в спецификации слишком много блоков\nПредел: {0} блоков и {1} величин. Разделите расчёт на несколько записок.",
		"the spec has too many blocks\nThe limit is {0} blocks and {1} values. Split the work into several notes."}
	nestedTooDeep = locale.Text{
		"дужки вкладено надто глибоко\nМежа: {0} рівні. Розбийте формулу на кілька кроків.",
		"скобки вложены слишком глубоко\nПредел: {0} уровня. Разбейте формулу на несколько шагов.",
		"brackets are nested too deeply\nThe limit is {0} levels. Split the formula into several steps."}
	textTooLong = locale.Text{
		"текст задовгий\nМежа: близько {0} рядків і знаків $ та % разом. Поділіть його між кількома блоками paragraph.",
		"текст слишком длинный\nПредел: около {0} строк и знаков $ и % вместе. Разделите его между несколькими блоками paragraph.",
		"the text is too long\nThe limit is about {0} lines, $ and % signs in all. Share it among several paragraph blocks."}
	nameTooLong = locale.Text{
		"назва задовга\nМежа: {0} знаків. Довгий текст пишуть в атрибуті text.",
		"название слишком длинное\nПредел: {0} знаков. Длинный текст пишут в атрибуте text.",
		"the name is too long\nThe limit is {0} characters. A long text goes in the text attribute."}
	tooManySigns = locale.Text{
		"файл завеликий або вирази в ньому задовгі\nМежа: {0} рядків, дужок і розділових знаків разом. Розділіть файл на кілька.",
		"файл слишком велик или выражения в нём слишком длинны\nПредел: {0} строк, скобок и знаков препинания вместе. Разделите файл на несколько.",
		"the file is too large, or its expressions are too long\nThe limit is {0} lines, brackets and other signs in all. Split the file."}
	expressionTooLong = locale.Text{
		"вираз задовгий\nМежа: 500 дій поспіль і 5000 членів. Розбийте його на кілька кроків.",
		"выражение слишком длинное\nПредел: 500 действий подряд и 5000 членов. Разбейте его на несколько шагов.",
		"the expression is too long\nThe limit is 500 operations in a row and 5000 terms. Split it into several steps."}
	numberOutOfRange = locale.Text{
		"число поза допустимими межами\nЧисло має бути меншим за 1e308. Перевірте показник степеня.",
		"число вне допустимых пределов\nЧисло должно быть меньше 1e308. Проверьте показатель степени.",
		"the number is out of range\nA number must be below 1e308. Check its exponent."}
	templateDirective = locale.Text{
		"%{ у тексті має особливе значення\nЩоб надрукувати ці знаки, напишіть %%{. Для тексту за умовою є блок paragraph з атрибутом when.",
		"%{ в тексте имеет особое значение\nЧтобы напечатать эти знаки, напишите %%{. Для текста по условию есть блок paragraph с атрибутом when.",
		"%{ has a special meaning in text\nWrite %%{ to print these characters. For conditional text, use a paragraph block with when."}
	badInterpolation = locale.Text{
		"не вдається прочитати вставку ${…}\nУ ній має бути ім’я або вираз, наприклад ${clutch.pressure}. Щоб надрукувати самі знаки ${, напишіть $${.",
		"не удаётся прочитать вставку ${…}\nВ ней должно быть имя или выражение, например ${clutch.pressure}. Чтобы напечатать сами знаки ${, напишите $${.",
		"cannot read what is inside ${…}\nIt must be a name or an expression, such as ${clutch.pressure}. To print ${ itself, write $${."}
	givenTwice = locale.Text{
		"{0} задано двічі\nЗалиште в блоці один із двох рядків.",
		"{0} задано дважды\nОставьте в блоке одну из двух строк.",
		"{0} is given twice\nKeep one of the two lines in the block."}
	missingValue = locale.Text{
		"після {0} = немає значення\nНапишіть значення в тому самому рядку або вилучіть рядок.",
		"после {0} = нет значения\nНапишите значение в той же строке или удалите строку.",
		"there is no value after {0} =\nPut the value on the same line, or remove the line."}
	trailingSeparator = locale.Text{
		"зайвий знак у кінці рядка\nРядки не розділяють комою чи крапкою з комою. Напишіть:\n{0}",
		"лишний знак в конце строки\nСтроки не разделяют запятой или точкой с запятой. Напишите:\n{0}",
		"a stray sign ends the line\nLines are not separated by commas or semicolons. Write:\n{0}"}
	needsQuotes = locale.Text{
		"значення потрібно взяти в лапки\nУ лапках пишуть текст і число з одиницею або з десятковою комою:\n{0}",
		"значение нужно взять в кавычки\nВ кавычках пишут текст и число с единицей или с десятичной запятой:\n{0}",
		"the value needs quotes\nText goes in quotes, and so does a number with a unit or a decimal comma:\n{0}"}
	wrongQuotes = locale.Text{
		"не ті лапки\nПотрібні прямі подвійні лапки; текстові процесори замінюють їх іншими. Напишіть:\n{0}",
		"не те кавычки\nНужны прямые двойные кавычки; текстовые процессоры заменяют их другими. Напишите:\n{0}",
		"these are the wrong quotes\nStraight double quotes are needed; word processors replace them with others. Write:\n{0}"}
	unclosedQuote = locale.Text{
		"лапки не закрито\nЗакрийте їх у тому самому рядку:\n{0}",
		"кавычки не закрыты\nЗакройте их в той же строке:\n{0}",
		"the quote is not closed\nClose it on the same line:\n{0}"}
	quotesInsideQuotes = locale.Text{
		"лапки всередині лапок\nУсередині тексту пишіть «ялинки» або ставте перед лапками \\:\n{0}",
		"кавычки внутри кавычек\nВнутри текста пишите «ёлочки» или ставьте перед кавычками \\:\n{0}",
		"quotes inside quotes\nInside text, use “curly” quotes or put \\ before each:\n{0}"}
	loneBackslash = locale.Text{
		"знак \\ у лапках потрібно подвоїти\nГрецьку літеру можна й просто набрати (σ), а в шляху до файлу поставити /. Напишіть:\n{0}",
		"знак \\ в кавычках нужно удвоить\nГреческую букву можно и просто набрать (σ), а в пути к файлу поставить /. Напишите:\n{0}",
		"a \\ inside quotes must be doubled\nA Greek letter can also be typed as it is (σ), and a path can use /. Write:\n{0}"}
	powerOperator = locale.Text{
		"знака степеня немає\nСтепінь записують функцією pow, наприклад pow(a, 2). Напишіть:\n{0}",
		"знака степени нет\nСтепень записывают функцией pow, например pow(a, 2). Напишите:\n{0}",
		"there is no sign for a power\nFor a power, write pow(a, 2). Here:\n{0}"}
	listSeparators = locale.Text{
		"не вдається прочитати список\nЕлементи розділяють комами, а число з одиницею або з десятковою комою беруть у лапки:\n{0}",
		"не удаётся прочитать список\nЭлементы разделяют запятыми, а число с единицей или с десятичной запятой берут в кавычки:\n{0}",
		"cannot read the list\nElements are separated by commas, and a number with a unit or a decimal comma goes in quotes:\n{0}"}
	typographicSign = locale.Text{
		"друкарський знак у формулі\nУ формулах пишуть клавіатурні знаки + - * / <= >=. Напишіть:\n{0}",
		"типографский знак в формуле\nВ формулах пишут клавиатурные знаки + - * / <= >=. Напишите:\n{0}",
		"a typographic sign in a formula\nFormulas use the keyboard's + - * / <= >=. Write:\n{0}"}
	unpairedBrackets = locale.Text{
		"дужки не закрито або пропущено знак\nПеревірте в цьому виразі, чи кожна дужка має пару і чи стоять коми між елементами та знаки між множниками.",
		"скобки не закрыты или пропущен знак\nПроверьте в этом выражении, у каждой ли скобки есть пара и стоят ли запятые между элементами и знаки между множителями.",
		"a bracket is not closed, or a sign is missing\nIn this expression, check that each bracket has its pair, with commas between elements and signs between factors."}
	unreadableValue = locale.Text{
		"не вдається прочитати значення\nЧисло з одиницею або з десятковою комою беруть у лапки (\"0,35\", \"30 мм\"), а між множниками ставлять *: 2 * d.",
		"не удаётся прочитать значение\nЧисло с единицей или с десятичной запятой берут в кавычки (\"0,35\", \"30 мм\"), а между множителями ставят *: 2 * d.",
		"cannot read the value\nA number with a unit or a decimal comma goes in quotes (\"0,35\", \"30 mm\"), and factors need * between them: 2 * d."}
	unclosedBlock = locale.Text{
		"блок не закрито\nДля цієї дужки { немає парної }. Додайте її в кінці блоку.",
		"блок не закрыт\nДля этой скобки { нет парной }. Добавьте её в конце блока.",
		"the block is not closed\nThis { has no matching }. Add one at the end of the block."}
	unclosedText = locale.Text{
		"текст не закрито\nЛапки закривають у тому самому рядку. Текст на кілька рядків починають з <<-MD і закінчують окремим рядком MD.",
		"текст не закрыт\nКавычки закрывают в той же строке. Текст на несколько строк начинают с <<-MD и заканчивают отдельной строкой MD.",
		"the text is not closed\nQuotes close on their own line. Text of several lines opens with <<-MD and ends with a line that has only MD."}
	oneLineBlock = locale.Text{
		"у блоці в один рядок може бути лише один атрибут\nНапишіть кожен атрибут і дужку } в окремому рядку.",
		"в блоке в одну строку может быть только один атрибут\nНапишите каждый атрибут и скобку } в отдельной строке.",
		"a block on one line can hold only one attribute\nPut each attribute, and the }, on a line of its own."}
	strayCharacter = locale.Text{
		"знак «{0}» тут не можна вживати\nВилучіть його або візьміть текст у прямі лапки. Коментар починають знаком #.",
		"знак «{0}» здесь нельзя использовать\nУдалите его или возьмите текст в прямые кавычки. Комментарий начинают знаком #.",
		"the character “{0}” cannot be used here\nRemove it, or put the text in straight quotes. A comment starts with #."}
	strayBrace = locale.Text{
		"зайва дужка }\nВона не закриває жодного блоку. Вилучіть її або перевірте, чи не пропущено { вище.",
		"лишняя скобка }\nОна не закрывает ни одного блока. Удалите её или проверьте, не пропущена ли { выше.",
		"a stray }\nIt closes no block. Remove it, or look for a missing { above."}
	unreadableLine = locale.Text{
		"не вдається прочитати рядок\nРядок має вигляд ім’я = значення або відкриває блок: clutch {. Довгу формулу на кілька рядків беруть у дужки. Коментар починають знаком #.",
		"не удаётся прочитать строку\nСтрока имеет вид имя = значение или открывает блок: clutch {. Длинную формулу на несколько строк берут в скобки. Комментарий начинают знаком #.",
		"cannot read this line\nA line is either name = value, or opens a block: clutch {. A formula of several lines goes in brackets. A comment starts with #."}
	malformedSetting = locale.Text{
		"не вдається прочитати --set\nПотрібні блок, ім’я та значення: --set \"clutch.outer_diameter=225 mm\".",
		"не удаётся прочитать --set\nНужны блок, имя и значение: --set \"clutch.outer_diameter=225 mm\".",
		"cannot read --set\nIt takes a block, a name and a value: --set \"clutch.outer_diameter=225 mm\"."}
)
