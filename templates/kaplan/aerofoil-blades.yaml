title: {en: Runner blades as aerofoils, ar: ريش العجلة بوصفها جنيحات هوائية}
level: 2
given:
  z: {choose: [4, 5]}
  N: {unit: rpm, range: [190, 215], step: 5}
  R: {unit: m, range: [1.0, 1.15], step: 0.05}
  s: {unit: m, range: [0.5, 0.8], step: 0.05}
  c: {unit: m, range: [1.15, 1.4], step: 0.05}
  gamma: {unit: deg, range: [13, 17], step: 1}
  alpha_1: {unit: deg, range: [26, 32], step: 1}
  v_f: {unit: m/s, range: [4.8, 5.6], step: 0.1}
  C_L: {range: [0.7, 0.9], step: 0.02}
  C_D: {range: [0.03, 0.05], step: 0.005}
  H: {unit: m, range: [13, 16], step: 0.5}
  k: {range: [0.85, 0.92], step: 0.01}
symbols:
  theta: {unit: deg, min: 0, max: 180}
  F_L: {unit: kN}
  F_D: {unit: kN}
relations:
  - {law: peripheral_speed_at_radius, with: {r: R}}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - equation: tan(theta) = v_f/(u - v_w1)
    en: Angle of the relative flow to the plane of rotation
    ar: زاوية السرعة النسبية مع مستوى الدوران
  - {equation: i = theta - gamma, en: Angle of incidence, ar: زاوية السقوط}
  - {law: oblique_relative_speed, with: {v_w: v_w1}}
  - {equation: A_b = c*s, en: Plan area of one blade, ar: مساحة الريشة الواحدة}
  - {law: aerofoil_lift, with: {A: A_b, v: v_r}}
  - {law: aerofoil_drag, with: {A: A_b, v: v_r}}
  - {equation: F_t = F_L*sin(theta) - F_D*cos(theta), en: Forces along the blade motion, ar: محصلة القوى باتجاه حركة الريشة}
  - {equation: F_a = F_L*cos(theta) + F_D*sin(theta), en: Forces along the shaft, ar: محصلة القوى باتجاه المحور}
  - {equation: P_r = z*F_t*u, en: Power of all the blades, ar: قدرة الريش مجتمعة}
  - {equation: A = 2*pi*R*s*k, en: Open area of the annulus, ar: المساحة المفتوحة من المقطع الحلقي}
  - {law: discharge, with: {v: v_f}}
  - {equation: eta_th = P_r/(rho*g*Q*H), en: Theoretical efficiency, ar: الكفاءة النظرية}
require:
  - 2*deg <= i <= 12*deg
  - 0.65 <= eta_th <= 0.9
  - P_r + z*F_D*v_r < rho*g*Q*H
text:
  en: >
    An axial runner with {{ z.eq }} blades turns at {{ N.eq }} under a net head of {{ H.eq }}. Each blade has
    mean radius {{ R.eq }}, radial span {{ s.eq }} and chord {{ c.eq }}, and its chord makes {{ gamma.eq }} with
    the plane of rotation. The water arrives with axial velocity {{ v_f.eq }}, its absolute velocity making
    {{ alpha_1.eq }} with the direction of blade motion. The flow area is a fraction {{ k.eq }} of the annulus
    that the blades sweep. Treat each blade as an isolated aerofoil at the mean radius in the inlet relative
    flow, with lift coefficient {{ C_L.eq }} and drag coefficient {{ C_D.eq }}, both based on chord times span.
    The theoretical efficiency is the runner power divided by the water power at the net head.
  ar: >
    عجلة محورية عدد ريشها {{ z.eq }} تدور بسرعة {{ N.eq }} تحت صافي سمت {{ H.eq }}. نصف القطر المتوسط لكل ريشة
    {{ R.eq }} وباعها (طولها باتجاه نصف القطر) {{ s.eq }} ووترها {{ c.eq }}، ويصنع الوتر زاوية {{ gamma.eq }} مع
    مستوى الدوران. يصل الماء بسرعة محورية {{ v_f.eq }}، وتصنع سرعته المطلقة زاوية {{ alpha_1.eq }} مع اتجاه حركة
    الريش. نسبة مساحة السريان إلى مساحة الحلقة التي تمسحها الريش {{ k.eq }}. تُعامل كل ريشة على أنها جنيح هوائي
    منفرد عند نصف القطر المتوسط يتعرض للسرعة النسبية عند المدخل، معامل رفعه {{ C_L.eq }} ومعامل سحبه
    {{ C_D.eq }}، وكلاهما منسوب إلى حاصل ضرب الوتر في الباع. الكفاءة النظرية هي نسبة قدرة العجلة إلى قدرة الماء
    عند صافي السمت.
ask:
  i: {unit: deg, marks: 2, tolerance: [2 %, 0.3 deg], en: the angle of incidence of the relative flow on the chord, ar: زاوية السقوط بين السرعة النسبية والوتر}
  v_r: {unit: m/s, en: the relative velocity, ar: السرعة النسبية}
  F_t: {unit: kN, marks: 2, en: the tangential force on one blade, ar: القوة المماسية على الريشة الواحدة}
  F_a: {unit: kN, en: the axial force on one blade, ar: القوة المحورية على الريشة الواحدة}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  eta_th: {unit: "%", marks: 2, en: the theoretical efficiency, ar: الكفاءة النظرية}
mistakes:
  - relation: F_t = F_L*sin(theta) + F_D*cos(theta)
    en: Drag opposes the motion of the blade
    ar: قوة السحب تعاكس حركة الريشة
  - relation: F_t = F_L*sin(gamma) - F_D*cos(gamma)
    en: Lift and drag are set by the direction of the relative flow, not of the chord
    ar: يتحدد اتجاها الرفع والسحب بالسرعة النسبية لا بالوتر
  - relation: F_a = F_L*cos(theta) - F_D*sin(theta)
    en: Drag acts downstream, so it adds to the axial force
    ar: تؤثر قوة السحب باتجاه السريان، فتزيد القوة المحورية
figure: runner-aerofoil
examples:
  - given: {z: 5, N: 180, R: 1.45, s: 0.38, c: 1.2, gamma: 12, alpha_1: 22, v_f: 4.8, C_L: 0.76, C_D: 0.04, H: 12, k: 0.9}
    expect: {i: 5.25744, v_r: 16.1798, F_t: 11.1775, F_a: 44.0286, P_r: 1527.5, eta_th: 86.7595}
  - given: {z: 4, N: 240, R: 1.5, s: 2.2, c: 1.2, gamma: 33.91, alpha_1: 28, v_f: 11.737, C_L: 1.4, C_D: 0.2, H: 45, k: 1}
    expect: {i: 3.00266, v_r: 19.5422, F_t: 343.259, F_a: 624.836, P_r: 51762.2, eta_th: 48.1815}
