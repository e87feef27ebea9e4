package reportgen

import "calcnote/internal/locale"

// The sentences about an optimisation.
var (
	seekLeast = locale.Text{
		"Шукаємо значення параметрів, за яких цільова функція найменша:",
		"Ищем значения параметров, при которых целевая функция наименьшая:",
		"We seek the values of the parameters that make the objective least:"}
	seekGreatest = locale.Text{
		"Шукаємо значення параметрів, за яких цільова функція найбільша:",
		"Ищем значения параметров, при которых целевая функция наибольшая:",
		"We seek the values of the parameters that make the objective greatest:"}
	calculatedBelow = locale.Text{"величина, обчислена далі", "величина, вычисленная далее", "a quantity calculated below"}
	subjectTo       = locale.Text{
		"Обмеженнями є такі перевірки:",
		"Ограничениями служат следующие проверки:",
		"The constraints are these checks:"}
	byEnumeration = locale.Text{
		"Поєднань значень небагато, тому перебрано всі (таблиця\u00a0{0}).",
		"Сочетаний значений немного, поэтому перебраны все (таблица\u00a0{0}).",
		"The combinations of values are few, so all were tried (Table\u00a0{0})."}
	byLPTau = locale.Text{
		"Область пошуку зондуємо точками ЛПτ-послідовності, після кожного етапу вдвічі звужуючи її навколо найкращої точки (таблиця\u00a0{0}).",
		"Область поиска зондируем точками ЛПτ-последовательности, после каждого этапа вдвое сужая её вокруг лучшей точки (таблица\u00a0{0}).",
		"The space is probed with points of the LP-τ sequence, and halved round the best point after each stage (Table\u00a0{0})."}
	optimumIs = locale.Text{
		"Знайдені параметри наведено в таблиці\u00a0{0}; за них цільова функція дорівнює {1}. Подальший розрахунок виконано з ними.",
		"Найденные параметры приведены в таблице\u00a0{0}; при них целевая функция равна {1}. Дальнейший расчёт выполнен с ними.",
		"Table\u00a0{0} gives the parameters found; with them the objective is {1}. The calculation that follows uses them."}
	stagesCaption    = locale.Text{"Перебіг пошуку", "Ход поиска", "Course of the search"}
	variablesCaption = locale.Text{"Змінні параметри", "Варьируемые параметры", "The variables"}
	stageHead        = locale.Text{"Етап", "Этап", "Stage"}
	pointsHead       = locale.Text{"Перевірено точок", "Проверено точек", "Points tried"}
	feasibleHead     = locale.Text{"З них допустимих", "Из них допустимых", "Feasible"}
	bestHead         = locale.Text{"Найкраще значення", "Лучшее значение", "Best value"}
	allowedHead      = locale.Text{"Можливі значення", "Возможные значения", "Allowed values"}
	foundHead        = locale.Text{"Знайдене значення", "Найденное значение", "Value found"}
	adoptOptimal     = locale.Text{
		"За результатами оптимізації приймаємо {0}.",
		"По результатам оптимизации принимаем {0}.",
		"From the optimisation we adopt {0}."}
	setByOptimum = locale.Text{
		"{0} визначається оптимізацією; приймаємо {1}.",
		"{0} определяется оптимизацией; принимаем {1}.",
		"The {0} comes from the optimisation; we adopt {1}."}
)
