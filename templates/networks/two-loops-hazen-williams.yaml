title: {en: Two loops by Hazen-Williams, ar: شبكة من حلقتين وفق هازن-ويليامز}
level: 3
given:
  H_A: {unit: m, range: [50, 80], step: 1}
  q_B: {unit: L/s, range: [10, 25], step: 1}
  q_C: {unit: L/s, range: [10, 25], step: 1}
  q_D: {unit: L/s, range: [10, 25], step: 1}
  q_E: {unit: L/s, range: [15, 35], step: 1}
  q_F: {unit: L/s, range: [20, 40], step: 1}
  L_a: {unit: m, range: [400, 900], step: 50}
  L_b: {unit: m, range: [300, 600], step: 50}
  L_c: {unit: m, range: [400, 900], step: 50}
  D_1: {unit: mm, choose: [250, 300, 350]}
  D_2: {unit: mm, choose: [150, 200]}
  D_3: {unit: mm, choose: [150, 200]}
  D_4: {unit: mm, choose: [200, 250]}
  D_5: {unit: mm, choose: [200, 250]}
  D_6: {unit: mm, choose: [125, 150, 200]}
  D_7: {unit: mm, choose: [125, 150]}
  C: {range: [100, 140], step: 5}
network:
  friction: hazen_williams
  head: H_A
  nodes:
    A: {at: [0, 2]}
    B: {at: [3.5, 2], q: q_B}
    C: {at: [7, 2], q: q_C}
    D: {at: [0, 0], q: q_D}
    E: {at: [3.5, 0], q: q_E}
    F: {at: [7, 0], q: q_F}
  pipes:
    1: {from: A, to: B, L: L_a, D: D_1}
    2: {from: B, to: E, L: L_b, D: D_2}
    3: {from: D, to: E, L: L_a, D: D_3}
    4: {from: A, to: D, L: L_b, D: D_4}
    5: {from: B, to: C, L: L_c, D: D_5}
    6: {from: C, to: F, L: L_b, D: D_6}
    7: {from: E, to: F, L: L_c, D: D_7}
require:
  - abs(dQ_I) >= 0.0005
  - abs(dQ_II) >= 0.0005
  - abs(Q) >= 0.001
  - 4*abs(Q)/(pi*D**2) <= 2.5
  - h_path <= 25
  - max(abs(Q - Q_first)) >= 0.0003   # or one round would earn the marks of all
  - rounds <= 5
text:
  en: >
    A network of two loops is fed at A, where the piezometric level is {{ H_A.eq }}. The tables give the pipes and
    the demands. The Hazen-Williams coefficient of all pipes is {{ C.eq }}.
    Ignore minor losses. Balance the network by the Hardy Cross method.
  ar: >
    تُغذّى شبكة من حلقتين عند العقدة A حيث المنسوب البيزومتري {{ H_A.eq }}، ويبين الجدولان معطيات الأنابيب وغزارات
    العقد. معامل هازن-ويليامز لجميع الأنابيب {{ C.eq }}.
    تُهمل الفواقد المحلية. وازن الشبكة بطريقة هاردي كروس.
ask:
  R: {unit: s**1.852/m**4.556, marks: 3.5, en: the resistance of each pipe, ar: مقاومة كل أنبوب}
  dQ_I: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 2, en: "the first correction of loop I, with its sign", ar: التصحيح الأول للحلقة I مع إشارته}
  dQ_II: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 2, en: "the first correction of loop II, with its sign", ar: التصحيح الأول للحلقة II مع إشارته}
  Q_first: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 3.5, en: the flows after the first round, ar: الغزارات بعد دورة التصحيح الأولى}
  Q: {unit: L/s, tolerance: [1 %, 0.15 L/s], marks: 7, en: the balanced flows, ar: الغزارات النهائية بعد الموازنة}
  H: {unit: m, marks: 2.5, tolerance: 0.1 m, en: the piezometric levels of the balanced network, ar: المناسيب البيزومترية عند العقد بعد الموازنة}
figure: {sketch: network, essential: false}
examples:
  - given: {H_A: 70, q_B: 15, q_C: 20, q_D: 15, q_E: 25, q_F: 30, L_a: 600, L_b: 400, L_c: 700, D_1: 300, D_2: 200, D_3: 150, D_4: 200, D_5: 250, D_6: 200, D_7: 125, C: 130}
    expect:
      R: [274.232, 1317.02, 8019.27, 1317.02, 777.461, 1317.02, 22735]
      dQ_I: 6.71832
      dQ_II: 5.90457
      Q_first: [76.7183, 20.8138, 13.2817, 28.2817, 40.9046, 20.9046, 9.09543]
      Q: [78.7949, 20.9884, 11.2051, 26.2051, 42.8065, 22.8065, 7.19352]
      H: [67.5201, 65.249, 68.4496, 66.4923, 64.0503]
