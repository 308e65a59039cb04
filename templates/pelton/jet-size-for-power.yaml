title: {en: Jet size for a required power, ar: قطر النفث اللازم لقدرة مطلوبة}
level: 2
given:
  P_s: {unit: kW, range: [1000, 5000], step: 100}
  H_g: {unit: m, range: [200, 380], step: 10}
  h_f: {unit: m, range: [10, 30], step: 1}
  C_v: {range: [0.96, 0.99], step: 0.005}
  D: {unit: m, range: [1.3, 1.8], step: 0.05}
  N: {unit: rpm, choose: [333, 375, 429, 500]}
  z: {choose: [1, 2, 3]}
  gamma: {unit: deg, range: [158, 170], step: 1}
  K_b: {range: [0.85, 0.95], step: 0.01}
  eta_m: {unit: "%", range: [90, 98], step: 1}
relations:
  - law: pelton_net_head
  - {law: pelton_jet_speed, with: {v: v_1}}
  - law: peripheral_speed
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - {law: pelton_outlet_angle, with: {beta: beta_2}}
  - {law: pelton_wheel_efficiency, with: {eta: eta_w, beta: beta_2}}
  - equation: eta_o = C_v**2*eta_w*eta_m
    en: Overall efficiency from those of nozzle, wheel and bearings
    ar: الكفاءة الإجمالية من كفاءتي الفوهة والعجلة والكفاءة الميكانيكية
  - {law: turbine_power, with: {P: P_s, eta: eta_o}}
  - {law: pelton_jets_discharge, with: {v: v_1}}
require:
  - 0.38 <= k <= 0.56
  - 8 <= D/d <= 25
text:
  en: >
    A Pelton wheel with {% if z == 1 %}one jet{% elif z == 2 %}two equal jets{% else %}{{ z.eq }} equal jets{% endif %} is to give a shaft power
    of {{ P_s.eq }} at {{ N.eq }}. Its pitch diameter is {{ D.eq }}. The gross head is {{ H_g.eq }}, of which
    {{ h_f.eq }} is lost in the penstock, and the nozzle velocity coefficient is {{ C_v.eq }}.
    The buckets turn the relative velocity through {{ gamma.eq }}, and the relative speed at outlet is
    {{ K_b.eq }} times that at inlet. The mechanical efficiency is {{ eta_m.eq }}.
  ar: >
    يُطلب من عجلة بلتون لها {% if z == 1 %}فوهة واحدة{% elif z == 2 %}فوهتان متماثلتان{% else %}فوهات متماثلة عددها {{ z.eq }}{% endif %} أن
    تعطي على عمودها قدرة {{ P_s.eq }} بسرعة دوران {{ N.eq }}، وقطر دائرة خطوتها {{ D.eq }}. السمت الإجمالي
    {{ H_g.eq }}، يُفقد منه {{ h_f.eq }} في ماسورة الإمداد، ومعامل السرعة للفوهة {{ C_v.eq }}.
    زاوية انحراف السرعة النسبية في القدح {{ gamma.eq }}، ومعامل احتكاك القدح (نسبة السرعة النسبية عند مخرجه إلى
    قيمتها عند مدخله) {{ K_b.eq }}. الكفاءة الميكانيكية {{ eta_m.eq }}.
ask:
  v_1: {unit: m/s, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  u: {unit: m/s, en: the bucket speed, ar: سرعة الأقداح}
  eta_w: {unit: "%", marks: 2, tolerance: 0.5 %, en: the wheel efficiency (runner power over the jet's kinetic power), ar: كفاءة العجلة (نسبة قدرة العجلة إلى القدرة الحركية للنفث)}
  eta_o: {unit: "%", marks: 2, tolerance: 1 %, en: the overall efficiency (shaft power over water power at the net head), ar: الكفاءة الإجمالية (نسبة قدرة العمود إلى قدرة الماء عند صافي السمت)}
  Q: {unit: m**3/s, en: the total flow rate, ar: معدل السريان الكلي}
  d: {unit: mm, en: the jet diameter, ar: قطر النفث الواحد}
mistakes:
  - relation: eta_o = eta_w*eta_m
    en: The overall efficiency counts the loss in the nozzle too
    ar: يدخل فقد الفوهة أيضاً في الكفاءة الإجمالية
  - {relation: Q = P_s/(eta_o*rho*g*H_g), en: "The flow follows from the net head, not the gross head", ar: يُحسب معدل السريان من صافي السمت لا من السمت الإجمالي}
figure: {sketch: pelton-wheel, options: {bucket: true}}
examples:
  - given: {P_s: 3750, H_g: 200, h_f: 20, C_v: 1, D: 1.45, N: 375, z: 2, gamma: 165, K_b: 0.9, eta_m: 90}
    expect: {v_1: 59.4273, u: 28.4707, eta_w: 93.3031, eta_o: 83.9728, Q: 2.52901, d: 164.597}
  - given: {P_s: 3750, H_g: 200, h_f: 20, C_v: 1, D: 1.45, N: 375, z: 2, gamma: 165, K_b: 1, eta_m: 100}
    expect: {v_1: 59.4273, u: 28.4707, eta_w: 98.1243, eta_o: 98.1243, Q: 2.16428, d: 152.266}
  - given: {P_s: 2000, H_g: 2291.96, h_f: 0, C_v: 1, D: 1.5, N: 1500, z: 1, gamma: 165, K_b: 0.97, eta_m: 80}
    expect: {v_1: 212.057, u: 117.81, eta_w: 95.6517, eta_o: 76.5214, Q: 0.116244, d: 26.4189}
