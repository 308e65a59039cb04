title: {en: Capacity of a gravity main, ar: سعة النقل لخط تغذية بالراحة}
level: 3
given:
  dZ: {unit: m, range: [35, 60], step: 1}
  h_end: {unit: m, range: [20, 35], step: 1}
  L: {unit: m, range: [2000, 6000], step: 100}
  D: {unit: mm, choose: [300, 350, 400, 450, 500, 600, 700, 800, 900]}
  k: {unit: mm, range: [0.1, 1], step: 0.05}
  nu: {unit: m**2/s, choose: [1.0e-6, 1.1e-6, 1.2e-6, 1.3e-6, 1.4e-6, 1.5e-6]}
relations:
  - {equation: dZ = h_f + h_end, en: Energy equation from the reservoir to the town, ar: معادلة الطاقة بين الخزان والبلدة}
  - law: darcy_weisbach
  - law: reynolds
  - law: swamee_jain
  - law: continuity
require:
  - dZ - h_end >= 2
  - 0.5 <= v <= 3
text:
  en: >
    An open reservoir feeds a town by gravity. Its surface is {{ dZ.eq }} above the town's inlet, where a pressure
    head {{ h_end.eq }} must remain. The main has {{ L.eq }}, {{ D.eq }} and an absolute roughness {{ k.eq }}, and
    the water's kinematic viscosity is {{ nu.eq }}. Ignore minor losses and the velocity head. Use Darcy-Weisbach
    with the Swamee-Jain formula, iterating until the friction factor no longer changes.
  ar: >
    يغذي خزان مكشوف بلدةً بالراحة، ويعلو سطح الماء فيه مدخلَ البلدة بمقدار {{ dZ.eq }}، ويجب أن يبقى عند المدخل
    ضاغط ضغط قدره {{ h_end.eq }}. طول الخط {{ L.eq }} وقطره {{ D.eq }} وخشونته المطلقة {{ k.eq }}، واللزوجة الحركية
    للماء {{ nu.eq }}. تُهمل الفواقد المحلية وضاغط السرعة، وتُستعمل معادلة دارسي-فايسباخ وعلاقة سوامي-جين بالتقريب
    المتتالي حتى يثبت معامل الاحتكاك.
ask:
  h_f: {unit: m, en: the head available for friction, ar: الضاغط المتاح للفواقد الطولية}
  lam: {marks: 3, en: the final Darcy friction factor, ar: القيمة النهائية لمعامل احتكاك دارسي}
  v: {unit: m/s, en: the velocity at the greatest flow, ar: السرعة عند الغزارة الأعظمية}
  Q: {unit: m**3/h, en: the conveying capacity of the main, ar: سعة النقل الأعظمية للخط}
mistakes:
  - {relation: h_f = dZ, en: Part of the fall must remain as pressure at the town, ar: يجب أن يبقى جزء من فرق الارتفاع ضغطاً عند البلدة}
  - {relation: h_f = dZ + h_end, en: "The residual pressure is taken from the fall, not added to it", ar: يُطرح الضغط المتبقي من فرق الارتفاع ولا يُضاف إليه}
figure: gravity-main
examples:
  - given: {dZ: 40, h_end: 35, L: 3000, D: 800, k: 0.5, nu: 1.3e-6}
    expect: {h_f: 5, lam: 0.0182502, v: 1.19725, Q: 2166.49}
