chapter "clutch" {
  title = { uk = "Розрахунок зчеплення", ru = "Расчёт сцепления", en = "Design of the clutch" }
  topic = { uk = "Зчеплення автомобіля", ru = "Сцепление автомобиля", en = "Clutch of a vehicle" }
  introduction = {
    uk = "Зчеплення з’єднує двигун із трансмісією. Воно має надійно передавати крутний момент, плавно вмикатися під час рушання, повністю вимикатися для перемикання передач і захищати трансмісію від перевантажень ${cite("osepchugov")}."
    ru = "Сцепление соединяет двигатель с трансмиссией. Оно должно надёжно передавать крутящий момент, плавно включаться при трогании, полностью выключаться для переключения передач и защищать трансмиссию от перегрузок ${cite("osepchugov")}."
    en = "The clutch joins the engine to the driveline. It must transmit the torque reliably, engage smoothly at a start, release fully for a change of gear and guard the driveline against overload ${cite("osepchugov")}."
  }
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

# The guide's title page is lost, so it is described in square brackets, as catalogues do.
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
