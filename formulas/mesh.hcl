method "mesh" {
  title = { uk = "Міцність циліндричної зубчастої пари", ru = "Прочность цилиндрической зубчатой пары", en = "Strength of a pair of cylindrical gears" }
  conclusion = {
    uk = "У парі з модулем ${module} і шириною вінця ${width} контактне напруження становить ${contact_stress} за допустимого ${allowed_contact_stress}."
    ru = "В паре с модулем ${module} и шириной венца ${width} контактное напряжение составляет ${contact_stress} при допускаемом ${allowed_contact_stress}."
    en = "In the pair of module ${module} and face width ${width}, the contact stress is ${contact_stress} against an allowable ${allowed_contact_stress}."
  }
  text = {
    uk = "Пару без зміщення перевіряємо за ГОСТ 21354 ${cite("gost_21354")}; індекс 1 стосується ведучого колеса, індекс 2 – веденого."
    ru = "Пару без смещения проверяем по ГОСТ 21354 ${cite("gost_21354")}; индекс 1 относится к ведущему колесу, индекс 2 – к ведомому."
    en = "The pair has no profile shift, and is checked by GOST 21354 ${cite("gost_21354")}; index 1 is the driving gear's, and index 2 the driven one's."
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

  input "torque" {
    name      = { uk = "момент на ведучому колесі", ru = "момент на ведущем колесе", en = "torque on the driving gear" }
    symbol    = "T_1"
    default   = vehicle.max_torque
    plausible = ["1 N*m", "100000 N*m"]
  }

  input "speed" {
    name      = { uk = "частота обертання ведучого колеса", ru = "частота вращения ведущего колеса", en = "speed of the driving gear" }
    symbol    = "n_1"
    default   = vehicle.max_torque_speed
    plausible = ["5 rpm", "15000 rpm"]
  }

  input "wanted_ratio" {
    name      = { uk = "потрібне передавальне число", ru = "требуемое передаточное число", en = "wanted ratio" }
    symbol    = "u'"
    when      = !given(driving_teeth) || !given(driven_teeth)
    default   = 2
    plausible = [0.15, 8]
  }

  input "teeth_sum" {
    name      = { uk = "бажана сума зубців", ru = "желаемая сумма зубьев", en = "wanted sum of teeth" }
    symbol    = "z_Σ"
    when      = !given(driving_teeth)
    default   = 68
    whole     = true
    plausible = [26, 250]
    lead      = ""
  }

  input "driving_teeth" {
    name      = { uk = "кількість зубців ведучого колеса", ru = "число зубьев ведущего колеса", en = "number of the driving gear's teeth" }
    symbol    = "z_1"
    whole     = true
    plausible = [8, 200]
    adopt { from = [max(13, round(teeth_sum / (1 + wanted_ratio)))] }
  }

  input "driven_teeth" {
    name      = { uk = "кількість зубців веденого колеса", ru = "число зубьев ведомого колеса", en = "number of the driven gear's teeth" }
    symbol    = "z_2"
    whole     = true
    plausible = [8, 200]
    adopt { from = [round(driving_teeth * wanted_ratio)] }
  }

  input "helix_angle" {
    name      = { uk = "кут нахилу зубців", ru = "угол наклона зубьев", en = "helix angle" }
    symbol    = "β"
    plausible = ["0 deg", "45 deg"]
    adopt { from = ["18 deg"] }
  }

  input "module" {
    name      = { uk = "нормальний модуль", ru = "нормальный модуль", en = "normal module" }
    symbol    = "m"
    plausible = ["1 mm", "19 mm"]
    adopt { from = quantity([2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16], "mm") }
  }

  step "teeth" {
    name    = { uk = "кількість зубців кожного колеса", ru = "число зубьев каждого колеса", en = "number of each gear's teeth" }
    symbol  = "z"
    hidden  = true
    formula = [driving_teeth, driven_teeth]
  }

  step "diameters" {
    name    = { uk = "ділильний діаметр кожного колеса", ru = "делительный диаметр каждого колеса", en = "pitch diameter of each gear" }
    symbol  = "d"
    formula = module * teeth / cos(helix_angle)
    unit    = "mm"
  }

  step "driving_diameter" {
    hidden  = true
    formula = diameters[0]
  }

  step "driven_diameter" {
    hidden  = true
    formula = diameters[1]
  }

  step "centre_distance" {
    name    = { uk = "міжосьова відстань", ru = "межосевое расстояние", en = "centre distance" }
    symbol  = "a"
    formula = (diameters[0] + diameters[1]) / 2
    unit    = "mm"
  }

  step "smaller_diameter" {
    name    = { uk = "менший ділильний діаметр", ru = "меньший делительный диаметр", en = "smaller pitch diameter" }
    symbol  = { uk = "d_{м}", en = "d_{\\mathrm{s}}" }
    hidden  = true
    formula = driving_teeth <= driven_teeth ? diameters[0] : diameters[1]
    unit    = "mm"
  }

  step "ratio" {
    name = {
      uk = "відношення більшої кількості зубців до меншої"
      ru = "отношение большего числа зубьев к меньшему"
      en = "ratio of the larger number of teeth to the smaller"
    }
    symbol  = "u"
    formula = driving_teeth <= driven_teeth ? driven_teeth / driving_teeth : driving_teeth / driven_teeth
  }

  input "max_width_ratio" {
    name = {
      uk = "найбільше відношення ширини вінця до меншого діаметра"
      ru = "наибольшее отношение ширины венца к меньшему диаметру"
      en = "greatest ratio of the face width to the smaller diameter"
    }
    symbol    = "ψ_{max}"
    when      = !given(width)
    default   = 0.6
    plausible = [0.1, 2]
    lead      = ""
  }

  input "width" {
    name      = { uk = "ширина вінця", ru = "ширина венца", en = "face width" }
    symbol    = "b"
    plausible = ["1 mm", "250 mm"]
    adopt {
      from     = series.face_widths
      at_least = 5 * module
      at_most  = max_width_ratio * smaller_diameter
    }
  }

  step "virtual_teeth" {
    name    = { uk = "еквівалентна кількість зубців", ru = "эквивалентное число зубьев", en = "virtual number of teeth" }
    symbol  = "z_v"
    formula = teeth / pow(cos(helix_angle), 3)
  }

  input "pressure_angle" {
    name      = { uk = "кут профілю", ru = "угол профиля", en = "pressure angle" }
    symbol    = "α"
    default   = "20 deg"
    plausible = ["14 deg", "28 deg"]
  }

  step "transverse_angle" {
    name    = { uk = "кут зачеплення в торцевому перерізі", ru = "угол зацепления в торцовом сечении", en = "transverse pressure angle" }
    symbol  = "α_t"
    formula = atan(tan(pressure_angle) / cos(helix_angle))
    unit    = "deg"
  }

  step "base_helix_angle" {
    name    = { uk = "основний кут нахилу", ru = "основной угол наклона", en = "base helix angle" }
    symbol  = "β_b"
    formula = asin(sin(helix_angle) * cos(pressure_angle))
    unit    = "deg"
  }

  step "tip_angles" {
    name    = { uk = "кут профілю на колі вершин", ru = "угол профиля на окружности вершин", en = "pressure angle at the tip" }
    symbol  = "α_a"
    formula = acos(diameters * cos(transverse_angle) / (diameters + 2 * module))
    unit    = "deg"
  }

  step "transverse_overlap" {
    name    = { uk = "коефіцієнт торцевого перекриття", ru = "коэффициент торцового перекрытия", en = "transverse contact ratio" }
    symbol  = "ε_α"
    formula = sum(teeth * (tan(tip_angles) - tan(transverse_angle))) / (2 * pi)
  }

  step "axial_overlap" {
    name    = { uk = "коефіцієнт осьового перекриття", ru = "коэффициент осевого перекрытия", en = "overlap ratio" }
    symbol  = "ε_β"
    formula = width * sin(helix_angle) / (pi * module)
  }

  step "total_overlap" {
    name    = { uk = "сумарний коефіцієнт перекриття", ru = "суммарный коэффициент перекрытия", en = "total contact ratio" }
    symbol  = "ε_γ"
    formula = transverse_overlap + axial_overlap
  }

  step "tangential_force" {
    name    = { uk = "колова сила", ru = "окружная сила", en = "tangential force" }
    symbol  = "F_t"
    formula = 2 * torque / diameters[0]
    unit    = "N"
  }

  step "pitch_speed" {
    name    = { uk = "колова швидкість", ru = "окружная скорость", en = "pitch-line speed" }
    symbol  = "v"
    formula = speed * diameters[0] / 2
    unit    = "m/s"
  }

  step "tooth_stiffness" {
    name    = { uk = "питома жорсткість пари зубців", ru = "удельная жёсткость пары зубьев", en = "stiffness of one pair of teeth" }
    symbol  = "c'"
    formula = quantity(1 / (0.05139 + 0.1425 / virtual_teeth[driving_teeth <= driven_teeth ? 0 : 1] + 0.186 / virtual_teeth[driving_teeth <= driven_teeth ? 1 : 0]), "N/(mm*um)")
    unit    = "N/(mm*um)"
  }

  step "mesh_stiffness" {
    name    = { uk = "середня питома жорсткість зачеплення", ru = "средняя удельная жёсткость зацепления", en = "mean stiffness of the mesh" }
    symbol  = "c_γ"
    formula = tooth_stiffness * (0.75 * transverse_overlap + 0.25)
    unit    = "N/(mm*um)"
  }

  step "zone_factor" {
    name    = { uk = "коефіцієнт форми спряжених поверхонь", ru = "коэффициент формы сопряжённых поверхностей", en = "zone factor" }
    symbol  = "Z_H"
    formula = sqrt(2 * cos(base_helix_angle) / tan(transverse_angle)) / cos(transverse_angle)
  }

  step "overlap_factor" {
    name    = { uk = "коефіцієнт довжини контактних ліній", ru = "коэффициент длины контактных линий", en = "contact ratio factor" }
    symbol  = "Z_ε"
    formula = sqrt(axial_overlap >= 1 || rules == "paper" ? 1 / transverse_overlap : (4 - transverse_overlap) * (1 - axial_overlap) / 3 + axial_overlap / transverse_overlap)
  }

  input "pitch_error_factor" {
    name = {
      uk = "коефіцієнт різниці кроків для восьмого ступеня точності"
      ru = "коэффициент разности шагов для восьмой степени точности"
      en = "pitch difference factor for accuracy grade 8"
    }
    symbol    = "g_0"
    default   = module <= "3.55 mm" ? 5.6 : 6.1
    plausible = [2, 12]
  }

  input "dynamic_load_limit" {
    name      = { uk = "гранична питома динамічна сила", ru = "предельная удельная динамическая сила", en = "limit of the dynamic load" }
    symbol    = "w_{max}"
    default   = module <= "3.55 mm" ? "380 N/mm" : "410 N/mm"
    plausible = ["100 N/mm", "1000 N/mm"]
  }

  step "contact_dynamic_load" {
    name    = { uk = "питома динамічна сила", ru = "удельная динамическая сила", en = "dynamic load per unit width" }
    symbol  = "w_H"
    formula = min(dynamic_load_limit, quantity((helix_angle == 0 ? 0.14 : 0.04) * pitch_error_factor * number(pitch_speed, "m/s") * sqrt(number(centre_distance, "mm") / ratio), "N/mm"))
    unit    = "N/mm"
  }

  step "contact_dynamic_factor" {
    name    = { uk = "коефіцієнт динамічного навантаження", ru = "коэффициент динамической нагрузки", en = "dynamic factor" }
    symbol  = "K_{Hv}"
    formula = 1 + contact_dynamic_load * width / tangential_force
  }

  input "helix_tolerance" {
    name      = { uk = "допуск на напрям зубця", ru = "допуск на направление зуба", en = "helix tolerance" }
    symbol    = "F_β"
    default   = "20 um"
    plausible = ["3 um", "100 um"]
  }

  step "initial_face_factor" {
    name = {
      uk = "коефіцієнт нерівномірності по ширині до припрацювання"
      ru = "коэффициент неравномерности по ширине до приработки"
      en = "face load factor before running in"
    }
    symbol  = "K_0"
    formula = 1 + 0.4 * width * (rules == "paper" ? 0.3 : 0.5) * helix_tolerance * tooth_stiffness * cos(transverse_angle) / (tangential_force * contact_dynamic_factor * pow(overlap_factor, 2)) + 0.14 * pow(width / smaller_diameter, 2)
  }

  input "vickers_hardness" {
    name      = { uk = "твердість за Віккерсом", ru = "твёрдость по Виккерсу", en = "Vickers hardness" }
    symbol    = "H_{HV}"
    default   = 655
    plausible = [150, 1000]
  }

  step "running_in_factor" {
    name    = { uk = "коефіцієнт припрацювання", ru = "коэффициент приработки", en = "running-in factor" }
    symbol  = "K_{Hw}"
    formula = 1 - 20 / (pow(0.01 * vickers_hardness + 2, 2) * pow(number(pitch_speed, "m/s") + 4, 1 / 4))
  }

  step "contact_face_factor" {
    name    = { uk = "коефіцієнт нерівномірності по ширині", ru = "коэффициент неравномерности по ширине", en = "face load factor" }
    symbol  = "K_{Hβ}"
    formula = 1 + (initial_face_factor - 1) * running_in_factor
  }

  input "pitch_error" {
    name      = { uk = "похибка кроку зачеплення", ru = "погрешность шага зацепления", en = "base pitch error" }
    symbol    = "f_{pb}"
    default   = "20 um"
    plausible = ["3 um", "100 um"]
  }

  step "running_in_allowance" {
    name    = { uk = "зменшення похибки після припрацювання", ru = "уменьшение погрешности после приработки", en = "running-in allowance" }
    symbol  = "y_α"
    when    = helix_angle > 0
    formula = min("3 um", 0.075 * pitch_error)
    unit    = "um"
  }

  step "contact_sharing" {
    name    = { uk = "параметр розподілу навантаження між зубцями", ru = "параметр распределения нагрузки между зубьями", en = "load sharing parameter" }
    symbol  = "q_H"
    when    = helix_angle > 0
    formula = 0.4 * mesh_stiffness * width * (0.3 * sqrt(2) * pitch_error - running_in_allowance) / (tangential_force * contact_dynamic_factor * contact_face_factor)
  }

  step "contact_sharing_factor" {
    name = {
      uk = "коефіцієнт розподілу навантаження між зубцями"
      ru = "коэффициент распределения нагрузки между зубьями"
      en = "transverse load factor"
    }
    symbol  = "K_{Hα}"
    formula = helix_angle == 0 ? 1 : min(max(1, total_overlap <= 2 ? total_overlap / 2 * (0.9 + contact_sharing) : 0.9 + contact_sharing * sqrt(2 * (total_overlap - 1) / total_overlap)), total_overlap / (transverse_overlap * pow(overlap_factor, 2)))
  }

  input "elasticity_factor" {
    name      = { uk = "коефіцієнт пружності сталевих коліс", ru = "коэффициент упругости стальных колёс", en = "elasticity factor of steel gears" }
    symbol    = "Z_E"
    default   = "190 MPa^0.5"
    plausible = ["100 MPa^0.5", "300 MPa^0.5"]
  }

  step "contact_stress" {
    name    = { uk = "контактне напруження", ru = "контактное напряжение", en = "contact stress" }
    symbol  = "σ_H"
    formula = elasticity_factor * zone_factor * overlap_factor * sqrt(tangential_force * contact_dynamic_factor * contact_face_factor * contact_sharing_factor * (ratio + 1) / (width * smaller_diameter * ratio))
    unit    = "MPa"
  }

  input "hours" {
    name      = { uk = "час роботи пари", ru = "время работы пары", en = "hours of running" }
    symbol    = "t"
    default   = "2000 h"
    plausible = ["0.1 h", "100000 h"]
  }

  input "cycle_speed" {
    name      = { uk = "частота обертання для підрахунку циклів", ru = "частота вращения для подсчёта циклов", en = "speed at which cycles are counted" }
    symbol    = { uk = "n_{ц}", en = "n_{\\mathrm{c}}" }
    when      = rules == "paper"
    default   = speed
    plausible = ["5 rpm", "90000 rpm"]
  }

  step "driving_cycles" {
    name    = { uk = "кількість циклів ведучого колеса", ru = "число циклов ведущего колеса", en = "number of the driving gear's cycles" }
    symbol  = "N_1"
    formula = 60 * number(rules == "paper" ? cycle_speed : speed, "rpm") * number(hours, "h")
  }

  step "driven_cycles" {
    name    = { uk = "кількість циклів веденого колеса", ru = "число циклов ведомого колеса", en = "number of the driven gear's cycles" }
    symbol  = "N_2"
    formula = rules == "paper" ? driving_cycles * driven_teeth / driving_teeth : driving_cycles * driving_teeth / driven_teeth
    departure = {
      uk = "За rules = «paper» частоти помножено там, де їх слід ділити: лише так відтворюються допустимі напруження статті."
      ru = "При rules = «paper» частоты умножены там, где их следует делить: только так воспроизводятся допускаемые напряжения статьи."
      en = "Under rules = “paper” the speeds are multiplied where they should be divided: only so are the paper's allowable stresses recovered."
    }
  }

  step "cycles" {
    name    = { uk = "кількість циклів кожного колеса", ru = "число циклов каждого колеса", en = "number of each gear's cycles" }
    symbol  = "N"
    hidden  = true
    formula = [driving_cycles, driven_cycles]
  }

  input "brinell_hardness" {
    name      = { uk = "твердість за Брінеллем", ru = "твёрдость по Бринеллю", en = "Brinell hardness" }
    symbol    = "H_{HB}"
    default   = 580
    plausible = [120, 750]
  }

  step "base_cycles" {
    name    = { uk = "базова кількість циклів", ru = "базовое число циклов", en = "base number of cycles" }
    symbol  = "N_H"
    formula = min(30 * pow(brinell_hardness, 2.4), 120000000)
  }

  step "life_exponents" {
    name = {
      uk = "показник кривої втоми кожного колеса"
      ru = "показатель кривой усталости каждого колеса"
      en = "exponent of each gear's fatigue curve"
    }
    symbol  = "q"
    formula = [driving_cycles <= base_cycles ? 6 : 20, driven_cycles <= base_cycles ? 6 : 20]
  }

  step "contact_life_factors" {
    name    = { uk = "коефіцієнт довговічності", ru = "коэффициент долговечности", en = "life factor" }
    symbol  = "Z_N"
    formula = min(max(0.75, pow(base_cycles / cycles, 1 / life_exponents)), 1.8)
  }

  step "speed_factor" {
    name    = { uk = "коефіцієнт швидкості", ru = "коэффициент скорости", en = "speed factor" }
    symbol  = "Z_v"
    formula = 0.925 * pow(number(pitch_speed, "m/s"), 0.05)
  }

  input "rockwell_hardness" {
    name      = { uk = "твердість за Роквеллом", ru = "твёрдость по Роквеллу", en = "Rockwell hardness" }
    symbol    = "H_{HRC}"
    default   = 58
    plausible = [20, 70]
  }

  input "roughness_factor" {
    name      = { uk = "коефіцієнт шорсткості", ru = "коэффициент шероховатости", en = "roughness factor" }
    symbol    = "Z_R"
    default   = 0.95
    plausible = [0.8, 1.1]
  }

  step "gear_contact_limits" {
    name = {
      uk = "допустиме контактне напруження кожного колеса"
      ru = "допускаемое контактное напряжение каждого колеса"
      en = "allowable contact stress of each gear"
    }
    symbol  = "σ_{HP}"
    formula = "23 MPa" * rockwell_hardness / 1.2 * contact_life_factors * roughness_factor * speed_factor
    unit    = "MPa"
  }

  step "allowed_contact_stress" {
    name    = { uk = "допустиме контактне напруження пари", ru = "допускаемое контактное напряжение пары", en = "allowable contact stress of the pair" }
    symbol  = "[σ_H]"
    formula = rules == "paper" ? 0.45 * sum(gear_contact_limits) : helix_angle == 0 ? min(gear_contact_limits) : min(max(min(gear_contact_limits), 0.45 * sum(gear_contact_limits)), 1.25 * min(gear_contact_limits))
    unit    = "MPa"
  }

  check "contact_stress" {
    require = contact_stress <= allowed_contact_stress
    advice = {
      uk = "Слід збільшити ширину вінця або міжосьову відстань."
      ru = "Следует увеличить ширину венца или межосевое расстояние."
      en = "Use a wider rim, or a greater centre distance."
    }
  }

  step "bending_dynamic_load" {
    name = {
      uk = "питома динамічна сила для розрахунку на згин"
      ru = "удельная динамическая сила для расчёта на изгиб"
      en = "dynamic load per unit width in bending"
    }
    symbol  = "w_F"
    formula = min(dynamic_load_limit, quantity((helix_angle == 0 ? 0.16 : 0.06) * pitch_error_factor * number(pitch_speed, "m/s") * sqrt(number(centre_distance, "mm") / ratio), "N/mm"))
    unit    = "N/mm"
  }

  step "bending_dynamic_factor" {
    name = {
      uk = "коефіцієнт динамічного навантаження при згині"
      ru = "коэффициент динамической нагрузки при изгибе"
      en = "dynamic factor in bending"
    }
    symbol  = "K_{Fv}"
    formula = 1 + bending_dynamic_load * width / tangential_force
  }

  step "slenderness" {
    name = {
      uk = "відношення ширини вінця до висоти зубця"
      ru = "отношение ширины венца к высоте зуба"
      en = "ratio of the face width to the tooth's height"
    }
    symbol  = "r"
    formula = helix_angle == 0 ? width * transverse_overlap / (2 * module) : width / (2 * module)
  }

  step "bending_face_factor" {
    name = {
      uk = "коефіцієнт нерівномірності по ширині при згині"
      ru = "коэффициент неравномерности по ширине при изгибе"
      en = "face load factor in bending"
    }
    symbol  = "K_{Fβ}"
    formula = pow(initial_face_factor, pow(slenderness, 2) / (pow(slenderness, 2) + slenderness + 1))
  }

  step "bending_sharing" {
    name = {
      uk = "параметр розподілу навантаження при згині"
      ru = "параметр распределения нагрузки при изгибе"
      en = "load sharing parameter in bending"
    }
    symbol  = "q_F"
    when    = helix_angle > 0
    formula = 0.4 * mesh_stiffness * width * 0.4 * sqrt(2) * pitch_error / (tangential_force * bending_dynamic_factor * bending_face_factor)
  }

  step "bending_sharing_factor" {
    name = {
      uk = "коефіцієнт розподілу навантаження між зубцями при згині"
      ru = "коэффициент распределения нагрузки между зубьями при изгибе"
      en = "transverse load factor in bending"
    }
    symbol  = "K_{Fα}"
    formula = helix_angle == 0 ? 1 : min(max(1, total_overlap <= 2 ? total_overlap / 2 * (0.9 + bending_sharing) : 0.9 + bending_sharing * sqrt(2 * (total_overlap - 1) / total_overlap)), total_overlap)
  }

  step "form_factors" {
    name    = { uk = "коефіцієнт форми зубця", ru = "коэффициент формы зуба", en = "tooth form factor" }
    symbol  = "Y_{FS}"
    formula = 3.47 + 13.2 / virtual_teeth
  }

  step "helix_factor" {
    name    = { uk = "коефіцієнт нахилу зубця", ru = "коэффициент наклона зуба", en = "helix factor" }
    symbol  = "Y_β"
    formula = max(0.7, 1 - axial_overlap * helix_angle / "120 deg")
    unit    = ""
  }

  step "bending_overlap_factor" {
    name    = { uk = "коефіцієнт перекриття при згині", ru = "коэффициент перекрытия при изгибе", en = "contact ratio factor in bending" }
    symbol  = "Y_ε"
    formula = axial_overlap >= 1 || rules == "paper" ? 1 / transverse_overlap : helix_angle == 0 ? 1 : 0.2 + 0.8 / transverse_overlap
  }

  step "bending_stresses" {
    name    = { uk = "напруження згину", ru = "напряжение изгиба", en = "bending stress" }
    symbol  = "σ_F"
    formula = tangential_force / (width * module) * bending_dynamic_factor * bending_face_factor * bending_sharing_factor * form_factors * helix_factor * bending_overlap_factor
    unit    = "MPa"
  }

  step "bending_life_factors" {
    name    = { uk = "коефіцієнт довговічності при згині", ru = "коэффициент долговечности при изгибе", en = "life factor in bending" }
    symbol  = "Y_N"
    formula = min(max(1, pow(4000000 / cycles, 1 / 9)), 2.5)
  }

  input "bending_limit" {
    name      = { uk = "межа витривалості при згині", ru = "предел выносливости при изгибе", en = "bending endurance limit" }
    symbol    = "σ_{F lim}"
    default   = "950 MPa"
    plausible = ["200 MPa", "1500 MPa"]
  }

  input "bending_safety" {
    name      = { uk = "коефіцієнт безпеки", ru = "коэффициент безопасности", en = "safety factor" }
    symbol    = "S_F"
    default   = rules == "paper" ? 1.65 : 1.55
    plausible = [1, 3]
  }

  step "allowed_bending_stresses" {
    name    = { uk = "допустиме напруження згину", ru = "допускаемое напряжение изгиба", en = "allowable bending stress" }
    symbol  = "σ_{FP}"
    formula = bending_limit / bending_safety * bending_life_factors * (1.082 - 0.172 * lg(number(module, "mm"))) * (1.05 - 0.000125 * number(diameters, "mm"))
    unit    = "MPa"
  }

  check "driving_bending_stress" {
    name    = { uk = "напруження згину ведучого колеса", ru = "напряжение изгиба ведущего колеса", en = "bending stress of the driving gear" }
    require = bending_stresses[0] <= allowed_bending_stresses[0]
    advice = {
      uk = "Слід збільшити модуль або ширину вінця."
      ru = "Следует увеличить модуль или ширину венца."
      en = "Use a larger module, or a wider rim."
    }
  }

  check "driven_bending_stress" {
    name    = { uk = "напруження згину веденого колеса", ru = "напряжение изгиба ведомого колеса", en = "bending stress of the driven gear" }
    require = bending_stresses[1] <= allowed_bending_stresses[1]
    advice = {
      uk = "Слід збільшити модуль або ширину вінця."
      ru = "Следует увеличить модуль или ширину венца."
      en = "Use a larger module, or a wider rim."
    }
  }

  input "overload" {
    name      = { uk = "коефіцієнт перевантаження", ru = "коэффициент перегрузки", en = "overload factor" }
    symbol    = { uk = "k_{п}", en = "k_{\\mathrm{o}}" }
    when      = given(overload)
    plausible = [1, 50]
  }

  step "peak_stress" {
    name    = { uk = "напруження згину за пікового навантаження", ru = "напряжение изгиба при пиковой нагрузке", en = "bending stress at the peak load" }
    symbol  = "σ_{F max}"
    when    = given(overload)
    formula = overload * max(bending_stresses)
    unit    = "MPa"
  }

  input "allowed_peak_stress" {
    name      = { uk = "допустиме пікове напруження", ru = "допускаемое пиковое напряжение", en = "allowable peak stress" }
    symbol    = "[σ_{F max}]"
    when      = given(overload)
    default   = "1480 MPa"
    plausible = ["400 MPa", "3000 MPa"]
  }

  check "peak_stress" {
    when    = given(overload)
    require = peak_stress <= allowed_peak_stress
    advice = {
      uk = "Слід збільшити модуль або ширину вінця."
      ru = "Следует увеличить модуль или ширину венца."
      en = "Use a larger module, or a wider rim."
    }
  }

  part "driving_gear" {
    name = {
      uk = "Колесо зубчасте, $m = ${module}$, $z = ${driving_teeth}$"
      ru = "Колесо зубчатое, $m = ${module}$, $z = ${driving_teeth}$"
      en = "Gear, $m = ${module}$, $z = ${driving_teeth}$"
    }
    material = { uk = "Сталь 25ХГМ", ru = "Сталь 25ХГМ", en = "Steel 25KhGM" }
  }

  part "driven_gear" {
    name = {
      uk = "Колесо зубчасте, $m = ${module}$, $z = ${driven_teeth}$"
      ru = "Колесо зубчатое, $m = ${module}$, $z = ${driven_teeth}$"
      en = "Gear, $m = ${module}$, $z = ${driven_teeth}$"
    }
    material = { uk = "Сталь 25ХГМ", ru = "Сталь 25ХГМ", en = "Steel 25KhGM" }
  }
}
