method "release_lever" {
  title   = { uk = "Важелі вимикання", ru = "Рычаги выключения", en = "Release levers" }
  chapter = "clutch"
  conclusion = {
    uk = "Напруження згину у важелях вимикання становить ${bending_stress}."
    ru = "Напряжение изгиба в рычагах выключения составляет ${bending_stress}."
    en = "The bending stress in the release levers is ${bending_stress}."
  }
  text = {
    uk = "Важелі відводять натискний диск, долаючи найбільшу силу пружин, і працюють на згин."
    ru = "Рычаги отводят нажимной диск, преодолевая наибольшее усилие пружин, и работают на изгиб."
    en = "The levers draw the pressure plate back against the springs' greatest force, and are loaded in bending."
  }

  input "count" {
    name      = { uk = "кількість важелів", ru = "число рычагов", en = "number of levers" }
    symbol    = { uk = "z_{важ}", ru = "z_{рыч}", en = "z_{lev}" }
    whole     = true
    plausible = [3, 24]
    adopt { from = [vehicle.max_torque <= "400 N*m" ? 3 : 4] }
  }

  input "outer_arm" {
    name      = { uk = "зовнішнє плече важеля", ru = "наружное плечо рычага", en = "outer arm" }
    symbol    = "f"
    plausible = ["5 mm", "49 mm"]
    adopt { from = [round(0.06 * clutch.outer_diameter, "2 mm")] }
  }

  input "inner_arm" {
    name      = { uk = "внутрішнє плече важеля", ru = "внутреннее плечо рычага", en = "inner arm" }
    symbol    = "e"
    plausible = ["25 mm", "240 mm"]
    adopt { from = [round(4.5 * outer_arm, "1 mm")] }
  }

  input "section_distance" {
    name = {
      uk = "відстань від внутрішнього кінця до небезпечного перерізу"
      ru = "расстояние от внутреннего конца до опасного сечения"
      en = "distance from the inner end to the critical section"
    }
    symbol    = "l"
    plausible = ["10 mm", "240 mm"]
    adopt { from = [round(0.75 * inner_arm, "1 mm")] }
  }

  input "section_modulus" {
    name      = { uk = "момент опору перерізу згину", ru = "момент сопротивления сечения изгибу", en = "section modulus in bending" }
    symbol    = "W"
    plausible = ["5 mm^3", "3000 mm^3"]
    adopt { from = range("30 mm^3", "3000 mm^3", "10 mm^3") }
  }

  input "spring_force" {
    name      = { uk = "найбільша сила натискних пружин", ru = "наибольшее усилие нажимных пружин", en = "greatest force of the pressure springs" }
    symbol    = "P_{max}"
    default   = either(coil_spring.max_force, diaphragm_spring.max_force)
    plausible = ["200 N", "60000 N"]
  }

  step "bending_stress" {
    name    = { uk = "напруження згину", ru = "напряжение изгиба", en = "bending stress" }
    symbol  = { uk = "σ_{зг}", ru = "σ_{и}", en = "σ_{\\mathrm{b}}" }
    formula = spring_force * section_distance * outer_arm / (count * inner_arm * section_modulus)
    unit    = "MPa"
  }

  input "allowed_stress" {
    name        = { uk = "допустиме напруження згину", ru = "допускаемое напряжение изгиба", en = "allowable bending stress" }
    symbol      = { uk = "[σ_{зг}]", ru = "[σ_{и}]", en = "[σ_b]" }
    default     = "400 MPa"
    recommended = ["300 MPa", "400 MPa"]
    plausible   = ["50 MPa", "1200 MPa"]
    source      = "clutch_guide"
  }

  check "bending_stress" {
    require = bending_stress <= allowed_stress
    advice  = { uk = "Слід збільшити переріз важеля.", ru = "Следует увеличить сечение рычага.", en = "Use a lever of larger section." }
  }

  part "lever" {
    name     = { uk = "Важіль вимикання", ru = "Рычаг выключения", en = "Release lever" }
    count    = count
    material = { uk = "Сталь 35", ru = "Сталь 35", en = "Steel 35" }
  }
}
