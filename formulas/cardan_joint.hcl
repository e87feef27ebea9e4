method "cardan_joint" {
  title   = { uk = "Карданний шарнір", ru = "Карданный шарнир", en = "Cardan joint" }
  chapter = "cardan"
  conclusion = {
    uk = "Карданний шарнір із шипами діаметром ${pin_diameter} розраховано на момент ${design_torque}; напруження згину становить ${pin_bending_stress} у шипі та ${yoke_bending_stress} у вилці."
    ru = "Карданный шарнир с шипами диаметром ${pin_diameter} рассчитан на момент ${design_torque}; напряжение изгиба составляет ${pin_bending_stress} в шипе и ${yoke_bending_stress} в вилке."
    en = "The cardan joint, with ${pin_diameter} pins, is designed for ${design_torque}; the bending stress is ${pin_bending_stress} in a pin and ${yoke_bending_stress} in the yoke."
  }

  input "angle" {
    name        = { uk = "кут між валами", ru = "угол между валами", en = "angle between the shafts" }
    symbol      = "γ"
    default     = "6 deg"
    recommended = ["0 deg", "20 deg"]
    plausible   = ["0.1 deg", "45 deg"]
    advice = {
      uk = "За більших кутів потрібен шарнір рівних кутових швидкостей."
      ru = "При больших углах нужен шарнир равных угловых скоростей."
      en = "Larger angles call for a constant-velocity joint."
    }
  }

  paragraph "justification" {
    text = {
      uk = "Кут між валами становить ${angle}. ${angle <= "20 deg" ? "За такого кута достатньо шарніра з хрестовиною на голчастих підшипниках: він простіший і дешевший за шарнір рівних кутових швидкостей, а нерівномірність обертання усуває другий такий самий шарнір." : angle < "30 deg" ? "Це більше, ніж зазвичай допускають для шарніра з хрестовиною: зростають нерівномірність обертання та спрацювання, тому кут бажано зменшити." : "За такого кута слід застосувати шарнір рівних кутових швидкостей; розрахунок шарніра з хрестовиною наведено лише для оцінки навантажень."} Хрестовину виготовляють зі сталі 20Х, 18ХНТ або 12ХН3А (58–65 HRC), вилки – зі сталі 35, 40, 45 або 40ХНМА (200–280 HB) ${cite("clutch_guide")}. Розрахункову схему показано на рисунку ${ref(forces)}."
      ru = "Угол между валами составляет ${angle}. ${angle <= "20 deg" ? "При таком угле достаточно шарнира с крестовиной на игольчатых подшипниках: он проще и дешевле шарнира равных угловых скоростей, а неравномерность вращения устраняет второй такой же шарнир." : angle < "30 deg" ? "Это больше, чем обычно допускают для шарнира с крестовиной: растут неравномерность вращения и износ, поэтому угол желательно уменьшить." : "При таком угле следует применить шарнир равных угловых скоростей; расчёт шарнира с крестовиной приведён лишь для оценки нагрузок."} Крестовину изготавливают из стали 20Х, 18ХНТ или 12ХН3А (58–65 HRC), вилки – из стали 35, 40, 45 или 40ХНМА (200–280 HB) ${cite("clutch_guide")}. Расчётная схема показана на рисунке ${ref(forces)}."
      en = "The shafts meet at ${angle}. ${angle <= "20 deg" ? "At this angle a cross-type joint on needle bearings is enough: it is simpler and cheaper than a constant-velocity joint, and a second such joint evens out the rotation." : angle < "30 deg" ? "That is more than a cross-type joint is usually given: the rotation grows uneven and wear rises, so the angle should be reduced." : "This angle calls for a constant-velocity joint; the cross-type joint is calculated only to estimate the loads."} The cross is of steel 20Kh, 18KhNT or 12KhN3A (58–65 HRC), and the yokes of steel 35, 40, 45 or 40KhNMA (200–280 HB) ${cite("clutch_guide")}. Figure ${ref(forces)} shows the loads."
    }
  }

  # The figure is drawn to the scale at which the arm is 24 mm.
  step "half_pin" {
    hidden  = true
    formula = min(12 * pin_diameter / arm, 9)
  }

  step "pin_reach" {
    hidden  = true
    formula = min(12 * pin_length / arm, 9)
  }

  step "yoke_reach" {
    hidden  = true
    formula = min(24 * yoke_bending_arm / arm, 28)
  }

  scheme "forces" {
    name = { uk = "Хрестовина й вилка карданного шарніра", ru = "Крестовина и вилка карданного шарнира", en = "The cross and the yoke" }
    legend = {
      uk = "а – хрестовина; б – вилка та її небезпечний переріз"
      ru = "а – крестовина; б – вилка и её опасное сечение"
      en = "a – cross; b – yoke, and its critical section"
    }
    group {
      mirror = true
      box { at = [-half_pin, 24 - pin_reach, half_pin, 24 + pin_reach] }
      line { at = [pin_reach - 24, 0, pin_reach - 24, half_pin + 1, -half_pin - 4, half_pin + 1, -half_pin - 1, half_pin + 4, -half_pin - 1, 24 - pin_reach, half_pin + 1, 24 - pin_reach, half_pin + 1, half_pin + 4, half_pin + 4, half_pin + 1, 24 - pin_reach, half_pin + 1, 24 - pin_reach, 0] }
    }
    box { at = [24 - pin_reach, -half_pin, 24 + pin_reach, half_pin] }
    box { at = [-24 - pin_reach, -half_pin, pin_reach - 24, half_pin] }
    line {
      at    = [-35, 0, 35, 0]
      style = "axis"
    }
    line {
      at    = [0, -35, 0, 35]
      style = "axis"
    }
    arrow {
      at    = [-half_pin - 14, 24, -half_pin, 24]
      style = "tail"
      text  = symbol(pin_force)
    }
    arrow {
      at    = [half_pin + 14, -24, half_pin, -24]
      style = "tail"
      text  = symbol(pin_force)
    }
    dimension {
      at   = [0, 0, 0, 24, -38]
      text = symbol(arm)
    }
    dimension {
      at   = [-half_pin, 24 + pin_reach, half_pin, 24 + pin_reach, 7]
      text = symbol(pin_diameter)
    }
    dimension {
      at   = [-24 - pin_reach, -half_pin, pin_reach - 24, -half_pin, -10]
      text = symbol(pin_length)
    }
    label {
      at   = [0, -42]
      text = { uk = "а", ru = "а", en = "a" }
    }
    group {
      mirror = true
      shift  = [72, 0]
      line { at = [36, 5, 28, 5, 22, 19, 12, 29, -9, 29, -9, 19, 8, 19, 14, 11, 16, 0] }
      line { at = [36, 5, 36, 0] }
      box {
        at    = [-half_pin, 19, half_pin, 29]
        style = "dashed"
      }
    }
    group {
      shift = [72, 0]
      line {
        at    = [-13, 0, 40, 0]
        style = "axis"
      }
      line {
        at    = [0, -33, 0, 33]
        style = "axis"
      }
      circle { at = [0, 24, 1.8] }
      circle {
        at    = [0, 24, 0.5]
        style = "solid"
      }
      label {
        at   = [-14, 24]
        text = symbol(pin_force)
      }
      line {
        at    = [11, 9, 24, 21]
        style = "dashed"
      }
      dimension {
        at   = [0, 24, 17, 15, 12]
        text = symbol(yoke_bending_arm)
      }
      dimension {
        at   = [-9, -24, -9, -11, 6]
        text = symbol(yoke_torsion_arm)
      }
      line {
        at    = [-9, -11, 14, -11]
        style = "thin"
      }
      box {
        at    = [46, 12, 46 + 16 * min(yoke_width / yoke_height, 1), 28]
        style = "hatched"
      }
      dimension {
        at   = [46, 28, 46 + 16 * min(yoke_width / yoke_height, 1), 28, 5]
        text = symbol(yoke_width)
      }
      dimension {
        at   = [46, 12, 46, 28, 5]
        text = symbol(yoke_height)
      }
      label {
        at   = [12, -42]
        text = { uk = "б", ru = "б", en = "b" }
      }
    }
  }

  step "engine_torque" {
    name = {
      uk = "момент за двигуном на першій передачі"
      ru = "момент по двигателю на первой передаче"
      en = "torque that the engine gives in first gear"
    }
    symbol  = { uk = "T_{дв}", en = "T_{\\mathrm{e}}" }
    formula = vehicle.max_torque * vehicle.first_gear_ratio * vehicle.transfer_ratio
    unit    = "N*m"
  }

  input "adhesion" {
    name        = { uk = "коефіцієнт зчеплення коліс із дорогою", ru = "коэффициент сцепления колёс с дорогой", en = "coefficient of adhesion" }
    symbol      = "φ"
    default     = has(traction) ? traction.adhesion : 0.75
    recommended = [0.7, 0.8]
    plausible   = [0.1, 1.3]
    source      = "clutch_guide"
  }

  step "adhesion_torque" {
    name    = { uk = "момент за зчепленням коліс із дорогою", ru = "момент по сцеплению колёс с дорогой", en = "torque that the wheels' grip allows" }
    symbol  = "T_φ"
    formula = adhesion * vehicle.driven_axle_load * vehicle.wheel_radius / vehicle.final_drive_ratio
    unit    = "N*m"
  }

  step "design_torque" {
    name   = { uk = "розрахунковий момент", ru = "расчётный момент", en = "design torque" }
    symbol = "T"
    lead = {
      uk = "Жоден із цих моментів не може бути перевищений, тому за розрахунковий беремо менший:"
      ru = "Ни один из этих моментов не может быть превышен, поэтому за расчётный берём меньший:"
      en = "Neither torque can be exceeded, so the lesser is the design torque:"
    }
    formula = min(engine_torque, adhesion_torque)
    unit    = "N*m"
    departure = {
      uk = "Посібник прирівнює обидва моменти; узято менший, бо жоден не може бути перевищений."
      ru = "Пособие приравнивает оба момента; взят меньший, так как ни один не может быть превышен."
      en = "The guide sets the two torques equal; the lesser is taken, since neither can be exceeded."
    }
  }

  input "pin_diameter" {
    name      = { uk = "діаметр шипа", ru = "диаметр шипа", en = "diameter of a pin" }
    symbol    = { uk = "d_{ш}", en = "d_{\\mathrm{p}}" }
    plausible = ["8 mm", "79 mm"]
    adopt { from = quantity([12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 34, 38, 42, 45, 50, 56, 63, 70], "mm") }
  }

  input "pin_length" {
    name      = { uk = "довжина шипа", ru = "длина шипа", en = "length of a pin" }
    symbol    = { uk = "l_{ш}", en = "l_{\\mathrm{p}}" }
    plausible = ["6 mm", "59 mm"]
    adopt { from = [round(0.82 * pin_diameter, "1 mm")] }
  }

  input "arm" {
    name = {
      uk = "відстань від центра хрестовини до середини шипа"
      ru = "расстояние от центра крестовины до середины шипа"
      en = "distance from the cross's centre to the middle of a pin"
    }
    symbol    = "R"
    plausible = ["17 mm", "160 mm"]
    adopt { from = [round(2.1 * pin_diameter, "1 mm")] }
  }

  step "pin_force" {
    name    = { uk = "сила на шипі", ru = "сила на шипе", en = "force on a pin" }
    symbol  = "Q"
    formula = design_torque / (2 * arm * cos(angle))
    unit    = "N"
  }

  step "side_force" {
    name    = { uk = "бічна сила на вилці", ru = "боковая сила на вилке", en = "side force on the yoke" }
    symbol  = { uk = "Q_{б}", en = "Q_{\\mathrm{s}}" }
    formula = design_torque * tan(angle) / (2 * arm)
    unit    = "N"
    departure = {
      uk = "Третю силу на вилці в посібнику не вдається прочитати; її опущено, бо жодна формула її не потребує."
      ru = "Третью силу на вилке в пособии не удаётся прочитать; она опущена, так как ни одной формуле не нужна."
      en = "The guide's third force on the yoke is unreadable; it is left out, as no formula uses it."
    }
  }

  input "spline_radius" {
    name = {
      uk = "середній радіус шліців рухомого з’єднання"
      ru = "средний радиус шлицев подвижного соединения"
      en = "mean radius of the sliding splines"
    }
    symbol    = { uk = "r_{шл}", en = "r_{spl}" }
    plausible = ["7 mm", "69 mm"]
    adopt { from = [round(0.8 * pin_diameter, "1 mm")] }
  }

  input "spline_friction" {
    name        = { uk = "коефіцієнт тертя в шліцах", ru = "коэффициент трения в шлицах", en = "coefficient of friction in the splines" }
    symbol      = { uk = "μ_{шл}", en = "μ_{spl}" }
    default     = 0.3
    recommended = [0.2, 0.4]
    plausible   = [0.03, 0.8]
    source      = "clutch_guide"
  }

  step "axial_force" {
    name    = { uk = "осьова сила від тертя в шліцах", ru = "осевая сила от трения в шлицах", en = "axial force from friction in the splines" }
    symbol  = { uk = "Q_{о}", en = "Q_{\\mathrm{a}}" }
    formula = spline_friction * design_torque / spline_radius
    unit    = "N"
  }

  step "pin_modulus" {
    name    = { uk = "момент опору шипа згину", ru = "момент сопротивления шипа изгибу", en = "section modulus of a pin" }
    symbol  = { uk = "W_{ш}", en = "W_{\\mathrm{p}}" }
    formula = pi * pow(pin_diameter, 3) / 32
    unit    = "mm^3"
  }

  step "pin_bending_stress" {
    name    = { uk = "напруження згину в шипі", ru = "напряжение изгиба в шипе", en = "bending stress in a pin" }
    symbol  = { uk = "σ_{ш}", en = "σ_{\\mathrm{p}}" }
    formula = pin_force * pin_length / (2 * pin_modulus)
    unit    = "MPa"
    departure = {
      uk = "Формулу посібника не вдається прочитати; силу прикладено посередині шипа, як зазвичай."
      ru = "Формулу пособия не удаётся прочитать; сила приложена посередине шипа, как обычно."
      en = "The guide's formula is unreadable; the load is put at mid-length, as is usual."
    }
  }

  input "allowed_pin_bending_stress" {
    name        = { uk = "допустиме напруження згину шипа", ru = "допускаемое напряжение изгиба шипа", en = "allowable bending stress in a pin" }
    symbol      = { uk = "[σ_{ш}]", en = "[σ_p]" }
    default     = "300 MPa"
    recommended = ["250 MPa", "300 MPa"]
    plausible   = ["50 MPa", "900 MPa"]
    source      = "clutch_guide"
  }

  check "pin_bending_stress" {
    require = pin_bending_stress <= allowed_pin_bending_stress
    advice = {
      uk = "Слід збільшити діаметр шипа або розмір хрестовини."
      ru = "Следует увеличить диаметр шипа или размер крестовины."
      en = "Use thicker pins, or a larger cross."
    }
  }

  step "pin_shear_stress" {
    name    = { uk = "напруження зрізу в шипі", ru = "напряжение среза в шипе", en = "shear stress in a pin" }
    symbol  = { uk = "τ_{ш}", en = "τ_{\\mathrm{p}}" }
    formula = 4 * pin_force / (pi * pow(pin_diameter, 2))
    unit    = "MPa"
  }

  input "allowed_pin_shear_stress" {
    name        = { uk = "допустиме напруження зрізу шипа", ru = "допускаемое напряжение среза шипа", en = "allowable shear stress in a pin" }
    symbol      = { uk = "[τ_{ш}]", en = "[τ_p]" }
    default     = "90 MPa"
    recommended = ["75 MPa", "90 MPa"]
    plausible   = ["20 MPa", "400 MPa"]
    source      = "clutch_guide"
  }

  check "pin_shear_stress" {
    require = pin_shear_stress <= allowed_pin_shear_stress
    advice  = { uk = "Слід збільшити діаметр шипа.", ru = "Следует увеличить диаметр шипа.", en = "Use thicker pins." }
  }

  input "yoke_width" {
    name      = { uk = "ширина небезпечного перерізу вилки", ru = "ширина опасного сечения вилки", en = "width of the yoke's critical section" }
    symbol    = "b"
    plausible = ["8 mm", "79 mm"]
    adopt { from = [round(0.9 * pin_diameter, "1 mm")] }
  }

  input "yoke_height" {
    name      = { uk = "висота цього перерізу", ru = "высота этого сечения", en = "height of that section" }
    symbol    = "h"
    plausible = ["15 mm", "190 mm"]
    adopt {
      from     = range("16 mm", "190 mm", "2 mm")
      at_least = 1.8 * yoke_width
      at_most  = 2.8 * yoke_width
    }
  }

  input "yoke_bending_arm" {
    name      = { uk = "плече згину вилки", ru = "плечо изгиба вилки", en = "bending arm of the yoke" }
    symbol    = "c"
    plausible = ["10 mm", "99 mm"]
    adopt { from = [round(0.64 * arm, "1 mm")] }
  }

  input "yoke_torsion_arm" {
    name      = { uk = "плече кручення вилки", ru = "плечо кручения вилки", en = "torsion arm of the yoke" }
    symbol    = "a"
    plausible = ["9 mm", "89 mm"]
    adopt { from = [round(0.54 * arm, "1 mm")] }
  }

  step "yoke_modulus" {
    name    = { uk = "момент опору перерізу вилки згину", ru = "момент сопротивления сечения вилки изгибу", en = "section modulus of the yoke" }
    symbol  = { uk = "W_{в}", en = "W_{\\mathrm{y}}" }
    formula = yoke_width * pow(yoke_height, 2) / 6
    unit    = "mm^3"
  }

  step "yoke_bending_stress" {
    name    = { uk = "напруження згину у вилці", ru = "напряжение изгиба в вилке", en = "bending stress in the yoke" }
    symbol  = { uk = "σ_{в}", en = "σ_{\\mathrm{y}}" }
    formula = pin_force * yoke_bending_arm / yoke_modulus
    unit    = "MPa"
  }

  input "allowed_yoke_bending_stress" {
    name        = { uk = "допустиме напруження згину вилки", ru = "допускаемое напряжение изгиба вилки", en = "allowable bending stress in the yoke" }
    symbol      = { uk = "[σ_{в}]", en = "[σ_y]" }
    default     = "80 MPa"
    recommended = ["50 MPa", "80 MPa"]
    plausible   = ["20 MPa", "400 MPa"]
    source      = "clutch_guide"
  }

  check "yoke_bending_stress" {
    require = yoke_bending_stress <= allowed_yoke_bending_stress
    advice  = { uk = "Слід збільшити висоту перерізу вилки.", ru = "Следует увеличить высоту сечения вилки.", en = "Use a deeper section for the yoke." }
  }

  step "yoke_aspect" {
    name        = { uk = "відношення сторін перерізу", ru = "отношение сторон сечения", en = "ratio of the section's sides" }
    symbol      = "k_h"
    formula     = yoke_height / yoke_width
    recommended = [1, 10]
  }

  step "torsion_factor" {
    name    = { uk = "коефіцієнт форми перерізу при крученні", ru = "коэффициент формы сечения при кручении", en = "torsion factor of the section" }
    symbol  = "K"
    formula = interpolate(yoke_aspect, [1, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 10], [0.208, 0.231, 0.239, 0.246, 0.258, 0.267, 0.274, 0.282, 0.291, 0.31])
    source  = "clutch_guide"
  }

  step "yoke_torsion_stress" {
    name    = { uk = "напруження кручення у вилці", ru = "напряжение кручения в вилке", en = "torsional stress in the yoke" }
    symbol  = { uk = "τ_{в}", en = "τ_{\\mathrm{y}}" }
    formula = pin_force * yoke_torsion_arm / (torsion_factor * yoke_height * pow(yoke_width, 2))
    unit    = "MPa"
  }

  input "allowed_yoke_torsion_stress" {
    name        = { uk = "допустиме напруження кручення вилки", ru = "допускаемое напряжение кручения вилки", en = "allowable torsional stress in the yoke" }
    symbol      = { uk = "[τ_{в}]", en = "[τ_y]" }
    default     = "160 MPa"
    recommended = ["80 MPa", "160 MPa"]
    plausible   = ["20 MPa", "500 MPa"]
    source      = "clutch_guide"
  }

  check "yoke_torsion_stress" {
    require = yoke_torsion_stress <= allowed_yoke_torsion_stress
    advice  = { uk = "Слід збільшити ширину перерізу вилки.", ru = "Следует увеличить ширину сечения вилки.", en = "Use a wider section for the yoke." }
  }

  input "needle_diameter" {
    name      = { uk = "діаметр голки підшипника", ru = "диаметр иглы подшипника", en = "diameter of a needle" }
    symbol    = { uk = "d_{г}", ru = "d_{и}", en = "d_{\\mathrm{n}}" }
    plausible = ["1 mm", "8 mm"]
    adopt { from = [lookup(pin_diameter, ["15 mm", "38 mm", "80 mm"], ["2 mm", "3 mm", "4 mm"])] }
  }

  input "needle_length" {
    name      = { uk = "довжина голки", ru = "длина иглы", en = "length of a needle" }
    symbol    = { uk = "l_{г}", ru = "l_{и}", en = "l_{\\mathrm{n}}" }
    plausible = ["6 mm", "59 mm"]
    adopt { from = [pin_length] }
  }

  input "needle_count" {
    name      = { uk = "кількість голок у підшипнику", ru = "число игл в подшипнике", en = "number of needles in a bearing" }
    symbol    = { uk = "z_{г}", ru = "z_{и}", en = "z_{\\mathrm{n}}" }
    whole     = true
    plausible = [10, 99]
    adopt { from = [floor(pi * (pin_diameter + needle_diameter) / needle_diameter)] }
  }

  step "needle_speed" {
    name    = { uk = "еквівалентна частота обертання шипа", ru = "эквивалентная частота вращения шипа", en = "equivalent speed of a pin" }
    symbol  = { uk = "n_{ш}", en = "n_{\\mathrm{p}}" }
    formula = vehicle.max_torque_speed * tan(angle) / (vehicle.first_gear_ratio * vehicle.transfer_ratio)
    unit    = "rpm"
    departure = {
      uk = "У посібнику одиниця с⁻¹; стала 78 МПа належить до звичайної формули з об/хв, яка до того ж безпечніша."
      ru = "В пособии единица с⁻¹; постоянная 78 МПа относится к обычной формуле с об/мин, которая к тому же безопаснее."
      en = "The guide has s⁻¹; the constant 78 MPa belongs to the usual formula in rpm, which is also the safer reading."
    }
  }

  step "allowed_needle_load" {
    name    = { uk = "допустиме навантаження на підшипник", ru = "допускаемая нагрузка на подшипник", en = "allowable load on a bearing" }
    symbol  = "[Q]"
    formula = "78 MPa" * needle_count * needle_length * needle_diameter / cbrt(number(needle_speed, "rpm"))
    unit    = "N"
    departure = {
      uk = "Нагрівання підшипника посібник згадує, але формули не дає, тому його опущено."
      ru = "Нагрев подшипника пособие упоминает, но формулы не даёт, поэтому он опущен."
      en = "The guide announces the bearing's heating but prints no formula, so it is left out."
    }
  }

  check "allowed_needle_load" {
    name    = { uk = "навантаження на голчастий підшипник", ru = "нагрузка на игольчатый подшипник", en = "load on a needle bearing" }
    require = pin_force <= allowed_needle_load
    advice = {
      uk = "Слід узяти більший підшипник або зменшити кут між валами."
      ru = "Следует взять больший подшипник или уменьшить угол между валами."
      en = "Use a larger bearing, or a smaller angle between the shafts."
    }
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
    departure = {
      uk = "Графік цього коефіцієнта в посібнику втрачено; одиниця дає оцінку із запасом."
      ru = "График этого коэффициента в пособии утрачен; единица даёт оценку с запасом."
      en = "The guide's chart of this factor is lost; 1 is on the safe side."
    }
  }

  step "needle_pressure" {
    name    = { uk = "тиск на поверхні шипа", ru = "давление на поверхности шипа", en = "pressure on a pin" }
    symbol  = { uk = "p_{ш}", en = "p_{\\mathrm{p}}" }
    formula = torque_use * vehicle.max_torque / (2 * arm * pin_diameter * pin_length)
    unit    = "MPa"
  }

  input "allowed_needle_pressure" {
    name      = { uk = "допустимий тиск", ru = "допускаемое давление", en = "allowable pressure" }
    symbol    = { uk = "[p_{ш}]", en = "[p_p]" }
    default   = vehicle.class == "car" ? "6 MPa" : "8 MPa"
    plausible = ["2 MPa", "40 MPa"]
    source    = "clutch_guide"
  }

  check "needle_pressure" {
    require = needle_pressure <= allowed_needle_pressure
    advice  = { uk = "Слід збільшити діаметр і довжину шипа.", ru = "Следует увеличить диаметр и длину шипа.", en = "Use thicker and longer pins." }
  }

  part "cross" {
    name     = { uk = "Хрестовина", ru = "Крестовина", en = "Cross" }
    count    = 2
    material = { uk = "Сталь 20Х", ru = "Сталь 20Х", en = "Steel 20Kh" }
  }

  part "flange_yoke" {
    name     = { uk = "Фланець-вилка", ru = "Фланец-вилка", en = "Flange yoke" }
    count    = 2
    material = { uk = "Сталь 40", ru = "Сталь 40", en = "Steel 40" }
  }

  part "sliding_yoke" {
    name     = { uk = "Вилка ковзна", ru = "Вилка скользящая", en = "Sliding yoke" }
    material = { uk = "Сталь 45", ru = "Сталь 45", en = "Steel 45" }
  }

  part "needle_bearing" {
    name = {
      uk = "Підшипник голчастий, ${equation(pin_diameter)}"
      ru = "Подшипник игольчатый, ${equation(pin_diameter)}"
      en = "Needle bearing, ${equation(pin_diameter)}"
    }
    count = 8
    group = "other"
  }

  part "retaining_ring" {
    name     = { uk = "Кільце стопорне", ru = "Кольцо стопорное", en = "Retaining ring" }
    count    = 8
    material = { uk = "Сталь 65Г", ru = "Сталь 65Г", en = "Steel 65G" }
  }
}
