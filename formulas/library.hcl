chapter "clutch" {
  title = { uk = "Розрахунок зчеплення", ru = "Расчёт сцепления", en = "Design of the clutch" }
  topic = { uk = "Зчеплення автомобіля", ru = "Сцепление автомобиля", en = "Clutch of a vehicle" }
  introduction = {
    uk = "Зчеплення з’єднує двигун із трансмісією. Воно має надійно передавати крутний момент, плавно вмикатися під час рушання, повністю вимикатися для перемикання передач і захищати трансмісію від перевантажень ${cite("osepchugov")}."
    ru = "Сцепление соединяет двигатель с трансмиссией. Оно должно надёжно передавать крутящий момент, плавно включаться при трогании, полностью выключаться для переключения передач и защищать трансмиссию от перегрузок ${cite("osepchugov")}."
    en = "The clutch joins the engine to the driveline. It must transmit the torque reliably, engage smoothly at a start, release fully for a change of gear and guard the driveline against overload ${cite("osepchugov")}."
  }
}

chapter "traction" {
  title = { uk = "Тяговий розрахунок автомобіля", ru = "Тяговый расчёт автомобиля", en = "Traction calculation" }
  introduction = {
    uk = "Тяговий розрахунок пов’язує масу й потрібну швидкість автомобіля з потужністю двигуна та передавальними числами трансмісії, а також показує, як автомобіль розганятиметься й скільки витрачатиме палива ${cite("litvinov")}. Його результати є вихідними даними для розрахунку агрегатів."
    ru = "Тяговый расчёт связывает массу и требуемую скорость автомобиля с мощностью двигателя и передаточными числами трансмиссии, а также показывает, как автомобиль будет разгоняться и сколько расходовать топлива ${cite("litvinov")}. Его результаты служат исходными данными для расчёта агрегатов."
    en = "The traction calculation ties the vehicle's mass and wanted speed to the engine's power and the driveline's ratios, and shows how the vehicle will accelerate and what fuel it will use ${cite("litvinov")}. Its results are the data for the design of the units."
  }
}

chapter "gearbox" {
  title = { uk = "Розрахунок коробки передач", ru = "Расчёт коробки передач", en = "Design of the gearbox" }
  topic = { uk = "Коробка передач автомобіля", ru = "Коробка передач автомобиля", en = "Gearbox of a vehicle" }
  introduction = {
    uk = "Коробка передач змінює силу тяги відповідно до умов руху. Її розміри й масу визначають параметри зубчастих пар, тому їх доцільно вибирати оптимізацією за умов міцності ${cite("gearbox_paper")}."
    ru = "Коробка передач изменяет силу тяги в соответствии с условиями движения. Её размеры и массу определяют параметры зубчатых пар, поэтому их целесообразно выбирать оптимизацией при условиях прочности ${cite("gearbox_paper")}."
    en = "The gearbox suits the tractive force to the road. Its size and mass follow from the parameters of its gear pairs, so these are best chosen by optimisation under the conditions of strength ${cite("gearbox_paper")}."
  }
}

chapter "cardan" {
  title = { uk = "Розрахунок карданної передачі", ru = "Расчёт карданной передачи", en = "Design of the cardan drive" }
  topic = { uk = "Карданна передача автомобіля", ru = "Карданная передача автомобиля", en = "Cardan drive of a vehicle" }
  introduction = {
    uk = "Карданна передача передає момент між агрегатами, осі яких не збігаються та зміщуються під час руху. Вона має бути міцною, зносостійкою й не входити в резонанс за жодної швидкості автомобіля ${cite("osepchugov")}."
    ru = "Карданная передача передаёт момент между агрегатами, оси которых не совпадают и смещаются при движении. Она должна быть прочной, износостойкой и не входить в резонанс ни при какой скорости автомобиля ${cite("osepchugov")}."
    en = "The cardan drive carries torque between units whose axes do not coincide and move as the vehicle runs. It must be strong, resist wear and stay clear of resonance at any road speed ${cite("osepchugov")}."
  }
}

