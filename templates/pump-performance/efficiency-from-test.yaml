title: {en: Efficiencies from a pump test, ar: كفاءتا مضخة من نتائج اختبارها}
level: 2
given:
  Q: {unit: L/s, range: [26, 34], step: 0.5}
  d_s: {unit: mm, choose: [125, 150]}
  d_d: {unit: mm, choose: [80, 100]}
  h_vac: {unit: m, range: [3.2, 5], step: 0.1}
  h_del: {unit: m, range: [12, 17], step: 0.2}
  z_g: {unit: m, range: [1, 2.8], step: 0.1}
  P_s: {unit: kW, range: [7.5, 10], step: 0.1}
  N: {unit: rpm, range: [1400, 1500], step: 10}
  D_2: {unit: mm, range: [240, 265], step: 5}
  A_2: {unit: cm**2, range: [150, 200], step: 5}
  beta_2: {unit: deg, range: [26, 36], step: 1}
  s: {range: [0.7, 0.85], step: 0.01}
relations:
  - {law: continuity, with: {v: v_s, D: d_s}, en: suction branch, ar: فرع السحب}
  - {law: continuity, with: {v: v_d, D: d_d}, en: delivery branch, ar: فرع الطرد}
  - equation: H_m = h_del + h_vac + (v_d^2 - v_s^2)/(2*g)
    en: Rise of total head across the pump
    ar: زيادة السمت الكلي عبر المضخة
  - {law: pump_efficiency, with: {eta: eta_o, H: H_m, P: P_s}}
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: discharge, with: {A: A_2, v: v_f2}, en: impeller outlet, ar: مخرج العجلة}
  - {law: impeller_whirl, with: {v_w: v_w2_ideal, u: u_2, v_f: v_f2, beta: beta_2}}
  - {equation: v_w2 = s*v_w2_ideal, en: Whirl with slip, ar: سرعة التدويم مع الانزلاق}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - law: pump_manometric_efficiency
  - {equation: h_vac = z_g + h_ls + v_s^2/(2*g), en: Energy equation from the sump to the suction gauge, ar: معادلة الطاقة بين الحوض ومقياس السحب}
require:
  - H_e > 0
  - 0.55 <= eta_o <= eta_man - 0.03
  - eta_man <= 0.92
  - h_ls >= 0.5
text:
  en: >
    A centrifugal pump on test delivers {{ Q.eq }} of water at {{ N.eq }} and takes a shaft power {{ P_s.eq }}. Its suction and delivery
    branches have bores {{ d_s.eq }} and {{ d_d.eq }}. Gauges on them, both {{ z_g.eq }} above the water in the open sump, read {{ h_vac.eq }}
    below and {{ h_del.eq }} above atmospheric pressure, in metres of water. The impeller has a diameter {{ D_2.eq }}, an effective outlet area {{ A_2.eq }} and an
    outlet blade angle {{ beta_2.eq }}, from the tangent that points against the rotation. The water enters without whirl, and the slip factor
    (actual over ideal outlet whirl) is {{ s.eq }}. The manometric head is the rise of total head, velocity heads included; base both
    efficiencies on it, and the Euler head on the actual whirl.
  ar: >
    أعطت مضخة طرد مركزي في اختبارها تصريفاً من الماء قدره {{ Q.eq }} عند السرعة {{ N.eq }} بقدرة عمود {{ P_s.eq }}. قطر فرع السحب {{ d_s.eq }}
    وقطر فرع الطرد {{ d_d.eq }}، وعليهما مقياسا ضغط يعلو كلاهما سطح الماء في الحوض المكشوف بمقدار {{ z_g.eq }}. قراءة الأول {{ h_vac.eq }}
    تحت الضغط الجوي، وقراءة الثاني {{ h_del.eq }} فوقه، بأمتار من الماء. قطر العجلة {{ D_2.eq }} ومساحة مخرجها الفعالة {{ A_2.eq }}، وزاوية الريشة عند المخرج
    {{ beta_2.eq }} مقيسةً من المماس المعاكس لاتجاه الدوران. يدخل الماء دون تدويم، ومعامل الانزلاق (نسبة سرعة التدويم الفعلية إلى المثالية
    عند المخرج) {{ s.eq }}. السمت المانومتري هو الزيادة في السمت الكلي بما فيه سمت السرعة، وعلى أساسه تُحسب الكفاءتان، ويُحسب سمت أويلر من
    سرعة التدويم الفعلية.
ask:
  H_m: {unit: m, marks: 2, en: the manometric head, ar: السمت المانومتري}
  eta_o: {unit: "%", en: the overall efficiency (water power over shaft power), ar: الكفاءة الإجمالية (نسبة قدرة الماء إلى قدرة العمود)}
  H_e: {unit: m, marks: 3, en: the Euler head, ar: سمت أويلر}
  eta_man: {unit: "%", en: the manometric efficiency (manometric head over Euler head), ar: الكفاءة المانومترية (نسبة السمت المانومتري إلى سمت أويلر)}
  h_ls: {unit: m, en: the head lost in the suction pipe, ar: السمت الضائع في أنبوب السحب}
mistakes:
  - relation: H_m = h_del - h_vac + (v_d^2 - v_s^2)/(2*g)
    en: "The suction gauge reads below atmospheric, so its reading adds to the rise"
    ar: قراءة مقياس السحب دون الضغط الجوي، فتُضاف إلى الزيادة ولا تُطرح منها
  - {relation: H_m = h_del + h_vac, en: "The branches differ in bore, so the velocity heads do not cancel", ar: قطرا الفرعين مختلفان، فلا يُهمل الفرق بين سمتي السرعة}
figure: pump-test-gauges
examples:
  - given: {Q: 200, d_s: 300, d_d: 225, h_vac: 3.6, h_del: 18.6, z_g: 1.5, P_s: 71, N: 1200, D_2: 300, A_2: 1100, beta_2: 35, s: 1.0}
    expect: {H_m: 23.0816, eta_o: 63.7831, H_e: 31.2294, eta_man: 73.9097, h_ls: 1.69197}
