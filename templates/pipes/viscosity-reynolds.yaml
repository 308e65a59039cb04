title: {en: Viscosity and Reynolds number, ar: اللزوجة ورقم رينولدز}
level: 1
given:
  T: {unit: degC, range: [5, 30], step: 1}
  D: {unit: mm, choose: [150, 200, 250, 300, 350, 400]}
  Q: {unit: L/s, range: [15, 120], step: 1}
relations:
  - law: water_viscosity
  - law: continuity
  - law: reynolds
require:
  - 0.2 <= v <= 3
text:
  en: Water at {{ T.eq }} flows at {{ Q.eq }} through a full pipe of diameter {{ D.eq }}.
  ar: يجري ماء درجة حرارته {{ T.eq }} بغزارة {{ Q.eq }} في أنبوب ممتلئ قطره {{ D.eq }}.
ask:
  nu: {unit: m**2/s, en: the kinematic viscosity, ar: اللزوجة الحركية}
  v: {unit: m/s, en: the mean velocity, ar: السرعة المتوسطة}
  Re: {en: the Reynolds number, ar: رقم رينولدز}
examples:
  - given: {T: 10, D: 800, Q: 600}
    expect: {nu: 1.30652e-06, v: 1.19366, Re: 730893}
