method "pinion_shaft" {
  title   = { uk = "Вал ведучої шестерні", ru = "Вал ведущей шестерни", en = "Pinion shaft" }
  chapter = "axle"
  conclusion = {
    uk = "У валу шестерні діаметром ${diameter} еквівалентне напруження становить ${equivalent_stress}; опори сприймають ${reaction_a} і ${reaction_b}."
    ru = "В валу шестерни диаметром ${diameter} эквивалентное напряжение составляет ${equivalent_stress}; опоры воспринимают ${reaction_a} и ${reaction_b}."
    en = "In the ${diameter} pinion shaft the equivalent stress is ${equivalent_stress}; its supports carry ${reaction_a} and ${reaction_b}."
  }

  input "mounting" {
    name    = { uk = "установлення шестерні", ru = "установка шестерни", en = "mounting of the pinion" }
    default = "overhung"
    option "overhung" {
      name = { uk = "консольне", ru = "консольная", en = "overhung" }
    }
    option "straddle" {
      name    = { uk = "між опорами", ru = "между опорами", en = "straddle" }
      aliases = ["двоопорне", "двухопорная"]
    }
  }

  paragraph "justification" {
    text = {
      uk = "${mounting == "overhung" ? "Воно простіше за встановлення між опорами й полегшує складання, але потребує жорсткішого вала." : "Воно складніше за консольне, зате прогин вала й навантаження на підшипники менші."} Вал розглядаємо як балку на двох опорах."
      ru = "${mounting == "overhung" ? "Она проще установки между опорами и облегчает сборку, но требует более жёсткого вала." : "Она сложнее консольной, зато прогиб вала и нагрузки на подшипники меньше."} Вал рассматриваем как балку на двух опорах."
      en = "${mounting == "overhung" ? "This is simpler than a straddle mounting and easier to assemble, but needs a stiffer shaft." : "This is more complex than an overhung mounting, but the shaft bends less and the bearings carry less."} The shaft is treated as a beam on two supports."
    }
  }

  input "tangential_force" {
    name      = { uk = "колова сила на шестерні", ru = "окружная сила на шестерне", en = "tangential force on the pinion" }
    symbol    = "F_{t1}"
    default   = final_drive.pinion_tangential_force
    plausible = ["100 N", "500000 N"]
  }

  input "radial_force" {
    name      = { uk = "радіальна сила на шестерні", ru = "радиальная сила на шестерне", en = "radial force on the pinion" }
    symbol    = "F_{r1}"
    default   = final_drive.pinion_radial_force
    plausible = ["-500000 N", "500000 N"]
  }

  input "axial_force" {
    name      = { uk = "осьова сила на шестерні", ru = "осевая сила на шестерне", en = "axial force on the pinion" }
    symbol    = "F_{a1}"
    default   = final_drive.pinion_axial_force
    plausible = ["-500000 N", "500000 N"]
  }

  input "mean_radius" {
    name      = { uk = "середній радіус шестерні", ru = "средний радиус шестерни", en = "mean radius of the pinion" }
    symbol    = "r_1"
    default   = final_drive.pinion_mean_radius
    plausible = ["8 mm", "200 mm"]
  }

  input "torque" {
    name      = { uk = "крутний момент на валу", ru = "крутящий момент на валу", en = "torque on the shaft" }
    symbol    = "T"
    default   = has(final_drive) ? final_drive.design_torque : tangential_force * mean_radius
    plausible = ["5 N*m", "30000 N*m"]
  }

  step "rim_width" {
    hidden  = true
    formula = has(final_drive) ? final_drive.pinion_width : 1.5 * mean_radius
  }

  input "overhang" {
    name = {
      uk = "відстань від опори B до середини вінця"
      ru = "расстояние от опоры B до середины венца"
      en = "distance from support B to the middle of the rim"
    }
    symbol    = "b"
    when      = mounting == "overhung"
    plausible = ["10 mm", "200 mm"]
    adopt { from = [round(rim_width / 2 + "14 mm", "1 mm")] }
  }

  input "span" {
    name      = { uk = "відстань між опорами", ru = "расстояние между опорами", en = "distance between the supports" }
    symbol    = "a"
    when      = mounting == "overhung"
    plausible = ["35 mm", "500 mm"]
    adopt { from = [ceil(2.6 * overhang, "5 mm")] }
  }

  input "arm_a" {
    name = {
      uk = "відстань від опори A до середини вінця"
      ru = "расстояние от опоры A до середины венца"
      en = "distance from support A to the middle of the rim"
    }
    symbol    = "c"
    when      = mounting == "straddle"
    plausible = ["15 mm", "300 mm"]
    adopt { from = [ceil(rim_width / 2 + "12 mm", "5 mm")] }
  }

  input "arm_b" {
    name = {
      uk = "відстань від опори B до середини вінця"
      ru = "расстояние от опоры B до середины венца"
      en = "distance from support B to the middle of the rim"
    }
    symbol    = "b"
    when      = mounting == "straddle"
    plausible = ["15 mm", "300 mm"]
    adopt { from = [ceil(1.5 * arm_a, "5 mm")] }
  }

  input "diameter" {
    name      = { uk = "діаметр вала", ru = "диаметр вала", en = "diameter of the shaft" }
    symbol    = "d"
    plausible = ["15 mm", "140 mm"]
    adopt { from = range("20 mm", "140 mm", "5 mm") }
  }

  step "a" {
    name    = { uk = "відстань між опорами", ru = "расстояние между опорами", en = "distance between the supports" }
    symbol  = "a"
    formula = mounting == "overhung" ? span : arm_a + arm_b
    unit    = "mm"
  }

  step "b" {
    symbol  = "b"
    formula = mounting == "overhung" ? overhang : arm_b
    unit    = "mm"
  }

  step "axial_moment" {
    name    = { uk = "момент осьової сили", ru = "момент осевой силы", en = "moment of the axial force" }
    symbol  = "M_a"
    formula = axial_force * mean_radius
    unit    = "N*m"
  }

  step "reaction_a" {
    name    = { uk = "реакція опори A", ru = "реакция опоры A", en = "reaction at support A" }
    symbol  = "R_A"
    formula = sqrt(pow(tangential_force * b, 2) + pow(radial_force * b - axial_moment, 2)) / a
    unit    = "N"
  }

  step "reaction_b" {
    name    = { uk = "реакція опори B", ru = "реакция опоры B", en = "reaction at support B" }
    symbol  = "R_B"
    formula = mounting == "overhung" ? sqrt(pow(tangential_force * (a + b), 2) + pow(radial_force * (a + b) - axial_moment, 2)) / a : sqrt(pow(tangential_force * arm_a, 2) + pow(radial_force * arm_a + axial_moment, 2)) / a
    unit    = "N"
    departure = {
      uk = "Для консольної шестерні посібник додає момент осьової сили; за рівновагою його треба відняти, а плюс належить до встановлення між опорами."
      ru = "Для консольной шестерни пособие прибавляет момент осевой силы; по равновесию его нужно вычесть, а плюс относится к установке между опорами."
      en = "For an overhung pinion the guide adds the axial force's moment; equilibrium subtracts it, and the plus belongs to the straddle mounting."
    }
  }

  step "horizontal_moment" {
    name = {
      uk = "найбільший згинальний момент у горизонтальній площині"
      ru = "наибольший изгибающий момент в горизонтальной плоскости"
      en = "greatest bending moment in the horizontal plane"
    }
    symbol  = { uk = "M_{г}", en = "M_{\\mathrm{h}}" }
    formula = mounting == "overhung" ? tangential_force * b : tangential_force * b * arm_a / a
    unit    = "N*m"
  }

  step "vertical_moment" {
    name = {
      uk = "згинальний момент у вертикальній площині в тому самому перерізі"
      ru = "изгибающий момент в вертикальной плоскости в том же сечении"
      en = "bending moment in the vertical plane, at the same section"
    }
    symbol  = { uk = "M_{в}", en = "M_{\\mathrm{v}}" }
    formula = mounting == "overhung" ? radial_force * b - axial_moment : (radial_force * b - axial_moment) * arm_a / a
    unit    = "N*m"
  }

  # The figure: the beam is 100 mm long, and the greatest moment 14 mm high.
  step "bend_place" {
    hidden  = true
    formula = mounting == "overhung" ? 100 * a / (a + b) : 100 * arm_a / a
  }

  step "mesh_place" {
    hidden  = true
    formula = mounting == "overhung" ? 100 : bend_place
  }

  step "far_moment" {
    hidden  = true
    formula = mounting == "overhung" ? -axial_moment : vertical_moment + axial_moment
  }

  step "moment_scale" {
    hidden  = true
    formula = max(abs(horizontal_moment), abs(vertical_moment), abs(far_moment)) / 14
  }

  scheme "diagrams" {
    name = {
      uk = "Розрахункова схема вала й епюри згинальних моментів"
      ru = "Расчётная схема вала и эпюры изгибающих моментов"
      en = "The shaft and its bending-moment diagrams"
    }
    lead = {
      uk = "Схему навантаження та епюри в обох площинах показано на рисунку ${ref(diagrams)}."
      ru = "Схема нагружения и эпюры в обеих плоскостях показаны на рисунке ${ref(diagrams)}."
      en = "Figure ${ref(diagrams)} shows the loads, and the diagrams in both planes."
    }
    line { at = [0, 0, 100, 0] }
    support { at = [0, 0] }
    support { at = [mounting == "overhung" ? bend_place : 100, 0] }
    label {
      at   = [0, 4.5]
      text = "$A$"
    }
    label {
      at   = [mounting == "overhung" ? bend_place : 100, 4.5]
      text = "$B$"
    }
    group {
      shift = [mesh_place, 12]
      line { at = [0, -12, 0, 0] }
      arrow { at = radial_force < 0 ? [0, 1.8, 0, 15] : [0, 15, 0, 1.8] }
      label {
        at   = [0, 18]
        text = symbol(radial_force)
      }
      arrow {
        at   = [0, 0, (axial_force < 0) == (mounting == "overhung") ? 15 : -15, 0]
        text = symbol(axial_force)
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
        at    = [2, -5]
        style = "left"
        text  = symbol(tangential_force)
      }
    }
    dimension {
      when = mounting == "overhung"
      at   = [0, -6, bend_place, -6, -8]
      text = "$a$"
    }
    dimension {
      when = mounting == "straddle"
      at   = [0, -6, bend_place, -6, -8]
      text = "$c$"
    }
    dimension {
      at   = [bend_place, -6, 100, -6, -8]
      text = "$b$"
    }
    group {
      shift = [0, -40]
      line {
        at    = [0, 0, bend_place, horizontal_moment / moment_scale, 100, 0]
        style = "hatched"
      }
      label {
        at   = [bend_place, 3.5 + horizontal_moment / moment_scale]
        text = "${horizontal_moment}"
      }
      label {
        at    = [-4, 0]
        style = "right"
        text  = symbol(horizontal_moment)
      }
    }
    group {
      shift = [0, -52 - max(0, vertical_moment / moment_scale, far_moment / moment_scale)]
      line {
        at    = [0, 0, bend_place, vertical_moment / moment_scale, mesh_place, far_moment / moment_scale, 100, 0]
        style = "hatched"
      }
      label {
        at    = [bend_place - 2, vertical_moment / moment_scale + (vertical_moment < 0 ? -3.5 : 3.5)]
        style = "right"
        text  = "${vertical_moment}"
      }
      label {
        at    = [mesh_place + 2, far_moment / moment_scale + (far_moment < 0 ? -3.5 : 3.5)]
        style = "left"
        text  = "${far_moment}"
      }
      label {
        at    = [-4, 0]
        style = "right"
        text  = symbol(vertical_moment)
      }
    }
  }

  step "bending_moment" {
    name    = { uk = "найбільший сумарний згинальний момент", ru = "наибольший суммарный изгибающий момент", en = "greatest total bending moment" }
    symbol  = { uk = "M_{зг}", ru = "M_{и}", en = "M_{\\mathrm{b}}" }
    formula = mounting == "overhung" ? reaction_a * a : max(reaction_a * arm_a, reaction_b * b)
    unit    = "N*m"
  }

  step "equivalent_stress" {
    name    = { uk = "еквівалентне напруження", ru = "эквивалентное напряжение", en = "equivalent stress" }
    symbol  = { uk = "σ_{екв}", ru = "σ_{экв}", en = "σ_{\\mathrm{eq}}" }
    formula = sqrt(pow(bending_moment, 2) + pow(torque, 2)) / (0.1 * pow(diameter, 3))
    unit    = "MPa"
  }

  input "allowed_stress" {
    name        = { uk = "допустиме напруження", ru = "допускаемое напряжение", en = "allowable stress" }
    symbol      = "[σ]"
    default     = "400 MPa"
    recommended = ["200 MPa", "400 MPa"]
    plausible   = ["50 MPa", "1200 MPa"]
  }

  check "equivalent_stress" {
    require = equivalent_stress <= allowed_stress
    advice  = { uk = "Слід збільшити діаметр вала.", ru = "Следует увеличить диаметр вала.", en = "Use a thicker shaft." }
  }

  step "torsion_stress" {
    name    = { uk = "напруження кручення", ru = "напряжение кручения", en = "torsional stress" }
    symbol  = "τ"
    formula = torque / (0.2 * pow(diameter, 3))
    unit    = "MPa"
  }

  input "allowed_torsion_stress" {
    name      = { uk = "допустиме напруження кручення", ru = "допускаемое напряжение кручения", en = "allowable torsional stress" }
    symbol    = "[τ]"
    default   = 0.5 * allowed_stress
    plausible = ["25 MPa", "600 MPa"]
  }

  check "torsion_stress" {
    require = torsion_stress <= allowed_torsion_stress
    advice  = { uk = "Слід збільшити діаметр вала.", ru = "Следует увеличить диаметр вала.", en = "Use a thicker shaft." }
  }

  step "area_moment" {
    name    = { uk = "момент інерції перерізу", ru = "момент инерции сечения", en = "second moment of the section" }
    symbol  = "J"
    formula = pi * pow(diameter, 4) / 64
    unit    = "mm^4"
  }

  input "elastic_modulus" {
    name      = { uk = "модуль пружності сталі", ru = "модуль упругости стали", en = "elastic modulus of the steel" }
    symbol    = "E"
    default   = "210000 MPa"
    plausible = ["100000 MPa", "250000 MPa"]
  }

  step "horizontal_deflection" {
    name    = { uk = "прогин у горизонтальній площині", ru = "прогиб в горизонтальной плоскости", en = "deflection in the horizontal plane" }
    symbol  = { uk = "f_{г}", en = "f_{\\mathrm{h}}" }
    formula = mounting == "overhung" ? tangential_force * pow(b, 2) * (a + b) / (3 * elastic_modulus * area_moment) : tangential_force * pow(b, 2) * pow(arm_a, 2) / (3 * a * elastic_modulus * area_moment)
    unit    = "mm"
  }

  input "allowed_deflection" {
    name      = { uk = "допустимий прогин", ru = "допускаемый прогиб", en = "allowable deflection" }
    symbol    = "[f]"
    default   = "0.075 mm"
    plausible = ["0.01 mm", "0.5 mm"]
    source    = "axle_guide"
    departure = {
      uk = "У посібнику 0,075·10⁻³ мм; ідеться про метри."
      ru = "В пособии 0,075·10⁻³ мм; имеются в виду метры."
      en = "The guide has 0.075·10⁻³ mm; metres were meant."
    }
  }

  check "horizontal_deflection" {
    require = horizontal_deflection <= allowed_deflection
    advice = {
      uk = "Слід збільшити діаметр вала або наблизити опору до шестерні."
      ru = "Следует увеличить диаметр вала или приблизить опору к шестерне."
      en = "Use a thicker shaft, or bring the support closer to the pinion."
    }
  }

  step "vertical_deflection" {
    name    = { uk = "прогин у вертикальній площині", ru = "прогиб в вертикальной плоскости", en = "deflection in the vertical plane" }
    symbol  = { uk = "f_{в}", en = "f_{\\mathrm{v}}" }
    formula = mounting == "overhung" ? radial_force * pow(b, 2) * (a + b) / (3 * elastic_modulus * area_moment) - axial_moment * b * (2 * a + 3 * b) / (6 * elastic_modulus * area_moment) : (radial_force * pow(b, 2) * pow(arm_a, 2) + axial_moment * b * arm_a * (b - arm_a)) / (3 * a * elastic_modulus * area_moment)
    unit    = "mm"
    departure = {
      uk = "Для консолі в посібнику бракує множника b, а для встановлення між опорами – доданка від осьової сили."
      ru = "Для консоли в пособии не хватает множителя b, а для установки между опорами – слагаемого от осевой силы."
      en = "The guide lacks a factor b for the overhung mounting, and the axial force's term for the straddle one."
    }
  }

  check "vertical_deflection" {
    require = abs(vertical_deflection) <= allowed_deflection
    advice = {
      uk = "Слід збільшити діаметр вала або наблизити опору до шестерні."
      ru = "Следует увеличить диаметр вала или приблизить опору к шестерне."
      en = "Use a thicker shaft, or bring the support closer to the pinion."
    }
  }

  step "slope" {
    name    = { uk = "кут повороту перерізу під шестернею", ru = "угол поворота сечения под шестернёй", en = "slope at the pinion" }
    symbol  = "θ"
    formula = mounting == "overhung" ? radial_force * b * (2 * a + 3 * b) / (6 * elastic_modulus * area_moment) - axial_moment * (a + 3 * b) / (3 * elastic_modulus * area_moment) : (axial_moment * (pow(b, 2) - b * arm_a + pow(arm_a, 2)) + radial_force * b * arm_a * (b - arm_a)) / (3 * a * elastic_modulus * area_moment)
    unit    = "rad"
    departure = {
      uk = "Для встановлення між опорами в посібнику (c − b); рисунок утрачено, а з надрукованими реакціями узгоджується (b − c)."
      ru = "Для установки между опорами в пособии (c − b); рисунок утрачен, а с напечатанными реакциями согласуется (b − c)."
      en = "For the straddle mounting the guide has (c − b); its figure is lost, and (b − c) agrees with its printed reactions."
    }
  }

  input "allowed_slope" {
    name      = { uk = "допустимий кут повороту", ru = "допускаемый угол поворота", en = "allowable slope" }
    symbol    = "[θ]"
    default   = "0.0017 rad"
    plausible = ["0.0002 rad", "0.015 rad"]
    source    = "axle_guide"
  }

  check "slope" {
    require = abs(slope) <= allowed_slope
    advice  = { uk = "Слід збільшити діаметр вала.", ru = "Следует увеличить диаметр вала.", en = "Use a thicker shaft." }
  }

  paragraph "carrier" {
    text = {
      uk = "Валом веденого колеса є коробка диференціала. Вона досить жорстка, тому для неї знаходимо лише реакції опор C (з боку вершини конуса) і D."
      ru = "Валом ведомого колеса служит коробка дифференциала. Она достаточно жёсткая, поэтому для неё находим лишь реакции опор C (со стороны вершины конуса) и D."
      en = "The crown wheel's shaft is the differential case. It is stiff enough, so we find only the reactions at its supports C (on the side of the cone's apex) and D."
    }
    when = has(final_drive) ? final_drive.stages == 1 : false
  }

  paragraph "intermediate" {
    text = {
      uk = "Для вала веденого конічного колеса знаходимо складові реакцій опор C (з боку вершини конуса) і D від сил конічної пари."
      ru = "Для вала ведомого конического колеса находим составляющие реакций опор C (со стороны вершины конуса) и D от сил конической пары."
      en = "For the bevel wheel's shaft we find the reactions that the bevel pair causes at its supports C (on the side of the cone's apex) and D."
    }
    when = has(final_drive) ? final_drive.stages == 2 : false
  }

  input "carrier_arm_a" {
    name = {
      uk = "відстань від опори C до середини вінця колеса"
      ru = "расстояние от опоры C до середины венца колеса"
      en = "distance from support C to the middle of the wheel's rim"
    }
    symbol    = "c_2"
    when      = has(final_drive)
    plausible = ["25 mm", "500 mm"]
    adopt { from = [ceil(0.9 * final_drive.wheel_mean_radius, "5 mm")] }
  }

  input "carrier_arm_b" {
    name = {
      uk = "відстань від опори D до середини вінця колеса"
      ru = "расстояние от опоры D до середины венца колеса"
      en = "distance from support D to the middle of the wheel's rim"
    }
    symbol    = "e_2"
    when      = has(final_drive)
    plausible = ["20 mm", "400 mm"]
    adopt { from = [ceil(0.6 * final_drive.wheel_mean_radius, "5 mm")] }
  }

  step "carrier_reaction_a" {
    name    = { uk = "реакція опори C", ru = "реакция опоры C", en = "reaction at support C" }
    symbol  = "R_C"
    when    = has(final_drive)
    formula = sqrt(pow(final_drive.wheel_tangential_force * carrier_arm_b, 2) + pow(final_drive.wheel_radial_force * carrier_arm_b - final_drive.wheel_axial_force * final_drive.wheel_mean_radius, 2)) / (carrier_arm_a + carrier_arm_b)
    unit    = "N"
  }

  step "carrier_reaction_b" {
    name    = { uk = "реакція опори D", ru = "реакция опоры D", en = "reaction at support D" }
    symbol  = "R_D"
    when    = has(final_drive)
    formula = sqrt(pow(final_drive.wheel_tangential_force * carrier_arm_a, 2) + pow(final_drive.wheel_radial_force * carrier_arm_a + final_drive.wheel_axial_force * final_drive.wheel_mean_radius, 2)) / (carrier_arm_a + carrier_arm_b)
    unit    = "N"
  }
}
