title: {en: Energy balance of a Pelton turbine, ar: موازنة الطاقة في توربين بلتون}
level: 2
draw:
  wheel: {range: [0.85, 0.93], step: 0.01}
  drag: {range: [0.02, 0.07], step: 0.005}
given:
  H: {unit: m, range: [100, 200], step: 5}
  Q: {unit: m**3/s, range: [0.25, 0.48], step: 0.01}
  C_v: {range: [0.95, 0.985], step: 0.005}
  P_s: {unit: kW, formula: (1 - drag)*wheel*C_v**2*rho*g*Q*H, step: 5}
  P_mech: {unit: kW, formula: drag*wheel*C_v**2*rho*g*Q*H, step: 0.5}
symbols:
  P_r: kW
relations:
  - {law: water_power, with: {P: P_w}}
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: pelton_jet_power, with: {P: P_jet, v: v_1}}
  - {equation: loss_n = P_w - P_jet, en: Loss in the nozzle, ar: الفقد في الفوهة}
  - {equation: P_r = P_s + P_mech, en: Runner power, ar: قدرة العجلة}
  - {equation: loss_b = P_jet - P_r, en: Loss in the buckets and the leaving water, ar: الفقد في الأقداح ومع الماء المغادر}
  - {law: runner_mechanical_efficiency, with: {P: P_s}}
  - {equation: eta_o = P_s/P_w, en: Overall efficiency, ar: الكفاءة الإجمالية}
require:
  - 0.06 <= loss_b/P_w <= 0.2  # a smaller loss would miss its tolerance with g = 9.8
text:
  en: >
    In a test, a Pelton turbine takes {{ Q.eq }} under a net head of {{ H.eq }} and gives a shaft power of
    {{ P_s.eq }}. Bearing friction and windage absorb {{ P_mech.eq }}. The nozzle's velocity coefficient is
    {{ C_v.eq }}. The losses are small differences of large numbers, so keep five significant figures in your
    working.
  ar: >
    في اختبار لتوربين بلتون كان معدل السريان {{ Q.eq }} وصافي السمت {{ H.eq }} وقدرة العمود {{ P_s.eq }}، واستهلك
    احتكاك المحامل ومقاومة الهواء قدرة {{ P_mech.eq }}. معامل السرعة للفوهة {{ C_v.eq }}. الفواقد فروق صغيرة بين
    أعداد كبيرة، فاحتفظ بخمسة أرقام معنوية في الحسابات.
ask:
  P_w: {unit: kW, tolerance: 0.5 %, en: the water power at the nozzle inlet, ar: قدرة الماء عند مدخل الفوهة}
  P_jet: {unit: kW, tolerance: 1 %, en: the kinetic power of the jet, ar: القدرة الحركية للنفث}
  loss_n: {unit: kW, print: dP_n, tolerance: [2 %, 0.6 kW], en: the power lost in the nozzle, ar: القدرة المفقودة في الفوهة}
  loss_b: {unit: kW, print: dP_b, marks: 2, tolerance: [2 %, 0.6 kW], en: the power lost in bucket friction and in the leaving water together, ar: مجموع القدرة المفقودة باحتكاك الأقداح ومع الماء المغادر}
  eta_m: {unit: "%", tolerance: 0.5 %, en: the mechanical efficiency (shaft power over runner power), ar: الكفاءة الميكانيكية (نسبة قدرة العمود إلى قدرة العجلة)}
  eta_o: {unit: "%", tolerance: 1 %, en: the overall efficiency (shaft power over water power), ar: الكفاءة الإجمالية (نسبة قدرة العمود إلى قدرة الماء)}
mistakes:
  - relation: P_jet = C_v*P_w
    en: Kinetic energy goes with the square of the velocity coefficient
    ar: تتناسب طاقة الحركة مع مربع معامل السرعة
  - relation: P_r = P_s - P_mech
    en: The runner supplies both the shaft power and the mechanical loss
    ar: تغطي قدرة العجلة قدرة العمود والفقد الميكانيكي معاً
figure: pelton-power-flow
examples:
  - given: {H: 120, Q: 0.39, C_v: 0.98, P_s: 409, P_mech: 20.9}
    expect: {P_w: 459.108, P_jet: 440.927, loss_n: 18.1807, loss_b: 11.0273, eta_m: 95.1384, eta_o: 89.0858}
