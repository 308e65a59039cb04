title: {en: Twist of an axial pump's blades, ar: التواء ريش مضخة سريان محوري}
level: 2
pick:
  fluid:
    rows:
      - {en: fresh water, ar: ماء عذب, rho: 1000}
      - {en: sea water, ar: ماء بحر, rho: 1025}
    otherwise: {en: a fluid, ar: مائع}
given:
  D_t: {unit: mm, range: [500, 700], step: 25}
  D_h: {unit: mm, range: [250, 340], step: 10}
  N: {unit: rpm, choose: [720, 750, 800, 850, 900, 960, 980]}
  Q: {unit: m**3/s, range: [0.7, 1.4], step: 0.05}
  H: {unit: m, range: [3.5, 8], step: 0.5}
  eta_h: {unit: "%", range: [85, 92], step: 1}
  eta_o: {unit: "%", range: [76, 84], step: 1}
  rho: {unit: kg/m**3, from: fluid}
relations:
  - {law: ring_area, with: {D: D_t, d: D_h}}
  - {law: discharge, with: {v: v_f}}
  - {law: peripheral_speed, with: {u: u_h, D: D_h}, <<: &hub {en: at the hub, ar: عند الصرة}}
  - {law: peripheral_speed, with: {u: u_t, D: D_t}, <<: &tip {en: at the tip, ar: عند طرف الريشة}}
  - {law: impeller_entry_without_whirl, with: {beta: beta_1h, u: u_h}, <<: *hub}
  - {law: impeller_entry_without_whirl, with: {beta: beta_1t, u: u_t}, <<: *tip}
  - {law: pump_manometric_efficiency, with: {eta_man: eta_h, H_m: H}}
  - {law: euler_head, with: {u: u_h, v_w: v_w2h}, <<: *hub}
  - {law: impeller_blade_angle, with: {beta: beta_2h, u: u_h, v_w: v_w2h}, <<: *hub}
  - {law: euler_head, with: {u: u_t, v_w: v_w2t}, <<: *tip}
  - {law: impeller_blade_angle, with: {beta: beta_2t, u: u_t, v_w: v_w2t}, <<: *tip}
  - {law: pump_efficiency, with: {eta: eta_o, P: P_s}}
require:
  - D_h < D_t
  - eta_o <= eta_h - 0.025
  - v_w2h < 0.6*u_h
  - 3 <= v_f <= 7
text:
  en: >
    The rotor of an axial-flow pump has a tip diameter {{ D_t.eq }} and a hub diameter {{ D_h.eq }}. At {{ N.eq }} it
    delivers {{ Q.eq }} of {{ fluid }}, of density {{ rho.eq }}, against a head {{ H.eq }}. The hydraulic efficiency (this
    head over the Euler head) is {{ eta_h.eq }}, and the overall efficiency (fluid power over shaft power) is {{ eta_o.eq }}.
    The head and the axial velocity are the same at every radius. The flow enters without whirl or shock and leaves along
    the blades, which are thin. Measure blade angles from the plane of rotation, against the blade's motion.
  ar: >
    عجلة مضخة سريان محوري قطرها عند طرف الريشة {{ D_t.eq }} وقطر صرتها {{ D_h.eq }}. تدور بسرعة {{ N.eq }} فتعطي تصريفاً قدره
    {{ Q.eq }} من {{ fluid }} كثافته {{ rho.eq }} بسمت {{ H.eq }}. الكفاءة الهيدروليكية (نسبة هذا السمت إلى سمت أويلر)
    {{ eta_h.eq }}، والكفاءة الإجمالية (نسبة قدرة المائع إلى قدرة العمود) {{ eta_o.eq }}. السمت والسرعة المحورية ثابتان على
    امتداد نصف القطر. يدخل المائع دون تدويم ودون صدم ويخرج مماساً للريش، وتُهمل سماكتها. تُقاس الزوايا من مستوى
    الدوران في عكس اتجاه حركة الريشة.
ask:
  v_f: {unit: m/s, en: the axial velocity, ar: السرعة المحورية}
  beta_1h: {unit: deg, en: the inlet blade angle at the hub, ar: زاوية مدخل الريشة عند الصرة}
  beta_1t: {unit: deg, en: the inlet blade angle at the tip, ar: زاوية مدخل الريشة عند طرفها}
  beta_2h: {unit: deg, marks: 2, en: the outlet blade angle at the hub, ar: زاوية مخرج الريشة عند الصرة}
  beta_2t: {unit: deg, marks: 2, en: the outlet blade angle at the tip, ar: زاوية مخرج الريشة عند طرفها}
  P_s: {unit: kW, en: the shaft power, ar: قدرة العمود}
figure: axial-pump-twist
examples:
  - given: {D_t: 2000, D_h: 1500, N: 171.887, Q: 5, H: 14.167, eta_h: 100, eta_o: 100, rho: 1.2}
    expect: {v_f: 3.63783, beta_1h: 15.0812, beta_1t: 11.4257, beta_2h: 48.6169, beta_2t: 19.4894, P_s: 0.83387}
