title: {en: A loop with a spur, ar: نظام مختلط من حلقة وفرع}
level: 3
given:
  q_B: {unit: L/s, range: [10, 30], step: 1}
  q_C: {unit: L/s, range: [10, 30], step: 1}
  q_D: {unit: L/s, range: [10, 30], step: 1}
  q_E: {unit: L/s, range: [6, 14], step: 1}
  q_F: {unit: L/s, range: [4, 10], step: 1}
  z_B: {unit: m, range: [10, 30], step: 1}
  z_C: {unit: m, range: [10, 30], step: 1}
  z_D: {unit: m, range: [10, 30], step: 1}
  z_E: {unit: m, range: [10, 30], step: 1}
  z_F: {unit: m, range: [10, 30], step: 1}
  L_a: {unit: m, range: [400, 1000], step: 50}
  L_b: {unit: m, range: [300, 700], step: 50}
  L_5: {unit: m, range: [200, 600], step: 50}
  L_6: {unit: m, range: [150, 400], step: 50}
  D_1: {unit: mm, choose: [200, 250, 300]}
  D_2: {unit: mm, choose: [150, 200, 250]}
  D_3: {unit: mm, choose: [125, 150, 200]}
  D_4: {unit: mm, choose: [200, 250]}
  D_5: {unit: mm, choose: [125, 150, 200]}
  D_6: {unit: mm, choose: [100, 125]}
  lam: {range: [0.018, 0.03], step: 0.001}
  h_end: {unit: m, range: [20, 30], step: 1}
network:
  friction: darcy_weisbach
  tank: true
  head: H_A
  min_pressure: h_end
  nodes:
    A: {at: [0, 2]}
    B: {at: [3, 2], q: q_B, z: z_B}
    C: {at: [3, 0], q: q_C, z: z_C}
    D: {at: [0, 0], q: q_D, z: z_D}
    E: {at: [5.4, 0], q: q_E, z: z_E}
    F: {at: [7.6, 0], q: q_F, z: z_F}
  pipes:
    1: {from: A, to: B, L: L_a, D: D_1}
    2: {from: B, to: C, L: L_b, D: D_2}
    3: {from: D, to: C, L: L_a, D: D_3}
    4: {from: A, to: D, L: L_b, D: D_4}
    5: {from: C, to: E, L: L_5, D: D_5}
    6: {from: E, to: F, L: L_6, D: D_6}
require:
  - abs(dQ) >= 0.0005
  - abs(Q) >= 0.001
  - 4*abs(Q)/(pi*D**2) <= 2.5
  - h_path <= 25
  - max(abs(Q - Q_first)) >= 0.0003   # or one round would earn the marks of all
  - rounds <= 5
text:
  en: >
    A tank at A feeds a ring of four pipes, and a spur leaves the ring at C. The tables give the pipes, and each
    node's demand {{ math("q") }} and ground level {{ z.sym }}. The Darcy friction factor of all pipes is
    {{ lam.eq }}. Nodes B to F each need a pressure head of at least {{ h_end.eq }}. Ignore minor losses and
    velocity heads. Balance the ring by the Hardy Cross method.
  ar: >
    يغذي خزان عند العقدة A حلقة من أربعة أنابيب يخرج منها فرع عند العقدة C. يبين الجدولان معطيات الأنابيب، وغزارة
    كل عقدة {{ math("q") }} ومنسوب الأرض عندها {{ z.sym }}. معامل احتكاك دارسي لجميع الأنابيب {{ lam.eq }}، ويجب
    ألا يقل ضاغط الضغط في العقد من B إلى F عن {{ h_end.eq }}. تُهمل الفواقد المحلية وضاغط السرعة. وازن الحلقة
    بطريقة هاردي كروس.
ask:
  q_lump: {unit: L/s, tolerance: 1 %, en: the total flow that leaves the ring at C, ar: الغزارة الكلية الخارجة من الحلقة عند العقدة C}
  dQ: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 3, en: "the first correction, with its sign", ar: التصحيح الأول مع إشارته}
  Q: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 3, en: the balanced flows, ar: الغزارات النهائية بعد الموازنة}
  h_f: {unit: m, marks: 3, tolerance: [1 %, 0.03 m], en: "the losses for the balanced flows, with their signs", ar: فواقد الأنابيب بعد الموازنة مع إشاراتها}
  H_req: {unit: m, marks: 2.5, tolerance: 0.1 m, en: the water level in the tank that each node would need, ar: منسوب الماء في الخزان الذي تتطلبه كل عقدة}
  H_A: {unit: m, tolerance: 0.1 m, en: the lowest water level in the tank that serves all nodes, ar: أدنى منسوب للماء في الخزان يفي بحاجة جميع العقد}
mistakes:
  - relation: h_path = h_path + (h_f[3] + h_f[4])*[0, 1, 0, 1, 1]
    en: Both sides of the ring lose the same head on the way to C; count one of them
    ar: الفاقد حتى العقدة C واحد على جانبي الحلقة، فيُؤخذ أحدهما فقط
figure: {sketch: network, essential: false}
examples:
  - given: {q_B: 20, q_C: 18, q_D: 15, q_E: 10, q_F: 7, z_B: 18, z_C: 15, z_D: 24, z_E: 20, z_F: 22, L_a: 700, L_b: 500, L_5: 400, L_6: 300, D_1: 250, D_2: 200, D_3: 150, D_4: 200, D_5: 150, D_6: 100, lam: 0.024, h_end: 20}
    expect:
      q_lump: 35
      dQ: 5.60773
      Q: [43.7265, 23.7265, 11.2735, 26.2735, 17, 7]
      h_f: [2.71782, 1.7443, 2.32322, 2.13889, 3.0188, 2.91508]
      H_req: [40.7178, 39.4621, 46.1389, 47.4809, 52.396]
      H_A: 52.396
