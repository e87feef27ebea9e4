method "differential" {
  title   = { uk = "Диференціал", ru = "Дифференциал", en = "Differential" }
  chapter = "axle"
  conclusion = {
    uk = "Конічний диференціал (${equation(pinions)}) потребує модуля ${module}; тиск на осі сателіта становить ${pin_pressure}."
    ru = "Коническому дифференциалу (${equation(pinions)}) нужен модуль ${module}; давление на оси сателлита составляет ${pin_pressure}."
    en = "The bevel differential, with ${pinions} pinions, needs a module of ${module}; the pressure on a pinion's pin is ${pin_pressure}."
  }

  paragraph "justification" {
    text = {
      uk = "Застосовуємо симетричний конічний диференціал. Він компактніший за циліндричний і простіший за самоблокувальні, хоча через мале внутрішнє тертя не допомагає, коли одне з коліс буксує."
      ru = "Применяем симметричный конический дифференциал. Он компактнее цилиндрического и проще самоблокирующихся, хотя из-за малого внутреннего трения не помогает, когда одно из колёс буксует."
      en = "We use a symmetric bevel differential. It is more compact than a spur one and simpler than the self-locking kinds, though with so little internal friction it is no help when one wheel spins."
    }
  }

  step "torque" {
    name    = { uk = "момент на коробці диференціала", ru = "момент на коробке дифференциала", en = "torque on the differential case" }
    symbol  = { uk = "T_{д}", en = "T_{\\mathrm{d}}" }
    formula = vehicle.max_torque * vehicle.first_gear_ratio * vehicle.transfer_ratio * vehicle.final_drive_ratio * vehicle.driveline_efficiency
    unit    = "N*m"
  }

  input "pinions" {
    name      = { uk = "кількість сателітів", ru = "число сателлитов", en = "number of pinions" }
    symbol    = "q"
    whole     = true
    plausible = [2, 6]
    adopt { from = [torque <= "3000 N*m" ? 2 : 4] }
  }

  input "pinion_teeth" {
    name        = { uk = "кількість зубців сателіта", ru = "число зубьев сателлита", en = "number of a pinion's teeth" }
    symbol      = { uk = "z_{с}", en = "z_{\\mathrm{p}}" }
    whole       = true
    recommended = [10, 14]
    plausible   = [7, 25]
    adopt { from = [pinions == 2 ? 10 : 11] }
  }

  input "side_gear_teeth" {
    name      = { uk = "кількість зубців півосьової шестерні", ru = "число зубьев полуосевой шестерни", en = "number of a side gear's teeth" }
    symbol    = { uk = "z_{п}", en = "z_{\\mathrm{s}}" }
    whole     = true
    plausible = [10, 45]
    adopt { from = [pinions == 2 ? 16 : 20] }
  }

  step "pinion_cone_angle" {
    name    = { uk = "кут ділильного конуса сателіта", ru = "угол делительного конуса сателлита", en = "pitch cone angle of a pinion" }
    symbol  = { uk = "δ_{с}", en = "δ_{\\mathrm{p}}" }
    formula = atan(pinion_teeth / side_gear_teeth)
    unit    = "deg"
  }

  step "virtual_teeth" {
    name = {
      uk = "еквівалентна кількість зубців півосьової шестерні"
      ru = "эквивалентное число зубьев полуосевой шестерни"
      en = "virtual number of a side gear's teeth"
    }
    symbol  = "z_v"
    formula = side_gear_teeth / sin(pinion_cone_angle)
  }

  input "locking_factor" {
    name      = { uk = "коефіцієнт блокування", ru = "коэффициент блокировки", en = "locking factor" }
    symbol    = { uk = "k_{б}", en = "k_{\\mathrm{l}}" }
    default   = 0.15
    plausible = [0, 1]
    source    = "axle_guide"
  }

  step "tooth_form_factor" {
    name    = { uk = "коефіцієнт форми зубця сателіта", ru = "коэффициент формы зуба сателлита", en = "form factor of a pinion's tooth" }
    symbol  = "Y_F"
    when    = !given(cone_distance)
    formula = 3.47 + 13.2 * cos(pinion_cone_angle) / pinion_teeth
  }

  input "load_factor" {
    name        = { uk = "коефіцієнт навантаження", ru = "коэффициент нагрузки", en = "load factor" }
    symbol      = "K"
    when        = !given(cone_distance)
    default     = 1.2
    recommended = [1.2, 1.5]
    plausible   = [1, 3]
  }

  input "dynamic_factor" {
    name        = { uk = "коефіцієнт динамічності", ru = "коэффициент динамичности", en = "dynamic factor" }
    symbol      = { uk = "k_{д}", en = "k_{\\mathrm{d}}" }
    when        = !given(cone_distance)
    default     = 1.2
    recommended = [1.2, 1.5]
    plausible   = [1, 4]
  }

  input "peak_stress" {
    name        = { uk = "допустиме пікове напруження згину", ru = "допускаемое пиковое напряжение изгиба", en = "allowable peak bending stress" }
    symbol      = "[σ_{max}]"
    when        = !given(cone_distance)
    default     = "1480 MPa"
    recommended = ["955 MPa", "1485 MPa"]
    plausible   = ["400 MPa", "3000 MPa"]
    source      = "axle_guide"
  }

  input "width_factor" {
    name = {
      uk = "відношення ширини вінця до діаметра сателіта"
      ru = "отношение ширины венца к диаметру сателлита"
      en = "ratio of the face width to a pinion's diameter"
    }
    symbol      = "ψ_d"
    when        = !given(cone_distance)
    default     = 0.35
    recommended = [0.15, 0.35]
    plausible   = [0.1, 0.8]
  }

  step "mean_module" {
    name    = { uk = "середній модуль за проєктним розрахунком", ru = "средний модуль по проектному расчёту", en = "mean module for a first sizing" }
    symbol  = { uk = "m_{сер}", ru = "m_{ср}", en = "m_{\\mathrm{m}}" }
    when    = !given(cone_distance)
    formula = cbrt(torque * (1 + locking_factor) * tooth_form_factor * load_factor * dynamic_factor / (0.85 * vehicle.driveline_efficiency * peak_stress * pinions * width_factor * pow(pinion_teeth, 2)))
    unit    = "mm"
    departure = {
      uk = "У посібнику корінь квадратний; за розмірністю потрібен кубічний."
      ru = "В пособии корень квадратный; по размерности нужен кубический."
      en = "The guide has a square root; the dimensions need a cube root."
    }
  }

  input "tooth_width" {
    name      = { uk = "ширина вінця", ru = "ширина венца", en = "face width" }
    symbol    = "b"
    unit      = "mm"
    plausible = ["6 mm", given(cone_distance) ? 0.8 * cone_distance : "90 mm"]
    adopt { from = [ceil(given(cone_distance) ? 0.35 * cone_distance : width_factor * mean_module * pinion_teeth, "1 mm")] }
  }

  input "cone_distance" {
    name      = { uk = "конусна відстань", ru = "конусное расстояние", en = "cone distance" }
    symbol    = "L"
    plausible = ["25 mm", "240 mm"]
    adopt { from = [ceil((mean_module * sqrt(pow(pinion_teeth, 2) + pow(side_gear_teeth, 2)) + tooth_width) / 2, "1 mm")] }
  }

  step "length_factor" {
    name    = { uk = "коефіцієнт довжини зубця", ru = "коэффициент длины зуба", en = "tooth length factor" }
    symbol  = { uk = "λ_{з}", en = "λ_{\\mathrm{t}}" }
    formula = (cone_distance - tooth_width) / cone_distance
  }

  step "form_factor" {
    name = {
      uk = "коефіцієнт форми зубця півосьової шестерні"
      ru = "коэффициент формы зуба полуосевой шестерни"
      en = "form factor of a side gear's tooth"
    }
    symbol  = "y"
    formula = 0.154 - 0.912 / virtual_teeth
  }

  input "allowed_stress" {
    name      = { uk = "допустиме напруження згину", ru = "допускаемое напряжение изгиба", en = "allowable bending stress" }
    symbol    = "[σ]"
    default   = "550 MPa"
    plausible = ["150 MPa", "1500 MPa"]
    source    = "axle_guide"
  }

  step "module" {
    name    = { uk = "потрібний зовнішній модуль", ru = "требуемый внешний модуль", en = "required outer module" }
    symbol  = "m"
    formula = sqrt(3 * (1 + locking_factor) * torque / (allowed_stress * side_gear_teeth * pinions * cone_distance * (1 - pow(length_factor, 3)) * pi * form_factor))
    unit    = "mm"
  }

  input "mean_radius" {
    name      = { uk = "середній радіус півосьової шестерні", ru = "средний радиус полуосевой шестерни", en = "mean radius of a side gear" }
    symbol    = "r"
    plausible = ["18 mm", "179 mm"]
    adopt { from = [round((cone_distance - tooth_width / 2) * cos(pinion_cone_angle), "1 mm")] }
  }

  input "pin_length" {
    name      = { uk = "довжина посадки сателіта на осі", ru = "длина посадки сателлита на оси", en = "length of a pinion's seat on its pin" }
    symbol    = "l"
    plausible = ["10 mm", "99 mm"]
    adopt { from = [ceil(1.1 * tooth_width, "1 mm")] }
  }

  input "case_pin_length" {
    name      = { uk = "довжина посадки осі в коробці", ru = "длина посадки оси в коробке", en = "length of the pin's seat in the case" }
    symbol    = "l_1"
    plausible = ["7 mm", "69 mm"]
    adopt { from = [ceil(0.75 * pin_length, "1 mm")] }
  }

  input "case_radius" {
    name      = { uk = "радіус посадки осі в коробці", ru = "радиус посадки оси в коробке", en = "radius of the pin's seat in the case" }
    symbol    = "r_1"
    unit      = "mm"
    plausible = [given(mean_radius) && given(case_radius) ? mean_radius : "26 mm", "250 mm"]
    adopt { from = [ceil(mean_radius + (pin_length + case_pin_length) / 2 + "2 mm", "1 mm")] }
  }

  input "pin_diameter" {
    name      = { uk = "діаметр осі сателіта", ru = "диаметр оси сателлита", en = "diameter of the pin" }
    symbol    = { uk = "d_{о}", en = "d_{\\mathrm{p}}" }
    plausible = ["8 mm", "79 mm"]
    adopt { from = range("12 mm", "78 mm", "1 mm") }
  }

  input "thrust_diameter" {
    name      = { uk = "діаметр опорного торця сателіта", ru = "диаметр опорного торца сателлита", en = "diameter of a pinion's thrust face" }
    symbol    = "d_1"
    unit      = "mm"
    plausible = [given(pin_diameter) && given(thrust_diameter) ? pin_diameter + "1 mm" : "20 mm", "199 mm"]
    adopt { from = [ceil(max(1.6 * cone_distance * sin(pinion_cone_angle), 1.5 * pin_diameter), "1 mm")] }
  }

  input "allowed_pressure" {
    name      = { uk = "допустимий тиск", ru = "допускаемое давление", en = "allowable pressure" }
    symbol    = "[p]"
    default   = "70 MPa"
    plausible = ["10 MPa", "300 MPa"]
    source    = "axle_guide"
  }

  step "pin_pressure" {
    name    = { uk = "тиск сателіта на вісь", ru = "давление сателлита на ось", en = "pressure of a pinion on its pin" }
    symbol  = "p_1"
    formula = torque / (mean_radius * pinions * pin_diameter * pin_length)
    unit    = "MPa"
    departure = {
      uk = "У завданні 13 стоїть r₁; узято r, як у загальній формулі того самого посібника."
      ru = "В задании 13 стоит r₁; взято r, как в общей формуле того же пособия."
      en = "Task 13 has r₁; r is taken, as in the guide's own general formula."
    }
  }

  check "pin_pressure" {
    require = pin_pressure <= allowed_pressure
    advice = {
      uk = "Слід збільшити діаметр осі або кількість сателітів."
      ru = "Следует увеличить диаметр оси или число сателлитов."
      en = "Use a thicker pin, or more pinions."
    }
  }

  step "case_pressure" {
    name    = { uk = "тиск осі на коробку", ru = "давление оси на коробку", en = "pressure of the pin on the case" }
    symbol  = "p_2"
    formula = torque / (case_radius * pinions * pin_diameter * case_pin_length)
    unit    = "MPa"
  }

  check "case_pressure" {
    require = case_pressure <= allowed_pressure
    advice = {
      uk = "Слід збільшити діаметр осі або довжину її посадки в коробці."
      ru = "Следует увеличить диаметр оси или длину её посадки в коробке."
      en = "Use a thicker pin, or a longer seat in the case."
    }
  }

  input "pressure_angle" {
    name      = { uk = "кут зачеплення", ru = "угол зацепления", en = "pressure angle" }
    symbol    = "α"
    default   = "20 deg"
    plausible = ["10 deg", "30 deg"]
  }

  step "pinion_thrust_pressure" {
    name    = { uk = "тиск на торці сателіта", ru = "давление на торце сателлита", en = "pressure on a pinion's thrust face" }
    symbol  = "p_3"
    formula = 4 * torque * tan(pressure_angle) * sin(pinion_cone_angle) / (mean_radius * pinions * pi * (pow(thrust_diameter, 2) - pow(pin_diameter, 2)))
    unit    = "MPa"
    departure = {
      uk = "У посібнику в обох торцевих тисках стоїть косинус кута півосьової шестерні; з рівноваги випливають синус і косинус кута сателіта."
      ru = "В пособии в обоих торцевых давлениях стоит косинус угла полуосевой шестерни; из равновесия следуют синус и косинус угла сателлита."
      en = "In both thrust pressures the guide has the cosine of the side gear's angle; equilibrium gives the sine and the cosine of the pinion's."
    }
  }

  check "pinion_thrust_pressure" {
    require = pinion_thrust_pressure <= allowed_pressure
    advice = {
      uk = "Слід збільшити опорний торець сателіта."
      ru = "Следует увеличить опорный торец сателлита."
      en = "Use a larger thrust face on the pinion."
    }
  }

  step "thrust_inner_diameter" {
    name = {
      uk = "внутрішній діаметр торця півосьової шестерні"
      ru = "внутренний диаметр торца полуосевой шестерни"
      en = "inner diameter of a side gear's thrust face"
    }
    symbol  = "d_2"
    formula = 1.1 * mean_radius
    unit    = "mm"
  }

  step "thrust_outer_diameter" {
    name    = { uk = "зовнішній діаметр цього торця", ru = "наружный диаметр этого торца", en = "outer diameter of that face" }
    symbol  = "d_3"
    formula = 1.15 * case_radius
    unit    = "mm"
    departure = {
      uk = "У посібнику двічі надруковано d₂; другий діаметр – це d₃."
      ru = "В пособии дважды напечатано d₂; второй диаметр – это d₃."
      en = "The guide prints d₂ twice; the second is d₃."
    }
  }

  step "side_gear_thrust_pressure" {
    name    = { uk = "тиск на торці півосьової шестерні", ru = "давление на торце полуосевой шестерни", en = "pressure on a side gear's thrust face" }
    symbol  = "p_4"
    formula = 2 * torque * tan(pressure_angle) * cos(pinion_cone_angle) / (mean_radius * pi * (pow(thrust_outer_diameter, 2) - pow(thrust_inner_diameter, 2)))
    unit    = "MPa"
  }

  check "side_gear_thrust_pressure" {
    require = side_gear_thrust_pressure <= allowed_pressure
    advice = {
      uk = "Слід збільшити опорний торець півосьової шестерні."
      ru = "Следует увеличить опорный торец полуосевой шестерни."
      en = "Use a larger thrust face on the side gear."
    }
  }

  part "case" {
    name     = { uk = "Коробка диференціала", ru = "Коробка дифференциала", en = "Differential case" }
    material = { uk = "Ковкий чавун", ru = "Ковкий чугун", en = "Malleable iron" }
  }

  part "pinion" {
    name     = { uk = "Сателіт, ${equation(pinion_teeth)}", ru = "Сателлит, ${equation(pinion_teeth)}", en = "Pinion, ${equation(pinion_teeth)}" }
    count    = pinions
    material = { uk = "Сталь 18ХГТ", ru = "Сталь 18ХГТ", en = "Steel 18KhGT" }
  }

  part "side_gear" {
    name = {
      uk = "Шестерня півосьова, ${equation(side_gear_teeth)}"
      ru = "Шестерня полуосевая, ${equation(side_gear_teeth)}"
      en = "Side gear, ${equation(side_gear_teeth)}"
    }
    count    = 2
    material = { uk = "Сталь 18ХГТ", ru = "Сталь 18ХГТ", en = "Steel 18KhGT" }
  }

  part "pin" {
    name = {
      uk = "${pinions == 2 ? "Вісь" : "Хрестовина"} сателітів"
      ru = "${pinions == 2 ? "Ось" : "Крестовина"} сателлитов"
      en = "Pinions' ${pinions == 2 ? "pin" : "cross"}"
    }
    material = { uk = "Сталь 20Х", ru = "Сталь 20Х", en = "Steel 20Kh" }
  }

  part "washer" {
    name     = { uk = "Шайба опорна", ru = "Шайба опорная", en = "Thrust washer" }
    count    = pinions + 2
    material = { uk = "Бронза", ru = "Бронза", en = "Bronze" }
  }
}
