title: {en: Wheel efficiency against speed, ar: تغير كفاءة عجلة بلتون مع سرعتها}
level: 2
given:
  H: {unit: m, range: [100, 300], step: 5}
  C_v: {range: [0.96, 0.99], step: 0.005}
  D: {unit: m, range: [0.9, 1.5], step: 0.05}
  N: {unit: rpm, range: [250, 650], step: 10}
  gamma: {unit: deg, range: [158, 170], step: 1}
  K_b: {range: [0.82, 0.98], step: 0.01}
relations:
  - {law: pelton_jet_speed, with: {v: v_1}}
  - law: peripheral_speed
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - {law: pelton_outlet_angle, with: {beta: beta_2}}
  - {law: pelton_wheel_efficiency, with: {eta: eta_w, beta: beta_2}}
  - equation: u_best = v_1/2
    en: Best bucket speed, where k(1 − k) is greatest
    ar: سرعة الأقداح المثلى، حيث يبلغ المقدار k(1 − k) قيمته العظمى
  - {law: peripheral_speed, with: {u: u_best, N: N_best}, en: best efficiency, ar: الكفاءة القصوى}
  - {equation: eta_max = (1 + K_b*cos(beta_2))/2, en: Greatest wheel efficiency, ar: الكفاءة القصوى للعجلة}
require:
  - 0.2 <= k <= 0.75
  - abs(k - 0.5) >= 0.08
text:
  en: >
    A Pelton wheel of pitch diameter {{ D.eq }} runs at {{ N.eq }} under a constant net head of {{ H.eq }}. The
    nozzle's velocity coefficient is {{ C_v.eq }}.
    The buckets turn the relative velocity through {{ gamma.eq }}, and the relative speed at outlet is
    {{ K_b.eq }} times that at inlet. Ignore windage and bearing friction. The wheel efficiency is the runner power over
    the jet's kinetic power.
  ar: >
    تدور عجلة بلتون قطر دائرة خطوتها {{ D.eq }} بسرعة {{ N.eq }} تحت صافي سمت ثابت {{ H.eq }}، ومعامل السرعة
    للفوهة {{ C_v.eq }}.
    زاوية انحراف السرعة النسبية في القدح {{ gamma.eq }}، ومعامل احتكاك القدح (نسبة السرعة النسبية عند مخرجه إلى
    قيمتها عند مدخله) {{ K_b.eq }}. أهمل مقاومة الهواء واحتكاك المحامل. كفاءة العجلة هي نسبة قدرة العجلة إلى القدرة الحركية للنفث.
ask:
  v_1: {unit: m/s, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  k: {en: the ratio of bucket speed to jet speed, ar: نسبة سرعة القدح إلى سرعة النفث}
  eta_w: {unit: "%", marks: 2, tolerance: 1 %, en: the wheel efficiency at the running speed, ar: كفاءة العجلة عند سرعة التشغيل}
  N_best: {unit: rpm, marks: 2, en: the rotational speed of greatest wheel efficiency, ar: سرعة الدوران التي تبلغ عندها كفاءة العجلة أقصاها}
  eta_max: {unit: "%", tolerance: 0.5 %, en: the greatest wheel efficiency, ar: الكفاءة القصوى للعجلة}
mistakes:
  - relation: u_best = v_1
    en: Buckets that move as fast as the jet take no power from it
    ar: إذا تحركت الأقداح بسرعة النفث لم تأخذ منه أي قدرة
  - relation: u_best = 0.46*v_1
    en: The practical ratio 0.46 allows for windage and bearing friction, which are ignored here
    ar: النسبة العملية 0.46 تراعي مقاومة الهواء واحتكاك المحامل، وهما مهملان هنا
  - relation: u = pi*(D/2)*N/60
    en: The radius was used as the diameter in the peripheral speed
    ar: استُعمل نصف القطر مكان القطر في حساب السرعة المحيطية
figure: pelton-efficiency
examples:
  - given: {H: 183.486, C_v: 1, D: 0.33, N: 400, gamma: 160, K_b: 0.85}
    expect: {v_1: 60, k: 0.115192, eta_w: 36.6664, N_best: 1736.23, eta_max: 89.9369}
  - given: {H: 165.596, C_v: 1, D: 1, N: 300, gamma: 165, K_b: 0.85}
    expect: {v_1: 56.9999, k: 0.275579, eta_w: 72.7086, N_best: 544.309, eta_max: 91.0518}
  - given: {H: 210, C_v: 0.975, D: 0.9, N: 800, gamma: 162, K_b: 1}
    expect: {v_1: 62.5841, k: 0.602376, eta_w: 93.4631, N_best: 664.038, eta_max: 97.5528}
