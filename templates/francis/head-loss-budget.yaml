title: {en: Where a Francis turbine loses its head, ar: توزع فقد السمت في توربينة فرانسيس}
level: 2
draw:
  ratio: {range: [0.68, 0.78], step: 0.01}
  loss: {unit: m, range: [1.5, 3.2], step: 0.1}
given:
  P: {unit: kW, range: [3000, 6000], step: 100}
  H: {unit: m, range: [54, 68], step: 1}
  N: {unit: rpm, choose: [333, 375, 429]}
  D_1: {unit: m, formula: 60*ratio*sqrt(2*g*H)/(pi*N), step: 0.05}
  eta_h: {unit: "%", range: [87, 91], step: 1}
  eta_o: {unit: "%", range: [81, 85], step: 1}
  v_f1: {unit: m/s, range: [7, 9], step: 0.2}
  h_1: {unit: m, formula: H - loss - z_1 - (v_f1**2 + (60*eta_h*g*H/(pi*D_1*N))**2)/(2*g), step: 0.5}
  z_1: {unit: m, range: [1.8, 2.3], step: 0.1}
  h_2: {unit: m, range: [-3.0, -2.0], step: 0.1}
  z_2: {unit: m, range: [1.2, 1.7], step: 0.1}
  v_2: {unit: m/s, range: [6.3, 7.5], step: 0.1}
  v_3: {unit: m/s, range: [2, 3], step: 0.1}
symbols:
  H_1: {unit: m}
  H_2: {unit: m}
relations:
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - law: runner_hydraulic_efficiency
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - {law: resultant_velocity, with: {v: v_1, v_f: v_f1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_f: v_f1, v_w: v_w1, u: u_1}}
  - {equation: H_1 = h_1 + z_1 + v_1**2/(2*g), en: Total head at runner inlet, ar: السمت الكلي عند مدخل العجلة}
  - equation: H = H_1 + h_g
    en: Energy equation from the casing to the runner
    ar: معادلة الطاقة بين مدخل الغلاف ومدخل العجلة
  - {equation: H_2 = h_2 + z_2 + v_2**2/(2*g), en: Total head at runner exit, ar: السمت الكلي عند مخرج العجلة}
  - {equation: H_1 = H_2 + E + h_r, en: Energy equation across the runner, ar: معادلة الطاقة عبر العجلة}
  - {equation: H_2 = v_3**2/(2*g) + h_d, en: Energy equation along the draft tube, ar: معادلة الطاقة على طول أنبوب السحب}
  - {law: turbine_power, with: {eta: eta_o}}
  - {law: continuity, with: {v: v_3, D: D_3}}
require:
  - eta_o <= eta_h
  - z_2 <= z_1
  - v_3 < v_2
  - min(h_g, h_r, h_d) >= 0.8
text:
  en: >
    A vertical Francis turbine gives a shaft power of {{ P.eq }} at {{ N.eq }}. Its net head, the total head at
    casing entry above tailwater, is {{ H.eq }}. The hydraulic efficiency is {{ eta_h.eq }} and the overall
    efficiency {{ eta_o.eq }}. Water enters the runner without shock at diameter {{ D_1.eq }} with flow velocity
    {{ v_f1.eq }}. It leaves with no whirl at {{ v_2.eq }} into a draft tube, and leaves the tube's circular
    exit at {{ v_3.eq }}. The table gives the gauge pressure head {{ math("h") }} and the height {{ math("z") }}
    above tailwater at runner inlet (1) and exit (2). Angles are measured from the tangent: {{ beta_1.sym }}
    between the inlet relative velocity and the direction of blade motion (it may be acute or obtuse). The
    hydraulic efficiency is the Euler head over the net head; the overall efficiency is the shaft power over the
    water power. Keep four significant figures in your working.
  ar: >
    تعطي توربينة فرانسيس رأسية المحور على عمودها قدرة {{ P.eq }} بسرعة دوران {{ N.eq }}. يبلغ صافي السمت
    {{ H.eq }}، وهو السمت الكلي عند مدخل الغلاف مقيساً من سطح الماء في المسرب السفلي. الكفاءة الهيدروليكية
    {{ eta_h.eq }} والكفاءة الإجمالية {{ eta_o.eq }}. يدخل الماء العجلة دون صدمة عند القطر {{ D_1.eq }} بسرعة
    سريان {{ v_f1.eq }}، ويغادرها دون تدويم بسرعة {{ v_2.eq }} إلى أنبوب السحب، ثم يخرج من مقطعه الدائري الأخير
    بسرعة {{ v_3.eq }}. يعطي الجدول سمت ضغط القياس {{ math("h") }} والارتفاع {{ math("z") }} عن سطح المسرب
    السفلي عند مدخل العجلة (1) ومخرجها (2). تُقاس الزوايا من المماس: الزاوية {{ beta_1.sym }} بين السرعة النسبية
    عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة). الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي
    السمت، والإجمالية هي نسبة قدرة العمود إلى قدرة الماء. احتفظ بأربعة أرقام معنوية في الحسابات.
tables:
  - columns: {h: [h_1, h_2], z: [z_1, z_2]}
    head: {en: Section, ar: المقطع}
    entries: ["1", "2"]
ask:
  v_1: {unit: m/s, marks: 2, tolerance: 1 %, en: the absolute velocity at runner inlet, ar: السرعة المطلقة عند مدخل العجلة}
  beta_1: {unit: deg, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  h_g: {unit: m, marks: 2, tolerance: 0.12 m, en: the head lost in the casing and guide vanes, ar: فقد السمت في الغلاف وريش التوجيه}
  h_r: {unit: m, marks: 2, tolerance: 0.12 m, en: the head lost in the runner, ar: فقد السمت في العجلة}
  h_d: {unit: m, marks: 2, tolerance: 0.05 m, en: "the head lost inside the draft tube, without its exit velocity head", ar: فقد السمت داخل أنبوب السحب دون سمت السرعة عند مخرجه}
  D_3: {unit: m, en: the exit diameter of the draft tube, ar: قطر مخرج أنبوب السحب}
mistakes:
  - relation: H_1 = h_1 + z_1 + v_f1**2/(2*g)
    en: The velocity head takes the whole absolute velocity, not its flow component
    ar: يُحسب سمت السرعة من السرعة المطلقة كلها لا من سرعة السريان وحدها
  - relation: h_r = H_1 - H_2
    en: Most of the drop across the runner is useful work, not loss
    ar: معظم هبوط السمت عبر العجلة شغل مفيد وليس فقداً
  - relation: h_d = H_2
    en: The velocity head at the exit is not lost inside the tube
    ar: سمت السرعة عند المخرج ليس من الفقد داخل الأنبوب
figure: {sketch: francis-unit, options: {total_head: true}}
examples:
  - given: {P: 12500, H: 115, N: 430, D_1: 1.5, eta_h: 90.082, eta_o: 90.082, v_f1: 9.6, h_1: 57, z_1: 2, h_2: -2.5, z_2: 1.5, v_2: 7.2, v_3: 2.5}
    expect: {v_1: 31.5859, beta_1: 110.976, h_g: 5.15038, h_r: 4.61312, h_d: 1.32365, D_3: 2.50287}
  - given: {P: 4461.7, H: 60, N: 375, D_1: 1.25, eta_h: 90, eta_o: 90, v_f1: 8.4, h_1: 28.8, z_1: 1.8, h_2: -2.4, z_2: 1.5, v_2: 7.2, v_3: 2.4}
    expect: {v_1: 23.1605, beta_1: 109.412, h_g: 2.06006, h_r: 2.19774, h_d: 1.44862, D_3: 2.11382}
