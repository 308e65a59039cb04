title: {en: The friction factor by three formulas, ar: معامل الاحتكاك بثلاث علاقات}
level: 3
pick:
  material: {table: roughness}
given:
  D: {unit: mm, choose: [100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800]}
  k: {unit: mm, from: material, range: [0.02, 1.0]}
  v: {unit: m/s, range: [0.5, 2.5], step: 0.05}
  T: {unit: degC, range: [5, 30], step: 1}
relations:
  - law: water_viscosity
  - law: reynolds
  - law: relative_roughness
  - {law: swamee_jain, with: {lam: lam_SJ}}
  - {law: barr, with: {lam: lam_Barr}}
  - {law: colebrook_white, with: {lam: lam_CW}}
require:
  - Re >= 5000
  - eps <= 0.01
text:
  en: >
    Water at {{ T.eq }} flows with a mean velocity {{ v.eq }} in a pipe of diameter {{ D.eq }}, made of
    {{ material }} with an absolute roughness {{ k.eq }}. The three formulas for the Darcy friction factor
    differ only slightly, so give each factor to four significant figures.
  ar: >
    يجري ماء درجة حرارته {{ T.eq }} بسرعة متوسطة {{ v.eq }} في أنبوب من {{ material }} قطره {{ D.eq }}
    وخشونته المطلقة {{ k.eq }}. الفروق بين العلاقات الثلاث لمعامل احتكاك دارسي صغيرة، لذا تُعطى كل قيمة
    للمعامل بأربعة أرقام معنوية.
ask:
  Re: {en: the Reynolds number, ar: رقم رينولدز}
  eps: {en: the relative roughness, ar: الخشونة النسبية}
  lam_SJ: {tolerance: 0.1 %, en: the friction factor by Swamee-Jain, ar: معامل الاحتكاك بعلاقة سوامي-جين}
  lam_Barr: {tolerance: 0.1 %, en: the friction factor by Barr, ar: معامل الاحتكاك بعلاقة بار}
  lam_CW:
    tolerance: 0.1 %
    marks: 2
    en: the friction factor by Colebrook-White, iterated until it no longer changes
    ar: معامل الاحتكاك بعلاقة كولبروك-وايت، بالتقريب المتتالي حتى ثبات قيمته
examples:
  - given: {D: 500, k: 0.1, v: 2.037, T: 10}
    expect: {Re: 779549, eps: 0.0002, lam_SJ: 0.0149979, lam_Barr: 0.0150235, lam_CW: 0.0149112}