chapter "axle" {
  title = { uk = "Розрахунок ведучого моста", ru = "Расчёт ведущего моста", en = "Design of the driving axle" }
  topic = { uk = "Ведучий міст автомобіля", ru = "Ведущий мост автомобиля", en = "Driving axle of a vehicle" }
  introduction = {
    uk = "У ведучому мосту головна передача збільшує крутний момент, диференціал розподіляє його між колесами, а півосі передають до них. Ці деталі мають витримувати як тривале, так і пікове навантаження ${cite("axle_guide")}."
    ru = "В ведущем мосту главная передача увеличивает крутящий момент, дифференциал распределяет его между колёсами, а полуоси передают к ним. Эти детали должны выдерживать как длительную, так и пиковую нагрузку ${cite("axle_guide")}."
    en = "In the driving axle the final drive multiplies the torque, the differential shares it between the wheels and the half-shafts carry it to them. These parts must bear both the lasting and the peak load ${cite("axle_guide")}."
  }
}

series "face_widths" {
  unit = "mm"
  values = [
    4, 4.2, 4.5, 4.8, 5, 5.3, 5.6, 6, 6.3, 6.7, 7.1, 7.5, 8, 8.5, 9, 9.5, 10, 10.5, 11, 11.5, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22,
    24, 25, 26, 28, 30, 32, 34, 36, 38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95, 100, 110, 120, 130, 140, 150,
  ]
}

series "lining_diameters" {
  unit   = "mm"
  values = [160, 180, 190, 200, 215, 225, 240, 250, 280, 300, 325, 340, 350, 380, 400, 420]
}

series "wire_diameters" {
  unit   = "mm"
  values = [2, 2.2, 2.5, 2.8, 3, 3.2, 3.5, 3.6, 4, 4.2, 4.5, 5, 5.6, 6, 6.3, 7, 8]
}

# Straight-sided splines of the heavy series, size by size.
series "spline_outer_diameters" {
  unit   = "mm"
  values = [20, 23, 26, 29, 32, 35, 40, 45, 52, 56, 60, 65, 72, 82, 92, 102, 115, 125]
}

series "spline_inner_diameters" {
  unit   = "mm"
  values = [16, 18, 21, 23, 26, 28, 32, 36, 42, 46, 52, 56, 62, 72, 82, 92, 102, 112]
}

series "spline_widths" {
  unit   = "mm"
  values = [2.5, 3, 3, 4, 4, 4, 5, 5, 6, 7, 5, 5, 6, 7, 6, 7, 8, 9]
}

# A work whose title is not known is described in square brackets, as catalogues do.
source "clutch_guide" {
  entry = {
    uk = "[Методичні вказівки до курсового проєктування зчеплень і карданних передач автомобілів]. [Б. м.], [б. р.]."
    ru = "[Методические указания к курсовому проектированию сцеплений и карданных передач автомобилей]. – [Б. м.], [б. г.]. – На укр. яз."
    en = "[A course-project guide to vehicle clutches and cardan drives]. No place, no date. In Ukrainian."
  }
}

source "osepchugov" {
  entry = {
    uk = "Осепчугов В. В., Фрумкин А. К. Автомобиль: анализ конструкций, элементы расчета : учебник. Москва : Машиностроение, 1989. 304 с."
    ru = "Осепчугов, В. В. Автомобиль: анализ конструкций, элементы расчета : учебник / В. В. Осепчугов, А. К. Фрумкин. – Москва : Машиностроение, 1989. – 304 с."
    en = "Osepchugov V. V., Frumkin A. K. Avtomobil: analiz konstruktsii, elementy rascheta. Moscow: Mashinostroenie, 1989. 304 p. In Russian."
  }
}

source "almen_laszlo" {
  entry = {
    uk = "Almen J. O., Laszlo A. The uniform-section disk spring. Transactions of the ASME. 1936. Vol. 58. P. 305–314."
    ru = "Almen, J. O. The uniform-section disk spring / J. O. Almen, A. Laszlo // Transactions of the ASME. – 1936. – Vol. 58. – P. 305–314."
    en = "Almen J. O., Laszlo A. The uniform-section disk spring. Transactions of the ASME. 1936. Vol. 58. P. 305–314."
  }
}

