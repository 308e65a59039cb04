title: {en: Pressure at the inlet of a draft tube, ar: الضغط عند مدخل أنبوب السحب}
level: 2
given:
  v_2: {unit: m/s, range: [6, 11], step: 0.5}
  A_2: {unit: m**2, range: [7, 15], step: 0.5}
  A_3: {unit: m**2, range: [22, 45], step: 1}
  H_s: {unit: m, range: [0.5, 4], step: 0.25}
  eta_r: {unit: "%", range: [70, 92], step: 2}
  h_atm: {unit: m, range: [10.0, 10.3], step: 0.1}
symbols:
  dh_v: {unit: m}
relations:
  - {law: discharge, with: {A: A_2, v: v_2}, en: inlet, ar: المدخل}
  - {law: discharge, with: {A: A_3, v: v_3}, en: exit, ar: المخرج}
  - {equation: dh_v = (v_2**2 - v_3**2)/(2*g), en: Drop in velocity head, ar: نقص سمت السرعة}
  - {equation: h_f = (1 - eta_r)*dh_v, en: Friction loss, ar: فقد الاحتكاك}
  - {equation: h_rec = dh_v - h_f, en: Head regained, ar: السمت المسترجع}
  - law: draft_tube_vacuum
  - {equation: h_abs = h_atm - h_vac, en: Absolute pressure head, ar: سمت الضغط المطلق}
  - equation: h_lost = h_f + v_3**2/(2*g)
    en: Friction loss plus exit velocity head
    ar: مجموع فقد الاحتكاك وسمت سرعة الخروج
  - {equation: P_exit = rho*Q*v_3**2/2, en: Kinetic power at the exit, ar: القدرة الحركية عند المخرج}
require:
  - 2 <= A_3/A_2 <= 4
  - h_vac > 0
  - h_abs >= 2.5
text:
  en: >
    Water enters a draft tube with no whirl at {{ v_2.eq }}. The inlet has area {{ A_2.eq }} and is {{ H_s.eq }}
    above tailwater; the exit has area {{ A_3.eq }} and is submerged. Of the drop in velocity head from inlet to
    exit, {{ eta_r.eq }} is regained as pressure and the rest is lost to friction. The atmospheric pressure head
    is {{ h_atm.eq }} of water. The tailwater is at atmospheric pressure and its velocity is negligible.
  ar: >
    يدخل الماء أنبوب سحب بسرعة {{ v_2.eq }} دون تدويم. مساحة مدخل الأنبوب {{ A_2.eq }} وارتفاعه عن سطح الماء في
    المسرب السفلي {{ H_s.eq }}، ومخرجه مغمور مساحته {{ A_3.eq }}. يُسترجع على شكل ضغط ما نسبته {{ eta_r.eq }} من
    نقص سمت السرعة بين المدخل والمخرج، ويُفقد الباقي بالاحتكاك. سمت الضغط الجوي {{ h_atm.eq }} من الماء. الماء
    في المسرب السفلي معرّض للضغط الجوي، وسرعته مهملة.
ask:
  v_3: {unit: m/s, en: the exit velocity, ar: السرعة عند المخرج}
  h_f: {unit: m, en: the friction loss in the tube, ar: فقد الاحتكاك في الأنبوب}
  h_vac: {unit: m, marks: 2, tolerance: 0.05 m, en: "the vacuum head at the inlet, as a positive number", ar: سمت الضغط الفراغي عند المدخل بقيمة موجبة}
  h_abs: {unit: m, tolerance: 0.05 m, en: the absolute pressure head at the inlet, ar: سمت الضغط المطلق عند المدخل}
  h_lost: {unit: m, en: the friction loss plus the exit velocity head, ar: مجموع فقد الاحتكاك وسمت السرعة عند المخرج}
  P_exit: {unit: kW, en: the kinetic power carried into the tailrace, ar: القدرة الحركية التي يحملها الماء إلى المسرب السفلي}
mistakes:
  - relation: h_rec = dh_v + h_f
    en: Friction in the tube lessens the vacuum at its inlet
    ar: الاحتكاك في الأنبوب يُنقص الضغط الفراغي عند مدخله ولا يزيده
  - relation: h_vac = h_rec - H_s
    en: Height above tailwater deepens the vacuum
    ar: الارتفاع عن المسرب السفلي يزيد الضغط الفراغي ولا يُنقصه
  - relation: h_rec = eta_r*v_2**2/(2*g)
    en: The share applies to the drop in velocity head, not to the whole inlet velocity head
    ar: النسبة المعطاة هي من نقص سمت السرعة لا من سمت السرعة عند المدخل كله
figure: {sketch: draft-tube, options: {gauge: false}}
examples:
  - given: {v_2: 7, A_2: 10, A_3: 14, H_s: 1, eta_r: 100, h_atm: 10}
    expect: {v_3: 5, h_f: 0, h_vac: 2.22324, h_abs: 7.77676, h_lost: 1.27421, P_exit: 875}
  - given: {v_2: 7, A_2: 10, A_3: 14, H_s: 1, eta_r: 0, h_atm: 10}
    expect: {v_3: 5, h_f: 1.22324, h_vac: 1, h_abs: 9, h_lost: 2.49745, P_exit: 875}
  - given: {v_2: 8, A_2: 10, A_3: 30, H_s: 2.5, eta_r: 80, h_atm: 10}
    expect: {v_3: 2.66667, h_f: 0.579907, h_vac: 4.81963, h_abs: 5.18037, h_lost: 0.942349, P_exit: 284.444}
  - given: {v_2: 12, A_2: 25, A_3: 75, H_s: 0.9, eta_r: 77.5, h_atm: 10.3}
    expect: {v_3: 4, h_f: 1.46789, h_vac: 5.95607, h_abs: 4.34393, h_lost: 2.28338, P_exit: 2400}
