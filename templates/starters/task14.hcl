#uk Завдання 14 і таблиця його варіантів узяті з практичного посібника М. Г. Левковича,
#ru Задание 14 и таблица его вариантов взяты из практического пособия М. Г. Левковича,
#en Task 14 and its table of variants are from the practical guide by M. H. Levkovych,
#uk В. О. Дзюри та І. Б. Гевка (Тернопільський національний технічний університет, 2014).
#ru В. О. Дзюры и И. Б. Гевко (Тернопольский национальный технический университет, 2014).
#en V. O. Dziura and I. B. Hevko (Ternopil National Technical University, 2014).
#uk У таблиці відновлено загублені коми, а ККД нижче за 0,5 замінено на 0,9 або 0,85.
#ru В таблице восстановлены потерянные запятые, а КПД ниже 0,5 заменены на 0,9 или 0,85.
#en In the table, lost decimal commas are restored, and efficiencies below 0.5 replaced by 0.9 or 0.85.

note {
  language = "uk"
  title    = { uk = "Міцність півосі", ru = "Прочность полуоси", en = "Strength of a half-shaft" }
  work     = { uk = "Практична робота", ru = "Практическая работа", en = "Practical work" }
  album    = false
  task = {
    uk = "Перевірити напіврозвантажену піввісь за найбільшої сили тяги, під час заносу й під час переїзду нерівності."
    ru = "Проверить полуразгруженную полуось при наибольшей силе тяги, при заносе и при переезде неровности."
    en = "Check a semi-floating half-shaft at the greatest traction, in a skid and over a bump."
  }
}

#uk Стовпці таблиці доступні як variant.НАЗВА; answers – це величини для ключа.
#ru Столбцы таблицы доступны как variant.ИМЯ; answers – это величины для ключа.
#en The table's columns are variant.NAME below; answers are the values for the key.
variants {
  file = "half-shaft.csv"
  answers = [
    half_shaft.torque,
    half_shaft.traction_moment,
    half_shaft.combined_stress,
    half_shaft.skid_moment,
    half_shaft.skid_stress,
    half_shaft.obstacle_moment,
    half_shaft.obstacle_stress,
  ]
}

vehicle {
  class                = variant.class
  max_torque           = variant.Memax
  first_gear_ratio     = variant.u1
  final_drive_ratio    = variant.u0
  driveline_efficiency = variant.eta
  driven_axle_load     = variant.G2
  cg_height            = variant.h
  track                = variant.B
  wheel_radius         = variant.rk
}

half_shaft {
  bearing_offset = variant.b
  diameter       = variant.d
}
