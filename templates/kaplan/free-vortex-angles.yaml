title: {en: Blade angles in a free vortex, ar: زوايا الريشة في دوامة حرة}
level: 2
given:
  P: {unit: kW, range: [18000, 38000], step: 1000}
  H: {unit: m, range: [20, 34], step: 1}
  N: {unit: rpm, choose: [136, 143, 150, 158, 167, 176]}
  D_t: {unit: m, range: [4.2, 5.2], step: 0.1}
  D_h: {unit: m, range: [1.9, 2.5], step: 0.1}
  eta_o: {unit: "%", range: [83, 87], step: 1}
  eta_h: {unit: "%", range: [90, 94], step: 1}
  x: {choose: [0, 0.5, 1]}
relations:
  - {law: turbine_power, with: {eta: eta_o}}
  - {law: ring_area, with: {D: D_t, d: D_h}}
  - {law: discharge, with: {v: v_f}}
  - {equation: D = D_h + x*(D_t - D_h), en: Diameter at the section, ar: القطر عند المقطع}
  - law: peripheral_speed
  - law: runner_hydraulic_efficiency
  - {law: euler_head, with: {H_e: E, v_w: v_w1}}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_w: v_w1}}
  - {law: runner_exit_angle, with: {beta: beta_2}}
require:
  - eta_o < eta_h
  - 0 <= x <= 1
  - 0.3 <= D_h/D_t <= 0.6
  - 0.3 <= v_f/sqrt(2*g*H) <= 0.75
text:
  en: >
    A Kaplan turbine with tip diameter {{ D_t.eq }} and hub diameter {{ D_h.eq }} gives a shaft power of
    {{ P.eq }} at {{ N.eq }} under a net head of {{ H.eq }}. Its hydraulic efficiency is {{ eta_h.eq }} and its
    overall efficiency {{ eta_o.eq }}. The water arrives as a free vortex, enters without shock and leaves
    axially; the axial velocity is uniform and the blades are thin. Take the blade section at {% if x == 0 %}the
    hub{% elif x == 1 %}the tip{% elif x == 0.5 %}the arithmetic mean diameter{% else %}the position
    given{% endif %} ({{ x.eq }}, on a scale from 0 at the hub to 1 at the tip). Angles are measured from the
    tangent, not the axis: {{ alpha_1.sym }} between the absolute velocity and the direction of blade motion,
    {{ beta_1.sym }} between the inlet relative velocity and that direction (it may be acute or obtuse), and
    {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade motion. The
    hydraulic efficiency is the Euler head over the net head; the overall efficiency is the shaft power over the
    water power.
  ar: >
    يبلغ القطر الخارجي لعجلة توربينة كابلان {{ D_t.eq }} وقطر صرتها {{ D_h.eq }}. تعطي التوربينة على عمودها قدرة
    {{ P.eq }} بسرعة دوران {{ N.eq }} تحت صافي سمت {{ H.eq }}. كفاءتها الهيدروليكية {{ eta_h.eq }} والإجمالية
    {{ eta_o.eq }}. يصل الماء إلى العجلة على شكل دوامة حرة، ويدخلها دون صدمة ويغادرها محورياً، والسرعة المحورية
    منتظمة، وسماكة الريش مهملة. يُدرس مقطع الريشة عند
    {% if x == 0 %}الصرة{% elif x == 1 %}طرفها{% elif x == 0.5 %}القطر المتوسط الحسابي{% else %}الموضع
    المعطى{% endif %} (أي {{ x.eq }} على تدريج يبدأ بالصفر عند الصرة وينتهي بالواحد عند الطرف). تُقاس الزوايا من
    المماس لا من المحور: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية
    {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة)، والزاوية
    {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر
    إلى صافي السمت، والإجمالية هي نسبة قدرة العمود إلى قدرة الماء.
ask:
  v_f: {unit: m/s, marks: 2, en: the axial flow velocity, ar: سرعة السريان المحورية}
  u: {unit: m/s, en: the blade speed at the section, ar: السرعة المحيطية عند المقطع}
  v_w1: {unit: m/s, marks: 2, en: the inlet whirl velocity at the section, ar: سرعة التدويم عند مدخل المقطع}
  alpha_1: {unit: deg, en: the inlet flow angle at the section, ar: زاوية السريان عند مدخل المقطع}
  beta_1: {unit: deg, marks: 2, tolerance: 1 deg, en: the inlet blade angle at the section, ar: زاوية الريشة عند مدخل المقطع}
  beta_2: {unit: deg, en: the exit blade angle at the section, ar: زاوية الريشة عند مخرج المقطع}
mistakes:
  - relation: u = pi*D_t*N/60
    en: The blade speed is that of the section, not of the tip
    ar: تُحسب السرعة المحيطية عند قطر المقطع لا عند طرف الريشة
  - relation: E = eta_o*H
    en: The Euler head goes with the hydraulic efficiency
    ar: يرتبط سمت أويلر بالكفاءة الهيدروليكية لا بالإجمالية
figure: {sketch: kaplan-runner, options: {view: twist}}
examples:
  - given: {P: 40000, H: 35, N: 167, D_t: 5, D_h: 2.5, eta_o: 87, eta_h: 90, x: 1}
    expect: {v_f: 9.09311, u: 43.7205, v_w1: 7.06797, alpha_1: 52.1425, beta_1: 166.067, beta_2: 11.749}
  - given: {P: 40000, H: 35, N: 167, D_t: 5, D_h: 2.5, eta_o: 87, eta_h: 90, x: 0}
    expect: {v_f: 9.09311, u: 21.8602, v_w1: 14.1359, alpha_1: 32.7516, beta_1: 130.347, beta_2: 22.5856}
  - given: {P: 30000, H: 30, N: 150, D_t: 5, D_h: 2.5, eta_o: 85, eta_h: 90, x: 1}
    expect: {v_f: 8.14368, u: 39.2699, v_w1: 6.74486, alpha_1: 50.3674, beta_1: 165.943, beta_2: 11.7158}
  - given: {P: 21000, H: 20, N: 140, D_t: 4.5, D_h: 2.5, eta_o: 80, eta_h: 94, x: 1}
    expect: {v_f: 12.1678, u: 32.9867, v_w1: 5.59098, alpha_1: 65.3217, beta_1: 156.052, beta_2: 20.2475}
  - given: {P: 21000, H: 21.8, N: 140, D_t: 4.5, D_h: 2, eta_o: 88, eta_h: 94, x: 0.5}
    expect: {v_f: 8.74315, u: 23.8237, v_w1: 8.43807, alpha_1: 46.0173, beta_1: 150.392, beta_2: 20.1528}
