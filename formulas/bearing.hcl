method "bearing" {
  title = (label == "pinion" ? { uk = "Підшипник ведучої шестерні", ru = "Подшипник ведущей шестерни", en = "Pinion bearing" } :
    label == "intermediate" ? { uk = "Підшипник проміжного вала", ru = "Подшипник промежуточного вала", en = "Bearing of the intermediate shaft" } :
    label == "carrier" ? { uk = "Підшипник коробки диференціала", ru = "Подшипник коробки дифференциала", en = "Bearing of the differential case" } :
    label == "wheel" ? { uk = "Підшипник колеса", ru = "Подшипник колеса", en = "Wheel bearing" } :
    label == "" ? { uk = "Підшипник", ru = "Подшипник", en = "Bearing" } :
  { uk = "Підшипник (${label})", ru = "Подшипник (${label})", en = "Bearing (${label})" })
  chapter = "axle"
  conclusion = {
    uk = "Для пробігу ${mileage} підшипник (${position}) повинен мати динамічну вантажність не меншу за ${required_rating}."
    ru = "Для пробега ${mileage} подшипник (${position}) должен иметь динамическую грузоподъёмность не менее ${required_rating}."
    en = "For a mileage of ${mileage} the bearing (${position}) needs a dynamic load rating of at least ${required_rating}."
  }

  input "position" {
    name    = { uk = "місце встановлення", ru = "место установки", en = "position" }
    default = label == "intermediate" || label == "carrier" || label == "wheel" ? label : "pinion"
    option "pinion" {
      name = { uk = "вал ведучої шестерні", ru = "вал ведущей шестерни", en = "pinion shaft" }
    }
    option "intermediate" {
      name = { uk = "проміжний вал", ru = "промежуточный вал", en = "intermediate shaft" }
    }
    option "carrier" {
      name = { uk = "коробка диференціала", ru = "коробка дифференциала", en = "differential case" }
    }
    option "wheel" {
      name = { uk = "маточина колеса", ru = "ступица колеса", en = "wheel hub" }
    }
  }

  input "type" {
    name    = { uk = "тип підшипника", ru = "тип подшипника", en = "type of bearing" }
    default = "roller"
    option "roller" {
      name = { uk = "роликовий", ru = "роликовый", en = "roller" }
    }
    option "ball" {
      name = { uk = "кульковий", ru = "шариковый", en = "ball" }
    }
  }

  input "speed_share" {
    name = {
      uk = "відношення середньої швидкості до максимальної"
      ru = "отношение средней скорости к максимальной"
      en = "ratio of the mean speed to the top speed"
    }
    symbol      = "k_v"
    default     = 0.5
    recommended = [0.4, 0.6]
    plausible   = [0.1, 1]
    source      = "axle_guide"
  }

  step "mean_speed" {
    name    = { uk = "середня швидкість автомобіля", ru = "средняя скорость автомобиля", en = "mean speed of the vehicle" }
    symbol  = { uk = "v_{сер}", ru = "v_{ср}", en = "v_{\\mathrm{m}}" }
    formula = speed_share * vehicle.max_speed
    unit    = "km/h"
  }

  input "bevel_ratio" {
    name      = { uk = "передавальне число конічної пари", ru = "передаточное число конической пары", en = "ratio of the bevel pair" }
    symbol    = "u"
    when      = position == "intermediate"
    default   = has(final_drive) ? final_drive.ratio : null
    plausible = [1, 10]
  }

  step "speed" {
    name    = { uk = "частота обертання підшипника", ru = "частота вращения подшипника", en = "speed of the bearing" }
    symbol  = { uk = "n_{п}", en = "n_{\\mathrm{b}}" }
    formula = { pinion = mean_speed * vehicle.final_drive_ratio / vehicle.wheel_radius, intermediate = mean_speed * vehicle.final_drive_ratio / (vehicle.wheel_radius * bevel_ratio), otherwise = mean_speed / vehicle.wheel_radius }[position]
    unit    = "rpm"
    departure = {
      uk = "У посібнику швидкість поділено на k_к; за розмірністю потрібен радіус колеса."
      ru = "В пособии скорость разделена на k_к; по размерности нужен радиус колеса."
      en = "The guide divides the speed by k_к; the dimensions need the wheel's radius."
    }
  }

  input "mileage" {
    name      = { uk = "пробіг до капітального ремонту", ru = "пробег до капитального ремонта", en = "mileage to overhaul" }
    symbol    = { uk = "S_{п}", en = "S_{\\mathrm{m}}" }
    default   = vehicle.class == "car" ? "150000 km" : "250000 km"
    plausible = ["5000 km", "2000000 km"]
  }

  step "life" {
    name    = { uk = "потрібна довговічність", ru = "требуемая долговечность", en = "required life" }
    symbol  = "L_h"
    formula = mileage / mean_speed
    unit    = "h"
  }

  step "revolutions" {
    name    = { uk = "довговічність у мільйонах обертів", ru = "долговечность в миллионах оборотов", en = "life in millions of turns" }
    symbol  = { uk = "L_{п}", en = "L_{\\mathrm{b}}" }
    formula = 60 * number(speed, "rpm") * number(life, "h") / 1000000
  }

  input "radial_load" {
    name      = { uk = "радіальне навантаження", ru = "радиальная нагрузка", en = "radial load" }
    symbol    = "F_r"
    default   = position == "wheel" ? vehicle.driven_axle_load / 2 : null
    plausible = ["0 N", "900000 N"]
  }

  input "axial_load" {
    name      = { uk = "осьове навантаження", ru = "осевая нагрузка", en = "axial load" }
    symbol    = "F_a"
    default   = position == "wheel" ? "0 N" : null
    plausible = ["0 N", "900000 N"]
  }

  input "gear_shares" {
    name      = { uk = "частки пробігу на передачах", ru = "доли пробега на передачах", en = "shares of the mileage in each gear" }
    symbol    = "α"
    when      = given(gear_shares)
    type      = "list"
    plausible = [0, 100]
  }

  input "torque" {
    name      = { uk = "момент, за якого задано навантаження", ru = "момент, при котором заданы нагрузки", en = "torque at which the loads are given" }
    symbol    = "T"
    when      = given(gear_shares)
    default   = has(final_drive) ? final_drive.design_torque : vehicle.max_torque
    plausible = ["5 N*m", "30000 N*m"]
  }

  step "duty_factor" {
    name = {
      uk = "відношення середнього моменту до розрахункового"
      ru = "отношение среднего момента к расчётному"
      en = "ratio of the mean torque to the design torque"
    }
    symbol  = "k_α"
    when    = given(gear_shares)
    formula = vehicle.max_torque * sum(vehicle.gear_ratios * gear_shares) / (torque * sum(gear_shares))
  }

  input "axial_parameter" {
    name      = { uk = "параметр осьового навантаження", ru = "параметр осевого нагружения", en = "axial load parameter" }
    symbol    = "e"
    default   = type == "roller" ? 0.31 : 0.3
    plausible = [0.1, 1.6]
  }

  input "induced_factor" {
    name      = { uk = "коефіцієнт осьової складової", ru = "коэффициент осевой составляющей", en = "factor of the induced axial load" }
    symbol    = "s"
    default   = type == "roller" ? 0.83 : 1
    plausible = [0, 2]
  }

  step "total_axial_load" {
    name    = { uk = "сумарне осьове навантаження", ru = "суммарная осевая нагрузка", en = "total axial load" }
    symbol  = "F_{aΣ}"
    formula = given(gear_shares) ? duty_factor * (axial_load + induced_factor * axial_parameter * radial_load) : axial_load + induced_factor * axial_parameter * radial_load
    unit    = "N"
  }

  input "rotation_factor" {
    name      = { uk = "коефіцієнт обертання", ru = "коэффициент вращения", en = "rotation factor" }
    symbol    = "V"
    default   = 1
    plausible = [1, 1.5]
    remark    = { uk = "1,2, якщо обертається зовнішнє кільце", ru = "1,2, если вращается наружное кольцо", en = "1.2 where the outer ring turns" }
  }

  input "radial_factor" {
    name      = { uk = "коефіцієнт радіального навантаження", ru = "коэффициент радиальной нагрузки", en = "radial factor" }
    symbol    = "X"
    default   = type == "roller" ? 0.4 : 0.56
    plausible = [0.2, 1]
  }

  input "axial_factor" {
    name      = { uk = "коефіцієнт осьового навантаження", ru = "коэффициент осевой нагрузки", en = "axial factor" }
    symbol    = "Y"
    default   = type == "roller" ? 1.9 : 1.4
    plausible = [0, 4]
  }

  input "service_factor" {
    name      = { uk = "коефіцієнт безпеки", ru = "коэффициент безопасности", en = "service factor" }
    symbol    = { uk = "k_{б}", en = "k_{\\mathrm{s}}" }
    default   = { pinion = 1.1, intermediate = 1.25, otherwise = 1.4 }[position]
    plausible = [1, 3]
  }

  step "equivalent_load" {
    name    = { uk = "еквівалентне навантаження", ru = "эквивалентная нагрузка", en = "equivalent load" }
    symbol  = { uk = "P_{е}", ru = "P_{э}", en = "P_{\\mathrm{e}}" }
    formula = (rotation_factor * radial_factor * (given(gear_shares) ? duty_factor * radial_load : radial_load) + axial_factor * total_axial_load) * service_factor
    unit    = "N"
  }

  step "required_rating" {
    name    = { uk = "потрібна динамічна вантажність", ru = "требуемая динамическая грузоподъёмность", en = "required dynamic load rating" }
    symbol  = { uk = "C_{п}", ru = "C_{т}", en = "C_{req}" }
    formula = equivalent_load * (type == "roller" ? pow(revolutions, 3 / 10) : cbrt(revolutions))
    unit    = "kN"
  }

  input "rating" {
    name = {
      uk = "динамічна вантажність вибраного підшипника"
      ru = "динамическая грузоподъёмность выбранного подшипника"
      en = "dynamic load rating of the chosen bearing"
    }
    symbol    = "C"
    when      = given(rating)
    plausible = ["2 kN", "3000 kN"]
  }

  check "required_rating" {
    when    = given(rating)
    require = required_rating <= rating
    advice = {
      uk = "Слід вибрати підшипник важчої серії або більшого розміру."
      ru = "Следует выбрать подшипник более тяжёлой серии или большего размера."
      en = "Choose a bearing of a heavier series, or a larger one."
    }
  }

  part "bearing" {
    name = {
      uk = "Підшипник ${type}, $C \\ge ${required_rating}$"
      ru = "Подшипник ${type}, $C \\ge ${required_rating}$"
      en = "Bearing, ${type}, $C \\ge ${required_rating}$"
    }
    count = position == "wheel" ? 4 : 2
    group = "standard"
  }
}
