method "final_drive" {
  title   = { uk = "Головна передача", ru = "Главная передача", en = "Final drive" }
  chapter = "axle"
  conclusion = {
    uk = "Прийнято ${stages == 1 ? "одинарну" : "подвійну"} головну передачу з ${hypoid ? "гіпоїдною" : "конічною"} парою: ${equation(pinion_teeth)}, ${equation(wheel_teeth)}, ${equation(cone_distance)}. Напруження згину в зубцях шестерні становить ${pinion_bending_stress}, контактне – ${contact_stress}."
    ru = "Принята ${stages == 1 ? "одинарная" : "двойная"} главная передача с ${hypoid ? "гипоидной" : "конической"} парой: ${equation(pinion_teeth)}, ${equation(wheel_teeth)}, ${equation(cone_distance)}. Напряжение изгиба в зубьях шестерни составляет ${pinion_bending_stress}, контактное – ${contact_stress}."
    en = "A ${stages == 1 ? "single" : "two"}-stage final drive with a ${hypoid ? "hypoid" : "spiral-bevel"} pair is adopted: ${equation(pinion_teeth)}, ${equation(wheel_teeth)}, ${equation(cone_distance)}. The bending stress in the pinion's teeth is ${pinion_bending_stress}, and the contact stress ${contact_stress}."
  }

  step "first_gear_torque" {
    name = {
      uk = "момент на вході головної передачі на першій передачі"
      ru = "момент на входе главной передачи на первой передаче"
      en = "input torque in first gear"
    }
    symbol  = "T_{I}"
    formula = vehicle.max_torque * vehicle.first_gear_ratio * vehicle.transfer_ratio
    unit    = "N*m"
  }

  input "stages" {
    name      = { uk = "кількість ступенів", ru = "число ступеней", en = "number of stages" }
    symbol    = { uk = "k_{ст}", en = "k_{\\mathrm{s}}" }
    default   = first_gear_torque > "1800 N*m" && vehicle.final_drive_ratio > 5.3 ? 2 : 1
    whole     = true
    plausible = [1, 2]
    lead = {
      uk = "Подвійну передачу застосовують, коли цей момент перевищує 1800 Н·м, а передавальне число – 5,2…5,4 ${cite("axle_guide")}. За ${equation(vehicle.final_drive_ratio)} приймаємо ${stages == 1 ? "одинарну передачу: вона простіша, легша й має вищий ККД" : "подвійну передачу: вона важча за одинарну, зате ведене конічне колесо менше, а дорожній просвіт більший. Обидва ступені розміщуємо в центральному редукторі, що простіше за колісні редуктори"}."
      ru = "Двойную передачу применяют, когда этот момент превышает 1800 Н·м, а передаточное число – 5,2…5,4 ${cite("axle_guide")}. При ${equation(vehicle.final_drive_ratio)} принимаем ${stages == 1 ? "одинарную передачу: она проще, легче и имеет более высокий КПД" : "двойную передачу: она тяжелее одинарной, зато ведомое коническое колесо меньше, а дорожный просвет больше. Обе ступени размещаем в центральном редукторе, что проще колёсных редукторов"}."
      en = "Two stages are used where this torque exceeds 1800 N·m and the ratio 5.2…5.4 ${cite("axle_guide")}. With ${equation(vehicle.final_drive_ratio)} we adopt ${stages == 1 ? "one stage, which is simpler, lighter and more efficient" : "two stages: they weigh more than one, but the crown wheel is smaller and the ground clearance greater. Both go in the central housing, which is simpler than hub reductions"}."
    }
  }

  input "hypoid" {
    name    = { uk = "гіпоїдне зачеплення", ru = "гипоидное зацепление", en = "hypoid gearing" }
    type    = "flag"
    default = false
    lead    = ""
  }

  paragraph "justification" {
    text = {
      uk = "${hypoid ? "Зачеплення гіпоїдне. Завдяки зміщенню осей шестерня більша й міцніша, ніж у конічній парі, а передача працює тихіше; ККД трохи нижчий (0,96–0,97 проти 0,97–0,98), і потрібна спеціальна олива." : "Зачеплення конічне з коловими зубцями. Його ККД (0,97–0,98) вищий, ніж у гіпоїдного (0,96–0,97) чи черв’ячного (0,90–0,92), і воно невибагливе до оливи, хоча працює гучніше."} Індекс 1 стосується шестерні, індекс 2 – колеса."
      ru = "${hypoid ? "Зацепление гипоидное. Благодаря смещению осей шестерня больше и прочнее, чем в конической паре, а передача работает тише; КПД немного ниже (0,96–0,97 против 0,97–0,98), и нужно специальное масло." : "Зацепление коническое с круговыми зубьями. Его КПД (0,97–0,98) выше, чем у гипоидного (0,96–0,97) или червячного (0,90–0,92), и оно нетребовательно к маслу, хотя работает громче."} Индекс 1 относится к шестерне, индекс 2 – к колесу."
      en = "${hypoid ? "The gears are hypoid. With the axes offset, the pinion is larger and stronger than in a bevel pair, and the drive is quieter; its efficiency is a little lower (0.96–0.97 against 0.97–0.98), and it needs a special oil." : "The gears are spiral bevels. Their efficiency (0.97–0.98) is above that of hypoid (0.96–0.97) or worm gears (0.90–0.92), and they need no special oil, though they are louder."} Index 1 is the pinion's, and index 2 the wheel's."
    }
  }

  input "stage_share" {
    name = {
      uk = "коефіцієнт розподілу передавального числа між ступенями"
      ru = "коэффициент распределения передаточного числа между ступенями"
      en = "factor that shares the ratio between the stages"
    }
    symbol      = "k_u"
    when        = stages == 2
    default     = 0.7
    recommended = [0.5, 1]
    plausible   = [0.2, 2]
    source      = "axle_notes"
  }

  step "wanted_ratio" {
    name = {
      uk = "потрібне передавальне число конічної пари"
      ru = "требуемое передаточное число конической пары"
      en = "wanted ratio of the bevel pair"
    }
    symbol  = "u'"
    formula = stages == 1 ? vehicle.final_drive_ratio : sqrt(stage_share * vehicle.final_drive_ratio)
  }

  input "pinion_teeth" {
    name      = { uk = "кількість зубців шестерні", ru = "число зубьев шестерни", en = "number of the pinion's teeth" }
    symbol    = "z_1"
    whole     = true
    plausible = [4, 30]
    source    = "axle_guide"
    adopt { from = vehicle.class == "car" ? (hypoid ? [14, 15] : [9, 8, 10]) : min(max(round(42 / (1 + wanted_ratio)) + [0, 1, -1, 2], 5), 13) }
    departure = {
      uk = "Для гіпоїдної шестерні вантажівки посібник дає 13 зубців; тоді колесо мало б близько 100, тому 13 узято за верхню межу."
      ru = "Для гипоидной шестерни грузовика пособие даёт 13 зубьев; тогда у колеса их было бы около 100, поэтому 13 взято как верхний предел."
      en = "The guide gives a truck's hypoid pinion 13 teeth; the wheel would then need about 100, so 13 is taken as the most."
    }
  }

  input "wheel_teeth" {
    name      = { uk = "кількість зубців колеса", ru = "число зубьев колеса", en = "number of the wheel's teeth" }
    symbol    = "z_2"
    whole     = true
    plausible = [12, 110]
    adopt { from = coprime(round(wanted_ratio * pinion_teeth) + [0, 1, -1, 2, -2, 3, -3], pinion_teeth) }
  }

  step "ratio" {
    name    = { uk = "передавальне число пари", ru = "передаточное число пары", en = "ratio of the pair" }
    symbol  = "u"
    formula = wheel_teeth / pinion_teeth
  }

  check "ratio" {
    name    = { uk = "відхилення передавального числа", ru = "отклонение передаточного числа", en = "deviation of the ratio" }
    require = abs(ratio - wanted_ratio) / wanted_ratio <= "5 %"
    advice  = { uk = "Слід змінити кількість зубців колеса.", ru = "Следует изменить число зубьев колеса.", en = "Change the number of the wheel's teeth." }
  }

  input "pinion_spiral_angle" {
    name      = { uk = "кут нахилу зубців шестерні", ru = "угол наклона зубьев шестерни", en = "spiral angle of the pinion" }
    symbol    = "β_1"
    plausible = ["0 deg", "60 deg"]
    source    = "axle_guide"
    adopt { from = [hypoid ? (vehicle.class == "car" ? "45 deg" : "50 deg") : vehicle.class == "car" ? "40 deg" : pinion_teeth <= 5 ? "42 deg" : "35 deg"] }
  }

  input "pressure_angle" {
    name      = { uk = "кут зачеплення", ru = "угол зацепления", en = "pressure angle" }
    symbol    = "α"
    plausible = ["10 deg", "30 deg"]
    adopt { from = [vehicle.class == "car" ? "16 deg" : "20 deg"] }
  }

  input "hypoid_factor" {
    name = {
      uk = "відношення косинусів кутів нахилу зубців"
      ru = "отношение косинусов углов наклона зубьев"
      en = "ratio of the cosines of the spiral angles"
    }
    symbol      = "k_β"
    when        = hypoid && !given(wheel_spiral_angle)
    default     = 1.3
    recommended = [1.3, 1.5]
    plausible   = [1, 1.8]
    source      = "axle_guide"
  }

  input "wheel_spiral_angle" {
    name      = { uk = "кут нахилу зубців колеса", ru = "угол наклона зубьев колеса", en = "spiral angle of the wheel" }
    symbol    = "β_2"
    default   = hypoid ? acos(hypoid_factor * cos(pinion_spiral_angle)) : pinion_spiral_angle
    plausible = ["0 deg", "60 deg"]
  }

  step "pinion_cone_angle" {
    name    = { uk = "кут ділильного конуса шестерні", ru = "угол делительного конуса шестерни", en = "pitch cone angle of the pinion" }
    symbol  = "δ_1"
    formula = atan(pinion_teeth / wheel_teeth)
    unit    = "deg"
    departure = {
      uk = "У посібнику sin δ₁ = 1/(u² + 1): загублено корінь."
      ru = "В пособии sin δ₁ = 1/(u² + 1): потерян корень."
      en = "The guide has sin δ₁ = 1/(u² + 1): the root is missing."
    }
  }

  step "wheel_cone_angle" {
    name    = { uk = "кут ділильного конуса колеса", ru = "угол делительного конуса колеса", en = "pitch cone angle of the wheel" }
    symbol  = "δ_2"
    formula = "90 deg" - pinion_cone_angle
    unit    = "deg"
  }

  step "pinion_virtual_teeth" {
    name    = { uk = "еквівалентна кількість зубців шестерні", ru = "эквивалентное число зубьев шестерни", en = "virtual number of the pinion's teeth" }
    symbol  = "z_{v1}"
    formula = pinion_teeth / (pow(cos(pinion_spiral_angle), 3) * cos(pinion_cone_angle))
  }

  step "wheel_virtual_teeth" {
    name    = { uk = "еквівалентна кількість зубців колеса", ru = "эквивалентное число зубьев колеса", en = "virtual number of the wheel's teeth" }
    symbol  = "z_{v2}"
    formula = wheel_teeth / (pow(cos(wheel_spiral_angle), 3) * cos(wheel_cone_angle))
  }

  input "torque_use" {
    name = {
      uk = "коефіцієнт використання моменту двигуна"
      ru = "коэффициент использования момента двигателя"
      en = "share of the engine's torque that counts for wear"
    }
    symbol    = "k_M"
    default   = 1
    plausible = [0.15, 1]
  }

  step "design_torque" {
    name    = { uk = "розрахунковий момент на шестерні", ru = "расчётный момент на шестерне", en = "design torque on the pinion" }
    symbol  = "T"
    formula = torque_use * vehicle.max_torque
    unit    = "N*m"
    departure = {
      uk = "Посібник завжди підсумовує моменти за циклом навантаження; завдання його не дають, тому суму беремо лише із gear_hours."
      ru = "Пособие всегда суммирует моменты по циклу нагружения; задания его не дают, поэтому сумма берётся только при gear_hours."
      en = "The guide always sums over a duty cycle; its tasks give none, so the sum is taken only when gear_hours is given."
    }
  }

  input "gear_hours" {
    name      = { uk = "час роботи на кожній передачі", ru = "время работы на каждой передаче", en = "hours in each gear" }
    symbol    = "t"
    when      = given(gear_hours)
    type      = "list"
    plausible = ["0.1 h", "50000 h"]
  }

  input "cycle_factor" {
    name      = { uk = "коефіцієнт пробігу", ru = "коэффициент пробега", en = "mileage factor" }
    symbol    = "K_n"
    when      = given(gear_hours)
    default   = 1
    plausible = [0.01, 5]
  }

  step "cycles" {
    name = {
      uk = "кількість обертів на передачі за половинної частоти обертання"
      ru = "число оборотов на передаче при половинной частоте вращения"
      en = "number of turns in a gear, at half speed"
    }
    symbol  = "N"
    when    = given(gear_hours)
    formula = 30 * number(vehicle.max_power_speed, "rpm") * number(gear_hours, "h") * cycle_factor
  }

  input "base_cycles" {
    name      = { uk = "базова кількість циклів", ru = "базовое число циклов", en = "base number of cycles" }
    symbol    = "N_0"
    when      = given(gear_hours)
    default   = 120000000
    plausible = [1000000, 1000000000]
    source    = "axle_guide"
    departure = {
      uk = "У конспекті лекцій стоїть 10⁷; узято значення посібника для твердості від 56 HRC."
      ru = "В конспекте лекций стоит 10⁷; взято значение пособия для твёрдости от 56 HRC."
      en = "The lecture notes have 10⁷; the guide's value, for 56 HRC and over, is used."
    }
  }

  step "contact_torque" {
    name    = { uk = "момент для розрахунку на контактну міцність", ru = "момент для расчёта на контактную прочность", en = "torque for sizing by contact" }
    symbol  = "T_H"
    formula = given(gear_hours) ? vehicle.max_torque * pow(sum(pow(vehicle.gear_ratios, 6) * cycles) / base_cycles, 1 / 6) : design_torque
    unit    = "N*m"
  }

  step "bending_torque" {
    name    = { uk = "момент для розрахунку на згин", ru = "момент для расчёта на изгиб", en = "torque for sizing by bending" }
    symbol  = "T_F"
    formula = given(gear_hours) ? vehicle.max_torque * pow(sum(pow(vehicle.gear_ratios, 9) * cycles) / base_cycles, 1 / 9) : design_torque
    unit    = "N*m"
  }

  input "contact_limit" {
    name      = { uk = "межа контактної витривалості", ru = "предел контактной выносливости", en = "contact endurance limit" }
    symbol    = "σ_{H0}"
    default   = "1380 MPa"
    plausible = ["400 MPa", "2000 MPa"]
    remark    = { uk = "23·HRC за твердості 60 HRC", ru = "23·HRC при твёрдости 60 HRC", en = "23·HRC at a hardness of 60 HRC" }
  }

  input "contact_safety" {
    name      = { uk = "коефіцієнт безпеки", ru = "коэффициент безопасности", en = "safety factor" }
    symbol    = "S_H"
    default   = 1.2
    plausible = [1, 3]
  }

  step "sizing_contact_stress" {
    name = {
      uk = "допустиме контактне напруження для проєктного розрахунку"
      ru = "допускаемое контактное напряжение для проектного расчёта"
      en = "allowable contact stress for sizing"
    }
    symbol  = "[σ_H]"
    formula = contact_limit / contact_safety
    unit    = "MPa"
  }

  input "material_factor" {
    name      = { uk = "коефіцієнт матеріалу", ru = "коэффициент материала", en = "material factor" }
    symbol    = "z_M"
    default   = "275 MPa^0.5"
    plausible = ["100 MPa^0.5", "400 MPa^0.5"]
  }

  input "overlap_factor" {
    name      = { uk = "коефіцієнт перекриття", ru = "коэффициент перекрытия", en = "contact ratio factor" }
    symbol    = "z_ε"
    default   = 0.8
    plausible = [0.5, 1.2]
  }

  step "contact_factor" {
    name    = { uk = "сумарний коефіцієнт контактної міцності", ru = "суммарный коэффициент контактной прочности", en = "combined contact factor" }
    symbol  = "Z"
    formula = material_factor * 1.77 * cos(pinion_spiral_angle) * overlap_factor
    unit    = "MPa^0.5"
  }

  input "load_factor" {
    name        = { uk = "коефіцієнт навантаження", ru = "коэффициент нагрузки", en = "load factor" }
    symbol      = "K"
    default     = 1.3
    recommended = [1.2, 1.5]
    plausible   = [1, 3]
    source      = "axle_guide"
  }

  input "width_factor" {
    name        = { uk = "коефіцієнт ширини вінця", ru = "коэффициент ширины венца", en = "face width factor" }
    symbol      = "ψ"
    default     = 0.3
    recommended = [0.25, 0.33]
    plausible   = [0.1, 0.6]
    source      = "axle_guide"
  }

  step "required_cone_distance" {
    name    = { uk = "потрібна конусна відстань", ru = "требуемое конусное расстояние", en = "required cone distance" }
    symbol  = "L_H"
    formula = sqrt(1 + pow(ratio, 2)) * cbrt(pow(contact_factor, 2) * contact_torque * load_factor / (2 * 0.85 * pow(sizing_contact_stress, 2) * (1 - width_factor / 2) * ratio * width_factor))
    unit    = "mm"
    departure = {
      uk = "У завданні 10 конусну відстань беруть із графіка; його втрачено, тому застосовано формули міцності того самого посібника."
      ru = "В задании 10 конусное расстояние берут по графику; он утрачен, поэтому применены формулы прочности того же пособия."
      en = "Task 10 reads the cone distance from a chart; it is lost, so the guide's own strength formulas are used."
    }
  }

  input "bending_limit" {
    name        = { uk = "межа витривалості при згині", ru = "предел выносливости при изгибе", en = "bending endurance limit" }
    symbol      = "σ_{F0}"
    default     = "870 MPa"
    recommended = ["820 MPa", "920 MPa"]
    plausible   = ["200 MPa", "1500 MPa"]
    source      = "axle_guide"
  }

  input "bending_safety" {
    name      = { uk = "коефіцієнт безпеки", ru = "коэффициент безопасности", en = "safety factor" }
    symbol    = "S_F"
    default   = 1.55
    plausible = [1, 3]
  }

  step "sizing_bending_stress" {
    name = {
      uk = "допустиме напруження згину для проєктного розрахунку"
      ru = "допускаемое напряжение изгиба для проектного расчёта"
      en = "allowable bending stress for sizing"
    }
    symbol  = "[σ_F]"
    formula = bending_limit / bending_safety
    unit    = "MPa"
  }

  step "diameter_width_factor" {
    name = {
      uk = "відношення ширини вінця до діаметра шестерні"
      ru = "отношение ширины венца к диаметру шестерни"
      en = "ratio of the face width to the pinion's diameter"
    }
    symbol  = "ψ_d"
    formula = width_factor * sqrt(pow(ratio, 2) + 1) / (2 - width_factor)
  }

  step "tooth_form_factor" {
    name    = { uk = "коефіцієнт форми зубця", ru = "коэффициент формы зуба", en = "tooth form factor" }
    symbol  = "Y_F"
    formula = 3.47 + 13.2 / pinion_virtual_teeth
  }

  step "spiral_factor" {
    name    = { uk = "коефіцієнт нахилу зубця", ru = "коэффициент наклона зуба", en = "spiral angle factor" }
    symbol  = "Y_β"
    formula = max(0.7, 1 - pinion_spiral_angle / "140 deg")
    unit    = ""
  }

  step "required_mean_module" {
    name    = { uk = "потрібний середній коловий модуль", ru = "требуемый средний окружной модуль", en = "required mean transverse module" }
    symbol  = "m_F"
    formula = cbrt(2 * bending_torque * cos(pinion_spiral_angle) * load_factor * tooth_form_factor * spiral_factor / (0.85 * sizing_bending_stress * pow(pinion_teeth, 2) * diameter_width_factor))
    unit    = "mm"
    departure = {
      uk = "У посібнику корінь квадратний; за розмірністю потрібен кубічний."
      ru = "В пособии корень квадратный; по размерности нужен кубический."
      en = "The guide has a square root; the dimensions need a cube root."
    }
  }

  input "cone_distance" {
    name      = { uk = "конусна відстань", ru = "конусное расстояние", en = "cone distance" }
    symbol    = "L"
    plausible = ["40 mm", "600 mm"]
    adopt {
      from     = range("50 mm", "600 mm", "1 mm")
      at_least = required_cone_distance
    }
  }

  input "pinion_width" {
    name      = { uk = "ширина вінця шестерні", ru = "ширина венца шестерни", en = "face width of the pinion" }
    symbol    = "b_1"
    unit      = "mm"
    plausible = ["10 mm", given(cone_distance) ? 0.7 * cone_distance : "200 mm"]
    adopt { from = [round((vehicle.class == "car" ? 0.28 : 0.35) * cone_distance, "1 mm")] }
  }

  input "wheel_width" {
    name      = { uk = "ширина вінця колеса", ru = "ширина венца колеса", en = "face width of the wheel" }
    symbol    = "b_2"
    unit      = "mm"
    plausible = ["8 mm", given(cone_distance) ? 0.7 * cone_distance : "200 mm"]
    adopt { from = [pinion_width - "3 mm"] }
  }

  step "required_outer_module" {
    name    = { uk = "потрібний зовнішній коловий модуль", ru = "требуемый внешний окружной модуль", en = "required outer transverse module" }
    symbol  = "m_{Fe}"
    formula = required_mean_module * cone_distance / (cone_distance - pinion_width / 2)
    unit    = "mm"
  }

  step "outer_module" {
    name    = { uk = "зовнішній коловий модуль", ru = "внешний окружной модуль", en = "outer transverse module" }
    symbol  = "m_e"
    formula = 2 * cone_distance / sqrt(pow(pinion_teeth, 2) + pow(wheel_teeth, 2))
    unit    = "mm"
  }

  check "outer_module" {
    require = outer_module >= required_outer_module
    advice = {
      uk = "Слід збільшити конусну відстань або зменшити кількість зубців."
      ru = "Следует увеличить конусное расстояние или уменьшить число зубьев."
      en = "Use a greater cone distance, or fewer teeth."
    }
  }

  step "pinion_module" {
    name    = { uk = "нормальний модуль шестерні", ru = "нормальный модуль шестерни", en = "normal module of the pinion" }
    symbol  = "m_1"
    formula = outer_module * cos(pinion_spiral_angle)
    unit    = "mm"
  }

  step "wheel_module" {
    name    = { uk = "нормальний модуль колеса", ru = "нормальный модуль колеса", en = "normal module of the wheel" }
    symbol  = "m_2"
    formula = outer_module * cos(wheel_spiral_angle)
    unit    = "mm"
  }

  step "wheel_radius" {
    name    = { uk = "зовнішній ділильний радіус колеса", ru = "внешний делительный радиус колеса", en = "outer pitch radius of the wheel" }
    symbol  = "r_{e2}"
    formula = wheel_teeth * wheel_module / (2 * cos(wheel_spiral_angle))
    unit    = "mm"
  }

  input "offset" {
    name        = { uk = "гіпоїдне зміщення", ru = "гипоидное смещение", en = "hypoid offset" }
    symbol      = { uk = "E_{г}", en = "E_{\\mathrm{h}}" }
    when        = hypoid
    unit        = "mm"
    recommended = ["0 mm", floor((vehicle.class == "car" ? 0.4 : 0.25) * wheel_radius, "1 mm")]
    plausible   = ["0 mm", "120 mm"]
    adopt { from = [floor((vehicle.class == "car" ? 0.3 : 0.2) * wheel_radius, "1 mm")] }
  }

  step "pinion_mean_radius" {
    name    = { uk = "середній радіус шестерні", ru = "средний радиус шестерни", en = "mean radius of the pinion" }
    symbol  = "r_1"
    formula = pinion_teeth * pinion_module * (cone_distance - pinion_width / 2) / (2 * cone_distance * cos(pinion_spiral_angle))
    unit    = "mm"
    departure = {
      uk = "У посібнику (r − b/2)·sin δ; з геометрії випливає r − (b/2)·sin δ."
      ru = "В пособии (r − b/2)·sin δ; из геометрии следует r − (b/2)·sin δ."
      en = "The guide has (r − b/2)·sin δ; the geometry gives r − (b/2)·sin δ."
    }
  }

  step "wheel_mean_radius" {
    name    = { uk = "середній радіус колеса", ru = "средний радиус колеса", en = "mean radius of the wheel" }
    symbol  = "r_2"
    formula = wheel_teeth * wheel_module * (cone_distance - wheel_width / 2) / (2 * cone_distance * cos(wheel_spiral_angle))
    unit    = "mm"
  }

  step "pinion_pitch" {
    name    = { uk = "крок зубців шестерні", ru = "шаг зубьев шестерни", en = "tooth pitch of the pinion" }
    symbol  = "t_1"
    formula = pi * pinion_module * cos(pressure_angle) / cos(pinion_spiral_angle)
    unit    = "mm"
  }

  step "wheel_pitch" {
    name    = { uk = "крок зубців колеса", ru = "шаг зубьев колеса", en = "tooth pitch of the wheel" }
    symbol  = "t_2"
    formula = pi * wheel_module * cos(pressure_angle) / cos(wheel_spiral_angle)
    unit    = "mm"
  }

  step "pinion_curvature" {
    name    = { uk = "радіус кривизни зубця шестерні", ru = "радиус кривизны зуба шестерни", en = "radius of curvature of the pinion's tooth" }
    symbol  = "ρ_1"
    formula = pinion_mean_radius * sin(pressure_angle) / (pow(cos(pinion_spiral_angle), 2) * cos(pinion_cone_angle))
    unit    = "mm"
    departure = {
      uk = "У посібнику cos³β; радіус еквівалентного колеса дає cos²β."
      ru = "В пособии cos³β; радиус эквивалентного колеса даёт cos²β."
      en = "The guide has cos³β; the virtual gear's radius gives cos²β."
    }
  }

  step "wheel_curvature" {
    name    = { uk = "радіус кривизни зубця колеса", ru = "радиус кривизны зуба колеса", en = "radius of curvature of the wheel's tooth" }
    symbol  = "ρ_2"
    formula = wheel_mean_radius * sin(pressure_angle) / (pow(cos(wheel_spiral_angle), 2) * cos(wheel_cone_angle))
    unit    = "mm"
  }

  input "hand" {
    name = {
      uk = "напрям спіралі шестерні щодо її обертання"
      ru = "направление спирали шестерни относительно её вращения"
      en = "hand of the pinion's spiral against its rotation"
    }
    default = "opposite"
    option "opposite" {
      name = {
        uk = "протилежний, тому шестерню виштовхує із зачеплення"
        ru = "противоположное, поэтому шестерню выталкивает из зацепления"
        en = "opposite, so the pinion is pushed out of mesh"
      }
      aliases = ["протилежний", "противоположное"]
    }
    option "same" {
      name = { uk = "той самий", ru = "то же", en = "the same" }
    }
    departure = {
      uk = "У посібнику плюс відповідає однаковим напрямам; за конспектом лекцій і умовою виштовхування шестерні – протилежним."
      ru = "В пособии плюс соответствует одинаковым направлениям; по конспекту лекций и условию выталкивания шестерни – противоположным."
      en = "The guide takes plus for the same hand; the lecture notes, and the rule that the pinion is pushed out of mesh, take it for the opposite."
    }
  }

  step "pinion_tangential_force" {
    name    = { uk = "колова сила на шестерні", ru = "окружная сила на шестерне", en = "tangential force on the pinion" }
    symbol  = "F_{t1}"
    formula = design_torque / pinion_mean_radius
    unit    = "N"
  }

  step "pinion_axial_force" {
    name = {
      uk = "осьова сила на шестерні, додатна в бік основи конуса"
      ru = "осевая сила на шестерне, положительная в сторону основания конуса"
      en = "axial force on the pinion, positive towards the cone's base"
    }
    symbol  = "F_{a1}"
    formula = pinion_tangential_force * (hand == "opposite" ? tan(pressure_angle) * sin(pinion_cone_angle) + sin(pinion_spiral_angle) * cos(pinion_cone_angle) : tan(pressure_angle) * sin(pinion_cone_angle) - sin(pinion_spiral_angle) * cos(pinion_cone_angle)) / cos(pinion_spiral_angle)
    unit    = "N"
  }

  step "pinion_radial_force" {
    name = {
      uk = "радіальна сила на шестерні, додатна в бік осі"
      ru = "радиальная сила на шестерне, положительная в сторону оси"
      en = "radial force on the pinion, positive towards the axis"
    }
    symbol  = "F_{r1}"
    formula = pinion_tangential_force * (hand == "opposite" ? tan(pressure_angle) * cos(pinion_cone_angle) - sin(pinion_spiral_angle) * sin(pinion_cone_angle) : tan(pressure_angle) * cos(pinion_cone_angle) + sin(pinion_spiral_angle) * sin(pinion_cone_angle)) / cos(pinion_spiral_angle)
    unit    = "N"
  }

  step "wheel_tangential_force" {
    name    = { uk = "колова сила на колесі", ru = "окружная сила на колесе", en = "tangential force on the wheel" }
    symbol  = "F_{t2}"
    formula = pinion_tangential_force * cos(wheel_spiral_angle) / cos(pinion_spiral_angle)
    unit    = "N"
  }

  step "wheel_axial_force" {
    name    = { uk = "осьова сила на колесі", ru = "осевая сила на колесе", en = "axial force on the wheel" }
    symbol  = "F_{a2}"
    formula = wheel_tangential_force * (hand == "opposite" ? tan(pressure_angle) * sin(wheel_cone_angle) - sin(wheel_spiral_angle) * cos(wheel_cone_angle) : tan(pressure_angle) * sin(wheel_cone_angle) + sin(wheel_spiral_angle) * cos(wheel_cone_angle)) / cos(wheel_spiral_angle)
    unit    = "N"
    departure = {
      uk = "У посібнику сили колеса мають знаки шестерні; із рівності дії та протидії знаки протилежні."
      ru = "В пособии силы колеса имеют знаки шестерни; из равенства действия и противодействия знаки противоположны."
      en = "The guide gives the wheel's forces the pinion's signs; action and reaction make them opposite."
    }
  }

  step "wheel_radial_force" {
    name    = { uk = "радіальна сила на колесі", ru = "радиальная сила на колесе", en = "radial force on the wheel" }
    symbol  = "F_{r2}"
    formula = wheel_tangential_force * (hand == "opposite" ? tan(pressure_angle) * cos(wheel_cone_angle) + sin(wheel_spiral_angle) * sin(wheel_cone_angle) : tan(pressure_angle) * cos(wheel_cone_angle) - sin(wheel_spiral_angle) * sin(wheel_cone_angle)) / cos(wheel_spiral_angle)
    unit    = "N"
  }

  # The figure has the cones' apex at the origin, and a cone distance of 64 mm.
  step "along" {
    hidden  = true
    formula = 64 * cos(pinion_cone_angle)
  }

  step "across" {
    hidden  = true
    formula = 64 * sin(pinion_cone_angle)
  }

  step "inner" {
    hidden  = true
    formula = 1 - pinion_width / cone_distance
  }

  step "middle" {
    hidden  = true
    formula = (1 + inner) / 2
  }

  step "force_scale" {
    hidden  = true
    formula = max(abs(pinion_axial_force), abs(pinion_radial_force)) / 16
  }

  scheme "forces" {
    name = {
      uk = "Конічна пара та сили, що діють на шестерню"
      ru = "Коническая пара и силы, действующие на шестерню"
      en = "The bevel pair and the forces on the pinion"
    }
    lead = {
      uk = "Пару та сили в її зачепленні показано на рисунку ${ref(forces)}."
      ru = "Пара и силы в её зацеплении показаны на рисунке ${ref(forces)}."
      en = "Figure ${ref(forces)} shows the pair and the forces in its mesh."
    }
    legend = {
      uk = "1 – шестерня; 2 – колесо; колова сила перпендикулярна до площини рисунка"
      ru = "1 – шестерня; 2 – колесо; окружная сила перпендикулярна плоскости рисунка"
      en = "1 – pinion; 2 – wheel; the tangential force is normal to the page"
    }
    line {
      at    = [-along, across, along, across, inner * along, inner * across, -inner * along, inner * across]
      style = "hatched"
    }
    line {
      at    = [inner * along, inner * across, along, across, along, -across, inner * along, -inner * across]
      style = "blank"
    }
    box { at = [along, -3, along + 26, 3] }
    box { at = [-5, across, 5, across + 12] }
    line {
      at    = [-10, 0, along + 31, 0]
      style = "axis"
    }
    line {
      at    = [0, -across - 6, 0, across + 16]
      style = "axis"
    }
    line {
      at    = [-along, across, 0, 0, along, across]
      style = "thin"
    }
    line {
      at    = [0, 0, along, -across]
      style = "thin"
    }
    arc {
      at    = [0, 0, 27, -number(pinion_cone_angle, "deg"), 0]
      style = "thin"
      text  = symbol(pinion_cone_angle)
    }
    arc {
      at    = [0, 0, 0.35 * across + 2, 90, 180 - number(pinion_cone_angle, "deg")]
      style = "thin"
    }
    label {
      at   = [-9, -3.5]
      text = symbol(wheel_cone_angle)
    }
    line {
      at    = [-7, -1, -2.5, 0.35 * across + 1]
      style = "thin"
    }
    dimension {
      at   = [0, 0, along, -across, -11]
      text = symbol(cone_distance)
    }
    group {
      shift = [middle * along, middle * across]
      arrow {
        at   = [0, 0, pinion_axial_force / force_scale + (pinion_axial_force < 0 ? -8 : 8), 0]
        text = symbol(pinion_axial_force)
      }
      arrow { at = [0, pinion_radial_force < 0 ? 0 : 14 + pinion_radial_force / force_scale, 0, pinion_radial_force < 0 ? 14 - pinion_radial_force / force_scale : 1.8] }
      label {
        at   = [0, 17 + abs(pinion_radial_force) / force_scale]
        text = symbol(pinion_radial_force)
      }
      circle {
        at    = [0, 0, 1.8]
        style = "blank"
      }
      circle {
        at    = [0, 0, 0.5]
        style = "solid"
      }
      label {
        at   = [1, -5]
        text = symbol(pinion_tangential_force)
      }
    }
    leader {
      at   = [along - 2, -0.6 * across, along + 9, -across - 5]
      text = "1"
    }
    leader {
      at   = [-0.6 * along, across - 1, -0.7 * along, across + 9]
      text = "2"
    }
  }

  input "dynamic_factor" {
    name        = { uk = "коефіцієнт динамічності", ru = "коэффициент динамичности", en = "dynamic factor" }
    symbol      = { uk = "k_{д}", en = "k_{\\mathrm{d}}" }
    default     = 1.3
    recommended = [1.2, 1.5]
    plausible   = [1, 4]
    source      = "axle_guide"
  }

  step "overload" {
    name = {
      uk = "коефіцієнт перевантаження на першій передачі"
      ru = "коэффициент перегрузки на первой передаче"
      en = "overload factor in first gear"
    }
    symbol  = { uk = "k_{п}", en = "k_{\\mathrm{o}}" }
    formula = first_gear_torque * dynamic_factor / design_torque
  }

  input "allowed_bending_stress" {
    name        = { uk = "допустиме напруження згину", ru = "допускаемое напряжение изгиба", en = "allowable bending stress" }
    symbol      = { uk = "[σ_{зг}]", ru = "[σ_{и}]", en = "[σ_b]" }
    default     = "1000 MPa"
    recommended = ["800 MPa", "1000 MPa"]
    plausible   = ["200 MPa", "2500 MPa"]
    source      = "axle_guide"
  }

  step "pinion_form_factor" {
    name    = { uk = "коефіцієнт форми зубця шестерні", ru = "коэффициент формы зуба шестерни", en = "form factor of the pinion's tooth" }
    symbol  = "y_1"
    formula = 0.154 - 0.912 / pinion_virtual_teeth
    departure = {
      uk = "Таблицю посібника втрачено, тому застосовано формулу Льюїса."
      ru = "Таблица пособия утрачена, поэтому применена формула Льюиса."
      en = "The guide's table is lost, so the Lewis formula is used."
    }
  }

  step "wheel_form_factor" {
    name    = { uk = "коефіцієнт форми зубця колеса", ru = "коэффициент формы зуба колеса", en = "form factor of the wheel's tooth" }
    symbol  = "y_2"
    formula = 0.154 - 0.912 / wheel_virtual_teeth
  }

  step "pinion_bending_stress" {
    name    = { uk = "напруження згину в зубцях шестерні", ru = "напряжение изгиба в зубьях шестерни", en = "bending stress in the pinion's teeth" }
    symbol  = "σ_1"
    formula = pinion_tangential_force * overload / (pinion_form_factor * pinion_width * pinion_pitch * cos(pinion_spiral_angle))
    unit    = "MPa"
    departure = {
      uk = "Дужку в знаменнику формули посібника прочитано як перехід до середнього радіуса (дослівно виходить на 3 % більше); для колеса взято його власну силу, а не момент шестерні."
      ru = "Скобка в знаменателе формулы пособия прочитана как переход к среднему радиусу (дословно выходит на 3 % больше); для колеса взята его собственная сила, а не момент шестерни."
      en = "The bracket in the guide's denominator is read as reducing the radius to the mean (literally it gives 3 % more); the wheel takes its own force, not the pinion's torque."
    }
  }

  check "pinion_bending_stress" {
    require = pinion_bending_stress <= allowed_bending_stress
    advice = {
      uk = "Слід збільшити конусну відстань або ширину вінця."
      ru = "Следует увеличить конусное расстояние или ширину венца."
      en = "Use a greater cone distance or face width."
    }
  }

  step "wheel_bending_stress" {
    name    = { uk = "напруження згину в зубцях колеса", ru = "напряжение изгиба в зубьях колеса", en = "bending stress in the wheel's teeth" }
    symbol  = "σ_2"
    formula = wheel_tangential_force * overload / (wheel_form_factor * wheel_width * wheel_pitch * cos(wheel_spiral_angle))
    unit    = "MPa"
  }

  check "wheel_bending_stress" {
    require = wheel_bending_stress <= allowed_bending_stress
    advice = {
      uk = "Слід збільшити конусну відстань або ширину вінця."
      ru = "Следует увеличить конусное расстояние или ширину венца."
      en = "Use a greater cone distance or face width."
    }
  }

  input "elastic_modulus" {
    name      = { uk = "модуль пружності сталі", ru = "модуль упругости стали", en = "elastic modulus of the steel" }
    symbol    = "E"
    default   = "210000 MPa"
    plausible = ["100000 MPa", "250000 MPa"]
  }

  step "contact_stress" {
    name    = { uk = "контактне напруження", ru = "контактное напряжение", en = "contact stress" }
    symbol  = { uk = "σ_{к}", en = "σ_{\\mathrm{c}}" }
    formula = 0.418 * sqrt(pinion_tangential_force * elastic_modulus / (wheel_width * cos(pressure_angle)) * (1 / pinion_curvature + 1 / wheel_curvature))
    unit    = "MPa"
    departure = {
      uk = "У посібнику суму 1/ρ₁ + 1/ρ₂ не взято в дужки, що суперечить розмірності."
      ru = "В пособии сумма 1/ρ₁ + 1/ρ₂ не взята в скобки, что противоречит размерности."
      en = "The guide has no brackets round 1/ρ₁ + 1/ρ₂, which the dimensions rule out."
    }
  }

  input "allowed_contact_stress" {
    name        = { uk = "допустиме контактне напруження", ru = "допускаемое контактное напряжение", en = "allowable contact stress" }
    symbol      = { uk = "[σ_{к}]", en = "[σ_c]" }
    default     = "2000 MPa"
    recommended = ["1500 MPa", "2000 MPa"]
    plausible   = ["500 MPa", "4000 MPa"]
    source      = "axle_guide"
  }

  check "contact_stress" {
    require = contact_stress <= allowed_contact_stress
    advice  = { uk = "Слід збільшити конусну відстань.", ru = "Следует увеличить конусное расстояние.", en = "Use a greater cone distance." }
  }

  step "peak_bending_stress" {
    name    = { uk = "напруження згину за пікового навантаження", ru = "напряжение изгиба при пиковой нагрузке", en = "bending stress at the peak load" }
    symbol  = "σ_{F max}"
    when    = given(gear_hours)
    formula = pinion_tangential_force * overload * load_factor * tooth_form_factor * spiral_factor / (pinion_module * pinion_width)
    unit    = "MPa"
  }

  input "peak_limit" {
    name        = { uk = "гранична міцність зубця при згині", ru = "предельная прочность зуба при изгибе", en = "ultimate bending strength of a tooth" }
    symbol      = "σ_{lim}"
    when        = given(gear_hours) || stages == 2
    default     = "2600 MPa"
    recommended = ["2100 MPa", "2600 MPa"]
    plausible   = ["800 MPa", "4000 MPa"]
    source      = "axle_guide"
  }

  input "peak_safety" {
    name = {
      uk = "коефіцієнт безпеки за пікового навантаження"
      ru = "коэффициент безопасности при пиковой нагрузке"
      en = "safety factor at the peak load"
    }
    symbol      = "S_{max}"
    when        = given(gear_hours) || stages == 2
    default     = 1.75
    recommended = [1.75, 2.2]
    plausible   = [1, 5]
  }

  check "peak_bending_stress" {
    when    = given(gear_hours)
    require = peak_bending_stress <= peak_limit / peak_safety
    advice = {
      uk = "Слід збільшити конусну відстань або ширину вінця."
      ru = "Следует увеличить конусное расстояние или ширину венца."
      en = "Use a greater cone distance or face width."
    }
  }

  step "helical_ratio" {
    name = {
      uk = "потрібне передавальне число циліндричної пари"
      ru = "требуемое передаточное число цилиндрической пары"
      en = "wanted ratio of the helical pair"
    }
    symbol  = { uk = "u'_{ц}", en = "u'_{\\mathrm{h}}" }
    when    = stages == 2
    formula = vehicle.final_drive_ratio / ratio
  }

  step "helical_torque" {
    name    = { uk = "момент на проміжному валу", ru = "момент на промежуточном валу", en = "torque on the intermediate shaft" }
    symbol  = { uk = "T_{ц}", en = "T_{\\mathrm{h}}" }
    when    = stages == 2
    formula = design_torque * ratio
    unit    = "N*m"
  }

  step "helical_speed" {
    name    = { uk = "частота обертання проміжного вала", ru = "частота вращения промежуточного вала", en = "speed of the intermediate shaft" }
    symbol  = { uk = "n_{ц}", en = "n_{\\mathrm{h}}" }
    when    = stages == 2
    formula = 0.5 * vehicle.max_power_speed / ratio
    unit    = "rpm"
  }

  # The teeth add up to about 68.
  use "helical" {
    method              = "mesh"
    when                = stages == 2
    title               = { uk = "Циліндрична пара", ru = "Цилиндрическая пара", en = "Helical pair" }
    torque              = helical_torque
    speed               = helical_speed
    wanted_ratio        = helical_ratio
    teeth_sum           = 68
    overload            = overload
    allowed_peak_stress = peak_limit / peak_safety
  }

  part "pinion" {
    name = {
      uk = "Шестерня ведуча, ${equation(pinion_teeth)}"
      ru = "Шестерня ведущая, ${equation(pinion_teeth)}"
      en = "Pinion, ${equation(pinion_teeth)}"
    }
    material = { uk = "Сталь 20ХНМ", ru = "Сталь 20ХНМ", en = "Steel 20KhNM" }
  }

  part "wheel" {
    name = {
      uk = "Колесо ведене, ${equation(wheel_teeth)}"
      ru = "Колесо ведомое, ${equation(wheel_teeth)}"
      en = "Crown wheel, ${equation(wheel_teeth)}"
    }
    material = { uk = "Сталь 20ХНМ", ru = "Сталь 20ХНМ", en = "Steel 20KhNM" }
  }

  part "housing" {
    name     = { uk = "Картер редуктора", ru = "Картер редуктора", en = "Gear housing" }
    material = { uk = "Ковкий чавун", ru = "Ковкий чугун", en = "Malleable iron" }
  }

  part "flange" {
    name     = { uk = "Фланець", ru = "Фланец", en = "Flange" }
    material = { uk = "Сталь 45", ru = "Сталь 45", en = "Steel 45" }
  }
}
