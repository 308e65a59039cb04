title: {en: Rate of rise in a leaking tank, ar: معدل ارتفاع المنسوب في خزان مثقوب}
level: 1
given:
  D: {unit: m, range: [1.0, 2.5], step: 0.1}
  d: {unit: mm, range: [45, 60], step: 5}
  C_d: {range: [0.60, 0.65], step: 0.01}
  Q_in: {unit: L/s, range: [7, 12], step: 0.5}
  H: {unit: m, range: [0.5, 2.0], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: orifice, ar: الثقب}
  - {law: tank_orifice_discharge, with: {Q: Q_in, H: H_eq}, en: at equilibrium it equals the inflow, ar: عند الاتزان يساوي التصريف الداخل}
  - {law: tank_orifice_discharge, with: {Q: Q_out}, en: at the given depth, ar: عند العمق المعطى}
  - equation: A*rate = Q_in - Q_out
    en: Volume balance
    ar: موازنة الحجم
    note:
      en: The stored volume grows at the inflow less the outflow.
      ar: معدل ازدياد الحجم المخزون يساوي الفرق بين التصريفين الداخل والخارج.
require:
  - H <= 0.7*H_eq
  - H_eq <= 5
text:
  en: >
    Water pours at a constant {{ Q_in.eq }} into a tall, open, upright cylindrical tank of diameter {{ D.eq }}. It
    leaves into the air through an orifice in the floor, of diameter {{ d.eq }} and discharge coefficient
    {{ C_d.eq }}. At a certain instant the depth is {{ H.eq }}.
  ar: >
    يُصَبّ الماء بتصريف ثابت {{ Q_in.eq }} في خزان أسطواني رأسي مكشوف عالي الجدران قطره {{ D.eq }}، ويخرج منه إلى
    الجو عبر ثقب في قاعه قطره {{ d.eq }} ومعامل تصريفه {{ C_d.eq }}. بلغ عمق الماء في لحظة ما {{ H.eq }}.
ask:
  H_eq: {unit: m, marks: 2, en: the depth at which the level would settle, ar: عمق الماء عند منسوب الاتزان}
  Q_out: {unit: L/s, en: the outflow at that instant, ar: التصريف الخارج في تلك اللحظة}
  rate: {unit: cm/min, print: v_s, marks: 2, en: the rate at which the surface is then rising, ar: معدل ارتفاع السطح الحر في تلك اللحظة}
mistakes:
  - {relation: rate = Q_in/A, en: The outflow through the orifice was ignored, ar: أُغفل التصريف الخارج من الثقب}
figure: orifice-tank
examples:
  - given: {D: 1.8, d: 50, C_d: 0.6, Q_in: 9, H: 1.5}
    expect: {H_eq: 2.97457, Q_out: 6.39111, rate: 6.15137}
