method "coil_spring" {
  title   = { uk = "Натискні циліндричні пружини", ru = "Нажимные цилиндрические пружины", en = "Coil pressure springs" }
  chapter = "clutch"
  conclusion = {
    uk = "Силу притискання створюють циліндричні пружини (${equation(count)}) з дроту діаметром ${wire_diameter}; найбільше напруження в них становить ${stress}."
    ru = "Нажимное усилие создают цилиндрические пружины (${equation(count)}) из проволоки диаметром ${wire_diameter}; наибольшее напряжение в них составляет ${stress}."
    en = "The clamp force comes from ${count} coil springs of ${wire_diameter} wire, whose greatest stress is ${stress}."
  }

  paragraph "justification" {
    text = {
      uk = "Натискний диск притискають циліндричні пружини, розміщені по колу. Порівняно з діафрагмовою пружиною вони простіші у виготовленні й дають змогу набрати велику силу, проте їхня сила зменшується зі спрацюванням накладок і зростає під час вимикання."
      ru = "Нажимной диск прижимают цилиндрические пружины, расположенные по окружности. По сравнению с диафрагменной пружиной они проще в изготовлении и позволяют набрать большое усилие, но оно падает с износом накладок и растёт при выключении."
      en = "Coil springs set round a circle load the pressure plate. They are easier to make than a diaphragm spring and can add up to a large force, but that force falls as the linings wear and rises on release."
    }
  }

  step "levers" {
    hidden  = true
    formula = has(release_lever) ? release_lever.count : vehicle.max_torque <= "400 N*m" ? 3 : 4
  }

  step "usual_force" {
    hidden  = true
    formula = vehicle.class == "car" ? "588 N" : vehicle.max_torque <= "686 N*m" ? "686 N" : "981 N"
  }

  input "count" {
    name      = { uk = "кількість пружин", ru = "число пружин", en = "number of springs" }
    symbol    = { uk = "z_{пр}", en = "z_{\\mathrm{s}}" }
    whole     = true
    plausible = [2, 48]
    remark    = { uk = "кратно кількості важелів вимикання", ru = "кратно числу рычагов выключения", en = "a multiple of the number of release levers" }
    adopt {
      from     = levers * range(2, 12, 1)
      at_least = clutch.clamp_force / usual_force
      at_most  = clutch.clamp_force / usual_force + levers
    }
  }

  step "force_per_spring" {
    name        = { uk = "робоча сила однієї пружини", ru = "рабочее усилие одной пружины", en = "working force of one spring" }
    symbol      = { uk = "P_{пр}", en = "P_{\\mathrm{s}}" }
    formula     = clutch.clamp_force / count
    unit        = "N"
    recommended = [vehicle.class == "car" ? "392 N" : "588 N", usual_force]
  }

  step "release_force" {
    name = {
      uk = "розрахункова сила пружин у вимкненому зчепленні"
      ru = "расчётное усилие пружин в выключенном сцеплении"
      en = "design force of the springs on release"
    }
    symbol = { uk = "P_{вим}", ru = "P_{выкл}", en = "P_{rel}" }
    lead = {
      uk = "Під час вимикання пружини стискаються додатково. Допускаємо зростання їхньої сили на 20 %:"
      ru = "При выключении пружины сжимаются дополнительно. Допускаем рост их усилия на 20 %:"
      en = "On release the springs are compressed further. We let their force rise by 20 %:"
    }
    formula = 1.2 * clutch.clamp_force
    unit    = "N"
  }

  input "index" {
    name        = { uk = "індекс пружини", ru = "индекс пружины", en = "spring index" }
    symbol      = "c"
    default     = 7
    recommended = [6, 9]
    plausible   = [3, 16]
    source      = "clutch_guide"
  }

  input "allowed_stress" {
    name        = { uk = "допустиме напруження кручення", ru = "допускаемое напряжение кручения", en = "allowable shear stress" }
    symbol      = "[τ]"
    default     = "686 MPa"
    recommended = ["490 MPa", "686 MPa"]
    plausible   = ["150 MPa", "1400 MPa"]
    source      = "clutch_guide"
  }

  step "required_wire_diameter" {
    name    = { uk = "потрібний діаметр дроту", ru = "требуемый диаметр проволоки", en = "required wire diameter" }
    symbol  = { uk = "d_{розр}", ru = "d_{расч}", en = "d_{req}" }
    formula = sqrt(8 * release_force * index / (pi * count * allowed_stress))
    unit    = "mm"
  }

  input "wire_diameter" {
    name      = { uk = "діаметр дроту", ru = "диаметр проволоки", en = "wire diameter" }
    symbol    = { uk = "d_{др}", ru = "d_{п}", en = "d_{\\mathrm{w}}" }
    plausible = ["1 mm", "12 mm"]
    source    = "gost_9389"
    adopt {
      from     = series.wire_diameters
      at_least = required_wire_diameter
      at_most  = 1.15 * required_wire_diameter
    }
  }

  step "mean_diameter" {
    name    = { uk = "середній діаметр витка", ru = "средний диаметр витка", en = "mean coil diameter" }
    symbol  = { uk = "D_{пр}", en = "D_{\\mathrm{s}}" }
    formula = index * wire_diameter
    unit    = "mm"
  }

  input "shear_modulus" {
    name      = { uk = "модуль зсуву пружинної сталі", ru = "модуль сдвига пружинной стали", en = "shear modulus of spring steel" }
    symbol    = "G"
    default   = "80414 MPa"
    plausible = ["30000 MPa", "100000 MPa"]
  }

  step "required_active_coils" {
    name    = { uk = "потрібна кількість робочих витків", ru = "требуемое число рабочих витков", en = "required number of active coils" }
    symbol  = { uk = "n_{розр}", ru = "n_{расч}", en = "n_{req}" }
    formula = pow(wire_diameter, 4) * count * shear_modulus * clutch.plate_travel / (8 * pow(mean_diameter, 3) * (release_force - clutch.clamp_force))
  }

  input "active_coils" {
    name      = { uk = "кількість робочих витків", ru = "число рабочих витков", en = "number of active coils" }
    symbol    = { uk = "n_{р}", en = "n_{\\mathrm{a}}" }
    plausible = [1, 25]
    adopt {
      from     = range(1.5, 20, 0.5)
      at_least = required_active_coils
      at_most  = required_active_coils + 2
    }
  }

  step "total_coils" {
    name    = { uk = "повна кількість витків", ru = "полное число витков", en = "total number of coils" }
    symbol  = { uk = "n_{п}", en = "n_{\\mathrm{t}}" }
    formula = active_coils + 2
  }

  step "stiffness" {
    name    = { uk = "жорсткість пружини", ru = "жёсткость пружины", en = "stiffness of one spring" }
    symbol  = "K"
    formula = shear_modulus * pow(wire_diameter, 4) / (8 * pow(mean_diameter, 3) * active_coils)
    unit    = "N/mm"
  }

  step "working_deflection" {
    name    = { uk = "робоча деформація пружини", ru = "рабочая деформация пружины", en = "working deflection" }
    symbol  = { uk = "f_{р}", en = "f_{\\mathrm{w}}" }
    formula = clutch.clamp_force / (count * stiffness)
    unit    = "mm"
  }

  step "max_deflection" {
    name    = { uk = "деформація у вимкненому зчепленні", ru = "деформация в выключенном сцеплении", en = "deflection on release" }
    symbol  = "f_{max}"
    formula = working_deflection + clutch.plate_travel
    unit    = "mm"
  }

  step "max_force" {
    name    = { uk = "найбільша сила всіх пружин", ru = "наибольшее усилие всех пружин", en = "greatest force of all the springs" }
    symbol  = "P_{max}"
    formula = count * stiffness * max_deflection
    unit    = "N"
  }

  step "stress" {
    name    = { uk = "напруження кручення в дроті", ru = "напряжение кручения в проволоке", en = "shear stress in the wire" }
    symbol  = "τ"
    formula = 8 * max_force * mean_diameter / (pi * pow(wire_diameter, 3) * count)
    unit    = "MPa"
  }

  check "stress" {
    require = stress <= allowed_stress
    advice = {
      uk = "Слід узяти товщий дріт, більше пружин або менший індекс пружини."
      ru = "Следует взять более толстую проволоку, больше пружин или меньший индекс пружины."
      en = "Use thicker wire, more springs or a smaller spring index."
    }
  }

  input "coil_gap" {
    name = {
      uk = "зазор між витками стиснутої пружини"
      ru = "зазор между витками сжатой пружины"
      en = "gap between the coils of the compressed spring"
    }
    symbol      = "Δ"
    default     = "1 mm"
    recommended = ["0.6 mm", "1.5 mm"]
    plausible   = ["0.1 mm", "5 mm"]
    source      = "clutch_guide"
  }

  step "free_length" {
    name    = { uk = "довжина пружини у вільному стані", ru = "длина пружины в свободном состоянии", en = "free length of the spring" }
    symbol  = "l_0"
    formula = total_coils * wire_diameter + max_deflection + (active_coils - 1) * coil_gap
    unit    = "mm"
  }

  step "deflection" {
    symbol  = "f"
    hidden  = true
    formula = working_deflection
  }

  step "force" {
    symbol  = { uk = "P_{пр}", en = "P_{\\mathrm{s}}" }
    hidden  = true
    formula = stiffness * deflection
    unit    = "N"
  }

  graph "characteristic" {
    name = { uk = "Характеристика натискної пружини", ru = "Характеристика нажимной пружины", en = "Characteristic of a pressure spring" }
    lead = {
      uk = "Характеристику однієї пружини з обома робочими точками показано на рисунку ${ref(characteristic)}."
      ru = "Характеристика одной пружины с обеими рабочими точками показана на рисунке ${ref(characteristic)}."
      en = "Figure ${ref(characteristic)} shows the characteristic of one spring, with both working points."
    }
    legend = {
      uk = "1 – зчеплення ввімкнене; 2 – зчеплення вимкнене"
      ru = "1 – сцепление включено; 2 – сцепление выключено"
      en = "1 – engaged; 2 – released"
    }
    x     = deflection
    range = ["0 mm", 1.1 * max_deflection]
    curve { y = force }
    point {
      x     = working_deflection
      y     = force_per_spring
      label = "1"
    }
    point {
      x     = max_deflection
      y     = max_force / count
      label = "2"
    }
  }

  part "spring" {
    name = {
      uk = "Пружина натискна, ${equation(wire_diameter)}"
      ru = "Пружина нажимная, ${equation(wire_diameter)}"
      en = "Pressure spring, ${equation(wire_diameter)}"
    }
    count    = count
    material = { uk = "Сталь 65Г", ru = "Сталь 65Г", en = "Steel 65G" }
  }
}
