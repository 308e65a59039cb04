title: {en: Efficiency of a diffuser, ar: كفاءة الناشرة}
level: 2
given:
  D_2: {unit: mm, range: [240, 340], step: 10}
  B_2: {unit: mm, range: [30, 60], step: 5}
  t: {unit: "%", range: [5, 14], step: 1}
  beta_2: {unit: deg, range: [28, 45], step: 1}
  N: {unit: rpm, range: [950, 1450], step: 50}
  Q: {unit: m**3/min, range: [3, 9], step: 0.2}
  eta_man: {unit: "%", range: [70, 86], step: 1}
relations:
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: impeller_discharge_between_blades, with: {D: D_2, B: B_2, v_f: v_f2}}
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, v_f: v_f2, beta: beta_2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {law: resultant_velocity, with: {v: v_2, v_w: v_w2, v_f: v_f2}}
  - {law: velocity_head, with: {h_v: h_k, v: v_2}}
  - law: pump_manometric_efficiency
  - law: pump_head_balance
  - law: diffuser_loss
  - {equation: eta_bare = (H_e - h_k)/H_e, en: Manometric efficiency with no recovery, ar: الكفاءة المانومترية دون استرجاع}
require:
  - v_w2 > 0.3*u_2
  - 0.25 <= k <= 0.8
  - abs(k - 0.5) >= 0.03
text:
  en: >
    A centrifugal pump running at {{ N.eq }} delivers {{ Q.eq }} of water. Its impeller has an outer diameter
    {{ D_2.eq }} and an outlet width {{ B_2.eq }}. The blades take up {{ t.eq }} of the circumference, and their
    outlet angle is {{ beta_2.eq }}, from the tangent that points against the rotation. The water enters radially and
    leaves along the blades. The manometric efficiency, the rise of total head over the Euler head, is
    {{ eta_man.eq }}. The only loss is the part of the velocity head leaving the impeller that the diffuser fails to recover.
  ar: >
    مضخة طرد مركزي تدور بسرعة {{ N.eq }} وتعطي تصريفاً من الماء قدره {{ Q.eq }}. القطر الخارجي لعجلتها {{ D_2.eq }} وعرضها
    عند المخرج {{ B_2.eq }}. تشغل الريش ما نسبته {{ t.eq }} من المحيط، وزاويتها عند المخرج {{ beta_2.eq }} مقيسةً من
    المماس المعاكس لاتجاه الدوران. يدخل الماء قطرياً ويخرج مماساً للريش. الكفاءة المانومترية (نسبة الزيادة في السمت
    الكلي إلى سمت أويلر) {{ eta_man.eq }}، والفاقد الوحيد هو ما لا تسترجعه الناشرة من سمت السرعة عند مخرج العجلة.
ask:
  v_f2: {unit: m/s, en: the velocity of flow at the outlet, ar: سرعة السريان عند المخرج}
  v_w2: {unit: m/s, marks: 2, en: the velocity of whirl at the outlet, ar: سرعة التدويم عند المخرج}
  H_e: {unit: m, en: the Euler head, ar: سمت أويلر}
  h_k: {unit: m, en: the velocity head leaving the impeller, ar: سمت السرعة عند مخرج العجلة}
  k: {unit: "%", marks: 2, en: the share of that velocity head that is recovered (diffuser efficiency), ar: النسبة المسترجعة من سمت السرعة (كفاءة الناشرة)}
  eta_bare: {unit: "%", en: the manometric efficiency if none of the velocity head were recovered, ar: الكفاءة المانومترية لو لم يُسترجع شيء من سمت السرعة}
figure: {sketch: impeller, options: {guide_vanes: true}}
examples:
  - given: {D_2: 300, B_2: 75, t: 12, beta_2: 40, N: 1200, Q: 11.8, eta_man: 75}
    expect: {v_f2: 3.16166, v_w2: 15.0816, H_e: 28.9788, h_k: 12.1025, k: 40.139, eta_bare: 58.2366}
