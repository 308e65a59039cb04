title: {en: Where a blower's power goes, ar: توزيع فواقد القدرة في نافخ}
level: 2
draw:
  rim: {unit: m/s, formula: pi*D_2*N/60, step: 0.01}
  euler: {unit: m, formula: rim*(rim - Q*cot(beta_2)/(pi*D_2*B_2))/g, step: 0.01}
  delivered: {range: [0.7, 0.84], step: 0.01}
  wasted: {range: [0.11, 0.18], step: 0.01}
given:
  D_2: {unit: mm, range: [480, 530], step: 10}
  B_2: {unit: mm, range: [72, 90], step: 2}
  beta_2: {unit: deg, range: [62, 75], step: 1}
  N: {unit: rpm, range: [860, 950], step: 10}
  Q: {unit: m**3/s, range: [2.7, 3.2], step: 0.05}
  rho_a: {unit: kg/m**3, range: [1.18, 1.26], step: 0.01}
  h_w: {unit: mm, formula: delivered*euler*rho_a/1000, step: 1}
  eta_mech: {unit: "%", range: [92, 96], step: 1}
  P_s: {unit: kW, formula: rho_a*g*Q*euler/(eta_mech - wasted), step: 0.05}
symbols:
  P_e: kW
  P_out: kW
relations:
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: impeller_discharge, with: {D: D_2, B: B_2, v_f: v_f2}}
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, v_f: v_f2, beta: beta_2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {equation: H_m = rho*h_w/rho_a, en: The manometer's reading as a head of air, ar: تحويل قراءة المانومتر إلى سمت من الهواء}
  - law: pump_manometric_efficiency
  - {law: water_power, with: {P: P_out, rho: rho_a, H: H_m}, en: output, ar: قدرة الخرج}
  - {equation: eta_o = P_out/P_s, en: Overall efficiency, ar: الكفاءة الإجمالية}
  - {equation: P_bear = (1 - eta_mech)*P_s, en: Bearing and windage loss, ar: فاقد المحامل ومقاومة الهواء}
  - {law: water_power, with: {P: P_e, rho: rho_a, H: H_e}, en: Euler power, ar: قدرة أويلر}
  - {equation: P_diff = P_e - P_out, en: Diffuser loss, ar: فاقد الناشرة}
  - {equation: P_imp = P_s - P_bear - P_e, en: Impeller loss, ar: فاقد العجلة}
require:
  - v_w2 > 0.3*u_2
  - 0.5 <= eta_man <= 0.92
  - 0.03*P_s <= P_imp <= 0.25*P_s
text:
  en: >
    A centrifugal blower running at {{ N.eq }} delivers {{ Q.eq }} of air of constant density {{ rho_a.eq }}.
    A water manometer across it shows a rise of total pressure {{ h_w.eq }} of water. The shaft takes {{ P_s.eq }}, of which
    {{ eta_mech.eq }} is left after bearing and windage losses. The impeller has an outer diameter {{ D_2.eq }}, an
    outlet width {{ B_2.eq }} and thin blades with an outlet angle {{ beta_2.eq }}, from the tangent that points
    against the rotation. The air enters radially and leaves along the blades. The Euler power is the air's power at the Euler head.
    Take the diffuser loss as the Euler
    power less the output power, and the impeller loss (disc friction and leakage) as the power that reaches the
    impeller less the Euler power.
  ar: >
    نافخ طرد مركزي يدور بسرعة {{ N.eq }} ويعطي تصريفاً قدره {{ Q.eq }} من هواء كثافته ثابتة {{ rho_a.eq }}. يبيّن مانومتر
    مائي بين مدخله ومخرجه زيادة في الضغط الكلي قدرها {{ h_w.eq }} من الماء. قدرة العمود {{ P_s.eq }}، ويبقى منها بعد طرح فاقد المحامل
    ومقاومة الهواء ما نسبته {{ eta_mech.eq }}. القطر الخارجي للعجلة {{ D_2.eq }} وعرضها عند المخرج {{ B_2.eq }}، وريشها
    رقيقة زاويتها عند المخرج {{ beta_2.eq }} مقيسةً من المماس المعاكس لاتجاه الدوران. يدخل الهواء قطرياً ويخرج مماساً
    للريش. قدرة أويلر هي قدرة الهواء محسوبةً بسمت أويلر. فاقد الناشرة هو الفرق بين قدرة أويلر وقدرة الخرج،
    وفاقد العجلة (احتكاك القرص والتسرب) هو الفرق بين
    القدرة الواصلة إلى العجلة وقدرة أويلر.
ask:
  H_e: {unit: m, marks: 3, en: "the Euler head, in metres of air", ar: سمت أويلر بأمتار من الهواء}
  eta_man: {unit: "%", marks: 2, en: the manometric efficiency (manometric head over Euler head), ar: الكفاءة المانومترية (نسبة السمت المانومتري إلى سمت أويلر)}
  eta_o: {unit: "%", en: the overall efficiency (output power over shaft power), ar: الكفاءة الإجمالية (نسبة قدرة الخرج إلى قدرة العمود)}
  P_bear: {unit: kW, en: the bearing and windage loss, ar: فاقد المحامل ومقاومة الهواء}
  P_diff: {unit: kW, en: the diffuser loss, ar: فاقد الناشرة}
  P_imp: {unit: kW, en: the impeller loss, ar: فاقد العجلة}
mistakes:
  - {relation: H_m = h_w, en: The manometer reads a column of water; turn it into a head of air, ar: قراءة المانومتر عمود من الماء، فيجب تحويلها إلى سمت من الهواء}
  - {relation: P_imp = P_s - P_e, en: The bearing and windage loss never reaches the impeller, ar: فاقد المحامل ومقاومة الهواء لا يصل إلى العجلة، فيُطرح أولاً}
figure: pump-power-flow
examples:
  - given: {D_2: 500, B_2: 75, beta_2: 70, N: 900, Q: 3.1, rho_a: 1.25, h_w: 33, P_s: 1.65, eta_mech: 93}
    expect: {H_e: 33.5886, eta_man: 78.5982, eta_o: 60.822, P_bear: 0.1155, P_diff: 0.273264, P_imp: 0.257673}
