title: {en: Hydraulic efficiency from the blade angle, ar: الكفاءة الهيدروليكية من زاوية الريشة}
level: 2
draw:
  share: {range: [0.8, 0.94], step: 0.01}
given:
  H: {unit: m, range: [20, 28], step: 1}
  N: {unit: rpm, choose: [136, 143, 150, 158]}
  D_t: {unit: m, range: [4.0, 4.8], step: 0.1}
  D_h: {unit: m, range: [1.7, 2.3], step: 0.1}
  K_f: {range: [0.4, 0.52], step: 0.01}
  beta_1:
    unit: deg
    formula: atan2(K_f*sqrt(2*g*H), 60*share*g*H/(pi*D_t*N) - pi*D_t*N/60)
    step: 0.1
relations:
  - law: runner_flow_ratio
  - {law: ring_area, with: {D: D_t, d: D_h}}
  - {law: discharge, with: {v: v_f}}
  - {law: peripheral_speed, with: {D: D_t}}
  - {equation: v_w1 = u + v_f*cot(beta_1), en: "Inlet triangle, whirl velocity", ar: مثلث سرعات المدخل، سرعة التدويم}
  - {law: euler_head, with: {H_e: E, v_w: v_w1}}
  - law: runner_hydraulic_efficiency
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: runner_exit_angle, with: {beta: beta_2}}
require:
  - 0.75 <= eta_h <= 0.96
  - 0.3 <= D_h/D_t <= 0.6
  - 1.35 <= u/sqrt(2*g*H) <= 1.8
text:
  en: >
    A Kaplan runner with tip diameter {{ D_t.eq }} and hub diameter {{ D_h.eq }} turns at {{ N.eq }} under a net
    head of {{ H.eq }}, with a flow ratio of {{ K_f.eq }}. The inlet blade angle at the tip is {{ beta_1.eq }}.
    The water enters without shock and leaves axially. The axial velocity is uniform, every radius does the same
    work, and the blades are thin. Angles are measured from the tangent, not the axis: {{ alpha_1.sym }} between
    the absolute velocity and the direction of blade motion, {{ beta_1.sym }} between the inlet relative
    velocity and that direction, and {{ beta_2.sym }} between the exit relative velocity and the direction
    opposite to blade motion. The hydraulic efficiency is the Euler head divided by the net head. Keep four
    significant figures in your working.
  ar: >
    عجلة كابلان قطرها الخارجي {{ D_t.eq }} وقطر صرتها {{ D_h.eq }}، تدور بسرعة {{ N.eq }} تحت صافي سمت
    {{ H.eq }} بنسبة سريان {{ K_f.eq }}. وعند القطر الخارجي تبلغ زاوية الريشة عند المدخل {{ beta_1.eq }}. يدخل
    الماء دون صدمة ويخرج محورياً. السرعة المحورية منتظمة، والشغل متساوٍ عند جميع أنصاف الأقطار، وسماكة الريش
    مهملة. تُقاس الزوايا من المماس لا من المحور: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش،
    والزاوية {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين
    السرعة النسبية عند المخرج وعكس اتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  v_f: {unit: m/s, en: the axial flow velocity, ar: سرعة السريان المحورية}
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  v_w1: {unit: m/s, marks: 2, en: the inlet whirl velocity at the tip, ar: سرعة التدويم عند المدخل على القطر الخارجي}
  eta_h: {unit: "%", marks: 2, en: the hydraulic efficiency, ar: الكفاءة الهيدروليكية}
  alpha_1: {unit: deg, en: the inlet flow angle at the tip, ar: زاوية السريان عند المدخل على القطر الخارجي}
  beta_2: {unit: deg, en: the exit blade angle at the tip, ar: زاوية الريشة عند المخرج على القطر الخارجي}
mistakes:
  - relation: v_w1 = u - v_f*cot(beta_1)
    en: With an obtuse blade angle the whirl is less than the blade speed
    ar: عندما تكون زاوية الريشة منفرجة تكون سرعة التدويم أصغر من السرعة المحيطية
figure: {sketch: kaplan-runner, options: {view: none}}
examples:
  - given: {H: 22, N: 150, D_t: 4.5, D_h: 2, K_f: 0.43, beta_1: 163.317}
    expect: {v_f: 8.93366, Q: 114.018, v_w1: 5.53335, eta_h: 90.6148, alpha_1: 58.2266, beta_2: 14.1856}
