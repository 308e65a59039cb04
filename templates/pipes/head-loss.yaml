title: {en: Friction loss in a main, ar: فاقد الاحتكاك في خط رئيسي}
level: 2
pick:
  material: {table: roughness}
draw:
  spread: {range: [-5, 5], step: 5}
given:
  L: {unit: m, range: [300, 3000], step: 50}
  D: {unit: mm, choose: [300, 350, 400, 450, 500, 600]}
  Q: {unit: L/s, range: [80, 450], step: 5}
  k: {unit: mm, from: material, range: [0.05, 0.5]}
  C: {formula: "max(140 - 1e5*(k - 5e-5), 110) + spread", step: 5}  # a rougher wall has a smaller C
  T: {unit: degC, range: [5, 25], step: 1}
relations:
  - law: continuity
  - law: water_viscosity
  - law: reynolds
  - law: swamee_jain
  - {law: darcy_weisbach, with: {h_f: h_DW}}
  - {law: hazen_williams, with: {h_f: h_HW}}
require:
  - 0.5 <= v <= 3
text:
  en: >
    A straight main of length {{ L.eq }} and diameter {{ D.eq }} carries {{ Q.eq }} of water at {{ T.eq }}.
    It is made of {{ material }}, with an absolute roughness {{ k.eq }} and a Hazen-Williams coefficient
    {{ C.eq }}. Ignore minor losses.
  ar: >
    ينقل خط رئيسي مستقيم طوله {{ L.eq }} وقطره {{ D.eq }} غزارة {{ Q.eq }} من ماء درجة حرارته {{ T.eq }}.
    الخط مصنوع من {{ material }}، وخشونته المطلقة {{ k.eq }}، ومعامل هازن-ويليامز له {{ C.eq }}. تُهمل
    الفواقد المحلية.
ask:
  v: {unit: m/s, en: the mean velocity, ar: السرعة المتوسطة}
  Re: {en: the Reynolds number, ar: رقم رينولدز}
  lam: {marks: 2, en: the Darcy friction factor by Swamee-Jain, ar: معامل احتكاك دارسي بعلاقة سوامي-جين}
  h_DW: {unit: m, marks: 2, en: the friction loss by Darcy-Weisbach, ar: فاقد الاحتكاك بمعادلة دارسي-فايسباخ}
  h_HW: {unit: m, marks: 2, en: the friction loss by Hazen-Williams, ar: فاقد الاحتكاك بمعادلة هازن-ويليامز}
mistakes:
  - {relation: h_DW = 8*lam*L*Q/(pi**2*g*D**5), en: The friction loss goes with the square of the discharge, ar: يتناسب فاقد الاحتكاك مع مربع الغزارة}
figure: piezometers
examples:
  - given: {L: 1000, D: 500, Q: 400, k: 0.1, C: 130, T: 10}
    expect: {v: 2.03718, Re: 779619, lam: 0.0149978, h_DW: 6.3448, h_HW: 6.95952}
  - given: {L: 1000, D: 200, Q: 35, k: 0.1, C: 130, T: 10}
    expect: {v: 1.11408, Re: 170542, lam: 0.0192197, h_DW: 6.0793, h_HW: 6.62439}
