title: {en: From the reservoir to the shaft of a Pelton turbine, ar: من الخزان إلى عمود توربين بلتون}
level: 2
given:
  H_g: {unit: m, range: [280, 520], step: 10}
  h_f: {unit: m, range: [10, 35], step: 1}
  C_v: {range: [0.96, 0.99], step: 0.005}
  d: {unit: mm, range: [60, 200], step: 5}
  z: {choose: [1, 2]}
  u: {unit: m/s, range: [32, 45], step: 0.5}
  gamma: {unit: deg, range: [158, 170], step: 1}
  K_b: {range: [0.82, 0.95], step: 0.01}
  eta_m: {unit: "%", range: [90, 98], step: 1}
relations:
  - law: pelton_net_head
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: pelton_jets_discharge, with: {v: v_1}}
  - {law: pelton_outlet_angle, with: {beta: beta_2}}
  - {law: pelton_bucket_force, with: {v: v_1, beta: beta_2}}
  - {law: work_per_second, with: {P: P_r}, en: runner power, ar: قدرة العجلة}
  - {law: runner_mechanical_efficiency, with: {P: P_s}}
  - {law: turbine_power, with: {P: P_s, eta: eta_o}}
require:
  - 0.38 <= u/v_1 <= 0.55
text:
  en: >
    A Pelton wheel is driven by {% if z == 1 %}one jet{% elif z == 2 %}two equal jets{% else %}{{ z.eq }} equal jets{% endif %} of diameter
    {{ d.eq }}. The gross head is {{ H_g.eq }}, of which {{ h_f.eq }} is lost in the penstock, and the nozzle
    velocity coefficient is {{ C_v.eq }}. The bucket speed is {{ u.eq }}.
    The buckets turn the relative velocity through {{ gamma.eq }}, and the relative speed at outlet is
    {{ K_b.eq }} times that at inlet. The mechanical efficiency is {{ eta_m.eq }}.
  ar: >
    لعجلة بلتون {% if z == 1 %}فوهة واحدة{% elif z == 2 %}فوهتان متماثلتان{% else %}فوهات متماثلة عددها {{ z.eq }}{% endif %}، وقطر النفث
    {{ d.eq }}. السمت الإجمالي {{ H_g.eq }}، يُفقد منه {{ h_f.eq }} في ماسورة الإمداد، ومعامل السرعة للفوهة
    {{ C_v.eq }}، وسرعة الأقداح {{ u.eq }}.
    زاوية انحراف السرعة النسبية في القدح {{ gamma.eq }}، ومعامل احتكاك القدح (نسبة السرعة النسبية عند مخرجه إلى
    قيمتها عند مدخله) {{ K_b.eq }}. الكفاءة الميكانيكية {{ eta_m.eq }}.
ask:
  v_1: {unit: m/s, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  Q: {unit: m**3/s, en: the total flow rate, ar: معدل السريان الكلي}
  F: {unit: kN, marks: 2, en: "the tangential force on the buckets, summed over the wheel", ar: مجموع القوى المماسية المؤثرة في الأقداح}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  P_s: {unit: kW, en: the shaft power, ar: قدرة العمود}
  eta_o: {unit: "%", tolerance: 1.5 %, en: the overall efficiency (shaft power over water power at the net head), ar: الكفاءة الإجمالية (نسبة قدرة العمود إلى قدرة الماء عند صافي السمت)}
mistakes:
  - {relation: eta_o = P_s/(rho*g*Q*H_g), en: The efficiency is taken on the net head, ar: تُنسب الكفاءة إلى صافي السمت لا إلى السمت الإجمالي}
figure: {sketch: pelton-plant, options: {bucket: true}}
examples:
  - given: {H_g: 400, h_f: 23.6, C_v: 1, d: 80, z: 1, u: 40, gamma: 165, K_b: 0.85, eta_m: 90}
    expect: {v_1: 85.9358, Q: 0.431961, F: 36.1339, P_r: 1445.36, P_s: 1300.82, eta_o: 81.5557}
  - given: {H_g: 180, h_f: 0, C_v: 0.995, d: 29.925, z: 2, u: 29.565, gamma: 165, K_b: 0.98, eta_m: 87}
    expect: {v_1: 59.1301, Q: 0.0831758, F: 4.78691, P_r: 141.525, P_s: 123.127, eta_o: 83.8328}
