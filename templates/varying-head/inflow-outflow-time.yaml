title: {en: Filling a tank with its orifice open, ar: ملء خزان وثقبه مفتوح}
level: 3
given:
  D: {unit: m, range: [1.0, 2.5], step: 0.1}
  d: {unit: mm, range: [45, 60], step: 5}
  C_d: {range: [0.60, 0.65], step: 0.01}
  Q_in: {unit: L/s, range: [8, 13], step: 0.5}
  H_1: {unit: m, range: [0.3, 1.0], step: 0.1}
  H_2: {unit: m, range: [1.3, 2.5], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: orifice, ar: الثقب}
  - {equation: k = C_d*a*sqrt(2*g), en: Constant of the orifice, ar: ثابت الثقب}
  - {equation: Q_in = k*sqrt(H_eq), en: At equilibrium the outflow equals the inflow, ar: عند الاتزان يتساوى التصريفان الداخل والخارج}
  - law: inflow_outflow_time
require:
  - H_1 + 0.5 <= H_2 <= 0.85*H_eq
  - H_eq <= 5
text:
  en: >
    Water pours at a constant {{ Q_in.eq }} into a tall, open, upright cylindrical tank of diameter {{ D.eq }}. An
    orifice in the floor, of diameter {{ d.eq }} and discharge coefficient {{ C_d.eq }}, stays open to the air and
    passes {{ math("k*sqrt(h)") }} at a depth {{ math("h") }}. The depth rises from {{ H_1.eq }} to {{ H_2.eq }}.
    The time is a difference of similar terms, so keep five significant figures in your working.
  ar: >
    يُصَبّ الماء بتصريف ثابت {{ Q_in.eq }} في خزان أسطواني رأسي مكشوف عالي الجدران قطره {{ D.eq }}. في قاعه ثقب
    مفتوح إلى الجو قطره {{ d.eq }} ومعامل تصريفه {{ C_d.eq }}، وتصريفه {{ math("k*sqrt(h)") }} عند العمق
    {{ math("h") }}. يرتفع عمق الماء من {{ H_1.eq }} إلى {{ H_2.eq }}.
    ينتج الزمن من الفرق بين حدّين متقاربين، فاحتفظ بخمسة أرقام معنوية في الحسابات.
ask:
  k: {unit: m**2.5/s, en: the constant of the orifice, ar: ثابت الثقب}
  H_eq: {unit: m, en: the depth at which the level would settle, ar: عمق الماء عند منسوب الاتزان}
  T: {unit: s, marks: 4, en: the time that the rise takes, ar: الزمن اللازم لهذا الارتفاع}
mistakes:
  - {relation: k = a*sqrt(2*g), en: The discharge coefficient was left out, ar: أُغفل معامل التصريف}
figure: {sketch: orifice-tank, options: {rising: true}}
examples:
  - given: {D: 1.8, d: 50, C_d: 0.6, Q_in: 9, H_1: 0.6, H_2: 2.4}
    expect: {k: 0.00521832, H_eq: 2.97457, T: 2085.45}
