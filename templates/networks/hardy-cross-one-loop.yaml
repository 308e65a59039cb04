title: {en: Hardy Cross on one loop, ar: موازنة حلقة واحدة بطريقة هاردي كروس}
level: 3
given:
  H_A: {unit: m, range: [50, 80], step: 1}
  q_B: {unit: L/s, range: [10, 35], step: 1}
  q_C: {unit: L/s, range: [25, 60], step: 1}
  q_D: {unit: L/s, range: [10, 30], step: 1}
  L_a: {unit: m, range: [400, 1000], step: 50}
  L_b: {unit: m, range: [300, 700], step: 50}
  D_1: {unit: mm, choose: [200, 250, 300]}
  D_2: {unit: mm, choose: [150, 200, 250]}
  D_3: {unit: mm, choose: [125, 150, 200]}
  D_4: {unit: mm, choose: [200, 250]}
  lam: {range: [0.018, 0.03], step: 0.001}
network:
  friction: darcy_weisbach
  head: H_A
  nodes:
    A: {at: [0, 2]}
    B: {at: [3.5, 2], q: q_B}
    C: {at: [3.5, 0], q: q_C}
    D: {at: [0, 0], q: q_D}
  pipes:
    1: {from: A, to: B, L: L_a, D: D_1}
    2: {from: B, to: C, L: L_b, D: D_2}
    3: {from: D, to: C, L: L_a, D: D_3}
    4: {from: A, to: D, L: L_b, D: D_4}
require:
  - abs(dQ) >= 0.0005
  - abs(Q) >= 0.001
  - 4*abs(Q)/(pi*D**2) <= 2.5
  - h_path <= 25
  - max(abs(Q - Q_first)) >= 0.0003   # or one round would earn the marks of all
  - rounds <= 5
text:
  en: >
    A ring of four pipes is fed at A, where the piezometric level is {{ H_A.eq }}. The tables give the pipes and the
    demands. The Darcy friction factor of all pipes is {{ lam.eq }}, and a pipe loses {{ math("h = R*Q*abs(Q)") }}
    in SI units. Ignore minor losses. Balance the ring by the Hardy Cross method.
  ar: >
    تُغذّى حلقة من أربعة أنابيب عند العقدة A حيث المنسوب البيزومتري {{ H_A.eq }}، ويبين الجدولان معطيات الأنابيب
    وغزارات العقد. معامل احتكاك دارسي لجميع الأنابيب {{ lam.eq }}، وفاقد الأنبوب {{ math("h = R*Q*abs(Q)") }}
    بوحدات الجملة الدولية، وتُهمل الفواقد المحلية. وازن الحلقة بطريقة هاردي كروس.
ask:
  R: {unit: s**2/m**5, marks: 2, en: the resistance of each pipe, ar: مقاومة كل أنبوب}
  sum_h: {unit: m, tolerance: [1 %, 0.03 m], en: the sum of the losses round the loop for the assumed flows, ar: المجموع الجبري لفواقد الحلقة عند الغزارات الافتراضية}
  dQ: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 2, en: "the first correction, with its sign", ar: التصحيح الأول مع إشارته}
  Q_first: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 2, en: the flows after that correction, ar: الغزارات بعد التصحيح الأول}
  Q: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 4, en: the balanced flows, ar: الغزارات النهائية بعد الموازنة}
  H: {unit: m, marks: 3, tolerance: 0.1 m, en: the piezometric levels of the balanced ring, ar: المناسيب البيزومترية عند العقد بعد الموازنة}
figure: {sketch: network, essential: false}
examples:
  - given: {H_A: 70, q_B: 20, q_C: 40, q_D: 15, L_a: 800, L_b: 500, D_1: 250, D_2: 200, D_3: 150, D_4: 200, lam: 0.02}
    expect:
      R: [1353.76, 2582.09, 17409.4, 2582.09]
      sum_h: -6.92799
      dQ: 6.36349
      Q_first: [46.3635, 26.3635, 13.6365, 28.6365]
      Q: [47.1087, 27.1087, 12.8913, 27.8913]
      H: [66.9957, 65.0982, 67.9913]
