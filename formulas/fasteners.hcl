method "fasteners" {
  title = (label == "hub" ? { uk = "Заклепки маточини", ru = "Заклёпки ступицы", en = "Rivets of the hub" } :
    label == "crown_wheel" ? { uk = "Болти веденого колеса", ru = "Болты ведомого колеса", en = "Bolts of the crown wheel" } :
    label == "" ? { uk = "Заклепки або призонні болти", ru = "Заклёпки или призонные болты", en = "Rivets or fitted bolts" } :
  { uk = "Кріплення (${label})", ru = "Крепление (${label})", en = "Fasteners (${label})" })
  placement = "subsection"
  conclusion = {
    uk = "У кріпильних деталях діаметром ${diameter} напруження зминання становить ${crush_stress}, а напруження зрізу – ${shear_stress}."
    ru = "В крепёжных деталях диаметром ${diameter} напряжение смятия составляет ${crush_stress}, а напряжение среза – ${shear_stress}."
    en = "In the ${diameter} fasteners the crushing stress is ${crush_stress}, and the shear stress ${shear_stress}."
  }
  text = {
    uk = "Кріпильні деталі стоять на одному колі без зазору, тому вважаємо, що колова сила розподіляється між ними порівну."
    ru = "Крепёжные детали стоят на одной окружности без зазора, поэтому считаем, что окружная сила распределяется между ними поровну."
    en = "The fasteners stand on one circle with no clearance, so we take them to share the tangential force equally."
  }

  input "torque" {
    name      = { uk = "момент, який передає з’єднання", ru = "момент, передаваемый соединением", en = "torque on the joint" }
    symbol    = { uk = "T_{к}", en = "T_{\\mathrm{f}}" }
    default   = vehicle.max_torque
    plausible = ["1 N*m", "200000 N*m"]
  }

  warning "torque" {
    text = {
      uk = "момент кріплення не задано, тому взято момент двигуна"
      ru = "момент крепления не задан, поэтому взят момент двигателя"
      en = "the fasteners have no torque, so the engine's is taken"
    }
    advice = {
      uk = "Це правильно лише для маточини зчеплення. Додайте, наприклад, torque = differential.torque."
      ru = "Это верно только для ступицы сцепления. Добавьте, например, torque = differential.torque."
      en = "That is right for the clutch hub only. Add, for instance, torque = differential.torque."
    }
    when = !given(torque) && label != "hub"
  }

  input "radius" {
    name      = { uk = "радіус кола кріплення", ru = "радиус окружности крепления", en = "radius of the circle" }
    symbol    = { uk = "R_{к}", en = "R_{\\mathrm{f}}" }
    plausible = ["10 mm", "500 mm"]
    adopt { from = [quantity(round((label == "hub" ? 9 : 6.5) * cbrt(number(torque, "N*m"))), "mm")] }
  }

  input "count" {
    name      = { uk = "кількість кріпильних деталей", ru = "число крепёжных деталей", en = "number of fasteners" }
    symbol    = { uk = "z_{к}", en = "z_{\\mathrm{f}}" }
    whole     = true
    plausible = [2, 48]
    adopt { from = [lookup(torque, ["200 N*m", "500 N*m", "5000 N*m", "50000 N*m"], [6, 8, 12, 16])] }
  }

  input "diameter" {
    name      = { uk = "діаметр стрижня", ru = "диаметр стержня", en = "diameter of the shank" }
    symbol    = "d_0"
    plausible = ["2 mm", "39 mm"]
    adopt { from = quantity([5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 24, 30], "mm") }
  }

  input "thickness" {
    name = {
      uk = "товщина найтоншої зі з’єднуваних деталей"
      ru = "толщина самой тонкой из соединяемых деталей"
      en = "thickness of the thinnest part joined"
    }
    symbol    = { uk = "δ_{к}", en = "δ_{\\mathrm{f}}" }
    plausible = ["0.8 mm", "40 mm"]
    adopt {
      from    = quantity([2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30], "mm")
      at_most = (label == "hub" ? 0.5 : 1.2) * diameter
    }
  }

  step "force" {
    name    = { uk = "колова сила", ru = "окружная сила", en = "tangential force" }
    symbol  = { uk = "P_{к}", en = "P_{\\mathrm{f}}" }
    formula = torque / radius
    unit    = "N"
  }

  step "crush_stress" {
    name    = { uk = "напруження зминання", ru = "напряжение смятия", en = "crushing stress" }
    symbol  = { uk = "σ_{зм}", ru = "σ_{см}", en = "σ_{\\mathrm{cr}}" }
    formula = force / (count * diameter * thickness)
    unit    = "MPa"
  }

  input "allowed_crush_stress" {
    name      = { uk = "допустиме напруження зминання", ru = "допускаемое напряжение смятия", en = "allowable crushing stress" }
    symbol    = { uk = "[σ_{зм}]", ru = "[σ_{см}]", en = "[σ_{cr}]" }
    default   = "40 MPa"
    plausible = ["5 MPa", "800 MPa"]
    source    = "clutch_guide"
  }

  check "crush_stress" {
    require = crush_stress <= allowed_crush_stress
    advice = {
      uk = "Слід збільшити кількість чи діаметр кріпильних деталей або товщину фланця."
      ru = "Следует увеличить число или диаметр крепёжных деталей либо толщину фланца."
      en = "Use more or thicker fasteners, or a thicker flange."
    }
  }

  step "shear_stress" {
    name    = { uk = "напруження зрізу", ru = "напряжение среза", en = "shear stress" }
    symbol  = { uk = "τ_{зр}", ru = "τ_{ср}", en = "τ_{\\mathrm{sh}}" }
    formula = 4 * force / (pi * count * pow(diameter, 2))
    unit    = "MPa"
  }

  input "allowed_shear_stress" {
    name      = { uk = "допустиме напруження зрізу", ru = "допускаемое напряжение среза", en = "allowable shear stress" }
    symbol    = { uk = "[τ_{зр}]", ru = "[τ_{ср}]", en = "[τ_{sh}]" }
    default   = "30 MPa"
    plausible = ["5 MPa", "290 MPa"]
    source    = "clutch_guide"
  }

  check "shear_stress" {
    require = shear_stress <= allowed_shear_stress
    advice = {
      uk = "Слід збільшити кількість або діаметр кріпильних деталей."
      ru = "Следует увеличить число или диаметр крепёжных деталей."
      en = "Use more or thicker fasteners."
    }
  }

  part "fastener" {
    name = {
      uk = "${label == "hub" ? "Заклепка" : "Болт призонний"}, ${equation(diameter)}"
      ru = "${label == "hub" ? "Заклёпка" : "Болт призонный"}, ${equation(diameter)}"
      en = "${label == "hub" ? "Rivet" : "Fitted bolt"}, ${equation(diameter)}"
    }
    count = count
    group = "standard"
  }
}
