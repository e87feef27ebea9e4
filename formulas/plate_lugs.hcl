method "plate_lugs" {
  title   = { uk = "Напрямні натискного диска", ru = "Направляющие нажимного диска", en = "Lugs of the pressure plate" }
  chapter = "clutch"
  conclusion = {
    uk = "Напруження зминання напрямних натискного диска становить ${crush_stress}."
    ru = "Напряжение смятия направляющих нажимного диска составляет ${crush_stress}."
    en = "The crushing stress on the lugs of the pressure plate is ${crush_stress}."
  }
  text = {
    uk = "Натискний диск обертається разом із маховиком і передає частину моменту двигуна через виступи, які працюють на зминання."
    ru = "Нажимной диск вращается вместе с маховиком и передаёт часть момента двигателя через выступы, работающие на смятие."
    en = "The pressure plate turns with the flywheel and takes its share of the engine's torque through lugs, which are loaded in crushing."
  }

  input "radius" {
    name      = { uk = "радіус розміщення виступів", ru = "радиус расположения выступов", en = "radius of the lugs" }
    symbol    = { uk = "R_{в}", en = "R_{\\mathrm{l}}" }
    plausible = ["50 mm", "400 mm"]
    adopt { from = [ceil(clutch.outer_diameter / 2 + "10 mm", "5 mm")] }
  }

  input "count" {
    name      = { uk = "кількість виступів", ru = "число выступов", en = "number of lugs" }
    symbol    = { uk = "z_{в}", en = "z_{\\mathrm{l}}" }
    whole     = true
    plausible = [2, 24]
    adopt { from = [vehicle.max_torque <= "400 N*m" ? 3 : 4] }
  }

  input "contact_area" {
    name      = { uk = "площа контакту одного виступу", ru = "площадь контакта одного выступа", en = "contact area of one lug" }
    symbol    = { uk = "F_{в}", en = "F_{\\mathrm{l}}" }
    plausible = ["10 mm^2", "1500 mm^2"]
    adopt { from = range("60 mm^2", "1500 mm^2", "10 mm^2") }
  }

  input "torque_share" {
    name      = { uk = "частка моменту, що припадає на диск", ru = "доля момента, приходящаяся на диск", en = "share of the torque that the plate takes" }
    symbol    = { uk = "γ_{м}", en = "γ_{\\mathrm{t}}" }
    default   = clutch.discs == 1 ? 1 : 0.5
    plausible = [0.1, 1]
    source    = "clutch_guide"
  }

  step "crush_stress" {
    name    = { uk = "напруження зминання", ru = "напряжение смятия", en = "crushing stress" }
    symbol  = { uk = "σ_{зм}", ru = "σ_{см}", en = "σ_{\\mathrm{cr}}" }
    formula = torque_share * vehicle.max_torque / (radius * count * contact_area)
    unit    = "MPa"
  }

  input "allowed_crush_stress" {
    name        = { uk = "допустиме напруження зминання", ru = "допускаемое напряжение смятия", en = "allowable crushing stress" }
    symbol      = { uk = "[σ_{зм}]", ru = "[σ_{см}]", en = "[σ_{cr}]" }
    default     = "15 MPa"
    recommended = ["10 MPa", "15 MPa"]
    plausible   = ["2 MPa", "90 MPa"]
    source      = "clutch_guide"
  }

  check "crush_stress" {
    require = crush_stress <= allowed_crush_stress
    advice = {
      uk = "Слід збільшити площу контакту або кількість виступів."
      ru = "Следует увеличить площадь контакта или число выступов."
      en = "Use a larger contact area, or more lugs."
    }
  }
}
