method "splines" {
  title = (label == "hub" ? { uk = "Шліци маточини веденого диска", ru = "Шлицы ступицы ведомого диска", en = "Splines of the driven disc's hub" } :
    label == "cardan" ? { uk = "Шліци карданного вала", ru = "Шлицы карданного вала", en = "Splines of the cardan shaft" } :
    label == "half_shaft" ? { uk = "Шліци півосі", ru = "Шлицы полуоси", en = "Splines of the half-shaft" } :
    label == "" ? { uk = "Шліцьове з’єднання", ru = "Шлицевое соединение", en = "Splined joint" } :
  { uk = "Шліцьове з’єднання (${label})", ru = "Шлицевое соединение (${label})", en = "Splined joint (${label})" })
  placement = "subsection"
  conclusion = {
    uk = "У шліцьовому з’єднанні діаметром ${outer_diameter} напруження зминання становить ${crush_stress}, а напруження зрізу – ${shear_stress}."
    ru = "В шлицевом соединении диаметром ${outer_diameter} напряжение смятия составляет ${crush_stress}, а напряжение среза – ${shear_stress}."
    en = "In the ${outer_diameter} splined joint the crushing stress is ${crush_stress}, and the shear stress ${shear_stress}."
  }
  text = {
    uk = "Прямобічні шліци ${cite("gost_1139")} перевіряємо на зминання бічних граней і на зріз біля основи."
    ru = "Прямобочные шлицы ${cite("gost_1139")} проверяем на смятие боковых граней и на срез у основания."
    en = "The straight-sided splines ${cite("gost_1139")} are checked for crushing of their flanks and for shear at their roots."
  }

  input "torque" {
    name      = { uk = "момент, який передає з’єднання", ru = "момент, передаваемый соединением", en = "torque on the joint" }
    symbol    = { uk = "T_{ш}", en = "T_{\\mathrm{s}}" }
    default   = vehicle.max_torque
    plausible = ["1 N*m", "200000 N*m"]
  }

  warning "torque" {
    text = {
      uk = "момент шліців не задано, тому взято момент двигуна"
      ru = "момент шлицев не задан, поэтому взят момент двигателя"
      en = "the splines have no torque, so the engine's is taken"
    }
    advice = {
      uk = "Це правильно лише для маточини зчеплення. Додайте, наприклад, torque = cardan_joint.design_torque."
      ru = "Это верно только для ступицы сцепления. Добавьте, например, torque = cardan_joint.design_torque."
      en = "That is right for the clutch hub only. Add, for instance, torque = cardan_joint.design_torque."
    }
    when = !given(torque) && label != "hub"
  }

  # The least size keeps the shaft under the splines sound in torsion.
  input "outer_diameter" {
    name      = { uk = "зовнішній діаметр шліців", ru = "наружный диаметр шлицев", en = "outer diameter of the splines" }
    symbol    = { uk = "D_{ш}", en = "D_{\\mathrm{s}}" }
    plausible = [given(inner_diameter) && given(outer_diameter) ? inner_diameter + "0.5 mm" : "8 mm", "150 mm"]
    unit      = "mm"
    adopt {
      from     = series.spline_outer_diameters
      at_least = given(inner_diameter) ? inner_diameter + "4 mm" : label == "half_shaft" && has(half_shaft) ? 1.05 * half_shaft.diameter : 1.2 * cbrt(torque / (0.2 * (label == "hub" ? "100 MPa" : label == "half_shaft" ? "500 MPa" : "250 MPa")))
    }
  }

  input "inner_diameter" {
    name      = { uk = "внутрішній діаметр шліців", ru = "внутренний диаметр шлицев", en = "inner diameter of the splines" }
    symbol    = { uk = "d_{ш}", en = "d_{\\mathrm{s}}" }
    plausible = ["6 mm", "140 mm"]
    adopt { from = [outer_diameter - lookup(outer_diameter, series.spline_outer_diameters, series.spline_outer_diameters - series.spline_inner_diameters)] }
  }

  input "count" {
    name      = { uk = "кількість шліців", ru = "число шлицев", en = "number of splines" }
    symbol    = { uk = "z_{ш}", en = "z_{\\mathrm{s}}" }
    whole     = true
    plausible = [3, 59]
    adopt { from = [lookup(outer_diameter, ["56 mm", "82 mm", "125 mm"], [10, 16, 20])] }
  }

  input "width" {
    name      = { uk = "ширина шліца", ru = "ширина шлица", en = "width of a spline" }
    symbol    = { uk = "b_{ш}", en = "b_{\\mathrm{s}}" }
    plausible = ["1 mm", "19 mm"]
    adopt { from = [lookup(outer_diameter, series.spline_outer_diameters, series.spline_widths)] }
  }

  input "length" {
    name      = { uk = "робоча довжина шліців", ru = "рабочая длина шлицев", en = "working length of the splines" }
    symbol    = { uk = "l_{ш}", en = "l_{\\mathrm{s}}" }
    plausible = ["5 mm", "400 mm"]
    adopt {
      from     = range("10 mm", "400 mm", "2 mm")
      at_least = outer_diameter
      at_most  = (label == "hub" ? 1.4 : 2.5) * outer_diameter
    }
  }

  step "crush_stress" {
    name    = { uk = "напруження зминання", ru = "напряжение смятия", en = "crushing stress" }
    symbol  = { uk = "σ_{зм}", ru = "σ_{см}", en = "σ_{\\mathrm{cr}}" }
    formula = 8 * torque / (count * length * (pow(outer_diameter, 2) - pow(inner_diameter, 2)))
    unit    = "MPa"
  }

  input "allowed_crush_stress" {
    name      = { uk = "допустиме напруження зминання", ru = "допускаемое напряжение смятия", en = "allowable crushing stress" }
    symbol    = { uk = "[σ_{зм}]", ru = "[σ_{см}]", en = "[σ_{cr}]" }
    default   = label == "half_shaft" ? "200 MPa" : "40 MPa"
    plausible = ["5 MPa", "600 MPa"]
    source    = "clutch_guide"
  }

  check "crush_stress" {
    require = crush_stress <= allowed_crush_stress
    advice = {
      uk = "Слід збільшити довжину або діаметр шліців."
      ru = "Следует увеличить длину или диаметр шлицев."
      en = "Use longer splines, or a larger diameter."
    }
  }

  step "shear_stress" {
    name    = { uk = "напруження зрізу", ru = "напряжение среза", en = "shear stress" }
    symbol  = { uk = "τ_{зр}", ru = "τ_{ср}", en = "τ_{\\mathrm{sh}}" }
    formula = 4 * torque / (count * length * width * (outer_diameter + inner_diameter))
    unit    = "MPa"
  }

  input "allowed_shear_stress" {
    name      = { uk = "допустиме напруження зрізу", ru = "допускаемое напряжение среза", en = "allowable shear stress" }
    symbol    = { uk = "[τ_{зр}]", ru = "[τ_{ср}]", en = "[τ_{sh}]" }
    default   = label == "half_shaft" ? "70 MPa" : "30 MPa"
    plausible = ["5 MPa", "290 MPa"]
    source    = "clutch_guide"
  }

  check "shear_stress" {
    require = shear_stress <= allowed_shear_stress
    advice = {
      uk = "Слід збільшити довжину, ширину або діаметр шліців."
      ru = "Следует увеличить длину, ширину или диаметр шлицев."
      en = "Use longer or wider splines, or a larger diameter."
    }
  }
}
