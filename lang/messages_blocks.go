package lang

import "calcnote/internal/locale"

// Messages about blocks, their attributes and their texts.
var (
	attributeOutsideBlock = locale.Text{
		"{0} стоїть поза блоком\nПеренесіть рядок у блок, до якого він належить, між { і }.",
		"{0} стоит вне блока\nПеренесите строку в блок, к которому она относится, между { и }.",
		"{0} is outside any block\nMove the line into the block that it belongs to, between { and }."}
	unknownBlockKind = locale.Text{
		"невідомий блок {0}\n{1}",
		"неизвестный блок {0}\n{1}",
		"unknown block {0}\n{1}"}
	belongsInSection = locale.Text{
		"Його пишуть усередині блоку section \"назва\" { … } або блоку методу.",
		"Его пишут внутри блока section \"имя\" { … } или блока метода.",
		"It goes inside a section \"name\" { … } or a method's block."}
	misplacedBlock = locale.Text{
		"блок {0} не може стояти в блоці {1}\n{2}",
		"блок {0} не может стоять в блоке {1}\n{2}",
		"a {0} block cannot stand inside {1}\n{2}"}
	closeOuterBlock = locale.Text{
		"Перевірте, чи закрито попередній блок дужкою }.",
		"Проверьте, закрыт ли предыдущий блок скобкой }.",
		"Check that the block before it is closed with }."}
	unknownAttribute = locale.Text{
		"у блоці {1} немає атрибута {0}\n{2}",
		"в блоке {1} нет атрибута {0}\n{2}",
		"{1} has no attribute {0}\n{2}"}
	unknownInput = locale.Text{
		"у блоці {1} немає вхідної величини {0}\n{2}",
		"в блоке {1} нет входной величины {0}\n{2}",
		"{1} has no input {0}\n{2}"}
	missingAttribute = locale.Text{
		"у блоці {0} бракує {1}\nДодайте в нього рядок {1} = …",
		"в блоке {0} не хватает {1}\nДобавьте в него строку {1} = …",
		"{0} lacks {1}\nAdd a line {1} = … to it."}
	needsLabel = locale.Text{
		"блоку {0} потрібна одна назва\nНапишіть її в лапках: {0} \"name\" { … }.",
		"блоку {0} нужно одно имя\nНапишите его в кавычках: {0} \"name\" { … }.",
		"a {0} block needs one name\nPut it in quotes: {0} \"name\" { … }."}
	badLabel = locale.Text{
		"«{0}» не може бути назвою\nНазва починається з літери й складається з літер, цифр і знака _. Заголовок для записки задають атрибутом title або name.",
		"«{0}» не может быть именем\nИмя начинается с буквы и состоит из букв, цифр и знака _. Заголовок для записки задают атрибутом title или name.",
		"“{0}” cannot be a name\nA name starts with a letter and has only letters, digits and _. The words for the note go in title or name."}
	reservedName = locale.Text{
		"назву {0} зарезервовано\nВона має власне значення в мові. Виберіть іншу.",
		"имя {0} зарезервировано\nОно имеет собственное значение в языке. Выберите другое.",
		"the name {0} is reserved\nIt has its own meaning in the language. Choose another."}
	definedTwice = locale.Text{
		"{0} визначено двічі\nПерше визначення: {1}. Вилучіть або перейменуйте одне з них.",
		"{0} определено дважды\nПервое определение: {1}. Удалите или переименуйте одно из них.",
		"{0} is defined twice\nThe first is at {1}. Remove or rename one of them."}
	blockTwice = locale.Text{
		"блок {0} повторюється\nПерший стоїть у {1}. Об’єднайте їх або дайте кожному власну назву: {0} \"a\" { … } і {0} \"b\" { … }.",
		"блок {0} повторяется\nПервый стоит в {1}. Объедините их или дайте каждому своё имя: {0} \"a\" { … } и {0} \"b\" { … }.",
		"there is a second {0} block\nThe first is at {1}. Join them, or give each its own label: {0} \"a\" { … } and {0} \"b\" { … }."}
	otherKindOfMember = locale.Text{
		"{0} у цьому методі має вид {1}\nЩоб змінити, напишіть {1} \"{0}\" { … }; вхідній величині досить рядка {0} = …",
		"{0} в этом методе имеет вид {1}\nЧтобы изменить, напишите {1} \"{0}\" { … }; входной величине достаточно строки {0} = …",
		"in this method, {0} is of the kind {1}\nTo change it, write {1} \"{0}\" { … }; an input needs only a line {0} = …"}
	addsNotOverrides = locale.Text{
		"{0} додається до методу й нічого в ньому не замінює\n{1} Якщо величина справді нова, дайте їй name.",
		"{0} добавляется к методу и ничего в нём не заменяет\n{1} Если величина действительно новая, дайте ей name.",
		"{0} is added to the method and replaces nothing in it\n{1} If it is really new, give it a name."}
	resultIsNotInput = locale.Text{
		"{0} є результатом розрахунку, а не вхідною величиною\nВилучіть рядок або замініть формулу: step \"{0}\" { formula = … }.",
		"{0} является результатом расчёта, а не входной величиной\nУдалите строку или замените формулу: step \"{0}\" { formula = … }.",
		"{0} is a result, not an input\nRemove the line, or replace the formula: step \"{0}\" { formula = … }."}
	inputWithoutValue = locale.Text{
		"вхідна величина {0} не має значення\nЗадайте його, наприклад value = \"30 мм\".",
		"входная величина {0} не имеет значения\nЗадайте его, например value = \"30 мм\".",
		"the input {0} has no value\nGive it one, such as value = \"30 mm\"."}
	unknownDefinition = locale.Text{
		"немає блоку {0} \"{1}\"\n{2}",
		"нет блока {0} \"{1}\"\n{2}",
		"there is no {0} \"{1}\"\n{2}"}
	unknownOption = locale.Text{
		"значення «{0}» тут не передбачене\n{1}",
		"значение «{0}» здесь не предусмотрено\n{1}",
		"“{0}” is not one of the choices here\n{1}"}
	unknownLanguage = locale.Text{
		"невідома мова «{0}»\n{1}",
		"неизвестный язык «{0}»\n{1}",
		"unknown language “{0}”\n{1}"}
	unknownStyle = locale.Text{
		"невідомий стиль «{0}»\n{1} Власний стиль задають назвою файлу .hcl.",
		"неизвестный стиль «{0}»\n{1} Собственный стиль задают именем файла .hcl.",
		"unknown style “{0}”\n{1} A style of your own is named by its .hcl file."}
	styleOutOfRange = locale.Text{
		"значення {0} поза межами\nЗадайте його в межах від {1} до {2}.",
		"значение {0} вне пределов\nЗадайте его в пределах от {1} до {2}.",
		"{0} is out of range\nGive a value from {1} to {2}."}
	needsText = locale.Text{
		"тут потрібен текст у лапках\nНапишіть: \"{0}\"",
		"здесь нужен текст в кавычках\nНапишите: \"{0}\"",
		"text in quotes is needed here\nWrite: \"{0}\""}
	needsList = locale.Text{
		"{0} має бути списком\nПерелічіть елементи через кому у квадратних дужках: [\"…\", \"…\"].",
		"{0} должен быть списком\nПеречислите элементы через запятую в квадратных скобках: [\"…\", \"…\"].",
		"{0} must be a list\nPut its elements in square brackets, with commas: [\"…\", \"…\"]."}
	valueInPlainText = locale.Text{
		"у назву чи заголовок не можна вставити розраховане значення\nВставки ${…} працюють у text, lead, remark і conclusion.",
		"в название или заголовок нельзя вставить рассчитанное значение\nВставки ${…} работают в text, lead, remark и conclusion.",
		"a name or a title cannot show a calculated value\n${…} works in text, lead, remark and conclusion."}
	raggedRow = locale.Text{
		"клітинок у рядку таблиці: {0}, а в заголовку: {1}\nЇх має бути порівну; порожню клітинку пишуть як \"\".",
		"ячеек в строке таблицы: {0}, а в заголовке: {1}\nИх должно быть поровну; пустую ячейку пишут как \"\".",
		"cells in this row: {0}; in the header: {1}\nThey must be as many; write \"\" for an empty cell."}
	rangeNeedsTwoEnds = locale.Text{
		"діапазон складається з двох чисел\nНапишіть нижню й верхню межі: {0} = [1.2, 1.75].",
		"диапазон состоит из двух чисел\nНапишите нижнюю и верхнюю границы: {0} = [1.2, 1.75].",
		"a range is two numbers\nGive its lower and its upper end: {0} = [1.2, 1.75]."}
)