source "gost_12238" {
  entry = {
    uk = "ГОСТ 12238-76. Автомобили. Сцепления фрикционные сухие. Основные параметры и размеры."
    ru = "ГОСТ 12238-76. Автомобили. Сцепления фрикционные сухие. Основные параметры и размеры."
    en = "GOST 12238-76. Automobiles. Dry friction clutches. Main parameters and dimensions. In Russian."
  }
}

source "gost_9389" {
  entry = {
    uk = "ГОСТ 9389-75. Проволока стальная углеродистая пружинная. Технические условия."
    ru = "ГОСТ 9389-75. Проволока стальная углеродистая пружинная. Технические условия."
    en = "GOST 9389-75. Carbon steel spring wire. Specifications. In Russian."
  }
}

source "gost_1139" {
  entry = {
    uk = "ГОСТ 1139-80. Основные нормы взаимозаменяемости. Соединения шлицевые прямобочные. Размеры и допуски."
    ru = "ГОСТ 1139-80. Основные нормы взаимозаменяемости. Соединения шлицевые прямобочные. Размеры и допуски."
    en = "GOST 1139-80. Basic norms of interchangeability. Straight-sided splined joints. Dimensions and tolerances. In Russian."
  }
}

source "axle_guide" {
  entry = {
    uk = "Левкович М. Г., Дзюра В. О., Гевко І. Б. [Посібник до практичних занять із розрахунку агрегатів автомобіля]. Тернопіль : ТНТУ, 2014."
    ru = "Левкович, М. Г. [Пособие к практическим занятиям по расчёту агрегатов автомобиля] / М. Г. Левкович, В. О. Дзюра, І. Б. Гевко. – Тернополь : ТНТУ, 2014. – На укр. яз."
    en = "Levkovych M. H., Dziura V. O., Hevko I. B. [A practical guide to the design of vehicle units]. Ternopil National Technical University, 2014. In Ukrainian."
  }
}

source "axle_notes" {
  entry = {
    uk = "[Конспект лекцій про головні передачі автомобілів]. [Б. м.], [б. р.]. Рос. мовою."
    ru = "[Конспект лекций о главных передачах автомобилей]. – [Б. м.], [б. г.]."
    en = "[Lecture notes on the final drives of vehicles]. No place, no date. In Russian."
  }
}

source "reserve_paper" {
  entry = {
    uk = "[Стаття про коефіцієнт запасу зчеплення з діафрагмовою пружиною]. Автомобиль. Дорога. Инфраструктура. 2023. № 4(38)."
    ru = "[Статья о коэффициенте запаса сцепления с диафрагменной пружиной] // Автомобиль. Дорога. Инфраструктура. – 2023. – № 4(38)."
    en = "[A paper on the reserve factor of diaphragm clutches]. Avtomobil. Doroga. Infrastruktura. 2023. No. 4(38). In Russian."
  }
}

source "litvinov" {
  entry = {
    uk = "Литвинов А. С., Фаробин Я. Е. Автомобиль: теория эксплуатационных свойств : учебник. Москва : Машиностроение, 1989. 240 с."
    ru = "Литвинов, А. С. Автомобиль: теория эксплуатационных свойств : учебник / А. С. Литвинов, Я. Е. Фаробин. – Москва : Машиностроение, 1989. – 240 с."
    en = "Litvinov A. S., Farobin Ya. E. Avtomobil: teoriia ekspluatatsionnykh svoistv. Moscow: Mashinostroenie, 1989. 240 p. In Russian."
  }
}

source "gost_21354" {
  entry = {
    uk = "ГОСТ 21354-87. Передачи зубчатые цилиндрические эвольвентные внешнего зацепления. Расчет на прочность."
    ru = "ГОСТ 21354-87. Передачи зубчатые цилиндрические эвольвентные внешнего зацепления. Расчет на прочность."
    en = "GOST 21354-87. Cylindrical involute gears of external engagement. Strength calculation. In Russian."
  }
}

source "gearbox_paper" {
  entry = {
    uk = "[Стаття про оптимізацію параметрів тривальної коробки передач]. [Б. м.], [б. р.]."
    ru = "[Статья об оптимизации параметров трёхвальной коробки передач]. – [Б. м.], [б. г.]. – На укр. яз."
    en = "[A paper on optimising a three-shaft gearbox]. No place, no date. In Ukrainian."
  }
}
