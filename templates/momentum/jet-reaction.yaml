title: {en: Jet reaction on a tank, ar: رد فعل النفث على خزان}
level: 1
given:
  Q: {unit: L/s, range: [20, 120], step: 5}
  v: {unit: m/s, range: [4, 10], step: 0.2}
  u: {unit: m/s, range: [0.8, 3], step: 0.1}
symbols:
  m_dot: {print: Q_m}
relations:
  - {law: mass_flow, with: {m: m_dot}}
  - {equation: F_rest = m_dot*v, en: Momentum equation for the tank at rest, ar: معادلة كمية الحركة والخزان ساكن}
  - law: astern_jet_speed
  - equation: F_move = m_dot*(u + v_abs)
    en: Momentum equation for the moving tank
    ar: معادلة كمية الحركة والخزان متحرك
    note:
      en: The stored water moves forwards with the tank before it is thrown backwards.
      ar: يتحرك الماء المخزون إلى الأمام مع الخزان قبل أن يُقذف إلى الخلف.
  - {law: work_per_second, with: {F: F_move}}
require:
  - u < v
text:
  en: >
    A tank on wheels throws its own water backwards as a horizontal jet, with a discharge {{ Q.eq }} and a speed
    {{ v.eq }} relative to the tank. It is first held still, and then rolls forwards at a steady {{ u.eq }}, with the same
    discharge and relative speed.
  ar: >
    يقذف خزان محمول على عجلات ماءه إلى الخلف في نفث أفقي تصريفه {{ Q.eq }} وسرعته بالنسبة إلى الخزان
    {{ v.eq }}. يُثبَّت الخزان أولاً، ثم يتحرك إلى الأمام بسرعة ثابتة {{ u.eq }} مع ثبات التصريف والسرعة النسبية.
ask:
  F_rest: {unit: N, en: the force needed to hold the tank still, ar: القوة اللازمة لإبقاء الخزان ساكناً}
  v_abs: {unit: m/s, en: the backward speed of the jet over the ground when the tank moves, ar: سرعة النفث إلى الخلف بالنسبة إلى الأرض أثناء حركة الخزان}
  F_move: {unit: N, en: the jet's reaction on the moving tank, ar: رد فعل النفث على الخزان المتحرك}
  P: {unit: W, en: the work done per second by that reaction, ar: الشغل الذي يبذله رد الفعل في الثانية}
mistakes:
  - {relation: F_move = m_dot*(v - u), en: The stored water does not start from rest, ar: لا يبدأ الماء المخزون حركته من السكون}
  - {relation: P = F_move*v, en: "The work goes with the tank's speed, not the jet's", ar: يُحسب الشغل بسرعة الخزان لا بسرعة النفث}
figure: jet-tank
examples:
  - given: {Q: 85, v: 4.8, u: 1.8}
    expect: {F_rest: 408.0, v_abs: 3.0, F_move: 408.0, P: 734.4}
