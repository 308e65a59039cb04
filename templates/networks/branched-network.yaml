title: {en: Tower height for a branched network, ar: ارتفاع الخزان لشبكة شجرية}
level: 2
given:
  q_1: {unit: L/s, range: [6, 16], step: 1}
  q_2: {unit: L/s, range: [10, 24], step: 1}
  q_3: {unit: L/s, range: [6, 14], step: 1}
  q_4: {unit: L/s, range: [10, 20], step: 1}
  q_5: {unit: L/s, range: [8, 16], step: 1}
  z_0: {unit: m, range: [22, 35], step: 1}
  z_1: {unit: m, range: [10, 26], step: 1}
  z_2: {unit: m, range: [10, 26], step: 1}
  z_3: {unit: m, range: [10, 26], step: 1}
  z_4: {unit: m, range: [10, 26], step: 1}
  z_5: {unit: m, range: [10, 26], step: 1}
  L_1: {unit: m, range: [300, 900], step: 50}
  L_2: {unit: m, range: [250, 700], step: 50}
  L_3: {unit: m, range: [200, 600], step: 50}
  L_4: {unit: m, range: [200, 600], step: 50}
  L_5: {unit: m, range: [200, 600], step: 50}
  D_1: {unit: mm, choose: [250, 300, 350]}
  D_2: {unit: mm, choose: [200, 250]}
  D_3: {unit: mm, choose: [100, 125, 150]}
  D_4: {unit: mm, choose: [125, 150]}
  D_5: {unit: mm, choose: [100, 125, 150]}
  lam: {range: [0.018, 0.03], step: 0.001}
  h_end: {unit: m, range: [20, 30], step: 1}
network:
  tank: true
  head: H_T
  min_pressure: h_end
  nodes:
    0: {at: [0, 0], z: z_0}
    1: {at: [3, 0], q: q_1, z: z_1}
    2: {at: [6, 0], q: q_2, z: z_2}
    3: {at: [9, 0], q: q_3, z: z_3}
    4: {at: [3, 2.2], q: q_4, z: z_4}
    5: {at: [6, -2.2], q: q_5, z: z_5}
  pipes:
    1: {from: 0, to: 1, L: L_1, D: D_1}
    2: {from: 1, to: 2, L: L_2, D: D_2}
    3: {from: 2, to: 3, L: L_3, D: D_3}
    4: {from: 1, to: 4, L: L_4, D: D_4}
    5: {from: 2, to: 5, L: L_5, D: D_5}
relations:
  - law: darcy_weisbach_discharge
  - {equation: h_tank = H_T - z_0, en: Height of the tank, ar: ارتفاع الخزان}
require:
  - 0.3 <= 4*Q/(pi*D**2) <= 2
  - sort(H_req)[-1] - sort(H_req)[-2] >= 0.3
  - 5 <= h_tank <= 45
text:
  en: >
    A water tower at node 0 supplies a branched network. The tables give the pipes' lengths and diameters, and each
    node's demand {{ math("q") }} and ground level {{ z.sym }}. The Darcy friction factor of all pipes is
    {{ lam.eq }}. Nodes 1 to 5 each need a pressure head of at least {{ h_end.eq }}. Ignore minor losses and
    velocity heads.
  ar: >
    يغذي خزان برجي عند العقدة 0 شبكة شجرية. يبين الجدولان أطوال الأنابيب وأقطارها، وغزارة كل عقدة {{ math("q") }}
    ومنسوب الأرض عندها {{ z.sym }}. معامل احتكاك دارسي لجميع الأنابيب {{ lam.eq }}، ويجب ألا يقل ضاغط الضغط في
    العقد من 1 إلى 5 عن {{ h_end.eq }}. تُهمل الفواقد المحلية وضاغط السرعة.
ask:
  Q: {unit: L/s, marks: 2.5, tolerance: 1 %, en: the discharge in each pipe, ar: الغزارة في كل أنبوب}
  h_f: {unit: m, marks: 2.5, en: the friction loss in each pipe, ar: فاقد الاحتكاك في كل أنبوب}
  H_req: {unit: m, marks: 2.5, tolerance: 0.1 m, en: the water level in the tank that each node would need, ar: منسوب الماء في الخزان الذي تتطلبه كل عقدة}
  i_crit: {en: the number of the critical node, ar: رقم العقدة الحدية}
  H_T: {unit: m, tolerance: 0.1 m, en: the lowest water level in the tank that serves all nodes, ar: أدنى منسوب للماء في الخزان يفي بحاجة جميع العقد}
  h_tank: {unit: m, tolerance: 0.1 m, en: the height of that level above the ground at the tower, ar: ارتفاع هذا المنسوب عن سطح الأرض عند الخزان}
mistakes:
  - relation: H_T = max(z) + h_end + sum(h_f)
    en: Only the losses on the path to a node count for that node
    ar: لا يدخل في حساب العقدة إلا فواقد الأنابيب الواقعة على المسار إليها
  - relation: H_T = H_req[3]
    en: The end of the trunk need not be the critical node; compare all five
    ar: ليست نهاية الخط الرئيسي هي العقدة الحدية بالضرورة، فقارن العقد الخمس
  - relation: h_tank = H_T
    en: This is a level above the datum, not a height above the ground
    ar: هذا منسوب فوق مستوى المقارنة، لا ارتفاع عن سطح الأرض
figure: {sketch: network, essential: false}
examples:
  - given: {q_1: 10.41, q_2: 22.14, q_3: 10.22, q_4: 18.52, q_5: 14.42, z_0: 30, z_1: 12, z_2: 22, z_3: 17, z_4: 25, z_5: 20, L_1: 600, L_2: 450, L_3: 400, L_4: 350, L_5: 500, D_1: 300, D_2: 250, D_3: 125, D_4: 150, D_5: 125, lam: 0.025, h_end: 20}
    expect:
      Q: [75.71, 46.78, 10.22, 18.52, 14.42]
      h_f: [2.92356, 2.08302, 2.82796, 3.26554, 7.03739]
      H_req: [34.9236, 47.0066, 44.8345, 51.1891, 52.044]
      i_crit: 5
      H_T: 52.044
      h_tank: 22.044
