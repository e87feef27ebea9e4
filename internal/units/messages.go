package units

import "calcnote/internal/locale"

var (
	noSuchUnit = locale.Text{
		"невідома одиниця «{0}»\n{1}",
		"неизвестная единица «{0}»\n{1}",
		"unknown unit “{0}”\n{1}"}
	usualUnits = locale.Text{
		"Одиниці пишуть так: мм, кг, Н, Н·м, МПа, кВт, об/хв, км/год, град.",
		"Единицы пишут так: мм, кг, Н, Н·м, МПа, кВт, об/мин, км/ч, град.",
		"Units are written like this: mm, kg, N, N*m, MPa, kW, rpm, km/h, deg."}
	malformedUnit = locale.Text{
		"не вдається прочитати одиницю «{0}»\nСкладену одиницю пишуть так: \"Н*м\", \"кг*м^2\", \"Дж/(кг*К)\".",
		"не удаётся прочитать единицу «{0}»\nСоставную единицу пишут так: \"Н*м\", \"кг*м^2\", \"Дж/(кг*К)\".",
		"cannot read the unit “{0}”\nA compound unit is written like this: \"N*m\", \"kg*m^2\", \"J/(kg*K)\"."}
	ambiguousSlash = locale.Text{
		"одиницю «{0}» можна зрозуміти двояко\nВізьміть знаменник у дужки, як у \"Дж/(кг*К)\", або перенесіть множник перед риску.",
		"единицу «{0}» можно понять двояко\nВозьмите знаменатель в скобки, как в \"Дж/(кг*К)\", или перенесите множитель перед чертой.",
		"the unit “{0}” can be read in two ways\nBracket the denominator, as in \"J/(kg*K)\", or move the factor before the slash."}
	malformedNumber = locale.Text{
		"не вдається прочитати число в «{0}»\nПотрібне одне число з однією десятковою комою або крапкою, а за ним одиниця: \"1875,5 кг\".",
		"не удаётся прочитать число в «{0}»\nНужно одно число с одной десятичной запятой или точкой, а за ним единица: \"1875,5 кг\".",
		"cannot read the number in “{0}”\nWrite one number with one decimal point or comma, then its unit: \"1875.5 kg\"."}
	malformedAngle = locale.Text{
		"не вдається прочитати кут «{0}»\nПишіть \"17°30′\" (хвилин і секунд менше за 60) або \"17,5 град\".",
		"не удаётся прочитать угол «{0}»\nПишите \"17°30′\" (минут и секунд меньше 60) или \"17,5 град\".",
		"cannot read the angle “{0}”\nWrite \"17°30′\" (minutes and seconds below 60) or \"17.5 deg\"."}
)
