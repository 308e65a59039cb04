format: 1
title: {en: Friction loss in a main, ar: فاقد الاحتكاك في خط رئيسي}
level: 2
given:
  L: {unit: m, range: [300, 3000], step: 50}
  D: {unit: mm, choose: [300, 350, 400, 450, 500, 600]}
  Q: {unit: L/s, range: [80, 450], step: 5}
  lam: {range: [0.015, 0.03], step: 0.001}
relations:
  - law: continuity
  - law: darcy_weisbach
    with: {h_f: h}
  - P = rho*g*Q*h
require:
  - 0.5 <= v <= 3
text:
  en: A main {{ L }} long and {{ D }} in diameter carries {{ Q }} of water. Its Darcy friction factor is {{ lam }}.
  ar: ينقل أنبوب طوله {{ L }} وقطره {{ D }} غزارة من الماء قدرها {{ Q }}، ومعامل احتكاك دارسي له {{ lam }}.
ask:
  v: {unit: m/s, en: the mean velocity, ar: السرعة المتوسطة}
  h: {unit: m, marks: 2, en: the friction loss, ar: فاقد الاحتكاك}
  P: {unit: kW, en: the power lost, ar: الاستطاعة الضائعة}
mistakes:
  - {relation: P = rho*Q*h, en: g is missing from the power, ar: أُغفل تسارع الجاذبية في حساب الاستطاعة}
figure: piezometers
examples:
  - given: {L: 1000, D: 500, Q: 400, lam: 0.015}
    expect: {v: 2.037, h: 6.346, P: 24.90}
