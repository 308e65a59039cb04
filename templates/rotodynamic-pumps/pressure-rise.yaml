title: {en: Pressure rise through impeller and diffuser, ar: زيادة الضغط عبر العجلة والناشرة}
level: 2
pick:
  fluid:
    rows:
      - {en: fresh water, ar: ماء عذب, rho: 1000}
      - {en: sea water, ar: ماء بحر, rho: 1025}
    otherwise: {en: a fluid, ar: مائع}
given:
  D_1: {unit: mm, range: [130, 170], step: 10}
  D_2: {unit: mm, range: [260, 340], step: 10}
  B_1: {unit: mm, range: [26, 38], step: 2}
  B_2: {unit: mm, range: [14, 20], step: 1}
  N: {unit: rpm, range: [1000, 1500], step: 50}
  Q: {unit: L/s, range: [35, 65], step: 1}
  beta_2: {unit: deg, range: [25, 45], step: 1}
  k: {unit: "%", choose: [30, 35, 40, 60, 65]}
  k_i: {unit: "%", choose: [5, 8, 10, 12, 15, 20, 25]}
  rho: {unit: kg/m**3, from: fluid}
relations:
  - {law: peripheral_speed, with: {u: u_1, D: D_1}, <<: &inlet {en: inlet, ar: المدخل}}
  - {law: impeller_discharge, with: {D: D_1, B: B_1, v_f: v_f1}, <<: *inlet}
  - {law: impeller_entry_without_whirl, with: {beta: beta_1, v_f: v_f1, u: u_1}}
  - {law: peripheral_speed, with: {u: u_2, D: D_2}, <<: &outlet {en: outlet, ar: المخرج}}
  - {law: impeller_discharge, with: {D: D_2, B: B_2, v_f: v_f2}, <<: *outlet}
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, v_f: v_f2, beta: beta_2}}
  - {law: flow_angle, with: {alpha: alpha_2, v_f: v_f2, v_w: v_w2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {law: resultant_velocity, with: {v: v_2, v_w: v_w2, v_f: v_f2}}
  - {law: velocity_head, with: {h_v: h_k, v: v_2}}
  - equation: H_imp = H_e + v_f1^2/(2*g) - h_k - k_i*h_k
    en: Rise of pressure head in the impeller
    ar: زيادة سمت الضغط في العجلة
  - {equation: H_diff = k*h_k, en: Rise of pressure head in the diffuser, ar: زيادة سمت الضغط في الناشرة}
  - {equation: H_p = H_imp + H_diff, en: Whole rise of pressure head, ar: الزيادة الكلية في سمت الضغط}
  - {law: water_power, with: {P: P_i, H: H_e}, en: on the Euler head, ar: على أساس سمت أويلر}
require:
  - D_1 < D_2
  - v_w2 > 0.5*u_2
  - 0 < H_p < H_e
text:
  en: >
    A centrifugal pump running at {{ N.eq }} delivers {{ Q.eq }} of {{ fluid }} of density {{ rho.eq }}. The impeller's diameter
    and width are {{ D_1.eq }} and {{ B_1.eq }} at the inlet, and {{ D_2.eq }} and {{ B_2.eq }} at the outlet. Its thin blades have an
    outlet angle {{ beta_2.eq }}. The flow enters radially, leaves along the blades, and meets both blades and guide vanes without shock.
    The diffuser turns {{ k.eq }} of the velocity head leaving the impeller into pressure, and the loss inside the impeller is
    {{ k_i.eq }} of that same velocity head. Do not neglect the velocity head at the impeller's inlet.
    Blade angles are measured from the tangent that points
    against the rotation, and the guide-vane angle from the one that points with it.
  ar: >
    مضخة طرد مركزي تدور بسرعة {{ N.eq }} وتعطي تصريفاً قدره {{ Q.eq }} من {{ fluid }} كثافته {{ rho.eq }}. قطر العجلة عند المدخل
    {{ D_1.eq }} وعرضها عنده {{ B_1.eq }}، وقطرها عند المخرج {{ D_2.eq }} وعرضها عنده {{ B_2.eq }}، وريشها رقيقة زاويتها عند المخرج
    {{ beta_2.eq }}. يدخل المائع قطرياً دون صدم، ويخرج مماساً للريش، ثم يدخل ريش التوجيه دون صدم. تحوّل الناشرة ما نسبته
    {{ k.eq }} من سمت السرعة عند مخرج العجلة إلى ضغط، ويبلغ الفاقد داخل العجلة {{ k_i.eq }} من سمت السرعة نفسه. لا يُهمل سمت السرعة عند
    مدخل العجلة. تُقاس زوايا الريشة من المماس المعاكس لاتجاه الدوران، وزاوية ريش التوجيه من المماس الموافق له.
ask:
  beta_1: {unit: deg, marks: 2, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  alpha_2: {unit: deg, marks: 2, en: the inlet angle of the guide vanes, ar: زاوية مدخل ريش التوجيه}
  H_e: {unit: m, en: the Euler head, ar: سمت أويلر}
  h_k: {unit: m, en: the velocity head leaving the impeller, ar: سمت السرعة عند مخرج العجلة}
  H_p: {unit: m, marks: 2, en: the rise of static pressure head from impeller inlet to diffuser exit, ar: زيادة سمت الضغط السكوني من مدخل العجلة إلى مخرج الناشرة}
  P_i: {unit: kW, en: the power that the impeller gives the fluid, ar: القدرة التي تعطيها العجلة للمائع}
mistakes:
  - {relation: H_diff = (1 - k)*h_k, en: "k is the fraction that is recovered, not the one that is lost", ar: النسبة k هي الجزء المسترجع من سمت السرعة لا الجزء الضائع}
  - {relation: tan(beta_1) = v_f1/u_2, en: The inlet triangle takes the peripheral speed at the inner diameter, ar: تدخل في مثلث المدخل السرعة المحيطية عند القطر الداخلي}
figure: {sketch: impeller, options: {guide_vanes: true, inlet: radial}}
examples:
  - given: {D_1: 150, D_2: 250, B_1: 15, B_2: 9, N: 1100, Q: 45, beta_2: 45, k: 60, k_i: 0, rho: 1000}
    expect: {beta_1: 36.3858, alpha_2: 38.3978, H_e: 11.7904, h_k: 5.35443, H_p: 11.7143, P_i: 5.20486}
