title: {en: An axial pump at its mean diameter, ar: مضخة سريان محوري عند قطرها المتوسط}
level: 2
draw:
  turn: {unit: deg, range: [4, 10], step: 1}
given:
  D_t: {unit: mm, range: [650, 900], step: 25}
  D_h: {unit: mm, range: [320, 450], step: 10}
  N: {unit: rpm, range: [420, 620], step: 10}
  beta_1: {unit: deg, range: [12, 20], step: 1}
  beta_2: {unit: deg, formula: beta_1 + turn, step: 1}
  eta_h: {unit: "%", range: [85, 92], step: 1}
  eta_o: {unit: "%", range: [76, 84], step: 1}
relations:
  - {equation: D_m = (D_t + D_h)/2, en: Mean diameter, ar: القطر المتوسط}
  - {law: peripheral_speed, with: {D: D_m}}
  - {law: impeller_entry_without_whirl, with: {beta: beta_1}}
  - {law: impeller_whirl, with: {v_w: v_w2, beta: beta_2}}
  - {law: euler_head, with: {v_w: v_w2}}
  - {law: pump_manometric_efficiency, with: {eta_man: eta_h, H_m: H}}
  - {law: ring_area, with: {D: D_t, d: D_h}}
  - {law: discharge, with: {v: v_f}}
  - {law: pump_efficiency, with: {eta: eta_o, P: P_s}}
  - law: pump_specific_speed
require:
  - D_h < D_t
  - beta_2 >= beta_1 + 2*deg
  - eta_o <= eta_h - 0.025
  - N_s >= 110
text:
  en: >
    The rotor of an axial-flow pump has a tip diameter {{ D_t.eq }} and a hub diameter {{ D_h.eq }}, and runs at {{ N.eq }}.
    At the arithmetic mean of these diameters, which stands for the whole annulus, the blade angles are {{ beta_1.eq }} at the
    inlet and {{ beta_2.eq }} at the outlet, from the plane of rotation, against the blade's motion. Water arrives axially and without shock, keeps its axial
    velocity and leaves along the blades, which are thin. The hydraulic efficiency (head delivered over Euler head) is
    {{ eta_h.eq }}, and the overall efficiency (water power over shaft power) is {{ eta_o.eq }}. Take
    {{ math("N_s = N*sqrt(Q)/H^0.75") }}, with N in rpm, Q in m³/s and H in m.
  ar: >
    عجلة مضخة سريان محوري قطرها عند طرف الريشة {{ D_t.eq }} وقطر صرتها {{ D_h.eq }}، وتدور بسرعة {{ N.eq }}. يمثّل المتوسط
    الحسابي لهذين القطرين المقطع الحلقي كله، وعنده تبلغ زاوية الريشة {{ beta_1.eq }} عند المدخل وتبلغ {{ beta_2.eq }} عند
    المخرج، والزاويتان مقيستان من مستوى الدوران في عكس اتجاه حركة الريشة.
    يدخل الماء محورياً دون صدم، وتبقى سرعته المحورية ثابتة، ويخرج مماساً للريش، وتُهمل
    سماكتها. الكفاءة الهيدروليكية (نسبة السمت الفعلي إلى سمت أويلر) {{ eta_h.eq }}، والكفاءة الإجمالية (نسبة قدرة الماء إلى
    قدرة العمود) {{ eta_o.eq }}. تؤخذ السرعة النوعية {{ math("N_s = N*sqrt(Q)/H^0.75") }}، حيث سرعة الدوران بالدورات في الدقيقة
    والتصريف بالمتر المكعب في الثانية والسمت بالمتر.
ask:
  v_f: {unit: m/s, marks: 2, en: the axial velocity, ar: السرعة المحورية}
  H_e: {unit: m, marks: 2, en: the Euler head, ar: سمت أويلر}
  H: {unit: m, en: the head delivered, ar: السمت الفعلي}
  Q: {unit: m**3/s, en: the discharge, ar: التصريف}
  P_s: {unit: kW, en: the shaft power, ar: قدرة العمود}
  N_s: {en: "the specific speed, as a plain number", ar: السرعة النوعية (عدداً دون وحدة)}
mistakes:
  - {relation: D_m = D_t, en: "The blade angles belong to the mean diameter, not to the tip", ar: زاويتا الريشة معطاتان عند القطر المتوسط لا عند طرف الريشة}
figure: axial-pump-cascade
examples:
  - given: {D_t: 800, D_h: 400, N: 600, beta_1: 30, beta_2: 45, eta_h: 100, eta_o: 100}
    expect: {v_f: 10.8828, H_e: 15.3078, H: 15.3078, Q: 4.10272, P_s: 616.105, N_s: 157.037}
  - given: {D_t: 750, D_h: 400, N: 500, beta_1: 12, beta_2: 15, eta_h: 88, eta_o: 81}
    expect: {v_f: 3.19971, H_e: 4.77533, H: 4.20229, Q: 1.0115, P_s: 51.4798, N_s: 171.332}
