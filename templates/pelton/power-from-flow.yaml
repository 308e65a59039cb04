title: {en: Force and power on a Pelton wheel, ar: القوة والقدرة في عجلة بلتون}
level: 1
draw:
  ratio: {range: [0.36, 0.56], step: 0.01}
given:
  H_g: {unit: m, range: [60, 200], step: 5}
  h_f: {unit: m, range: [3, 12], step: 0.5}
  C_v: {range: [0.96, 0.99], step: 0.005}
  Q: {unit: m**3/s, range: [0.2, 1.5], step: 0.05}
  u: {unit: m/s, formula: ratio*C_v*sqrt(2*g*(H_g - h_f)), step: 0.5}
  gamma: {unit: deg, range: [158, 170], step: 1}
  K_b: {range: [0.85, 0.98], step: 0.01}
symbols:
  P_jet: kW
relations:
  - law: pelton_net_head
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: overtaking_speed, with: {v_r: v_r1, v: v_1}}
  - {law: vane_friction, with: {v_2: v_r2, k: K_b, v_1: v_r1}}
  - {law: pelton_outlet_angle, with: {beta: beta_2}}
  - {equation: v_w2 = u - v_r2*cos(beta_2), en: "Exit triangle, whirl velocity", ar: مثلث سرعات المخرج، سرعة التدويم}
  - {equation: v_f2 = v_r2*sin(beta_2), en: "Exit triangle, axial velocity", ar: مثلث سرعات المخرج، المركبة المحورية}
  - {law: resultant_velocity, with: {v: v_2, v_w: v_w2, v_f: v_f2}}
  - {equation: F = rho*Q*(v_1 - v_w2), en: Momentum equation along the jet, ar: معادلة كمية الحركة في اتجاه النفث}
  - {law: work_per_second, with: {P: P_r}, en: runner power, ar: قدرة العجلة}
  - {law: pelton_jet_power, with: {P: P_jet, v: v_1}}
  - {equation: eta_w = P_r/P_jet, en: Wheel efficiency, ar: كفاءة العجلة}
  - law: pelton_hydraulic_efficiency
require:
  - 0.3 <= u/v_1 <= 0.6
text:
  en: >
    A Pelton wheel takes {{ Q.eq }} under a gross head of {{ H_g.eq }}, of which {{ h_f.eq }} is lost in the
    penstock. The nozzle's velocity coefficient is {{ C_v.eq }}, and the buckets move at {{ u.eq }}.
    The buckets turn the relative velocity through {{ gamma.eq }}, and the relative speed at outlet is
    {{ K_b.eq }} times that at inlet.
  ar: >
    تعمل عجلة بلتون بمعدل سريان {{ Q.eq }} تحت سمت إجمالي {{ H_g.eq }}، يُفقد منه {{ h_f.eq }} في ماسورة الإمداد.
    معامل السرعة للفوهة {{ C_v.eq }}، وسرعة الأقداح {{ u.eq }}.
    زاوية انحراف السرعة النسبية في القدح {{ gamma.eq }}، ومعامل احتكاك القدح (نسبة السرعة النسبية عند مخرجه إلى
    قيمتها عند مدخله) {{ K_b.eq }}.
ask:
  v_1: {unit: m/s, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  v_2: {unit: m/s, marks: 2, en: the absolute speed of the water leaving the buckets, ar: السرعة المطلقة للماء عند مغادرته الأقداح}
  F: {unit: kN, marks: 2, en: the tangential force on the buckets, ar: القوة المماسية المؤثرة في الأقداح}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  eta_w: {unit: "%", tolerance: 1.5 %, en: the wheel efficiency (runner power over the jet's kinetic power), ar: كفاءة العجلة (نسبة قدرة العجلة إلى القدرة الحركية للنفث)}
  eta_h: {unit: "%", tolerance: 1.5 %, en: the hydraulic efficiency (runner power over water power at the nozzle inlet), ar: الكفاءة الهيدروليكية (نسبة قدرة العجلة إلى قدرة الماء عند مدخل الفوهة)}
mistakes:
  - relation: F = rho*Q*(v_1 + v_w2)
    en: Check the direction of the exit whirl; whirl along the bucket's motion lessens the force
    ar: راجع اتجاه تدويم المخرج، فإن كان في اتجاه حركة القدح أنقص القوة
  - {relation: v_2 = v_r2, en: This is the speed relative to the bucket, ar: هذه سرعة الماء بالنسبة إلى القدح لا سرعته المطلقة}
  - relation: eta_h = eta_w
    en: The hydraulic efficiency counts the loss in the nozzle too
    ar: يدخل فقد الفوهة أيضاً في الكفاءة الهيدروليكية
  - {relation: eta_h = P_r/(rho*g*Q*H_g), en: The efficiency is taken on the net head, ar: تُنسب الكفاءة إلى صافي السمت لا إلى السمت الإجمالي}
figure: pelton-bucket
examples:
  - given: {H_g: 30, h_f: 0, C_v: 1, Q: 0.68333, u: 12, gamma: 160, K_b: 1}
    expect: {v_1: 24.2611, v_2: 4.22073, F: 16.2515, P_r: 195.017, eta_w: 96.9734, eta_h: 96.9734}
  - given: {H_g: 30, h_f: 0, C_v: 1, Q: 0.68, u: 12, gamma: 160, K_b: 1}
    expect: {v_1: 24.2611, v_2: 4.22073, F: 16.1723, P_r: 194.067, eta_w: 96.9734, eta_h: 96.9734}
  - given: {H_g: 300, h_f: 0, C_v: 0.98, Q: 2.5, u: 34.59, gamma: 167, K_b: 0.9}
    expect: {v_1: 75.1859, v_2: 8.28068, F: 190.489, P_r: 6589.03, eta_w: 93.2478, eta_h: 89.5552}
