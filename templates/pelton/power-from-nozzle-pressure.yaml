title: {en: Pelton wheel power from the nozzle pressure, ar: قدرة عجلة بلتون من الضغط قبل الفوهة}
level: 2
given:
  p: {unit: kPa, range: [600, 2000], step: 50}
  C_v: {range: [0.96, 0.99], step: 0.005}
  d: {unit: mm, range: [60, 130], step: 5}
  D: {unit: m, range: [0.9, 1.5], step: 0.05}
  N: {unit: rpm, range: [280, 450], step: 10}
  gamma: {unit: deg, range: [158, 170], step: 1}
  K_b: {range: [0.85, 0.98], step: 0.01}
symbols:
  F: kN
relations:
  - {law: hydrostatic_pressure, with: {h: H}}
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: continuity, with: {v: v_1, D: d}}
  - law: peripheral_speed
  - {law: pelton_outlet_angle, with: {beta: beta_2}}
  - {law: pelton_bucket_force, with: {v: v_1, beta: beta_2}}
  - {law: work_per_second, with: {P: P_r}, en: runner power, ar: قدرة العجلة}
  - law: pelton_hydraulic_efficiency
require:
  - 0.3 <= u/v_1 <= 0.7
  - D/d >= 8
text:
  en: >
    The gauge pressure just upstream of the single nozzle of a Pelton wheel is {{ p.eq }}; the velocity head
    there is negligible. The nozzle has a velocity coefficient of {{ C_v.eq }} and gives a jet of diameter
    {{ d.eq }}. The wheel has a pitch diameter of {{ D.eq }} and runs at {{ N.eq }}.
    The buckets turn the relative velocity through {{ gamma.eq }}, and the relative speed at outlet is
    {{ K_b.eq }} times that at inlet.
  ar: >
    لعجلة بلتون فوهة واحدة، يقرأ مقياس الضغط قبلها مباشرة {{ p.eq }} فوق الضغط الجوي، وسمت السرعة عنده مهمل.
    معامل السرعة للفوهة {{ C_v.eq }}، وقطر النفث الخارج منها {{ d.eq }}. قطر دائرة الخطوة {{ D.eq }}، وسرعة دوران
    العجلة {{ N.eq }}.
    زاوية انحراف السرعة النسبية في القدح {{ gamma.eq }}، ومعامل احتكاك القدح (نسبة السرعة النسبية عند مخرجه إلى
    قيمتها عند مدخله) {{ K_b.eq }}.
ask:
  v_1: {unit: m/s, marks: 2, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  Q: {unit: m**3/s, en: the flow rate, ar: معدل السريان}
  u: {unit: m/s, en: the bucket speed, ar: سرعة الأقداح}
  P_r: {unit: kW, marks: 3, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  eta_h: {unit: "%", tolerance: 1.5 %, en: the hydraulic efficiency (runner power over water power at the nozzle inlet), ar: الكفاءة الهيدروليكية (نسبة قدرة العجلة إلى قدرة الماء عند مدخل الفوهة)}
mistakes:
  - {relation: H = (p/1000)/(rho*g), en: The pressure was left in kilopascals, ar: بقي الضغط بالكيلوباسكال دون تحويل}
  - relation: Q = (pi*d**2/4)*(v_1 - u)
    en: A ring of buckets catches the whole jet, unlike a single moving vane
    ar: تلتقط أقداح العجلة النفث كله، بخلاف الريشة المفردة المتحركة
  - relation: eta_h = P_r/(rho*Q*v_1**2/2)
    en: The hydraulic efficiency counts the loss in the nozzle too
    ar: يدخل فقد الفوهة أيضاً في الكفاءة الهيدروليكية
figure: {sketch: pelton-wheel, options: {bucket: true}}
examples:
  - given: {p: 1000, C_v: 1, d: 165, D: 2, N: 320, gamma: 162, K_b: 1}
    expect: {v_1: 44.7214, Q: 0.956253, u: 33.5103, P_r: 700.918, eta_h: 73.2984}
