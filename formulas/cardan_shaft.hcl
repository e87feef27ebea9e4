method "cardan_shaft" {
  title   = { uk = "Карданний вал", ru = "Карданный вал", en = "Cardan shaft" }
  chapter = "cardan"
  conclusion = {
    uk = "Карданний вал діаметром ${outer_diameter} має напруження кручення ${torsion_stress} і запас за критичною частотою обертання ${speed_margin}."
    ru = "Карданный вал диаметром ${outer_diameter} имеет напряжение кручения ${torsion_stress} и запас по критической частоте вращения ${speed_margin}."
    en = "The ${outer_diameter} cardan shaft has a torsional stress of ${torsion_stress}, and a margin of ${speed_margin} on its critical speed."
  }

  paragraph "justification" {
    text = {
      uk = "${inner_diameter > 0 ? "Вал виготовляємо з труби (сталь 15А, 20 або 40): за однакової маси вона міцніша й має вищу критичну частоту обертання, ніж суцільний вал." : "Вал виготовляємо суцільним: він компактніший за трубчастий, хоча важчий і має нижчу критичну частоту обертання."} Шліцьовий кінець виконуємо зі сталі 30Х, 40Х або 40ХН2А ${cite("clutch_guide")}."
      ru = "${inner_diameter > 0 ? "Вал изготавливаем из трубы (сталь 15А, 20 или 40): при одинаковой массе она прочнее и имеет более высокую критическую частоту вращения, чем сплошной вал." : "Вал изготавливаем сплошным: он компактнее трубчатого, хотя тяжелее и имеет более низкую критическую частоту вращения."} Шлицевой конец выполняем из стали 30Х, 40Х или 40ХН2А ${cite("clutch_guide")}."
      en = "${inner_diameter > 0 ? "The shaft is a tube of steel 15A, 20 or 40: for the same mass it is stronger than a solid shaft and has a higher critical speed." : "The shaft is solid: it is more compact than a tube, though heavier and with a lower critical speed."} Its splined end is of steel 30Kh, 40Kh or 40KhN2A ${cite("clutch_guide")}."
    }
  }

  input "torque" {
    name      = { uk = "розрахунковий момент", ru = "расчётный момент", en = "design torque" }
    symbol    = "T"
    default   = cardan_joint.design_torque
    plausible = ["10 N*m", "60000 N*m"]
  }

  input "length" {
    name      = { uk = "довжина вала між центрами шарнірів", ru = "длина вала между центрами шарниров", en = "length between the joints' centres" }
    symbol    = "l"
    plausible = ["0.15 m", "4 m"]
  }

  input "outer_diameter" {
    name      = { uk = "зовнішній діаметр вала", ru = "наружный диаметр вала", en = "outer diameter of the shaft" }
    symbol    = { uk = "D_{в}", en = "D_{\\mathrm{s}}" }
    unit      = "mm"
    plausible = [given(inner_diameter) && given(outer_diameter) ? inner_diameter + "1 mm" : "18 mm", "220 mm"]
    adopt {
      from     = range("40 mm", "180 mm", "5 mm")
      at_least = given(inner_diameter) ? inner_diameter + "3 mm" : "45 mm"
    }
  }

  input "inner_diameter" {
    name      = { uk = "внутрішній діаметр вала", ru = "внутренний диаметр вала", en = "inner diameter of the shaft" }
    symbol    = { uk = "d_{в}", en = "d_{\\mathrm{s}}" }
    plausible = ["0 mm", "210 mm"]
    adopt {
      from     = outer_diameter - 2 * quantity([2, 2.5, 3, 3.5, 4, 5, 6], "mm")
      at_least = 0.88 * outer_diameter
    }
  }

  step "torsion_modulus" {
    name    = { uk = "момент опору перерізу крученню", ru = "момент сопротивления сечения кручению", en = "polar section modulus" }
    symbol  = "W_p"
    formula = pi * (pow(outer_diameter, 4) - pow(inner_diameter, 4)) / (16 * outer_diameter)
    unit    = "mm^3"
  }

  step "torsion_stress" {
    name    = { uk = "напруження кручення у валу", ru = "напряжение кручения в валу", en = "torsional stress in the shaft" }
    symbol  = "τ"
    formula = torque / torsion_modulus
    unit    = "MPa"
  }

  input "allowed_stress" {
    name        = { uk = "допустиме напруження кручення", ru = "допускаемое напряжение кручения", en = "allowable torsional stress" }
    symbol      = "[τ]"
    default     = "300 MPa"
    recommended = ["100 MPa", "300 MPa"]
    plausible   = ["30 MPa", "900 MPa"]
    source      = "clutch_guide"
  }

  check "torsion_stress" {
    require = torsion_stress <= allowed_stress
    advice = {
      uk = "Слід збільшити діаметр або товщину стінки вала."
      ru = "Следует увеличить диаметр или толщину стенки вала."
      en = "Use a wider shaft, or a thicker wall."
    }
  }

  input "spline_root_diameter" {
    name      = { uk = "внутрішній діаметр шліцьового кінця", ru = "внутренний диаметр шлицевого конца", en = "root diameter of the splined end" }
    symbol    = { uk = "d_{шл}", en = "d_{spl}" }
    default   = has(splines.cardan) ? splines.cardan.inner_diameter : null
    plausible = ["12 mm", "119 mm"]
    adopt {
      when = !has(splines.cardan)
      from = series.spline_inner_diameters
    }
  }

  step "spline_end_stress" {
    name    = { uk = "напруження кручення в шліцьовому кінці", ru = "напряжение кручения в шлицевом конце", en = "torsional stress in the splined end" }
    symbol  = { uk = "τ_{шл}", en = "τ_{spl}" }
    formula = 16 * torque / (pi * pow(spline_root_diameter, 3))
    unit    = "MPa"
  }

  check "spline_end_stress" {
    require = spline_end_stress <= allowed_stress
    advice  = { uk = "Слід збільшити діаметр шліцьового кінця.", ru = "Следует увеличить диаметр шлицевого конца.", en = "Use a thicker splined end." }
  }

  step "polar_moment" {
    name    = { uk = "полярний момент інерції перерізу", ru = "полярный момент инерции сечения", en = "polar moment of the section" }
    symbol  = "I_p"
    formula = pi * (pow(outer_diameter, 4) - pow(inner_diameter, 4)) / 32
    unit    = "mm^4"
  }

  input "shear_modulus" {
    name      = { uk = "модуль зсуву сталі", ru = "модуль сдвига стали", en = "shear modulus of the steel" }
    symbol    = "G"
    default   = "85000 MPa"
    plausible = ["20000 MPa", "100000 MPa"]
  }

  step "twist_angle" {
    name    = { uk = "кут закручування вала", ru = "угол закручивания вала", en = "angle of twist" }
    symbol  = "θ"
    formula = torque * length / (shear_modulus * polar_moment)
    unit    = "deg"
  }

  input "allowed_twist_angle" {
    name        = { uk = "допустимий кут закручування", ru = "допускаемый угол закручивания", en = "allowable angle of twist" }
    symbol      = "[θ]"
    default     = "9 deg"
    recommended = ["3 deg", "9 deg"]
    plausible   = ["0.5 deg", "25 deg"]
    source      = "clutch_guide"
  }

  check "twist_angle" {
    require = twist_angle <= allowed_twist_angle
    advice = {
      uk = "Слід збільшити діаметр вала або вкоротити його."
      ru = "Следует увеличить диаметр вала или укоротить его."
      en = "Use a wider or a shorter shaft."
    }
  }

  input "supports" {
    name    = { uk = "закріплення кінців вала", ru = "закрепление концов вала", en = "support of the shaft's ends" }
    default = "free"
    option "free" {
      name    = { uk = "вільне обпирання", ru = "свободное опирание", en = "simply supported" }
      aliases = ["вільне", "свободное"]
    }
    option "clamped" {
      name = { uk = "защемлення", ru = "защемление", en = "clamped" }
    }
  }

  input "speed_constant" {
    name = {
      uk = "стала для сталевого вала за розмірів у метрах"
      ru = "постоянная для стального вала при размерах в метрах"
      en = "constant for a steel shaft, with sizes in metres"
    }
    symbol    = "C"
    default   = supports == "free" ? 120000 : 275000
    plausible = [50000, 400000]
    source    = "clutch_guide"
  }

  step "critical_speed" {
    name    = { uk = "критична частота обертання", ru = "критическая частота вращения", en = "critical speed" }
    symbol  = { uk = "n_{кр}", en = "n_{\\mathrm{cr}}" }
    formula = quantity(speed_constant * sqrt(pow(number(outer_diameter, "m"), 2) + pow(number(inner_diameter, "m"), 2)) / pow(number(length, "m"), 2), "rpm")
    unit    = "rpm"
    departure = {
      uk = "У виведенні посібника стоїть модуль G; надруковані там сталі випливають із модуля E, їх і взято."
      ru = "В выводе пособия стоит модуль G; напечатанные там постоянные следуют из модуля E, они и взяты."
      en = "The guide's derivation has the modulus G; its printed constants follow from E, and those are used."
    }
  }

  input "top_gear_ratio" {
    name      = { uk = "передавальне число вищої передачі", ru = "передаточное число высшей передачи", en = "ratio of the top gear" }
    symbol    = { uk = "u_{в}", en = "u_{top}" }
    default   = given(vehicle.gear_ratios) || has(traction) ? last(vehicle.gear_ratios) : 1
    plausible = [0.4, 2]
  }

  step "max_speed" {
    name    = { uk = "найбільша частота обертання вала", ru = "наибольшая частота вращения вала", en = "highest speed of the shaft" }
    symbol  = { uk = "n_{в}", en = "n_{\\mathrm{s}}" }
    formula = vehicle.engine_speed_ratio * vehicle.max_power_speed / top_gear_ratio
    unit    = "rpm"
  }

  step "speed_margin" {
    name        = { uk = "запас за критичною частотою обертання", ru = "запас по критической частоте вращения", en = "margin on the critical speed" }
    symbol      = "k_n"
    formula     = critical_speed / max_speed
    recommended = [0, 2]
    advice = {
      uk = "Вал можна зробити тоншим, якщо дозволяє міцність."
      ru = "Вал можно сделать тоньше, если позволяет прочность."
      en = "The shaft could be thinner, if its strength allows."
    }
  }

  input "required_speed_margin" {
    name      = { uk = "найменший допустимий запас", ru = "наименьший допускаемый запас", en = "least allowable margin" }
    symbol    = "[k_n]"
    default   = 1.2
    plausible = [1, 3]
    source    = "clutch_guide"
  }

  check "speed_margin" {
    require = speed_margin >= required_speed_margin
    advice = {
      uk = "Слід узяти трубу більшого діаметра або поділити передачу на два вали з проміжною опорою."
      ru = "Следует взять трубу большего диаметра или разделить передачу на два вала с промежуточной опорой."
      en = "Use a wider tube, or two shafts and a centre bearing."
    }
  }

  part "tube" {
    name     = { uk = "Вал, ${equation(outer_diameter)}", ru = "Вал, ${equation(outer_diameter)}", en = "Shaft, ${equation(outer_diameter)}" }
    material = { uk = "Сталь 20", ru = "Сталь 20", en = "Steel 20" }
  }

  part "splined_end" {
    name     = { uk = "Кінець шліцьовий", ru = "Конец шлицевой", en = "Splined end" }
    material = { uk = "Сталь 40Х", ru = "Сталь 40Х", en = "Steel 40Kh" }
  }

  part "welded_yoke" {
    name     = { uk = "Вилка приварна", ru = "Вилка приварная", en = "Welded yoke" }
    material = { uk = "Сталь 35", ru = "Сталь 35", en = "Steel 35" }
  }
}
