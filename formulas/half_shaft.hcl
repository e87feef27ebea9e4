method "half_shaft" {
  title   = { uk = "Півосі", ru = "Полуоси", en = "Half-shafts" }
  chapter = "axle"
  conclusion = {
    uk = "Піввісь – ${type}, діаметром ${diameter}; найбільше напруження в ній становить ${type == "semi_floating" ? greatest_stress : torsion_stress}."
    ru = "Полуось – ${type}, диаметром ${diameter}; наибольшее напряжение в ней составляет ${type == "semi_floating" ? greatest_stress : torsion_stress}."
    en = "The half-shaft is ${type}, ${diameter} thick; its greatest stress is ${type == "semi_floating" ? greatest_stress : torsion_stress}."
  }

  input "type" {
    name    = { uk = "тип півосі", ru = "тип полуоси", en = "type of half-shaft" }
    default = "semi_floating"
    option "semi_floating" {
      name = { uk = "напіврозвантажена", ru = "полуразгруженная", en = "semi-floating" }
    }
    option "full_floating" {
      name    = { uk = "повністю розвантажена", ru = "полностью разгруженная", en = "fully floating" }
      aliases = ["розвантажена", "разгруженная"]
    }
  }

  paragraph "justification" {
    text = {
      uk = "${type == "semi_floating" ? "Така піввісь не потребує окремої маточини на двох підшипниках, тому міст легший і дешевший, ніж із повністю розвантаженою. Натомість вона сприймає і кручення, і згин, отже її перевіряємо для трьох випадків навантаження" : "Маточина колеса спирається на балку моста, тому піввісь, на відміну від напіврозвантаженої, працює лише на кручення й виймається без знімання колеса"} (рисунок ${ref(loads)})."
      ru = "${type == "semi_floating" ? "Такой полуоси не нужна отдельная ступица на двух подшипниках, поэтому мост легче и дешевле, чем с полностью разгруженной. Зато она воспринимает и кручение, и изгиб, так что проверяем её для трёх случаев нагружения" : "Ступица колеса опирается на балку моста, поэтому полуось, в отличие от полуразгруженной, работает только на кручение и вынимается без снятия колеса"} (рисунок ${ref(loads)})."
      en = "${type == "semi_floating" ? "It needs no separate hub on two bearings, so the axle is lighter and cheaper than with a fully floating one. But it carries bending as well as torsion, so it is checked for three load cases" : "The wheel's hub rests on the axle beam, so unlike a semi-floating half-shaft it carries torsion alone, and comes out with the wheel in place"} (Figure ${ref(loads)})."
    }
  }

  # The figure's arm is to scale with the wheel's radius of 22 mm, but no less than can be seen.
  step "arm" {
    hidden  = true
    when    = type == "semi_floating"
    formula = min(max(22 * bearing_offset / vehicle.wheel_radius, 7), 12) + 3
  }

  scheme "loads" {
    name = { uk = "Навантаження півосі", ru = "Нагружение полуоси", en = "Loads on the half-shaft" }
    legend = {
      uk = "${type == "semi_floating" ? "а – найбільша сила тяги; б – занос; в – переїзд нерівності" : "колесо спирається на балку моста"}"
      ru = "${type == "semi_floating" ? "а – наибольшая сила тяги; б – занос; в – переезд неровности" : "колесо опирается на балку моста"}"
      en = "${type == "semi_floating" ? "a – greatest traction; b – skid; c – crossing a bump" : "the wheel rests on the axle beam"}"
    }
    group {
      when   = type == "semi_floating"
      copies = 3
      shift  = [56 * copy, 0]
      box { at = [-4, -22, 4, 22] }
      line { at = [0, 0, 28, 0] }
      support { at = [arm, 0] }
      dimension {
        at   = [0, 22, arm, 22, 4]
        text = "$b$"
      }
      line {
        at    = [arm, 1, arm, 22]
        style = "thin"
      }
    }
    group {
      when  = type == "semi_floating"
      shift = [0, 0]
      arrow {
        at    = [0, -36, 0, -22]
        style = "tail"
        text  = "$m_2 G_2/2$"
      }
      circle { at = [0, -19, 1.6] }
      circle {
        at    = [0, -19, 0.45]
        style = "solid"
      }
      label {
        at    = [5, -18]
        style = "left"
        text  = "$φ m_2 G_2/2$"
      }
      arc {
        at    = [24, 0, 6, -70, 70]
        style = "tail"
        text  = "$T$"
      }
      label {
        at   = [12, -46]
        text = { uk = "а", ru = "а", en = "a" }
      }
    }
    group {
      when  = type == "semi_floating"
      shift = [56, 0]
      arrow {
        at    = [0, -36, 0, -22]
        style = "tail"
        text  = "$Z$"
      }
      arrow {
        at   = [0, -22, 17, -22]
        text = "$φ_1 Z$"
      }
      dimension {
        at   = [-4, -22, -4, 0, 5]
        text = symbol(vehicle.wheel_radius)
      }
      label {
        at   = [12, -46]
        text = { uk = "б", ru = "б", en = "b" }
      }
    }
    group {
      when  = type == "semi_floating"
      shift = [112, 0]
      arrow {
        at    = [0, -36, 0, -22]
        style = "tail"
        text  = "${symbol(dynamic_factor)}$G_2/2$"
      }
      label {
        at   = [12, -46]
        text = { uk = "в", ru = "в", en = "c" }
      }
    }
    group {
      when = type == "full_floating"
      box { at = [-5, -22, 5, 22] }
      line { at = [0, 0, 70, 0] }
      line { at = [-2, 4, 30, 4] }
      line { at = [-2, -4, 30, -4] }
      circle { at = [-1, 6, 1.6] }
      circle { at = [-1, -6, 1.6] }
      circle { at = [3, 6, 1.6] }
      circle { at = [3, -6, 1.6] }
      arc {
        at    = [62, 0, 8, -70, 70]
        style = "tail"
        text  = "$T$"
      }
      dimension {
        at   = [0, -22, 70, -22, -8]
        text = "$l$"
      }
      line {
        at    = [70, 0, 70, -22]
        style = "thin"
      }
    }
  }

  input "bearing_offset" {
    name = {
      uk = "відстань від площини колеса до підшипника"
      ru = "расстояние от плоскости колеса до подшипника"
      en = "distance from the wheel's plane to the bearing"
    }
    symbol    = "b"
    when      = type == "semi_floating"
    plausible = ["15 mm", "149 mm"]
    adopt { from = [vehicle.class == "car" ? "50 mm" : "70 mm"] }
  }

  input "length" {
    name      = { uk = "довжина півосі", ru = "длина полуоси", en = "length of the half-shaft" }
    symbol    = "l"
    when      = type == "full_floating"
    plausible = ["0.3 m", "1.8 m"]
    adopt { from = [given(vehicle.track) ? round(vehicle.track / 2, "0.05 m") : "0.9 m"] }
  }

  input "diameter" {
    name      = { uk = "діаметр півосі", ru = "диаметр полуоси", en = "diameter of the half-shaft" }
    symbol    = "d"
    plausible = ["16 mm", "159 mm"]
    adopt { from = range("20 mm", "159 mm", "1 mm") }
  }

  input "locking_factor" {
    name      = { uk = "коефіцієнт блокування диференціала", ru = "коэффициент блокировки дифференциала", en = "locking factor of the differential" }
    symbol    = { uk = "k_{б}", en = "k_{\\mathrm{l}}" }
    default   = has(differential) ? differential.locking_factor : 0.15
    plausible = [0, 1]
  }

  step "torque" {
    name    = { uk = "крутний момент на півосі", ru = "крутящий момент на полуоси", en = "torque on the half-shaft" }
    symbol  = "T"
    formula = vehicle.max_torque * vehicle.first_gear_ratio * vehicle.transfer_ratio * vehicle.final_drive_ratio * vehicle.driveline_efficiency * (1 + locking_factor) / 2
    unit    = "N*m"
  }

  input "load_transfer" {
    name        = { uk = "коефіцієнт перерозподілу навантаження", ru = "коэффициент перераспределения нагрузки", en = "load transfer factor" }
    symbol      = "m_2"
    when        = type == "semi_floating"
    default     = 1.2
    recommended = vehicle.class == "car" ? [1.2, 1.35] : [1.15, 1.2]
    plausible   = [0.5, 1.8]
    source      = "axle_guide"
  }

  input "adhesion" {
    name      = { uk = "коефіцієнт поздовжнього зчеплення", ru = "коэффициент продольного сцепления", en = "coefficient of longitudinal adhesion" }
    symbol    = "φ"
    when      = type == "semi_floating"
    default   = 0.8
    plausible = [0.1, 1.3]
  }

  step "traction_moment" {
    name = {
      uk = "згинальний момент за найбільшої сили тяги"
      ru = "изгибающий момент при наибольшей силе тяги"
      en = "bending moment at the greatest traction"
    }
    symbol  = { uk = "M_{т}", en = "M_{\\mathrm{t}}" }
    when    = type == "semi_floating"
    formula = bearing_offset * (load_transfer * vehicle.driven_axle_load / 2) * sqrt(1 + pow(adhesion, 2))
    unit    = "N*m"
  }

  step "bending_stress" {
    name    = { uk = "напруження згину", ru = "напряжение изгиба", en = "bending stress" }
    symbol  = { uk = "σ_{т}", en = "σ_{\\mathrm{t}}" }
    when    = type == "semi_floating"
    formula = traction_moment / (0.1 * pow(diameter, 3))
    unit    = "MPa"
  }

  step "shear_stress" {
    name    = { uk = "напруження кручення", ru = "напряжение кручения", en = "torsional stress" }
    symbol  = { uk = "τ_{т}", en = "τ_{\\mathrm{t}}" }
    when    = type == "semi_floating"
    formula = torque / (0.2 * pow(diameter, 3))
    unit    = "MPa"
  }

  step "combined_stress" {
    name = {
      uk = "еквівалентне напруження за найбільшої сили тяги"
      ru = "эквивалентное напряжение при наибольшей силе тяги"
      en = "equivalent stress at the greatest traction"
    }
    symbol  = { uk = "σ_{екв}", ru = "σ_{экв}", en = "σ_{\\mathrm{eq}}" }
    when    = type == "semi_floating"
    formula = sqrt(pow(bending_stress, 2) + 3 * pow(shear_stress, 2))
    unit    = "MPa"
    departure = {
      uk = "У теоретичній частині посібника 4τ², у завданні 14 – 3τ²; узято формулу завдання."
      ru = "В теоретической части пособия 4τ², в задании 14 – 3τ²; взята формула задания."
      en = "The guide's theory has 4τ², and its task 14 has 3τ²; the task's is taken."
    }
  }

  input "allowed_stress" {
    name        = { uk = "допустиме напруження", ru = "допускаемое напряжение", en = "allowable stress" }
    symbol      = "[σ]"
    when        = type == "semi_floating"
    default     = "750 MPa"
    recommended = ["600 MPa", "750 MPa"]
    plausible   = ["100 MPa", "1500 MPa"]
    source      = "axle_guide"
  }

  check "combined_stress" {
    when    = type == "semi_floating"
    require = combined_stress <= allowed_stress
    advice  = { uk = "Слід збільшити діаметр півосі.", ru = "Следует увеличить диаметр полуоси.", en = "Use a thicker half-shaft." }
  }

  input "side_adhesion" {
    name      = { uk = "коефіцієнт бічного зчеплення", ru = "коэффициент бокового сцепления", en = "coefficient of side adhesion" }
    symbol    = "φ_1"
    when      = type == "semi_floating"
    default   = 1
    plausible = [0.1, 1.3]
  }

  step "side_transfer" {
    name = {
      uk = "частка навантаження, що переходить на зовнішнє колесо під час заносу"
      ru = "доля нагрузки, переходящая на внешнее колесо при заносе"
      en = "share of the load that moves to the outer wheel in a skid"
    }
    symbol  = "k_φ"
    when    = type == "semi_floating"
    formula = 2 * vehicle.cg_height * side_adhesion / vehicle.track
  }

  step "skid_moment" {
    name    = { uk = "згинальний момент на зовнішньому колесі", ru = "изгибающий момент на внешнем колесе", en = "bending moment at the outer wheel" }
    symbol  = { uk = "M_{з}", ru = "M_{н}", en = "M_{\\mathrm{o}}" }
    when    = type == "semi_floating"
    formula = vehicle.driven_axle_load / 2 * (1 + side_transfer) * (side_adhesion * vehicle.wheel_radius - bearing_offset)
    unit    = "N*m"
    departure = {
      uk = "У завданні 14 у першій дужці стоїть φ; узято φ₁, як у загальній формулі посібника, що безпечніше."
      ru = "В задании 14 в первой скобке стоит φ; взято φ₁, как в общей формуле пособия, что безопаснее."
      en = "Task 14 has φ in the first bracket; φ₁ is taken, as in the guide's general formula, and is the safer value."
    }
  }

  paragraph "lift" {
    text = {
      uk = "Ця частка більша за одиницю, тобто внутрішнє колесо відривається від дороги й не навантажує своєї півосі."
      ru = "Эта доля больше единицы, то есть внутреннее колесо отрывается от дороги и не нагружает свою полуось."
      en = "This share is above one, so the inner wheel lifts off the road and puts no load on its half-shaft."
    }
    when  = type == "semi_floating" && side_transfer > 1
    after = "side_transfer"
  }

  step "inner_skid_moment" {
    name    = { uk = "згинальний момент на внутрішньому колесі", ru = "изгибающий момент на внутреннем колесе", en = "bending moment at the inner wheel" }
    symbol  = { uk = "M_{вн}", en = "M_{\\mathrm{i}}" }
    when    = type == "semi_floating"
    formula = side_transfer > 1 ? "0 N*m" : vehicle.driven_axle_load / 2 * (1 - side_transfer) * (side_adhesion * vehicle.wheel_radius + bearing_offset)
    unit    = "N*m"
  }

  step "skid_stress" {
    name    = { uk = "напруження згину під час заносу", ru = "напряжение изгиба при заносе", en = "bending stress in a skid" }
    symbol  = { uk = "σ_{з}", en = "σ_{\\mathrm{s}}" }
    when    = type == "semi_floating"
    formula = max(skid_moment, inner_skid_moment) / (0.1 * pow(diameter, 3))
    unit    = "MPa"
  }

  check "skid_stress" {
    when    = type == "semi_floating"
    require = skid_stress <= allowed_stress
    advice  = { uk = "Слід збільшити діаметр півосі.", ru = "Следует увеличить диаметр полуоси.", en = "Use a thicker half-shaft." }
  }

  input "dynamic_factor" {
    name      = { uk = "коефіцієнт динамічності", ru = "коэффициент динамичности", en = "dynamic factor" }
    symbol    = { uk = "k_{д}", en = "k_{\\mathrm{d}}" }
    default   = vehicle.class == "car" || vehicle.class == "bus" ? 1.75 : 2.5
    plausible = [1, 5]
    source    = "axle_guide"
  }

  step "obstacle_moment" {
    name    = { uk = "згинальний момент під час переїзду нерівності", ru = "изгибающий момент при переезде неровности", en = "bending moment over a bump" }
    symbol  = { uk = "M_{д}", en = "M_{\\mathrm{d}}" }
    when    = type == "semi_floating"
    formula = dynamic_factor * vehicle.driven_axle_load * bearing_offset / 2
    unit    = "N*m"
  }

  step "obstacle_stress" {
    name    = { uk = "напруження згину під час переїзду нерівності", ru = "напряжение изгиба при переезде неровности", en = "bending stress over a bump" }
    symbol  = { uk = "σ_{д}", en = "σ_{\\mathrm{d}}" }
    when    = type == "semi_floating"
    formula = obstacle_moment / (0.1 * pow(diameter, 3))
    unit    = "MPa"
  }

  check "obstacle_stress" {
    when    = type == "semi_floating"
    require = obstacle_stress <= allowed_stress
    advice  = { uk = "Слід збільшити діаметр півосі.", ru = "Следует увеличить диаметр полуоси.", en = "Use a thicker half-shaft." }
  }

  step "greatest_stress" {
    name    = { uk = "найбільше з трьох напружень", ru = "наибольшее из трёх напряжений", en = "greatest of the three stresses" }
    symbol  = "σ_{max}"
    when    = type == "semi_floating"
    formula = max(combined_stress, skid_stress, obstacle_stress)
    unit    = "MPa"
  }

  step "peak_torque" {
    name    = { uk = "піковий момент на півосі", ru = "пиковый момент на полуоси", en = "peak torque on the half-shaft" }
    symbol  = "T_{max}"
    when    = type == "full_floating"
    formula = vehicle.max_torque * vehicle.first_gear_ratio * vehicle.transfer_ratio * vehicle.final_drive_ratio * dynamic_factor * (1 + locking_factor) / 2
    unit    = "N*m"
  }

  step "torsion_stress" {
    name    = { uk = "напруження кручення", ru = "напряжение кручения", en = "torsional stress" }
    symbol  = "τ"
    when    = type == "full_floating"
    formula = peak_torque / (0.2 * pow(diameter, 3))
    unit    = "MPa"
  }

  input "allowed_torsion_stress" {
    name        = { uk = "допустиме напруження кручення", ru = "допускаемое напряжение кручения", en = "allowable torsional stress" }
    symbol      = "[τ]"
    when        = type == "full_floating"
    default     = "700 MPa"
    recommended = ["500 MPa", "700 MPa"]
    plausible   = ["100 MPa", "1400 MPa"]
    source      = "axle_guide"
  }

  check "torsion_stress" {
    when    = type == "full_floating"
    require = torsion_stress <= allowed_torsion_stress
    advice  = { uk = "Слід збільшити діаметр півосі.", ru = "Следует увеличить диаметр полуоси.", en = "Use a thicker half-shaft." }
  }

  input "shear_modulus" {
    name      = { uk = "модуль зсуву сталі", ru = "модуль сдвига стали", en = "shear modulus of the steel" }
    symbol    = "G"
    when      = type == "full_floating"
    default   = "85000 MPa"
    plausible = ["20000 MPa", "100000 MPa"]
  }

  step "twist_angle" {
    name    = { uk = "кут закручування", ru = "угол закручивания", en = "angle of twist" }
    symbol  = "θ"
    when    = type == "full_floating"
    formula = 32 * peak_torque * length / (shear_modulus * pi * pow(diameter, 4))
    unit    = "deg"
  }

  input "allowed_twist" {
    name      = { uk = "допустимий кут закручування на метр довжини", ru = "допускаемый угол закручивания на метр длины", en = "allowable twist per metre" }
    symbol    = "[θ]"
    when      = type == "full_floating"
    default   = "8 deg/m"
    plausible = ["1 deg/m", "40 deg/m"]
    source    = "axle_guide"
  }

  check "twist_angle" {
    when    = type == "full_floating"
    require = twist_angle <= allowed_twist * length
    advice  = { uk = "Слід збільшити діаметр півосі.", ru = "Следует увеличить диаметр полуоси.", en = "Use a thicker half-shaft." }
  }

  part "half_shaft" {
    name     = { uk = "Піввісь, ${equation(diameter)}", ru = "Полуось, ${equation(diameter)}", en = "Half-shaft, ${equation(diameter)}" }
    count    = 2
    material = { uk = "Сталь 40Х", ru = "Сталь 40Х", en = "Steel 40Kh" }
  }

  part "beam" {
    name  = { uk = "Балка моста", ru = "Балка моста", en = "Axle beam" }
    group = "assemblies"
  }
}
