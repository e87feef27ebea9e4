method "clutch_drive" {
  title   = { uk = "Привод зчеплення", ru = "Привод сцепления", en = "Clutch drive" }
  chapter = "clutch"
  conclusion = {
    uk = "Привод зчеплення – ${type}, із загальним передавальним числом ${total_ratio}. Зусилля на педалі становить ${pedal_force}, а її хід – ${pedal_travel}."
    ru = "Привод сцепления – ${type}, с общим передаточным числом ${total_ratio}. Усилие на педали составляет ${pedal_force}, а её ход – ${pedal_travel}."
    en = "The clutch drive is ${type}, with a total ratio of ${total_ratio}. The pedal takes ${pedal_force} over a travel of ${pedal_travel}."
  }

  input "type" {
    name = { uk = "тип привода", ru = "тип привода", en = "type of drive" }
    option "mechanical" {
      name = { uk = "механічний", ru = "механический", en = "mechanical" }
    }
    option "hydraulic" {
      name = { uk = "гідравлічний", ru = "гидравлический", en = "hydraulic" }
    }
    option "pneumatic" {
      name    = { uk = "гідравлічний із пневмопідсилювачем", ru = "гидравлический с пневмоусилителем", en = "hydraulic with an air booster" }
      aliases = ["пневматичний", "пневматический"]
    }
    adopt { from = vehicle.max_torque > "300 N*m" && vehicle.class != "car" ? ["hydraulic", "pneumatic"] : ["hydraulic"] }
  }

  paragraph "justification" {
    text = {
      uk = "${type == "mechanical" ? "Він простіший і дешевший за гідравлічний і не потребує робочої рідини, хоча має більше шарнірів, що спрацьовуються." : type == "hydraulic" ? "Порівняно з механічним він вмикає зчеплення плавніше й не залежить від переміщень двигуна відносно кузова." : "Підсилювач бере на себе частину роботи вимикання, тому зусилля на педалі лишається помірним навіть за великої сили пружин."} Схему привода показано на рисунку ${ref(layout)}."
      ru = "${type == "mechanical" ? "Он проще и дешевле гидравлического и не требует рабочей жидкости, хотя имеет больше изнашиваемых шарниров." : type == "hydraulic" ? "По сравнению с механическим он включает сцепление плавнее и не зависит от перемещений двигателя относительно кузова." : "Усилитель берёт на себя часть работы выключения, поэтому усилие на педали остаётся умеренным даже при большом усилии пружин."} Схема привода показана на рисунке ${ref(layout)}."
      en = "${type == "mechanical" ? "It is simpler and cheaper than a hydraulic one and needs no fluid, though it has more joints to wear." : type == "hydraulic" ? "It engages the clutch more smoothly than a mechanical one, and is unaffected by the engine's movement on its mounts." : "The booster does part of the work of release, so the pedal stays light even against strong springs."} Figure ${ref(layout)} shows its scheme."
    }
  }

  scheme "layout" {
    name = { uk = "Схема привода зчеплення", ru = "Схема привода сцепления", en = "Scheme of the clutch drive" }
    legend = {
      uk = "1 – педаль; 2 – вилка; 3 – вимикальний підшипник; 4 – важіль вимикання${type == "mechanical" ? "" : "; 5 – головний циліндр; 6 – робочий циліндр"}${type == "pneumatic" ? "; 7 – пневмопідсилювач" : ""}"
      ru = "1 – педаль; 2 – вилка; 3 – выжимной подшипник; 4 – рычаг выключения${type == "mechanical" ? "" : "; 5 – главный цилиндр; 6 – рабочий цилиндр"}${type == "pneumatic" ? "; 7 – пневмоусилитель" : ""}"
      en = "1 – pedal; 2 – fork; 3 – release bearing; 4 – release lever${type == "mechanical" ? "" : "; 5 – master cylinder; 6 – slave cylinder"}${type == "pneumatic" ? "; 7 – air booster" : ""}"
    }
    line { at = [10, 62, 10, 5] }
    box {
      at    = [8.5, 1, 10, 9]
      style = "solid"
    }
    support {
      at    = [10, 62]
      style = "above"
    }
    arrow {
      at    = [-5, 3, 8.3, 3]
      style = "tail"
      text  = symbol(pedal_force)
    }
    dimension {
      at   = [10, 5, 10, 62, 17]
      text = "$a$"
    }
    dimension {
      at   = [10, 50, 10, 62, 8]
      text = "$b$"
    }
    leader {
      at   = [10, 22, 17, 28]
      text = "1"
    }
    line {
      when = type == "mechanical"
      at   = [10, 50, 45, 50, 65, 12, 100, 12]
    }
    group {
      when = type != "mechanical"
      box { at = [22, 45, 42, 55] }
      line { at = [10, 50, 28, 50] }
      box {
        at    = [28, 45, 31, 55]
        style = "solid"
      }
      line { at = [42, 50, 48, 50, 48, 12, 54, 12] }
      box { at = [54, 7, 72, 17] }
      box {
        at    = [63, 7, 66, 17]
        style = "solid"
      }
      line { at = [66, 12, 100, 12] }
      label {
        at   = [36.5, 50]
        text = "$d_1$"
      }
      label {
        at   = [58.5, 12]
        text = "$d_2$"
      }
      leader {
        at   = [38, 55, 43, 62]
        text = "5"
      }
      leader {
        at   = [58, 17, 62, 25]
        text = "6"
      }
    }
    group {
      when = type == "pneumatic"
      box { at = [77, 3, 92, 21] }
      box {
        at    = [83, 3, 85, 21]
        style = "solid"
      }
      arrow {
        at    = [80, -6, 80, 3]
        style = "tail"
        text  = "$p$"
      }
      leader {
        at   = [80, 21, 76, 29]
        text = "7"
      }
    }
    line { at = [100, 62, 100, 12] }
    support {
      at    = [100, 62]
      style = "above"
    }
    dimension { at = [100, 12, 100, 62, -9] }
    label {
      at   = [112, 24]
      text = "$c$"
    }
    dimension {
      at   = [100, 38, 100, 62, 9]
      text = "$d$"
    }
    leader {
      at   = [100, 27, 95, 31]
      text = "2"
    }
    line { at = [100, 38, 116, 38] }
    box { at = [116, 34, 123, 42] }
    circle { at = [119.5, 38, 2] }
    leader {
      at   = [120, 34, 125, 24]
      text = "3"
    }
    line { at = [123, 38, 126, 38, 126, 70] }
    support {
      at    = [126, 61]
      style = "left"
    }
    arrow { at = [112, 70, 126, 70] }
    label {
      at   = [117, 74]
      text = symbol(spring_force)
    }
    dimension {
      at   = [126, 38, 126, 61, -16]
      text = "$e$"
    }
    dimension {
      at   = [126, 61, 126, 70, -16]
      text = "$f$"
    }
    leader {
      at   = [126, 46, 131, 50]
      text = "4"
    }
    circle {
      at    = [10, 50, 0.9]
      style = "blank"
    }
    circle {
      at    = [100, 12, 0.9]
      style = "blank"
    }
    circle {
      at    = [100, 38, 0.9]
      style = "blank"
    }
  }

  input "spring_force" {
    name      = { uk = "найбільша сила натискних пружин", ru = "наибольшее усилие нажимных пружин", en = "greatest force of the pressure springs" }
    symbol    = "P_{max}"
    default   = either(diaphragm_spring.max_force, coil_spring.max_force)
    plausible = ["200 N", "60000 N"]
  }

  input "efficiency" {
    name        = { uk = "ККД привода", ru = "КПД привода", en = "efficiency of the drive" }
    symbol      = { uk = "η_{п}", en = "η_{\\mathrm{d}}" }
    default     = 0.8
    recommended = [0.7, 0.8]
    plausible   = [0.2, 1]
    source      = "clutch_guide"
  }

  step "release_work" {
    name    = { uk = "робота вимикання зчеплення", ru = "работа выключения сцепления", en = "work of release" }
    symbol  = { uk = "A_{вим}", ru = "A_{выкл}", en = "A_{rel}" }
    formula = (spring_force + clutch.clamp_force) * clutch.plate_travel / (2 * efficiency)
    unit    = "J"
  }

  input "allowed_release_work" {
    name = {
      uk = "робота, яку водій може виконувати без підсилювача"
      ru = "работа, которую водитель может выполнять без усилителя"
      en = "work that the driver can do without a booster"
    }
    symbol    = "[A]"
    when      = type != "pneumatic"
    default   = "30 J"
    plausible = ["5 J", "100 J"]
    source    = "clutch_guide"
  }

  check "release_work" {
    when    = type != "pneumatic"
    require = release_work <= allowed_release_work
    advice  = { uk = "Привод потребує підсилювача.", ru = "Приводу нужен усилитель.", en = "The drive needs a booster." }
  }

  input "lever_ratio" {
    name      = { uk = "відношення плечей важеля вимикання", ru = "отношение плеч рычага выключения", en = "ratio of the release lever's arms" }
    symbol    = { uk = "u_{важ}", ru = "u_{рыч}", en = "u_{lev}" }
    default   = has(release_lever) ? release_lever.inner_arm / release_lever.outer_arm : 4.5
    plausible = [1.5, 12]
    remark    = has(release_lever) ? "" : "$e/f$"
  }

  input "fork_ratio" {
    name      = { uk = "відношення плечей вилки", ru = "отношение плеч вилки", en = "ratio of the fork's arms" }
    symbol    = { uk = "u_{в}", en = "u_{\\mathrm{f}}" }
    plausible = [0.8, 6]
    remark    = "$c/d$"
    adopt { from = given(pedal_ratio) ? range(1, 3, 0.1) : [1.6] }
  }

  input "master_diameter" {
    name      = { uk = "діаметр головного циліндра", ru = "диаметр главного цилиндра", en = "bore of the master cylinder" }
    symbol    = "d_1"
    when      = type != "mechanical"
    plausible = ["10 mm", "60 mm"]
    adopt { from = [given(slave_diameter) ? slave_diameter : vehicle.class == "car" ? "22 mm" : "28 mm"] }
  }

  input "slave_diameter" {
    name      = { uk = "діаметр робочого циліндра", ru = "диаметр рабочего цилиндра", en = "bore of the slave cylinder" }
    symbol    = "d_2"
    when      = type != "mechanical"
    plausible = ["10 mm", "60 mm"]
    adopt { from = [master_diameter] }
  }

  step "ratio_after_pedal" {
    hidden  = true
    formula = lever_ratio * fork_ratio * (type == "mechanical" ? 1 : pow(slave_diameter / master_diameter, 2))
  }

  input "pedal_ratio" {
    name      = { uk = "відношення плечей педалі", ru = "отношение плеч педали", en = "ratio of the pedal's arms" }
    symbol    = { uk = "u_{пед}", en = "u_{\\mathrm{p}}" }
    plausible = [1, 15]
    remark    = "$a/b$"
    adopt {
      from     = range(1.5, 12, 0.1)
      at_least = 30 / ratio_after_pedal
      at_most  = 45 / ratio_after_pedal
    }
  }

  step "drive_ratio" {
    name = {
      uk = "передавальне число від педалі до підшипника"
      ru = "передаточное число от педали до подшипника"
      en = "ratio from the pedal to the bearing"
    }
    symbol  = { uk = "u_{пр}", en = "u_{\\mathrm{d}}" }
    formula = type == "mechanical" ? pedal_ratio * fork_ratio : pedal_ratio * fork_ratio * (pow(slave_diameter, 2) / pow(master_diameter, 2))
  }

  step "total_ratio" {
    name        = { uk = "загальне передавальне число привода", ru = "общее передаточное число привода", en = "total ratio of the drive" }
    symbol      = "u_Σ"
    formula     = drive_ratio * lever_ratio
    recommended = [25, 45]
    departure = {
      uk = "Посібник дає межі 25…45 для привода без важелів; тоді хід педалі значно перевищив би 180 мм, тому їх віднесено до загального числа."
      ru = "Пособие даёт пределы 25…45 для привода без рычагов; тогда ход педали намного превысил бы 180 мм, поэтому они отнесены к общему числу."
      en = "The guide gives 25…45 for the drive without the levers; the pedal's travel would then be well over 180 mm, so the range is applied to the total."
    }
  }

  input "free_play" {
    name        = { uk = "зазор між підшипником і важелями", ru = "зазор между подшипником и рычагами", en = "clearance between the bearing and the levers" }
    symbol      = { uk = "δ_{п}", en = "δ_{\\mathrm{b}}" }
    default     = "3 mm"
    recommended = ["2 mm", "4 mm"]
    plausible   = ["0 mm", "12 mm"]
    source      = "clutch_guide"
  }

  step "pedal_travel" {
    name    = { uk = "повний хід педалі", ru = "полный ход педали", en = "full travel of the pedal" }
    symbol  = { uk = "S_{пед}", en = "S_{\\mathrm{p}}" }
    formula = clutch.plate_travel * total_ratio + free_play * drive_ratio
    unit    = "mm"
  }

  input "allowed_pedal_travel" {
    name        = { uk = "допустимий хід педалі", ru = "допускаемый ход педали", en = "allowable travel of the pedal" }
    symbol      = { uk = "[S_{пед}]", en = "[S_p]" }
    default     = "180 mm"
    recommended = ["150 mm", "180 mm"]
    plausible   = ["50 mm", "400 mm"]
    source      = "clutch_guide"
  }

  check "pedal_travel" {
    require = pedal_travel <= allowed_pedal_travel
    advice = {
      uk = "Слід зменшити передавальне число привода або зазори."
      ru = "Следует уменьшить передаточное число привода или зазоры."
      en = "Use a smaller ratio of the drive, or smaller clearances."
    }
  }

  input "allowed_pedal_force" {
    name      = { uk = "допустиме зусилля на педалі", ru = "допускаемое усилие на педали", en = "allowable force on the pedal" }
    symbol    = { uk = "[P_{пед}]", en = "[P_p]" }
    default   = "200 N"
    plausible = ["50 N", "700 N"]
    source    = "clutch_guide"
  }

  step "pedal_force" {
    name    = { uk = "зусилля на педалі", ru = "усилие на педали", en = "force on the pedal" }
    symbol  = { uk = "P_{пед}", en = "P_{\\mathrm{p}}" }
    formula = type == "pneumatic" ? min(spring_force / (total_ratio * efficiency), allowed_pedal_force) : spring_force / (total_ratio * efficiency)
    unit    = "N"
  }

  check "pedal_force" {
    require = pedal_force <= allowed_pedal_force
    advice = {
      uk = "Слід збільшити передавальне число привода або застосувати підсилювач."
      ru = "Следует увеличить передаточное число привода или применить усилитель."
      en = "Use a larger ratio of the drive, or a booster."
    }
  }

  step "booster_force" {
    name    = { uk = "сила, яку має створити підсилювач", ru = "усилие, которое должен создать усилитель", en = "force that the booster must give" }
    symbol  = { uk = "P_{підс}", ru = "P_{ус}", en = "P_{\\mathrm{b}}" }
    when    = type == "pneumatic"
    formula = spring_force / (lever_ratio * fork_ratio * efficiency) - pedal_force * drive_ratio / fork_ratio
    unit    = "N"
    departure = {
      uk = "Для пневмопривода посібник формул не дає; силу підсилювача знайдено з рівноваги вилки."
      ru = "Для пневмопривода пособие формул не даёт; усилие усилителя найдено из равновесия вилки."
      en = "The guide prints no formulas for a pneumatic drive; the booster's force follows from the fork's equilibrium."
    }
  }

  input "booster_diameter" {
    name      = { uk = "діаметр циліндра підсилювача", ru = "диаметр цилиндра усилителя", en = "bore of the booster" }
    symbol    = { uk = "D_{підс}", ru = "D_{ус}", en = "D_{\\mathrm{b}}" }
    when      = type == "pneumatic"
    plausible = ["25 mm", "240 mm"]
    adopt { from = quantity([50, 63, 70, 80, 90, 100, 125, 160], "mm") }
  }

  step "air_pressure" {
    name    = { uk = "потрібний тиск повітря", ru = "требуемое давление воздуха", en = "required air pressure" }
    symbol  = "p"
    when    = type == "pneumatic"
    formula = 4 * booster_force / (pi * pow(booster_diameter, 2))
    unit    = "MPa"
  }

  input "allowed_air_pressure" {
    name      = { uk = "тиск у пневмосистемі автомобіля", ru = "давление в пневмосистеме автомобиля", en = "pressure in the vehicle's air system" }
    symbol    = "[p]"
    when      = type == "pneumatic"
    default   = "0.65 MPa"
    plausible = ["0.2 MPa", "1.5 MPa"]
  }

  check "air_pressure" {
    when    = type == "pneumatic"
    require = air_pressure <= allowed_air_pressure
    advice = {
      uk = "Слід збільшити діаметр циліндра підсилювача."
      ru = "Следует увеличить диаметр цилиндра усилителя."
      en = "Use a booster of larger bore."
    }
  }

  input "proof_force" {
    name = {
      uk = "розрахункове зусилля на педалі для деталей привода"
      ru = "расчётное усилие на педали для деталей привода"
      en = "force on the pedal for which the drive's parts are designed"
    }
    symbol    = { uk = "P_{розр}", ru = "P_{расч}", en = "P_{\\mathrm{pr}}" }
    default   = "490 N"
    plausible = ["100 N", "2000 N"]
    source    = "clutch_guide"
  }

  step "rod_force" {
    name    = { uk = "розрахункова сила в штовхачі педалі", ru = "расчётное усилие в толкателе педали", en = "design force in the pedal's rod" }
    symbol  = { uk = "P_{шт}", en = "P_{rod}" }
    formula = proof_force * pedal_ratio
    unit    = "N"
  }

  step "fluid_pressure" {
    name    = { uk = "розрахунковий тиск рідини", ru = "расчётное давление жидкости", en = "design pressure of the fluid" }
    symbol  = { uk = "p_{р}", ru = "p_{ж}", en = "p_{\\mathrm{f}}" }
    when    = type != "mechanical"
    formula = 4 * rod_force / (pi * pow(master_diameter, 2))
    unit    = "MPa"
  }

  part "pedal" {
    name  = { uk = "Педаль", ru = "Педаль", en = "Pedal" }
    group = "assemblies"
  }

  part "master_cylinder" {
    name = {
      uk = "Циліндр головний, ${equation(master_diameter)}"
      ru = "Цилиндр главный, ${equation(master_diameter)}"
      en = "Master cylinder, ${equation(master_diameter)}"
    }
    when  = type != "mechanical"
    group = "assemblies"
  }

  part "slave_cylinder" {
    name = {
      uk = "Циліндр робочий, ${equation(slave_diameter)}"
      ru = "Цилиндр рабочий, ${equation(slave_diameter)}"
      en = "Slave cylinder, ${equation(slave_diameter)}"
    }
    when  = type != "mechanical"
    group = "assemblies"
  }

  part "booster" {
    name  = { uk = "Пневмопідсилювач", ru = "Пневмоусилитель", en = "Air booster" }
    when  = type == "pneumatic"
    group = "assemblies"
  }

  part "fork" {
    name     = { uk = "Вилка вимикання", ru = "Вилка выключения", en = "Release fork" }
    material = { uk = "Сталь 45", ru = "Сталь 45", en = "Steel 45" }
  }

  part "bearing" {
    name  = { uk = "Підшипник вимикальний", ru = "Подшипник выжимной", en = "Release bearing" }
    group = "other"
  }
}
