package table

import "calcnote/internal/locale"

var (
	rowAndColumn = locale.Text{"рядок {0}, стовпець {1}", "строка {0}, столбец {1}", "row {0}, column {1}"}
	otherFormat  = locale.Text{
		"формат файла {0} не підтримується\nЗбережіть таблицю як XLSX або CSV.",
		"формат файла {0} не поддерживается\nСохраните таблицу как XLSX или CSV.",
		"the format of {0} is not supported\nSave the table as XLSX or CSV."}
	notAWorkbook = locale.Text{
		"{0} не є книгою XLSX, або її пошкоджено чи захищено паролем\nВідкрийте її в Excel і збережіть знову, без пароля.",
		"{0} не является книгой XLSX, либо она повреждена или защищена паролем\nОткройте её в Excel и сохраните заново, без пароля.",
		"{0} is not an XLSX workbook, or it is damaged or has a password\nOpen it in Excel and save it again, with no password."}
	workbookTooLarge = locale.Text{
		"книга {0} завелика\nМежа: 16 МіБ на розпаковану частину, 500 стовпців і близько 200 000 комірок. Скопіюйте таблицю в нову книгу.",
		"книга {0} слишком велика\nПредел: 16 МиБ на распакованную часть, 500 столбцов и около 200 000 ячеек. Скопируйте таблицу в новую книгу.",
		"the workbook {0} is too large\nThe limit is 16 MiB for a part unpacked, 500 columns and about 200,000 cells. Copy the table into a new workbook."}
	tooLarge = locale.Text{
		"таблиця завелика\nМежа: {0} рядків і {1} стовпців.",
		"таблица слишком велика\nПредел: {0} строк и {1} столбцов.",
		"the table is too large\nThe limit is {0} rows and {1} columns."}
	noRows = locale.Text{
		"у таблиці немає даних\nПотрібен рядок заголовків, а під ним від 1 до 10000 рядків зі значеннями.",
		"в таблице нет данных\nНужна строка заголовков, а под ней от 1 до 10000 строк со значениями.",
		"the table has no data\nIt needs a row of headings, and from 1 to 10000 rows of values under it."}
	unclosedQuote = locale.Text{
		"лапки не закрито\nДодайте закривальні лапки в кінці комірки або приберіть ці.",
		"кавычка не закрыта\nДобавьте закрывающую кавычку в конце ячейки или уберите эту.",
		"this quote is never closed\nAdd a closing quote at the end of the cell, or remove this one."}
	tooManyCells = locale.Text{
		"у рядку {0} комірок, а в заголовку {1}\nЯкщо стовпці розділено комами, десяткова кома ділить число надвоє. Збережіть таблицю з крапкою з комою або як XLSX.",
		"в строке {0} ячеек, а в заголовке {1}\nЕсли столбцы разделены запятыми, десятичная запятая делит число надвое. Сохраните таблицу с точкой с запятой или как XLSX.",
		"the row has {0} cells, and the header {1}\nIf commas separate the columns, a decimal comma splits a number in two. Save the table with semicolons, or as XLSX."}
	tooFewCells = locale.Text{
		"у рядку {0} комірок, а в заголовку {1}\nНевідомо, якого значення бракує. Поставте риску в кожну порожню комірку, а заголовки з комами візьміть у лапки.",
		"в строке {0} ячеек, а в заголовке {1}\nНеизвестно, какого значения не хватает. Поставьте прочерк в каждую пустую ячейку, а заголовки с запятыми возьмите в кавычки.",
		"the row has {0} cells, and the header {1}\nThere is no telling which value is missing. Put a dash in each empty cell, and quotes round headings that have commas."}
	turnedIntoDate = locale.Text{
		"замість числа стоїть дата «{0}»\nExcel перетворює на дати числа на зразок 3.4. Задайте комірці числовий формат і введіть число знову.",
		"вместо числа стоит дата «{0}»\nExcel превращает в даты числа вроде 3.4. Задайте ячейке числовой формат и введите число заново.",
		"there is a date, “{0}”, in place of a number\nExcel turns numbers such as 3.4 into dates. Give the cell a number format, and type the number again."}
	spreadsheetError = locale.Text{
		"замість значення стоїть помилка електронної таблиці «{0}»\nВиправте формулу в комірці та збережіть файл знову.",
		"вместо значения стоит ошибка электронной таблицы «{0}»\nИсправьте формулу в ячейке и сохраните файл заново.",
		"there is a spreadsheet's error, “{0}”, in place of a value\nMend the cell's formula, and save the file again."}
	damagedNumber = locale.Text{
		"«{0}» не є числом\nМожливо, мало бути {1}?",
		"«{0}» не является числом\nВозможно, имелось в виду {1}?",
		"“{0}” is not a number\nDid you mean {1}?"}
)
