title: {en: A Pelton wheel on a long penstock, ar: عجلة بلتون في نهاية ماسورة إمداد طويلة}
level: 3
given:
  H_g: {unit: m, range: [250, 600], step: 10}
  L: {unit: m, range: [1000, 4000], step: 100}
  D_p: {unit: m, range: [0.45, 0.8], step: 0.05}
  f: {range: [0.005, 0.009], step: 0.0005}
  d: {unit: mm, range: [70, 130], step: 5}
  C_v: {range: [0.96, 0.99], step: 0.005}
  k: {range: [0.44, 0.48], step: 0.01}
  gamma: {unit: deg, range: [158, 170], step: 1}
  K_b: {range: [0.82, 0.95], step: 0.01}
  eta_m: {unit: "%", range: [90, 98], step: 1}
symbols:
  F: kN
relations:
  - equation: K_p = 4*f*(L/D_p)*(d/D_p)**4
    en: Penstock friction as a multiple of the jet's velocity head, by continuity
    ar: نسبة فقد الاحتكاك في الماسورة إلى سمت سرعة النفث، من معادلة الاستمرار
  - equation: H_g = (1/C_v**2 + K_p)*v_1**2/(2*g)
    en: Energy equation from the lake to the jet
    ar: معادلة الطاقة بين سطح البحيرة والنفث
  - {law: continuity, with: {v: v_1, D: d}, en: jet, ar: النفث}
  - {law: continuity, with: {v: v_p, D: D_p}, en: penstock, ar: ماسورة الإمداد}
  - {law: fanning_friction, with: {v: v_p, D: D_p}}
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - {law: pelton_outlet_angle, with: {beta: beta_2}}
  - {law: pelton_bucket_force, with: {v: v_1, beta: beta_2}}
  - {law: work_per_second, with: {P: P_r}, en: runner power, ar: قدرة العجلة}
  - {law: runner_mechanical_efficiency, with: {P: P_s}}
require:
  - 0.03 <= h_f/H_g <= 0.2
text:
  en: >
    A lake stands {{ H_g.eq }} above the single nozzle of a Pelton wheel. The penstock has length {{ L.eq }},
    diameter {{ D_p.eq }} and Fanning friction coefficient {{ f.eq }}, so that
    {{ math("h_f = 4*f*(L/D_p)*v_p^2/(2*g)") }} at a pipe velocity {{ math("v_p") }};
    ignore its minor losses. The jet's diameter is {{ d.eq }}, and
    the nozzle's velocity coefficient, on the total head at its inlet, is {{ C_v.eq }}. The ratio of bucket speed
    to jet speed is {{ k.eq }}.
    The buckets turn the relative velocity through {{ gamma.eq }}, and the relative speed at outlet is
    {{ K_b.eq }} times that at inlet. The mechanical efficiency is {{ eta_m.eq }}.
  ar: >
    يقع سطح بحيرة على ارتفاع {{ H_g.eq }} فوق الفوهة الوحيدة لعجلة بلتون. طول ماسورة الإمداد {{ L.eq }} وقطرها
    {{ D_p.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/D_p)*v_p^2/(2*g)") }}
    حيث {{ math("v_p") }} سرعة الماء فيها،
    وتُهمل فواقدها الثانوية. قطر النفث {{ d.eq }}، ومعامل السرعة للفوهة منسوباً إلى السمت الكلي عند مدخلها
    {{ C_v.eq }}، ونسبة سرعة القدح إلى سرعة النفث {{ k.eq }}.
    زاوية انحراف السرعة النسبية في القدح {{ gamma.eq }}، ومعامل احتكاك القدح (نسبة السرعة النسبية عند مخرجه إلى
    قيمتها عند مدخله) {{ K_b.eq }}. الكفاءة الميكانيكية {{ eta_m.eq }}.
ask:
  v_1: {unit: m/s, min: 0, marks: 4, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  Q: {unit: m**3/s, en: the flow rate, ar: معدل السريان}
  h_f: {unit: m, en: the friction loss in the penstock, ar: فقد السمت بالاحتكاك في ماسورة الإمداد}
  P_r: {unit: kW, marks: 3, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  P_s: {unit: kW, en: the shaft power, ar: قدرة العمود}
mistakes:
  - relation: v_1 = C_v*sqrt(2*g*H_g)
    en: Friction in the penstock takes part of the head before the nozzle
    ar: يستهلك الاحتكاك في ماسورة الإمداد جزءاً من السمت قبل الفوهة
  - relation: K_p = f*(L/D_p)*(d/D_p)**4
    en: f is Fanning's coefficient, so the friction loss has a factor 4
    ar: المعامل f هو معامل فانينغ، فيدخل العامل 4 في فاقد الاحتكاك
  - {relation: v_1 = sqrt(2*g*H_g/(1 + K_p)), en: The nozzle's velocity coefficient was left out, ar: أُغفل معامل السرعة للفوهة}
figure: {sketch: pelton-plant, options: {bucket: true}}
examples:
  - given: {H_g: 400, L: 4000, D_p: 0.6, f: 0.008, d: 80, C_v: 0.97, k: 0.48, gamma: 165, K_b: 0.85, eta_m: 90}
    expect: {v_1: 83.3288, Q: 0.418856, h_f: 23.8619, P_r: 1321.96, P_s: 1189.76}
