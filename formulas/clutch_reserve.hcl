method "clutch_reserve" {
  title   = { uk = "Дійсний коефіцієнт запасу зчеплення", ru = "Действительный коэффициент запаса сцепления", en = "Real reserve factor of the clutch" }
  chapter = "clutch"
  conclusion = {
    uk = "За виміряної сили пружини ${spring_force} дійсний коефіцієнт запасу зчеплення становить ${reserve_factor}."
    ru = "При измеренном усилии пружины ${spring_force} действительный коэффициент запаса сцепления составляет ${reserve_factor}."
    en = "With the measured spring force of ${spring_force}, the clutch's real reserve factor is ${reserve_factor}."
  }
  text = {
    uk = "Запас наявного зчеплення визначаємо за виміряною силою діафрагмової пружини й моментом, який двигун віддає після приводу вентилятора ${cite("reserve_paper")}."
    ru = "Запас существующего сцепления определяем по измеренному усилию диафрагменной пружины и моменту, который двигатель отдаёт после привода вентилятора ${cite("reserve_paper")}."
    en = "The reserve of an existing clutch is found from the measured force of its diaphragm spring, and the torque that the engine has left after driving its fan ${cite("reserve_paper")}."
  }

  input "curve" {
    name = {
      uk = "файл CSV або XLSX із силою пружини залежно від прогину"
      ru = "файл CSV или XLSX с усилием пружины в зависимости от прогиба"
      en = "CSV or XLSX file of the spring's force against its deflection"
    }
    type = "text"
    lead = ""
  }

  step "measured_deflections" {
    hidden  = true
    when    = given(curve)
    formula = column(curve, "mm")
    unit    = "mm"
  }

  step "measured_forces" {
    hidden  = true
    when    = given(curve)
    formula = column(curve, "N")
    unit    = "N"
  }

  step "deflection" {
    symbol  = "x"
    hidden  = true
    when    = given(curve)
    formula = spring_deflection
    unit    = "mm"
  }

  step "force" {
    symbol  = "P_x"
    hidden  = true
    when    = given(curve)
    formula = interpolate(deflection, measured_deflections, measured_forces)
    unit    = "N"
  }

  graph "measured" {
    name = { uk = "Виміряна характеристика пружини", ru = "Измеренная характеристика пружины", en = "Measured characteristic of the spring" }
    when = given(curve)
    lead = {
      uk = "Виміряну характеристику показано на рисунку ${ref(measured)}; за робочу точку беремо її перший максимум."
      ru = "Измеренная характеристика показана на рисунке ${ref(measured)}; за рабочую точку берём её первый максимум."
      en = "Figure ${ref(measured)} shows the measured characteristic; its first maximum is taken as the working point."
    }
    x     = deflection
    range = [first(measured_deflections), last(measured_deflections)]
    curve { y = force }
    point {
      x = spring_deflection
      y = spring_force
    }
  }

  input "spring_force" {
    name      = { uk = "сила пружини", ru = "усилие пружины", en = "force of the spring" }
    symbol    = "P"
    default   = given(curve) ? measured_forces[peak(measured_forces)] : null
    plausible = ["200 N", "40000 N"]
  }

  input "spring_deflection" {
    name      = { uk = "прогин пружини", ru = "прогиб пружины", en = "deflection of the spring" }
    symbol    = "L"
    default   = given(curve) ? measured_deflections[peak(measured_forces)] : null
    plausible = ["0.5 mm", "40 mm"]
  }

  step "spring_stiffness" {
    name    = { uk = "жорсткість пружини", ru = "жёсткость пружины", en = "stiffness of the spring" }
    symbol  = "C"
    formula = spring_force / spring_deflection
    unit    = "N/mm"
  }

  input "outer_radius" {
    name      = { uk = "зовнішній радіус накладки", ru = "наружный радиус накладки", en = "outer radius of the lining" }
    symbol    = "R"
    plausible = ["50 mm", "450 mm"]
    departure = {
      uk = "Радіуси в статті схожі на діаметри, що вдвічі зменшило б її моменти; їх узято як надруковано, із попередженням."
      ru = "Радиусы в статье похожи на диаметры, что вдвое уменьшило бы её моменты; они взяты как напечатано, с предупреждением."
      en = "The paper's radii look like diameters, which would halve its torques; they are taken as given, with a warning."
    }
  }

  warning "outer_radius" {
    text = {
      uk = "такий радіус накладки схожий на діаметр"
      ru = "такой радиус накладки похож на диаметр"
      en = "this radius of the lining looks like a diameter"
    }
    advice = {
      uk = "Якщо це діаметр, поділіть обидва розміри на 2: інакше момент тертя буде завищено вдвічі."
      ru = "Если это диаметр, разделите оба размера на 2: иначе момент трения будет завышен вдвое."
      en = "If it is one, halve both sizes: otherwise the friction torque comes out twice too large."
    }
    when = outer_radius > (vehicle.class == "car" ? "150 mm" : "215 mm")
  }

  input "inner_radius" {
    name      = { uk = "внутрішній радіус накладки", ru = "внутренний радиус накладки", en = "inner radius of the lining" }
    symbol    = "r"
    unit      = "mm"
    plausible = ["30 mm", outer_radius - "2 mm"]
  }

  step "mean_radius" {
    name    = { uk = "середній радіус тертя", ru = "средний радиус трения", en = "mean friction radius" }
    symbol  = { uk = "R_{сер}", ru = "R_{ср}", en = "R_{\\mathrm{m}}" }
    formula = 0.67 * (pow(outer_radius, 3) - pow(inner_radius, 3)) / (pow(outer_radius, 2) - pow(inner_radius, 2))
    unit    = "mm"
  }

  step "approximate_mean_radius" {
    name    = { uk = "наближений середній радіус", ru = "приближённый средний радиус", en = "approximate mean radius" }
    symbol  = { uk = "R'_{сер}", ru = "R'_{ср}", en = "R'_{\\mathrm{m}}" }
    formula = (outer_radius + inner_radius) / 2
    unit    = "mm"
    remark = {
      uk = "Він трохи менший за точний, тому далі користуємося точним."
      ru = "Он немного меньше точного, поэтому далее пользуемся точным."
      en = "It is a little below the exact one, which we use from here on."
    }
  }

  input "friction_coefficient" {
    name        = { uk = "коефіцієнт тертя ковзання", ru = "коэффициент трения скольжения", en = "coefficient of sliding friction" }
    symbol      = "μ"
    default     = 0.25
    recommended = [0.23, 0.27]
    plausible   = [0.05, 0.7]
    source      = "reserve_paper"
  }

  input "friction_pairs" {
    name      = { uk = "кількість пар поверхонь тертя", ru = "число пар поверхностей трения", en = "number of friction pairs" }
    symbol    = "i"
    default   = 2
    whole     = true
    plausible = [1, 8]
  }

  step "friction_torque" {
    name    = { uk = "момент тертя зчеплення", ru = "момент трения сцепления", en = "friction torque of the clutch" }
    symbol  = { uk = "M_{зч}", ru = "M_{сц}", en = "M_{\\mathrm{c}}" }
    formula = spring_force * friction_coefficient * mean_radius * friction_pairs
    unit    = "N*m"
  }

  step "torque_reserve" {
    name = {
      uk = "коефіцієнт пристосовності двигуна за моментом"
      ru = "коэффициент приспособляемости двигателя по моменту"
      en = "engine's torque rise factor"
    }
    symbol  = "K_M"
    formula = vehicle.max_torque * vehicle.max_power_speed / vehicle.max_power
  }

  step "speed_reserve" {
    name = {
      uk = "коефіцієнт пристосовності за частотою обертання"
      ru = "коэффициент приспособляемости по частоте вращения"
      en = "speed range factor"
    }
    symbol  = "K_ω"
    formula = vehicle.engine_speed_ratio * vehicle.max_power_speed / vehicle.max_torque_speed
  }

  step "curve_a" {
    name = {
      uk = "перший коефіцієнт характеристики двигуна"
      ru = "первый коэффициент характеристики двигателя"
      en = "first coefficient of the engine's curve"
    }
    symbol  = "a"
    formula = (torque_reserve * speed_reserve * (2 - speed_reserve) - 1) / (speed_reserve * (2 - speed_reserve) - 1)
  }

  step "curve_b" {
    name = {
      uk = "другий коефіцієнт характеристики двигуна"
      ru = "второй коэффициент характеристики двигателя"
      en = "second coefficient of the engine's curve"
    }
    symbol  = "b"
    formula = 2 * speed_reserve * (1 - torque_reserve) / (speed_reserve * (2 - speed_reserve) - 1)
  }

  step "curve_c" {
    name = {
      uk = "третій коефіцієнт характеристики двигуна"
      ru = "третий коэффициент характеристики двигателя"
      en = "third coefficient of the engine's curve"
    }
    symbol  = "c"
    formula = curve_a + curve_b - 1
  }

  step "engine_speed" {
    name   = { uk = "частота обертання", ru = "частота вращения", en = "engine speed" }
    symbol = "n"
    lead = {
      uk = "Запас найменший поблизу максимального моменту, тому обчислюємо його за частоти обертання"
      ru = "Запас наименьший вблизи максимального момента, поэтому вычисляем его при частоте вращения"
      en = "The reserve is least near the maximum torque, so we find it at the speed"
    }
    formula = vehicle.max_torque_speed
    unit    = "rpm"
  }

  step "speed_share" {
    name    = { uk = "відносна частота обертання", ru = "относительная частота вращения", en = "relative engine speed" }
    symbol  = "x_n"
    formula = engine_speed / vehicle.max_power_speed
  }

  step "power_at_max_torque" {
    name    = { uk = "потужність двигуна", ru = "мощность двигателя", en = "engine's power" }
    symbol  = "N_e"
    formula = vehicle.max_power * (curve_a * speed_share + curve_b * pow(speed_share, 2) - curve_c * pow(speed_share, 3))
    unit    = "kW"
  }

  input "fan_loss_slope" {
    name = {
      uk = "коефіцієнт зростання втрат із потужністю"
      ru = "коэффициент роста потерь с мощностью"
      en = "rate at which the loss grows with power"
    }
    symbol    = { uk = "k_{в}", en = "k_{\\mathrm{f}}" }
    default   = "0.0003 1/kW"
    plausible = ["0 1/kW", "0.005 1/kW"]
    departure = {
      uk = "У таблицях статті взято 0,003, але її власні межі втрат (0,04…0,05 за 70…80 кВт) потребують 0,0003."
      ru = "В таблицах статьи взято 0,003, но её собственные пределы потерь (0,04…0,05 при 70…80 кВт) требуют 0,0003."
      en = "The paper's tables use 0.003, but its own range of losses (0.04…0.05 at 70…80 kW) needs 0.0003."
    }
  }

  step "fan_loss" {
    name    = { uk = "потужність приводу вентилятора", ru = "мощность привода вентилятора", en = "power taken by the fan" }
    symbol  = { uk = "N_{в}", en = "N_{\\mathrm{f}}" }
    formula = (0.02 + fan_loss_slope * vehicle.max_power) * vehicle.max_power * pow(speed_share, 3)
    unit    = "kW"
  }

  step "free_torque" {
    name    = { uk = "вільний момент двигуна", ru = "свободный момент двигателя", en = "engine's free torque" }
    symbol  = { uk = "M_{в}", ru = "M_{св}", en = "M_{free}" }
    formula = (power_at_max_torque - fan_loss) / engine_speed
    unit    = "N*m"
  }

  step "reserve_factor" {
    name    = { uk = "коефіцієнт запасу зчеплення", ru = "коэффициент запаса сцепления", en = "reserve factor" }
    symbol  = "β"
    formula = friction_torque / free_torque
  }

  check "reserve_factor" {
    require = reserve_factor >= { car = 1.2, offroad = 1.8, otherwise = 1.5 }[vehicle.class] && reserve_factor <= { car = 1.75, offroad = 3, otherwise = 2.2 }[vehicle.class]
    advice = {
      uk = "За малого запасу зчеплення пробуксовуватиме, а за надмірного не захистить трансмісію; потрібна пружина з іншою силою."
      ru = "При малом запасе сцепление будет пробуксовывать, а при чрезмерном не защитит трансмиссию; нужна пружина с другим усилием."
      en = "With too little reserve the clutch will slip, and with too much it will not guard the driveline; it needs a spring of another force."
    }
  }

  table "by_friction" {
    name = {
      uk = "Запас за різних коефіцієнтів тертя"
      ru = "Запас при разных коэффициентах трения"
      en = "The reserve for several coefficients of friction"
    }
    lead = {
      uk = "Вплив коефіцієнта тертя показано в таблиці ${ref(by_friction)}, а вплив частоти обертання – на рисунках ${ref(torques)} і ${ref(reserve)}."
      ru = "Влияние коэффициента трения показано в таблице ${ref(by_friction)}, а влияние частоты вращения – на рисунках ${ref(torques)} и ${ref(reserve)}."
      en = "Table ${ref(by_friction)} shows the effect of the coefficient of friction, and Figures ${ref(torques)} and ${ref(reserve)} that of the engine speed."
    }
    x    = friction_coefficient
    over = [0.23, 0.25, 0.27]
    show = [friction_torque, reserve_factor]
  }

  graph "torques" {
    name = {
      uk = "Момент тертя та вільний момент двигуна"
      ru = "Момент трения и свободный момент двигателя"
      en = "The friction torque and the engine's free torque"
    }
    x       = engine_speed
    range   = [0.25 * vehicle.max_power_speed, vehicle.max_power_speed]
    y_label = "$M$"
    curve { y = friction_torque }
    curve { y = free_torque }
  }

  graph "reserve" {
    name  = { uk = "Коефіцієнт запасу зчеплення", ru = "Коэффициент запаса сцепления", en = "The reserve factor" }
    x     = engine_speed
    range = [0.25 * vehicle.max_power_speed, vehicle.max_power_speed]
    curve { y = reserve_factor }
    point {
      x = engine_speed
      y = reserve_factor
    }
  }
}
