package units

import (
	"math"
	"testing"

	"calcnote/internal/locale"
	"calcnote/internal/mutate"
)

func TestSpellings(t *testing.T) {
	for text, want := range map[string]struct {
		si   float64
		unit string
	}{
		"170 Нм": {170, "N*m"}, "170 Н*м": {170, "N*m"}, "170 H·м": {170, "N*m"}, "2 МПа": {2e6, "Pa"}, "2 Мпа": {2e6, "Pa"},
		"10 кгс·м": {98.0665, "N*m"}, "100 л.с.": {73550, "W"}, "100 к.с.": {73550, "W"}, "180 град": {math.Pi, "rad"}, "17°30′": {0.305432619, "rad"},
		"6000 хв⁻¹": {628.318531, "rad/s"}, "6000 мин⁻¹": {628.318531, "rad/s"}, "6000 об/хв": {628.318531, "rad/s"}, "36 км/год": {10, "m/s"},
		"2,1·10⁵ МПа": {2.1e11, "Pa"}, "12 500 N": {12500, "N"}, "−0,35": {-0.35, ""}, "483 Дж/(кг·К)": {483, "J/(kg*K)"}, "0.003 1/kW": {3e-6, "W^-1"},
		"8 л/100 км": {8e-8, "m^2"}, "13 cm²/m": {13e-4, "m"}, "5 кДж": {5000, "J"},
	} {
		q, problem := ParseQuantity(text, locale.Ukrainian)
		if problem != nil || math.Abs(q.SI()/want.si-1) > 1e-8 || q.Unit.SI().String() != want.unit {
			t.Errorf("%s is %g %s, with the problem %v", text, q.SI(), q.Unit.SI(), problem)
		}
	}
}

func TestDoubtfulQuantitiesAreRefused(t *testing.T) {
	for _, text := range []string{"1,2,3 mm", "1-54", "5 J/kg*K", "5 nm", "17°75′", "1e999 m", "5 mm 3", "5 m^", "5 (m"} {
		if q, problem := ParseQuantity(text, locale.English); problem == nil {
			t.Errorf("%s was read as %g %s", text, q.Number, q.Unit)
		}
	}
}

func FuzzQuantity(f *testing.F) {
	samples := []string{"170 Н·м", "2,1·10⁵ МПа", "17°30′15″", "0.25 N*s^2/m^4", "1 kg^(1/2)", "8 л/100 км", "1/kW"}
	for _, seed := range mutate.Of(1000, samples, "0", "1e308", "999", "⁻", "⁹⁹", "NaN", "(", "GPa") {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		q, problem := ParseQuantity(text, locale.Ukrainian)
		if problem != nil {
			return
		}
		if factor := q.Unit.Scale().Factor(); math.IsNaN(q.SI()) || math.IsInf(q.SI(), 0) || !(factor > 0) || math.IsInf(1/factor, 0) {
			t.Fatalf("%q is %g", text, q.SI())
		}
		q.Unit.SI().In(locale.Russian)
	})
}
