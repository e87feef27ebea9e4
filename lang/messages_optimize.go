package lang

import "calcnote/internal/locale"

// Messages about the optimize block.
var (
	misshapenOptimize = locale.Text{
		"блок optimize неповний\nУ ньому має бути або minimize, або maximize, а також від 1 до {0} блоків variable.",
		"блок optimize неполный\nВ нём должно быть либо minimize, либо maximize, а также от 1 до {0} блоков variable.",
		"the optimize block is incomplete\nIt takes either minimize or maximize, and from 1 to {0} variable blocks."}
	misshapenVariable = locale.Text{
		"змінну задано неправильно\nВона називає одну вхідну величину й має або межі, або список:\n    variable \"shaft.d\" { range = [\"10 мм\", \"40 мм\"] }\n    variable \"shaft.z\" { from = [3, 4, 6] }",
		"переменная задана неправильно\nОна называет одну исходную величину и имеет либо пределы, либо список:\n    variable \"shaft.d\" { range = [\"10 мм\", \"40 мм\"] }\n    variable \"shaft.z\" { from = [3, 4, 6] }",
		"the variable is not well formed\nIt names one input, and has either a range or a list:\n    variable \"shaft.d\" { range = [\"10 mm\", \"40 mm\"] }\n    variable \"shaft.z\" { from = [3, 4, 6] }"}
)
