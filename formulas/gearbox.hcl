method "gearbox" {
  title   = { uk = "Параметри зубчастих пар", ru = "Параметры зубчатых пар", en = "Parameters of the gear pairs" }
  chapter = "gearbox"
  conclusion = {
    uk = "Тривальна коробка передач має міжосьову відстань ${centre_distance}, довжину ${length} і розрахункову масу ${mass}."
    ru = "Трёхвальная коробка передач имеет межосевое расстояние ${centre_distance}, длину ${length} и расчётную массу ${mass}."
    en = "The three-shaft gearbox has a centre distance of ${centre_distance}, a length of ${length} and a calculated mass of ${mass}."
  }

  paragraph "justification" {
    text = {
      uk = "Застосовуємо тривальну коробку з косозубими колесами. На відміну від двовальної, вона дає велике передавальне число за малої міжосьової відстані, а її співвісні вали дають змогу мати пряму передачу. Зачеплення 1 постійно обертає проміжний вал; решту пронумеровано від вищої непрямої передачі до першої."
      ru = "Применяем трёхвальную коробку с косозубыми колёсами. В отличие от двухвальной, она даёт большое передаточное число при малом межосевом расстоянии, а её соосные валы позволяют иметь прямую передачу. Зацепление 1 постоянно вращает промежуточный вал; остальные пронумерованы от высшей непрямой передачи к первой."
      en = "We use a three-shaft gearbox with helical gears. Unlike a two-shaft one, it gives a large ratio at a small centre distance, and its coaxial shafts allow a direct gear. Mesh 1 always drives the countershaft; the others are numbered from the highest indirect gear down to first."
    }
  }

  input "objective" {
    name    = { uk = "критерій оптимізації", ru = "критерий оптимизации", en = "objective" }
    default = "centre_distance"
    lead    = ""
    option "centre_distance" {
      name    = { uk = "міжосьова відстань", ru = "межосевое расстояние", en = "centre distance" }
      aliases = ["center_distance"]
    }
    option "length" {
      name = { uk = "довжина", ru = "длина", en = "length" }
    }
    option "mass" {
      name = { uk = "маса", ru = "масса", en = "mass" }
    }
  }

  input "search" {
    name    = { uk = "спосіб пошуку", ru = "способ поиска", en = "kind of search" }
    default = "exact"
    lead    = ""
    option "exact" {
      name = { uk = "повний перебір", ru = "полный перебор", en = "enumeration" }
    }
    option "lp_tau" {
      name = { uk = "ЛПτ-пошук", ru = "ЛПτ-поиск", en = "LP-τ search" }
    }
  }

  input "lp_tau_variant" {
    name    = { uk = "різновид ЛПτ-пошуку", ru = "разновидность ЛПτ-поиска", en = "variant of the LP-τ search" }
    default = "aligned"
    lead    = ""
    option "aligned" {
      name = { uk = "з вирівняними відстанями", ru = "с выровненными расстояниями", en = "aligned" }
    }
    option "strict" {
      name = { uk = "строгий", ru = "строгий", en = "strict" }
    }
    option "loose" {
      name = { uk = "без верхньої межі зубців веденого колеса", ru = "без верхнего предела зубьев ведомого колеса", en = "loose" }
    }
  }

  input "rules" {
    name    = { uk = "правила розрахунку", ru = "правила расчёта", en = "rules of the check" }
    default = "gost"
    lead    = ""
    option "gost" {
      name = { uk = "за стандартом", ru = "по стандарту", en = "the standard's" }
    }
    option "paper" {
      name = { uk = "за статтею, лише для порівняння", ru = "по статье, только для сравнения", en = "the paper's, for comparison only" }
    }
  }

  paragraph "paper" {
    text = {
      uk = "Міцність перевіряємо за правилами статті ${cite("gearbox_paper")}, разом із її неточностями. Такий результат придатний лише для порівняння зі статтею."
      ru = "Прочность проверяем по правилам статьи ${cite("gearbox_paper")}, вместе с её неточностями. Такой результат пригоден только для сравнения со статьёй."
      en = "Strength is checked by the rules of the paper ${cite("gearbox_paper")}, slips included. The result serves only for comparison with the paper."
    }
    when = rules == "paper"
  }

  input "torque" {
    name      = { uk = "момент на первинному валу", ru = "момент на первичном валу", en = "torque at the input shaft" }
    symbol    = { uk = "T_{вх}", en = "T_{\\mathrm{in}}" }
    default   = vehicle.max_torque
    plausible = ["15 N*m", "4000 N*m"]
  }

  input "speed" {
    name      = { uk = "частота обертання первинного вала", ru = "частота вращения первичного вала", en = "speed of the input shaft" }
    symbol    = { uk = "n_{вх}", en = "n_{\\mathrm{in}}" }
    default   = vehicle.max_torque_speed
    plausible = ["300 rpm", "10000 rpm"]
    lead      = ""
  }

  input "gear_ratios" {
    name      = { uk = "передавальні числа, від першої передачі", ru = "передаточные числа, от первой передачи", en = "ratios, first gear first" }
    symbol    = "u"
    type      = "list"
    default   = vehicle.gear_ratios
    plausible = [0.4, 20]
    lead      = ""
  }

  step "target_ratios" {
    name = {
      uk = "потрібне передавальне число кожної непрямої передачі"
      ru = "требуемое передаточное число каждой непрямой передачи"
      en = "wanted ratio of each indirect gear"
    }
    symbol  = "u'"
    formula = reverse(without(gear_ratios, 1))
    lead    = ""
  }

  step "mesh_count" {
    hidden  = true
    formula = count(target_ratios) + 1
  }

  step "mesh_numbers" {
    symbol  = "i"
    hidden  = true
    formula = range(1, mesh_count, 1)
  }

  input "gear_hours" {
    name = {
      uk = "час роботи на кожній непрямій передачі, від першої"
      ru = "время работы на каждой непрямой передаче, от первой"
      en = "hours in each indirect gear, first gear first"
    }
    symbol    = "t"
    type      = "list"
    plausible = ["0.1 h", "50000 h"]
    lead      = ""
    default   = round(interpolate(3 * range(0, mesh_count - 2, 1) / max(mesh_count - 2, 1), [0, 1, 2, 3], ["50 h", "150 h", "600 h", "1200 h"]), "1 h")
  }

  step "mesh_hours" {
    name    = { uk = "час роботи кожного зачеплення", ru = "время работы каждого зацепления", en = "hours of each mesh" }
    symbol  = "t"
    formula = join([sum(gear_hours)], reverse(gear_hours))
    unit    = "h"
    lead    = ""
  }

  input "module_series" {
    name      = { uk = "ряд модулів", ru = "ряд модулей", en = "series of modules" }
    symbol    = "m"
    default   = quantity([2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5], "mm")
    plausible = ["1 mm", "12 mm"]
    lead      = ""
    type      = "list"
  }

  input "min_teeth" {
    name      = { uk = "найменша кількість зубців", ru = "наименьшее число зубьев", en = "fewest teeth" }
    symbol    = "z_{min}"
    default   = 13
    plausible = [8, 40]
    lead      = ""
    whole     = true
  }

  input "max_teeth" {
    name      = { uk = "найбільша кількість зубців", ru = "наибольшее число зубьев", en = "most teeth" }
    symbol    = "z_{max}"
    default   = 60
    plausible = [41, 100]
    lead      = ""
    whole     = true
  }

  input "min_helix_angle" {
    name      = { uk = "найменший кут нахилу зубців", ru = "наименьший угол наклона зубьев", en = "least helix angle" }
    symbol    = "β_{min}"
    default   = "12 deg"
    plausible = ["1 deg", "40 deg"]
    lead      = ""
  }

  input "max_helix_angle" {
    name      = { uk = "найбільший кут нахилу зубців", ru = "наибольший угол наклона зубьев", en = "greatest helix angle" }
    symbol    = "β_{max}"
    default   = "25 deg"
    plausible = ["5 deg", "45 deg"]
    lead      = ""
  }

  input "max_mesh_ratio" {
    name      = { uk = "найбільше передавальне число пари", ru = "наибольшее передаточное число пары", en = "greatest ratio of one mesh" }
    symbol    = "u_{max}"
    default   = 4
    plausible = [1.5, 8]
    lead      = ""
  }

  input "ratio_tolerance" {
    name      = { uk = "допустиме відхилення передавального числа", ru = "допускаемое отклонение передаточного числа", en = "allowable error of a ratio" }
    symbol    = "[Δu]"
    default   = "5 %"
    plausible = ["0.1 %", "15 %"]
    lead      = ""
  }

  input "distance_tolerance" {
    name = {
      uk = "різниця міжосьових відстаней, допустима під час пошуку"
      ru = "разность межосевых расстояний, допускаемая при поиске"
      en = "difference of centre distances allowed while searching"
    }
    symbol    = "[Δa]"
    default   = "10 %"
    plausible = ["0.1 %", "30 %"]
    lead      = ""
  }

  input "max_width_ratio" {
    name = {
      uk = "найбільше відношення ширини вінця до меншого діаметра"
      ru = "наибольшее отношение ширины венца к меньшему диаметру"
      en = "greatest ratio of the face width to the smaller diameter"
    }
    symbol    = "ψ_{max}"
    default   = 0.6
    plausible = [0.1, 2]
    lead      = ""
    departure = {
      uk = "Стаття цієї межі не наводить, хоча результат сильно від неї залежить; 0,6 – наш вибір."
      ru = "Статья этого предела не приводит, хотя результат сильно от него зависит; 0,6 – наш выбор."
      en = "The paper does not print this limit, though the result depends on it strongly; 0.6 is our choice."
    }
  }

  input "min_width_modules" {
    name      = { uk = "найменша ширина вінця в модулях", ru = "наименьшая ширина венца в модулях", en = "least face width, in modules" }
    symbol    = "k_b"
    default   = 5
    plausible = [0, 20]
    lead      = ""
  }

  input "brinell_hardness" {
    name      = { uk = "твердість за Брінеллем", ru = "твёрдость по Бринеллю", en = "Brinell hardness" }
    symbol    = "H_{HB}"
    default   = 580
    plausible = [120, 750]
    lead      = ""
  }

  input "rockwell_hardness" {
    name      = { uk = "твердість за Роквеллом", ru = "твёрдость по Роквеллу", en = "Rockwell hardness" }
    symbol    = "H_{HRC}"
    default   = 58
    plausible = [20, 70]
    lead      = ""
  }

  input "vickers_hardness" {
    name      = { uk = "твердість за Віккерсом", ru = "твёрдость по Виккерсу", en = "Vickers hardness" }
    symbol    = "H_{HV}"
    default   = 655
    plausible = [150, 1000]
    lead      = ""
  }

  input "helix_tolerance" {
    name      = { uk = "допуск на напрям зубця", ru = "допуск на направление зуба", en = "helix tolerance" }
    symbol    = "F_β"
    default   = "20 um"
    plausible = ["3 um", "100 um"]
    lead      = ""
  }

  input "pitch_error" {
    name      = { uk = "похибка кроку зачеплення", ru = "погрешность шага зацепления", en = "base pitch error" }
    symbol    = "f_{pb}"
    default   = "20 um"
    plausible = ["3 um", "100 um"]
    lead      = ""
  }

  input "bending_limit" {
    name      = { uk = "межа витривалості при згині", ru = "предел выносливости при изгибе", en = "bending endurance limit" }
    symbol    = "σ_{F lim}"
    default   = "950 MPa"
    plausible = ["200 MPa", "1500 MPa"]
    lead      = ""
  }

  input "min_narrowing" {
    name      = { uk = "найменший дільник звуження", ru = "наименьший делитель сужения", en = "least narrowing divisor" }
    symbol    = "Ω_{min}"
    default   = 1.6
    plausible = [1, 10]
    lead      = ""
  }

  input "max_narrowing" {
    name      = { uk = "найбільший дільник звуження", ru = "наибольший делитель сужения", en = "greatest narrowing divisor" }
    symbol    = "Ω_{max}"
    default   = 2.2
    plausible = [1, 10]
    lead      = ""
  }

  input "gaps" {
    name      = { uk = "осьовий проміжок перед кожним зачепленням", ru = "осевой промежуток перед каждым зацеплением", en = "axial gap before each mesh" }
    symbol    = "l"
    default   = lookup(mesh_numbers, [1, 2, 3, 4, 5, 6, 7], quantity([1.1, 61.48, 4.6, 55.95, 8.16, 55.95, 8.16], "mm"))
    plausible = ["0 mm", "200 mm"]
    lead      = ""
    type      = "list"
  }

  input "end_gap" {
    name      = { uk = "проміжок до задньої опори", ru = "промежуток до задней опоры", en = "gap to the rear support" }
    symbol    = { uk = "l_{к}", en = "l_{\\mathrm{e}}" }
    default   = "70.5 mm"
    plausible = ["0 mm", "200 mm"]
    lead      = ""
  }

  input "cover_length" {
    name      = { uk = "довжина підшипників і кришок", ru = "длина подшипников и крышек", en = "length of the bearings and covers" }
    symbol    = { uk = "l_{кр}", en = "l_{\\mathrm{c}}" }
    default   = "141 mm"
    plausible = ["0 mm", "400 mm"]
    lead      = ""
  }

  input "input_shaft_length" {
    name      = { uk = "довжина первинного вала", ru = "длина первичного вала", en = "length of the input shaft" }
    symbol    = { uk = "l_{вх}", en = "l_{\\mathrm{in}}" }
    default   = "250 mm"
    plausible = ["50 mm", "900 mm"]
    lead      = ""
  }

  input "output_shaft_length" {
    name      = { uk = "довжина вторинного вала", ru = "длина вторичного вала", en = "length of the output shaft" }
    symbol    = { uk = "l_{вих}", ru = "l_{вых}", en = "l_{out}" }
    default   = "400 mm"
    plausible = ["100 mm", "1200 mm"]
    lead      = ""
  }

  input "allowed_shaft_stress" {
    name      = { uk = "допустиме напруження кручення валів", ru = "допускаемое напряжение кручения валов", en = "allowable shear stress of the shafts" }
    symbol    = "[τ]"
    default   = "250 MPa"
    plausible = ["30 MPa", "700 MPa"]
    lead      = ""
  }

  input "allowed_sag" {
    name      = { uk = "допустимий прогин проміжного вала", ru = "допускаемый прогиб промежуточного вала", en = "allowable sag of the countershaft" }
    symbol    = "[f]"
    default   = "0.2 mm"
    plausible = ["0.03 mm", "1 mm"]
    lead      = ""
  }

  input "elastic_modulus" {
    name      = { uk = "модуль пружності сталі", ru = "модуль упругости стали", en = "elastic modulus of the steel" }
    symbol    = "E"
    default   = "210000 MPa"
    plausible = ["100000 MPa", "250000 MPa"]
    lead      = ""
  }

  input "wall" {
    name      = { uk = "товщина стінки картера", ru = "толщина стенки картера", en = "thickness of the housing's wall" }
    symbol    = "δ"
    default   = "6 mm"
    plausible = ["2 mm", "19 mm"]
    lead      = ""
  }

  input "extra_height" {
    name      = { uk = "запас висоти картера", ru = "запас высоты картера", en = "extra height of the housing" }
    symbol    = "Δ_H"
    default   = "100 mm"
    plausible = ["0 mm", "300 mm"]
    lead      = ""
  }

  input "extra_width" {
    name      = { uk = "запас ширини картера", ru = "запас ширины картера", en = "extra width of the housing" }
    symbol    = "Δ_W"
    default   = "50 mm"
    plausible = ["0 mm", "300 mm"]
    lead      = ""
  }

  input "steel_density" {
    name      = { uk = "густина сталі", ru = "плотность стали", en = "density of the steel" }
    symbol    = { uk = "ρ_{с}", en = "ρ_{\\mathrm{s}}" }
    default   = "7800 kg/m^3"
    plausible = ["2000 kg/m^3", "9000 kg/m^3"]
    lead      = ""
  }

  input "housing_density" {
    name      = { uk = "густина матеріалу картера", ru = "плотность материала картера", en = "density of the housing" }
    symbol    = { uk = "ρ_{к}", en = "ρ_{\\mathrm{h}}" }
    default   = "2700 kg/m^3"
    plausible = ["1000 kg/m^3", "9000 kg/m^3"]
    lead      = ""
  }

  input "other_mass" {
    name = {
      uk = "маса синхронізаторів і підшипників, яку враховано"
      ru = "учтённая масса синхронизаторов и подшипников"
      en = "mass allowed for synchronisers and bearings"
    }
    symbol    = "m_0"
    default   = "0 kg"
    plausible = ["0 kg", "100 kg"]
    lead      = ""
  }

  table "problem" {
    name = { uk = "Умови задачі", ru = "Условия задачи", en = "The problem" }
    when = !given(modules)
    lead = {
      uk = "Для кожного зачеплення шукаємо модуль, числа зубців і кут їх нахилу; ширина вінця випливає з умов контактної та згинальної міцності. Критерій оптимізації – ${objective} ${cite("gearbox_paper")}. Вихідні дані й обмеження наведено в таблиці ${ref(problem)}; крім них, усі міжосьові відстані мають бути рівними."
      ru = "Для каждого зацепления ищем модуль, числа зубьев и угол их наклона; ширина венца следует из условий контактной и изгибной прочности. Критерий оптимизации – ${objective} ${cite("gearbox_paper")}. Исходные данные и ограничения приведены в таблице ${ref(problem)}; кроме того, все межосевые расстояния должны быть равны."
      en = "For each mesh we seek the module, the numbers of teeth and the helix angle; the face width follows from the contact and bending strength. The objective is the ${objective} ${cite("gearbox_paper")}. Table ${ref(problem)} gives the data and the constraints; besides these, all centre distances must be equal."
    }
    header = [{ uk = "Параметр", ru = "Параметр", en = "Parameter" }, { uk = "Значення", ru = "Значение", en = "Value" }]
    rows = [
      [{ uk = "Момент на первинному валу", ru = "Момент на первичном валу", en = "Input torque" }, torque],
      [{ uk = "Частота його обертання", ru = "Частота его вращения", en = "Input speed" }, speed],
      [{ uk = "Передавальні числа непрямих передач", ru = "Передаточные числа непрямых передач", en = "Ratios of the indirect gears" }, target_ratios],
      [{ uk = "Їх допустиме відхилення", ru = "Их допускаемое отклонение", en = "Their allowable error" }, ratio_tolerance],
      [{ uk = "Час роботи зачеплень", ru = "Время работы зацеплений", en = "Hours of the meshes" }, mesh_hours],
      [{ uk = "Модулі", ru = "Модули", en = "Modules" }, module_series],
      [{ uk = "Кількість зубців", ru = "Число зубьев", en = "Teeth" }, "${min_teeth}…${max_teeth}"],
      [{ uk = "Кут нахилу зубців", ru = "Угол наклона зубьев", en = "Helix angle" }, "${min_helix_angle}…${max_helix_angle}"],
      [{ uk = "Передавальне число пари, не більше", ru = "Передаточное число пары, не более", en = "Ratio of one mesh, at most" }, max_mesh_ratio],
      [{
        uk = "Ширина вінця в частках меншого діаметра, не більше"
        ru = "Ширина венца в долях меньшего диаметра, не более"
        en = "Face width over the smaller diameter, at most"
      }, max_width_ratio],
      [{ uk = "Ширина вінця в модулях, не менше", ru = "Ширина венца в модулях, не менее", en = "Face width in modules, at least" }, min_width_modules],
    ]
  }

  step "stage_points" {
    name    = { uk = "наростальна кількість перевірених варіантів", ru = "нарастающее число проверенных вариантов", en = "running count of trials" }
    when    = !given(modules)
    formula = solved("gearbox", "stage_points")
    lead    = ""
  }

  step "distances" {
    name = {
      uk = "міжосьові відстані за трьома критеріями"
      ru = "межосевые расстояния по трём критериям"
      en = "centre distances under the three objectives"
    }
    when    = !given(modules)
    formula = solved("gearbox", "distances")
    lead    = ""
  }

  step "lengths" {
    name = {
      uk = "довжини за трьома критеріями, до округлення ширин"
      ru = "длины по трём критериям, до округления ширин"
      en = "lengths under the three objectives, before the widths are rounded"
    }
    when    = !given(modules)
    formula = solved("gearbox", "lengths")
    lead    = ""
  }

  step "masses" {
    name = {
      uk = "маси за трьома критеріями, до округлення ширин"
      ru = "массы по трём критериям, до округления ширин"
      en = "masses under the three objectives, before the widths are rounded"
    }
    when    = !given(modules)
    formula = solved("gearbox", "masses")
    lead    = ""
  }

  step "least_widths" {
    name    = { uk = "найменші ширини вінців", ru = "наименьшие ширины венцов", en = "least face widths" }
    when    = !given(modules)
    formula = solved("gearbox", "least_widths")
    lead    = ""
  }

  warning "modules" {
    text = {
      uk = "із параметрів зачеплень задано лише частину, тому решту знайдено пошуком"
      ru = "из параметров зацеплений задана лишь часть, поэтому остальные найдены поиском"
      en = "only some of the meshes' parameters are given, so the search has supplied the rest"
    }
    when = !given(modules) && (given(driving_teeth) || given(driven_teeth) || given(helix_angles))
    advice = {
      uk = "Щоб перевірити власну конструкцію, задайте modules, driving_teeth, driven_teeth, helix_angles і widths."
      ru = "Чтобы проверить свою конструкцию, задайте modules, driving_teeth, driven_teeth, helix_angles и widths."
      en = "To check a design of your own, give modules, driving_teeth, driven_teeth, helix_angles and widths."
    }
  }

  step "stage" {
    symbol  = "k"
    hidden  = true
    formula = 1
  }

  step "stage_trials" {
    symbol  = "N"
    hidden  = true
    when    = !given(modules)
    formula = stage_points[stage - 1]
  }

  step "stage_best" {
    symbol  = "F"
    hidden  = true
    when    = !given(modules)
    formula = solved("gearbox", "stage_values")[stage - 1]
  }

  table "stages" {
    name = { uk = "Перебіг пошуку", ru = "Ход поиска", en = "Course of the search" }
    when = !given(modules)
    lead = {
      uk = "${search == "exact" ? "Для кожної міжосьової відстані перебираємо всі пари, що до неї підходять: із кроком 0,05 мм для найменшої відстані й 1 мм для довжини та маси. Найменші відстань і довжина точні на цій сітці; маса – найменша зі знайдених." : "Простір параметрів зондуємо точками ЛПτ-послідовності, а потім для чотирьох пар дільників по п’ять разів звужуємо його навколо найкращої точки."} У таблиці ${ref(stages)} для кожного етапу $k$ наведено, скільки варіантів $N$ перевірено від початку, і найкраще значення критерію $F$ у ${objective == "mass" ? "кілограмах" : "міліметрах"}."
      ru = "${search == "exact" ? "Для каждого межосевого расстояния перебираем все подходящие к нему пары: с шагом 0,05 мм для наименьшего расстояния и 1 мм для длины и массы. Наименьшие расстояние и длина точны на этой сетке; масса – наименьшая из найденных." : "Пространство параметров зондируем точками ЛПτ-последовательности, а затем для четырёх пар делителей по пять раз сужаем его вокруг лучшей точки."} В таблице ${ref(stages)} для каждого этапа $k$ приведено, сколько вариантов $N$ проверено с начала, и лучшее значение критерия $F$ в ${objective == "mass" ? "килограммах" : "миллиметрах"}."
      en = "${search == "exact" ? "At each centre distance we try every pair that fits it: in steps of 0.05 mm for the least distance, and of 1 mm for the length and the mass. The least distance and length are exact on that grid; the mass is the least found." : "The space is probed with points of the LP-τ sequence and then, for four pairs of divisors, narrowed five times round the best point."} For each stage $k$, Table ${ref(stages)} gives the number of trials $N$ so far, and the best value $F$ of the objective in ${objective == "mass" ? "kilograms" : "millimetres"}."
    }
    x      = stage
    over   = range(1, count(stage_points), 1)
    show   = [stage_trials, stage_best]
    digits = 5
  }

  table "objectives" {
    name = { uk = "Найкращі коробки за трьома критеріями", ru = "Лучшие коробки по трём критериям", en = "The best gearboxes by the three objectives" }
    when = !given(modules)
    lead = {
      uk = "Критерії суперечать один одному: що більша міжосьова відстань, то вужчі колеса й коротша коробка. У таблиці ${ref(objectives)} порівняно найкращі коробки за кожним із них, до округлення ширини вінців."
      ru = "Критерии противоречат друг другу: чем больше межосевое расстояние, тем уже колёса и короче коробка. В таблице ${ref(objectives)} сопоставлены лучшие коробки по каждому из них, до округления ширины венцов."
      en = "The objectives pull apart: the greater the centre distance, the narrower the gears and the shorter the box. Table ${ref(objectives)} compares the best gearbox by each, before the face widths are rounded."
    }
    header = [{ uk = "Критерій", ru = "Критерий", en = "Objective" }, { uk = "Міжосьова відстань", ru = "Межосевое расстояние", en = "Centre distance" }, { uk = "Довжина", ru = "Длина", en = "Length" }, { uk = "Маса", ru = "Масса", en = "Mass" }]
    rows = [
      [{ uk = "Найменша відстань", ru = "Наименьшее расстояние", en = "Least distance" }, distances[0], lengths[0], masses[0]],
      [{ uk = "Найменша довжина", ru = "Наименьшая длина", en = "Least length" }, distances[1], lengths[1], masses[1]],
      [{ uk = "Найменша маса", ru = "Наименьшая масса", en = "Least mass" }, distances[2], lengths[2], masses[2]],
    ]
  }

  input "modules" {
    name      = { uk = "модуль кожного зачеплення", ru = "модуль каждого зацепления", en = "module of each mesh" }
    symbol    = "m"
    type      = "list"
    default   = !given(modules) ? solved("gearbox", "modules") : null
    plausible = ["1 mm", "19 mm"]
    lead      = ""
  }

  input "driving_teeth" {
    name      = { uk = "кількість зубців ведучого колеса", ru = "число зубьев ведущего колеса", en = "teeth of each driving gear" }
    symbol    = "z_1"
    type      = "list"
    default   = !given(modules) ? solved("gearbox", "driving_teeth") : null
    whole     = true
    plausible = [8, 200]
    lead      = ""
  }

  input "driven_teeth" {
    name      = { uk = "кількість зубців веденого колеса", ru = "число зубьев ведомого колеса", en = "teeth of each driven gear" }
    symbol    = "z_2"
    type      = "list"
    default   = !given(modules) ? solved("gearbox", "driven_teeth") : null
    whole     = true
    plausible = [8, 200]
    lead      = ""
  }

  input "helix_angles" {
    name      = { uk = "кут нахилу зубців", ru = "угол наклона зубьев", en = "helix angle of each mesh" }
    symbol    = "β"
    type      = "list"
    default   = !given(modules) ? solved("gearbox", "helix_angles") : null
    plausible = ["0 deg", "45 deg"]
    lead      = ""
  }

  input "widths" {
    name      = { uk = "ширина вінця кожного зачеплення", ru = "ширина венца каждого зацепления", en = "face width of each mesh" }
    symbol    = "b"
    type      = "list"
    default   = !given(modules) ? lookup(least_widths, series.face_widths, series.face_widths) : null
    plausible = ["1 mm", "250 mm"]
    lead      = ""
  }

  step "number" {
    symbol  = "i"
    hidden  = true
    formula = 1
  }

  step "module" {
    symbol  = "m"
    hidden  = true
    formula = modules[number - 1]
  }

  step "driving" {
    symbol  = "z_1"
    hidden  = true
    formula = driving_teeth[number - 1]
  }

  step "driven" {
    symbol  = "z_2"
    hidden  = true
    formula = driven_teeth[number - 1]
  }

  step "helix" {
    symbol  = "β"
    hidden  = true
    formula = helix_angles[number - 1]
  }

  step "width" {
    symbol  = "b"
    hidden  = true
    formula = widths[number - 1]
  }

  table "design" {
    name = { uk = "Параметри зачеплень", ru = "Параметры зацеплений", en = "Parameters of the meshes" }
    lead = {
      uk = "${!given(modules) ? "Прийняту конструкцію, із шириною вінців, округленою вгору до нормальних розмірів," : "Задану конструкцію"} наведено в таблиці ${ref(design)} і на рисунку ${ref(layout)}: для кожного зачеплення $i$ дано модуль $m$, числа зубців ведучого $z_1$ і веденого $z_2$ коліс, кут нахилу $β$ та ширину вінця $b$."
      ru = "${!given(modules) ? "Принятая конструкция, с шириной венцов, округлённой вверх до нормальных размеров," : "Заданная конструкция"} приведена в таблице ${ref(design)} и на рисунке ${ref(layout)}: для каждого зацепления $i$ даны модуль $m$, числа зубьев ведущего $z_1$ и ведомого $z_2$ колёс, угол наклона $β$ и ширина венца $b$."
      en = "Table ${ref(design)} and Figure ${ref(layout)} give the ${!given(modules) ? "design adopted, with its face widths rounded up to normal sizes" : "given design"}: for each mesh $i$, the module $m$, the teeth of the driving gear $z_1$ and of the driven one $z_2$, the helix angle $β$ and the face width $b$."
    }
    x      = number
    over   = mesh_numbers
    show   = [module, driving, driven, helix, width]
    digits = 4
  }

  step "driving_diameters" {
    name    = { uk = "ділильний діаметр ведучого колеса", ru = "делительный диаметр ведущего колеса", en = "pitch diameter of each driving gear" }
    symbol  = "d_1"
    hidden  = true
    formula = mesh[*].driving_diameter
    unit    = "mm"
  }

  step "driven_diameters" {
    name    = { uk = "ділильний діаметр веденого колеса", ru = "делительный диаметр ведомого колеса", en = "pitch diameter of each driven gear" }
    symbol  = "d_2"
    hidden  = true
    formula = mesh[*].driven_diameter
    unit    = "mm"
  }

  step "main_diameters" {
    name = {
      uk = "діаметр колеса на первинному або вторинному валу"
      ru = "диаметр колеса на первичном или вторичном валу"
      en = "diameter of each gear on the input or output shaft"
    }
    symbol  = { uk = "d_{в}", en = "d_{\\mathrm{m}}" }
    hidden  = true
    formula = join([first(driving_diameters)], rest(driven_diameters))
    unit    = "mm"
  }

  step "counter_diameters" {
    name    = { uk = "діаметр колеса на проміжному валу", ru = "диаметр колеса на промежуточном валу", en = "diameter of each gear on the countershaft" }
    symbol  = { uk = "d_{п}", en = "d_{\\mathrm{c}}" }
    hidden  = true
    formula = join([first(driven_diameters)], rest(driving_diameters))
    unit    = "mm"
  }

  step "places" {
    name = {
      uk = "відстань від передньої опори до середини вінця"
      ru = "расстояние от передней опоры до середины венца"
      en = "distance from the front support to the middle of each rim"
    }
    symbol  = "x"
    hidden  = true
    formula = cumulative(gaps + widths) - widths / 2
    unit    = "mm"
  }

  # The figure is to scale, with the main shafts on the line y = 0.
  step "scale" {
    hidden  = true
    formula = max((sum(gaps + widths) + end_gap) / 120, (max(main_diameters) + max(counter_diameters)) / 110)
  }

  step "drop" {
    hidden  = true
    formula = (first(main_diameters) + first(counter_diameters)) / (2 * scale)
  }

  step "reach" {
    hidden  = true
    formula = (sum(gaps + widths) + end_gap) / scale
  }

  step "first_rim_end" {
    hidden  = true
    formula = (first(gaps) + first(widths)) / scale
  }

  scheme "layout" {
    name = { uk = "Кінематична схема коробки передач", ru = "Кинематическая схема коробки передач", en = "Kinematic scheme of the gearbox" }
    legend = {
      uk = "I – первинний вал; II – проміжний вал; III – вторинний вал; числами позначено зачеплення"
      ru = "I – первичный вал; II – промежуточный вал; III – вторичный вал; числами обозначены зацепления"
      en = "I – input shaft; II – countershaft; III – output shaft; the numbers are those of the meshes"
    }
    line { at = [-18, 0, first_rim_end + 3, 0] }
    line { at = [first_rim_end + 6, 2, first_rim_end + 3, 2, first_rim_end + 3, -2, first_rim_end + 6, -2] }
    line { at = [first_rim_end + 4.5, 0, reach + 16, 0] }
    line { at = [-9, -drop, reach + 6, -drop] }
    group {
      copies = 7
      when   = copy < mesh_count
      shift  = [places[copy] / scale, 0]
      box {
        at    = [-widths[copy] / scale / 2, -main_diameters[copy] / scale / 2, widths[copy] / scale / 2, main_diameters[copy] / scale / 2]
        style = "blank"
      }
      box {
        at    = [-widths[copy] / scale / 2, -drop - counter_diameters[copy] / scale / 2, widths[copy] / scale / 2, counter_diameters[copy] / scale / 2 - drop]
        style = "blank"
      }
      line { at = [-1, -drop - 1, 1, 1 - drop] }
      line { at = [-1, 1 - drop, 1, -drop - 1] }
      label {
        at   = [0, main_diameters[copy] / scale / 2 + 3.5]
        text = "${copy + 1}"
      }
    }
    group {
      copies = 4
      mirror = true
      shift  = [[-5, reach + 2, -5, reach + 2][copy], copy < 2 ? 0 : -drop]
      line { at = [-2.5, 1.5, 2.5, 1.5] }
    }
    dimension {
      at   = [reach + 6, -drop, reach + 6, 0, -6]
      text = symbol(centre_distance)
    }
    label {
      at   = [-14, 4]
      text = "I"
    }
    label {
      at   = [-13, -drop]
      text = "II"
    }
    label {
      at   = [reach + 12, 4]
      text = "III"
    }
  }

  step "distances_of_meshes" {
    name    = { uk = "міжосьова відстань кожного зачеплення", ru = "межосевое расстояние каждого зацепления", en = "centre distance of each mesh" }
    symbol  = "a"
    hidden  = true
    formula = mesh[*].centre_distance
    unit    = "mm"
  }

  step "centre_distance" {
    name    = { uk = "міжосьова відстань коробки", ru = "межосевое расстояние коробки", en = "centre distance of the gearbox" }
    symbol  = "a"
    formula = sum(distances_of_meshes) / count(distances_of_meshes)
    unit    = "mm"
  }

  check "centre_distance" {
    name    = { uk = "розбіжність міжосьових відстаней", ru = "расхождение межосевых расстояний", en = "spread of the centre distances" }
    require = max(distances_of_meshes) - min(distances_of_meshes) <= "0.1 mm"
    advice = {
      uk = "Слід вирівняти відстані кутами нахилу зубців."
      ru = "Следует выровнять расстояния углами наклона зубьев."
      en = "Make the distances equal by the helix angles."
    }
  }

  step "mesh_ratios" {
    name    = { uk = "передавальне число кожного зачеплення", ru = "передаточное число каждого зацепления", en = "ratio of each mesh" }
    symbol  = "u"
    formula = driven_teeth / driving_teeth
  }

  check "mesh_ratios" {
    name    = { uk = "найбільше передавальне число пари", ru = "наибольшее передаточное число пары", en = "greatest ratio of one mesh" }
    require = max(mesh_ratios) <= max_mesh_ratio
    advice = {
      uk = "Слід збільшити передавальне число постійного зачеплення."
      ru = "Следует увеличить передаточное число постоянного зацепления."
      en = "Give the constant mesh a larger ratio."
    }
  }

  step "later_ratios" {
    name    = { uk = "передавальне число пари кожної передачі", ru = "передаточное число пары каждой передачи", en = "ratio of each gear's own mesh" }
    symbol  = { uk = "u_{п}", en = "u_{\\mathrm{g}}" }
    hidden  = true
    formula = rest(mesh_ratios)
  }

  step "actual_ratios" {
    name = {
      uk = "дійсне передавальне число кожної непрямої передачі"
      ru = "действительное передаточное число каждой непрямой передачи"
      en = "actual ratio of each indirect gear"
    }
    symbol  = { uk = "u_{д}", en = "u_{\\mathrm{a}}" }
    formula = first(mesh_ratios) * later_ratios
  }

  step "ratio_errors" {
    name    = { uk = "відхилення передавального числа", ru = "отклонение передаточного числа", en = "error of each ratio" }
    symbol  = "Δu"
    formula = abs(actual_ratios / target_ratios - 1)
    unit    = "%"
  }

  check "ratio_errors" {
    name    = { uk = "найбільше відхилення передавального числа", ru = "наибольшее отклонение передаточного числа", en = "greatest error of a ratio" }
    require = max(ratio_errors) <= ratio_tolerance
    advice  = { uk = "Слід змінити числа зубців.", ru = "Следует изменить числа зубьев.", en = "Change the numbers of teeth." }
  }

  step "span" {
    name    = { uk = "відстань між опорами проміжного вала", ru = "расстояние между опорами промежуточного вала", en = "span of the countershaft" }
    symbol  = "S"
    formula = sum(widths) + sum(gaps) + end_gap
    unit    = "mm"
  }

  step "length" {
    name    = { uk = "довжина коробки", ru = "длина коробки", en = "length of the gearbox" }
    symbol  = "L"
    formula = span + cover_length
    unit    = "mm"
  }

  step "gear_mass" {
    name    = { uk = "маса зубчастих коліс", ru = "масса зубчатых колёс", en = "mass of the gears" }
    symbol  = { uk = "m_{з}", en = "m_{\\mathrm{g}}" }
    formula = steel_density * pi / 4 * sum(widths * (pow(driving_diameters, 2) + pow(driven_diameters, 2)))
    unit    = "kg"
  }

  step "input_diameter" {
    name    = { uk = "діаметр первинного вала", ru = "диаметр первичного вала", en = "diameter of the input shaft" }
    symbol  = { uk = "d_{вх}", en = "d_{\\mathrm{in}}" }
    formula = cbrt(torque / (0.2 * allowed_shaft_stress))
    unit    = "mm"
  }

  step "output_diameter" {
    name    = { uk = "діаметр вторинного вала", ru = "диаметр вторичного вала", en = "diameter of the output shaft" }
    symbol  = { uk = "d_{вих}", ru = "d_{вых}", en = "d_{out}" }
    formula = cbrt(torque * max(actual_ratios) / (0.2 * allowed_shaft_stress))
    unit    = "mm"
  }

  step "normal_forces" {
    name    = { uk = "сила в кожному зачепленні", ru = "сила в каждом зацеплении", en = "force in each mesh" }
    symbol  = "P"
    hidden  = true
    formula = mesh[*].tangential_force / cos(mesh[*].transverse_angle)
    unit    = "N"
  }

  step "arms" {
    name = {
      uk = "відстань від середини вінця до ближчої опори"
      ru = "расстояние от середины венца до ближайшей опоры"
      en = "distance from each rim to the nearer support"
    }
    symbol  = "c"
    hidden  = true
    formula = min(places, span - places)
    unit    = "mm"
  }

  step "sags" {
    name = {
      uk = "добуток прогину вала від кожного зачеплення на момент інерції перерізу"
      ru = "произведение прогиба вала от каждого зацепления на момент инерции сечения"
      en = "sag from each mesh, times the section's second moment"
    }
    symbol  = "y"
    formula = normal_forces * arms * (3 * pow(span, 2) - 4 * pow(arms, 2)) / (48 * elastic_modulus)
    unit    = "mm^5"
  }

  step "worst_sag" {
    name = {
      uk = "найбільший із цих добутків серед передач"
      ru = "наибольшее из этих произведений среди передач"
      en = "greatest of these among the gears"
    }
    symbol  = "y_{max}"
    hidden  = true
    formula = max(rest(sags))
    unit    = "mm^5"
  }

  step "counter_diameter" {
    name    = { uk = "діаметр проміжного вала", ru = "диаметр промежуточного вала", en = "diameter of the countershaft" }
    symbol  = { uk = "d_{пр}", en = "d_{\\mathrm{cs}}" }
    formula = pow(64 * (first(sags) + worst_sag) / (pi * allowed_sag), 1 / 4)
    unit    = "mm"
  }

  step "shaft_mass" {
    name    = { uk = "маса валів", ru = "масса валов", en = "mass of the shafts" }
    symbol  = { uk = "m_{в}", en = "m_{\\mathrm{s}}" }
    formula = steel_density * pi / 4 * (pow(input_diameter, 2) * input_shaft_length + pow(output_diameter, 2) * output_shaft_length + pow(counter_diameter, 2) * span)
    unit    = "kg"
  }

  step "largest_main" {
    name = {
      uk = "найбільший діаметр колеса на первинному й вторинному валах"
      ru = "наибольший диаметр колеса на первичном и вторичном валах"
      en = "largest gear on the input and output shafts"
    }
    symbol  = { uk = "D_{в}", en = "D_{\\mathrm{m}}" }
    hidden  = true
    formula = max(main_diameters)
    unit    = "mm"
  }

  step "largest_counter" {
    name = {
      uk = "найбільший діаметр колеса на проміжному валу"
      ru = "наибольший диаметр колеса на промежуточном валу"
      en = "largest gear on the countershaft"
    }
    symbol  = { uk = "D_{п}", en = "D_{\\mathrm{c}}" }
    hidden  = true
    formula = max(counter_diameters)
    unit    = "mm"
  }

  step "housing_width" {
    name    = { uk = "внутрішня ширина картера", ru = "внутренняя ширина картера", en = "inner width of the housing" }
    symbol  = "W"
    formula = max(largest_main, largest_counter) + extra_width
    unit    = "mm"
  }

  step "housing_height" {
    name    = { uk = "внутрішня висота картера", ru = "внутренняя высота картера", en = "inner height of the housing" }
    symbol  = "H"
    formula = centre_distance + (largest_main + largest_counter) / 2 + extra_height
    unit    = "mm"
  }

  step "housing_mass" {
    name    = { uk = "маса картера", ru = "масса картера", en = "mass of the housing" }
    symbol  = { uk = "m_{к}", en = "m_{\\mathrm{h}}" }
    formula = housing_density * ((span + 2 * wall) * (housing_width + 2 * wall) * (housing_height + 2 * wall) - span * housing_width * housing_height)
    unit    = "kg"
  }

  step "mass" {
    name    = { uk = "маса коробки", ru = "масса коробки", en = "mass of the gearbox" }
    symbol  = "m_Σ"
    formula = gear_mass + shaft_mass + housing_mass + other_mass
    unit    = "kg"
  }

  step "contact_stresses" {
    name    = { uk = "контактне напруження кожного зачеплення", ru = "контактное напряжение каждого зацепления", en = "contact stress of each mesh" }
    symbol  = "σ_H"
    formula = mesh[*].contact_stress
    unit    = "MPa"
    lead    = ""
  }

  step "allowed_contact_stresses" {
    name = {
      uk = "допустиме контактне напруження кожного зачеплення"
      ru = "допускаемое контактное напряжение каждого зацепления"
      en = "allowable contact stress of each mesh"
    }
    symbol  = "[σ_H]"
    formula = mesh[*].allowed_contact_stress
    unit    = "MPa"
    lead    = ""
  }
  use "mesh" {
    method            = "mesh"
    copies            = 7
    when              = copy < mesh_count
    title             = { uk = "Міцність зачеплення ${copy + 1}", ru = "Прочность зацепления ${copy + 1}", en = "Strength of mesh ${copy + 1}" }
    rules             = rules
    hours             = mesh_hours[copy]
    torque            = copy == 0 ? torque : torque * first(mesh_ratios)
    speed             = copy == 0 ? speed : speed / first(mesh_ratios)
    cycle_speed       = copy == 0 ? speed : speed * first(mesh_ratios)
    module            = modules[copy]
    driving_teeth     = driving_teeth[copy]
    driven_teeth      = driven_teeth[copy]
    helix_angle       = helix_angles[copy]
    width             = widths[copy]
    brinell_hardness  = brinell_hardness
    rockwell_hardness = rockwell_hardness
    vickers_hardness  = vickers_hardness
    helix_tolerance   = helix_tolerance
    pitch_error       = pitch_error
    bending_limit     = bending_limit
  }

  part "housing" {
    name     = { uk = "Картер", ru = "Картер", en = "Housing" }
    material = { uk = "Сплав алюмінію", ru = "Сплав алюминия", en = "Aluminium alloy" }
  }

  part "input_shaft" {
    name     = { uk = "Вал первинний", ru = "Вал первичный", en = "Input shaft" }
    material = { uk = "Сталь 25ХГМ", ru = "Сталь 25ХГМ", en = "Steel 25KhGM" }
  }

  part "countershaft" {
    name     = { uk = "Вал проміжний", ru = "Вал промежуточный", en = "Countershaft" }
    material = { uk = "Сталь 25ХГМ", ru = "Сталь 25ХГМ", en = "Steel 25KhGM" }
  }

  part "output_shaft" {
    name     = { uk = "Вал вторинний", ru = "Вал вторичный", en = "Output shaft" }
    material = { uk = "Сталь 25ХГМ", ru = "Сталь 25ХГМ", en = "Steel 25KhGM" }
  }
}
