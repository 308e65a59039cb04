title: {en: Net head from the pressure in the casing, ar: صافي السمت من الضغط في الغلاف الحلزوني}
level: 2
given:
  h_c: {unit: m, range: [160, 260], step: 5}
  v_c: {unit: m/s, range: [6, 10], step: 0.2}
  z_c: {unit: m, range: [1.5, 3.5], step: 0.1}
  Q: {unit: m**3/s, range: [14, 24], step: 0.5}
  N: {unit: rpm, choose: [333, 375, 429]}
  D_1: {unit: m, range: [2.0, 2.7], step: 0.05}
  b_1: {unit: mm, range: [240, 350], step: 10}
  k: {range: [0.92, 0.96], step: 0.01}
  eta_h: {unit: "%", range: [90, 94], step: 1}
  eta_o: {unit: "%", range: [82, 87], step: 1}
relations:
  - equation: H = h_c + v_c**2/(2*g) + z_c
    en: Total head at the casing above tailwater
    ar: السمت الكلي عند مدخل الغلاف فوق المسرب السفلي
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - {law: runner_rim_discharge, with: {D: D_1, b: b_1, v_f: v_f1}}
  - law: runner_hydraulic_efficiency
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - {law: flow_angle, with: {alpha: alpha_1, v_f: v_f1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_f: v_f1, v_w: v_w1, u: u_1}}
  - {law: turbine_power, with: {eta: eta_o}}
  - law: turbine_specific_speed
  - {law: resultant_velocity, with: {v: v_1, v_f: v_f1, v_w: v_w1}}
  - {equation: f_kin = v_1**2/(2*g*H), en: Kinetic share of the head at runner inlet, ar: نسبة سمت السرعة عند مدخل العجلة}
require:
  - eta_o < eta_h
  - 0.6 <= u_1/sqrt(2*g*H) <= 0.9
text:
  en: >
    At the entry to the spiral casing of a vertical Francis turbine, {{ z_c.eq }} above tailwater, the gauge
    pressure head is {{ h_c.eq }} and the velocity {{ v_c.eq }}. The turbine passes {{ Q.eq }} at {{ N.eq }}. At
    inlet its runner has diameter {{ D_1.eq }} and width {{ b_1.eq }}. The blades leave a fraction {{ k.eq }} of
    the circumference open. The hydraulic efficiency is {{ eta_h.eq }} and the overall efficiency
    {{ eta_o.eq }}. The water enters the runner without shock and leaves with no whirl; its velocity in the
    tailrace is negligible. Angles are measured from the tangent: {{ alpha_1.sym }} between the absolute
    velocity and the direction of blade motion, and {{ beta_1.sym }} between the inlet relative velocity and
    that direction (it may be acute or obtuse). The hydraulic efficiency is the Euler head over the net head;
    the overall efficiency is the shaft power over the water power.
  ar: >
    في توربينة فرانسيس رأسية المحور، يرتفع مدخل الغلاف الحلزوني بمقدار {{ z_c.eq }} عن سطح الماء في المسرب
    السفلي، وسمت ضغط القياس عنده {{ h_c.eq }} والسرعة {{ v_c.eq }}. تدور التوربينة بسرعة {{ N.eq }} ومعدل
    السريان فيها {{ Q.eq }}. قطر العجلة عند المدخل {{ D_1.eq }} وعرضها عنده {{ b_1.eq }}. عامل مساحة الريش (نسبة
    الجزء المفتوح من المحيط) {{ k.eq }}. الكفاءة الهيدروليكية {{ eta_h.eq }} والكفاءة الإجمالية {{ eta_o.eq }}.
    يدخل الماء العجلة دون صدمة ويغادرها دون تدويم، وتُهمل سرعته في المسرب السفلي. تُقاس الزوايا من المماس:
    الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين السرعة النسبية
    عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة). الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي
    السمت، والإجمالية هي نسبة قدرة العمود إلى قدرة الماء.
ask:
  H: {unit: m, tolerance: 0.6 m, en: the net head, ar: صافي السمت}
  alpha_1: {unit: deg, marks: 3, en: the guide vane angle, ar: زاوية ريش التوجيه}
  beta_1: {unit: deg, marks: 2, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  P: {unit: kW, en: the shaft power, ar: قدرة العمود}
  N_s: {en: "the specific speed (rpm, kW, m)", ar: "السرعة النوعية (rpm, kW, m)"}
  f_kin: {unit: "%", en: the velocity head at runner inlet as a percentage of the net head, ar: سمت السرعة عند مدخل العجلة نسبةً مئوية من صافي السمت}
mistakes:
  - relation: H = h_c
    en: The net head also includes the velocity head and the height above tailwater
    ar: يشمل صافي السمت أيضاً سمت السرعة والارتفاع عن المسرب السفلي
figure: francis-unit
examples:
  - given: {h_c: 240, v_c: 8.8, z_c: 2.8, Q: 18, N: 400, D_1: 2.8, b_1: 350, k: 0.94, eta_h: 89, eta_o: 83}
    expect: {H: 246.747, alpha_1: 9.60944, beta_1: 164.15, P: 36163.6, N_s: 77.7823, f_kin: 28.6755}
