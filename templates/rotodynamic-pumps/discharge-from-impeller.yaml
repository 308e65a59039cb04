title: {en: Discharge from an impeller's geometry, ar: تصريف مضخة من أبعاد عجلتها}
level: 3
given:
  D_2: {unit: mm, range: [340, 380], step: 5}
  B_2: {unit: mm, range: [18, 26], step: 1}
  beta_2: {unit: deg, range: [22, 35], step: 1}
  N: {unit: rpm, range: [1300, 1500], step: 25}
  H_st: {unit: m, range: [30, 42], step: 0.5}
  h_f: {unit: m, range: [5, 12], step: 0.5}
  d: {unit: mm, choose: [125, 150]}
  eta_man: {unit: "%", range: [75, 84], step: 1}
  eta_o: {unit: "%", range: [64, 73], step: 1}
relations:
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {equation: A_2 = pi*D_2*B_2, en: Flow area at the impeller's outlet, ar: مساحة السريان عند مخرج العجلة}
  - {equation: A_d = pi*d^2/4, en: Area of the pipe, ar: مساحة مقطع الأنبوب}
  - {law: discharge, with: {A: A_2, v: v_f2}, en: impeller outlet, ar: مخرج العجلة}
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, v_f: v_f2, beta: beta_2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - law: pump_manometric_efficiency
  - {law: discharge, with: {A: A_d, v: v_d}, en: the pipe, ar: الأنبوب}
  - {equation: H_m = H_st + h_f + v_d^2/(2*g), en: Head that the system needs, ar: السمت الذي تتطلبه المنظومة}
  - {law: pump_efficiency, with: {eta: eta_o, H: H_m, P: P_s}}
require:
  - eta_man*u_2^2/g > H_st + h_f + 7
  - eta_o <= eta_man - 0.025
  - 2 <= v_d <= 5
text:
  en: >
    A centrifugal pump running at {{ N.eq }} raises water through a static lift {{ H_st.eq }} in pipes of bore {{ d.eq }}. Take their
    friction head as fixed at {{ h_f.eq }}, and count the velocity head at the exit as well. The impeller has an outer diameter
    {{ D_2.eq }}, an outlet width {{ B_2.eq }} and thin blades with an outlet angle {{ beta_2.eq }}, from the tangent that points against
    the rotation. The water enters radially and leaves along the blades. The manometric efficiency (manometric head over Euler head) is
    {{ eta_man.eq }}, and the overall efficiency (water power at the
    manometric head over shaft power) is {{ eta_o.eq }}. Keep at least four significant figures in the working.
  ar: >
    مضخة طرد مركزي تدور بسرعة {{ N.eq }} وترفع الماء إلى ارتفاع سكوني قدره {{ H_st.eq }} عبر أنابيب قطرها {{ d.eq }}. يُعدّ فاقد الاحتكاك
    فيها ثابتاً وقدره {{ h_f.eq }}، ويُضاف إليه سمت السرعة عند مخرج الأنبوب. القطر الخارجي للعجلة {{ D_2.eq }} وعرضها عند المخرج
    {{ B_2.eq }}، وريشها رقيقة زاويتها عند المخرج {{ beta_2.eq }} مقيسةً من المماس المعاكس لاتجاه الدوران. يدخل الماء قطرياً ويخرج
    مماساً للريش. الكفاءة المانومترية (نسبة السمت المانومتري إلى سمت أويلر) {{ eta_man.eq }}، والكفاءة الإجمالية (نسبة قدرة الماء
    عند السمت المانومتري إلى قدرة العمود) {{ eta_o.eq }}. يُحتفظ في الحساب بأربعة أرقام معنوية على الأقل.
ask:
  u_2: {unit: m/s, en: the peripheral speed at the outlet, ar: السرعة المحيطية عند المخرج}
  Q: {unit: L/s, min: 0, guess: 60, marks: 4, en: the discharge, ar: التصريف}
  H_m: {unit: m, en: the manometric head, ar: السمت المانومتري}
  P_s: {unit: kW, en: the shaft power, ar: قدرة العمود}
mistakes:
  - {relation: H_m = H_st + h_f, en: The velocity head at the pipe's exit was left out, ar: أُغفل سمت السرعة عند مخرج الأنبوب}
  - {relation: P_s = rho*g*Q*H_st/eta_o, en: "The power is based on the manometric head, not on the static lift", ar: تُحسب القدرة من السمت المانومتري لا من الارتفاع السكوني}
figure: impeller-in-system
examples:
  - given: {D_2: 375, B_2: 25, beta_2: 25, N: 1320, H_st: 36, h_f: 9, d: 150, eta_man: 80, eta_o: 70}
    expect: {u_2: 25.9181, Q: 59.7661, H_m: 45.583, P_s: 38.1793}
