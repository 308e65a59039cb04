title: {en: Capacity of a pipe, ar: الغزارة العظمى لأنبوب}
level: 3
pick:
  material: {table: roughness}
given:
  D: {unit: mm, choose: [150, 200, 250, 300, 350, 400, 450, 500, 600]}
  S: {range: [0.001, 0.01], step: 0.0002}
  k: {unit: mm, from: material, range: [0.05, 1.0]}
  T: {unit: degC, range: [5, 25], step: 1}
relations:
  - law: water_viscosity
  - law: darcy_gradient
  - law: reynolds
  - law: swamee_jain
  - law: continuity
require:
  - 0.4 <= v <= 3
text:
  en: >
    A pipe of diameter {{ D.eq }}, made of {{ material }} with an absolute roughness {{ k.eq }}, carries water
    at {{ T.eq }}. Its hydraulic gradient, the friction loss per unit length, may not exceed {{ S.eq }}.
    Find the largest flow, using Darcy-Weisbach with the Swamee-Jain formula and iterating until the friction
    factor no longer changes.
  ar: >
    ينقل أنبوب من {{ material }} قطره {{ D.eq }} وخشونته المطلقة {{ k.eq }} ماءً درجة حرارته {{ T.eq }}،
    ولا يُسمح بأن يتجاوز الميل الهيدروليكي فيه (فاقد الاحتكاك في وحدة الطول) القيمة {{ S.eq }}. تُحسب
    أكبر غزارة بمعادلة دارسي-فايسباخ وعلاقة سوامي-جين، بالتقريب المتتالي حتى يثبت معامل الاحتكاك.
ask:
  lam: {marks: 3, en: the final Darcy friction factor, ar: القيمة النهائية لمعامل احتكاك دارسي}
  v: {unit: m/s, en: the mean velocity, ar: السرعة المتوسطة}
  Re: {en: the Reynolds number, ar: رقم رينولدز}
  Q: {unit: L/s, en: the largest discharge, ar: الغزارة العظمى}
mistakes:
  - {relation: v = sqrt(2*g*D*S/0.02), en: The first guess of the friction factor was never updated, ar: لم تُصحَّح القيمة الابتدائية لمعامل الاحتكاك}
  - {relation: v = sqrt(2*g*D*1000*S/lam), en: "The gradient goes in as a plain ratio, not in metres per kilometre", ar: يُعوَّض الميل الهيدروليكي نسبةً مجردة لا بالمتر في الكيلومتر}
figure: grade-line
examples:
  - given: {D: 200, S: 0.005, k: 1.0, T: 10}
    expect: {lam: 0.031377, v: 0.790758, Re: 121048, Q: 24.8424}
