title: {en: Jet propulsion with side intakes, ar: دفع نفاث بالسحب من الجانب}
level: 2
given:
  a: {unit: m**2, range: [0.1, 0.7], step: 0.05}
  v: {unit: m/s, range: [8, 15], step: 0.5}
  u: {unit: km/h, range: [12, 26], step: 0.5}
  rho: {unit: kg/m**3, choose: [1000, 1020, 1025, 1030]}
  k_L: {unit: "%", range: [4, 12], step: 1}
  eta_p: {unit: "%", range: [62, 80], step: 1}
  eta_e: {unit: "%", range: [80, 90], step: 1}
relations:
  - {law: jet_mass_flow, with: {m: m_dot}}
  - {law: jet_thrust, with: {m: m_dot}}
  - law: work_per_second
  - {law: jet_kinetic_power, with: {P: P_j, m: m_dot}}
  - {law: jet_work_efficiency, with: {eta: eta_j}}
  - {equation: eta_jd = eta_j/(1 + k_L), en: Efficiency with the duct loss added to the input, ar: الكفاءة بعد إضافة فاقد المجاري إلى القدرة الداخلة}
  - {equation: eta_o = eta_e*eta_p*eta_jd, en: Overall efficiency, ar: الكفاءة الإجمالية}
require:
  - u <= 0.8*v
text:
  en: >
    A vessel moves at {{ u.eq }} through still water of density {{ rho.eq }}. It draws water through openings in its
    sides, which recover none of the passing stream's kinetic energy, and drives it astern through outlets of total area
    {{ a.eq }}, at {{ v.eq }} relative to the vessel. The pump supplies the jet's kinetic energy relative to the vessel,
    and a further {{ k_L.eq }} of it that is lost in the ducts. The pump's efficiency is {{ eta_p.eq }} and the engine's
    mechanical efficiency is {{ eta_e.eq }}. The useful output is the thrust power.
  ar: >
    تسير سفينة بسرعة {{ u.eq }} في ماء ساكن كثافته {{ rho.eq }}. تسحب السفينة الماء من فتحات في جانبيها لا يُستفاد فيها
    من طاقة حركة التيار المار، وتقذفه من مؤخرتها عبر فتحات مساحتها الكلية {{ a.eq }} بسرعة {{ v.eq }} بالنسبة
    إليها. تمدّ المضخة الماء بطاقة حركة النفث بالنسبة إلى السفينة، مضافاً إليها فاقد في المجاري يعادل {{ k_L.eq }}
    منها. كفاءة المضخة {{ eta_p.eq }} والكفاءة الميكانيكية للمحرك {{ eta_e.eq }}، والقدرة المفيدة هي قدرة الدفع.
ask:
  m_dot: {unit: kg/s, print: Q_m, en: the mass pumped each second, ar: كتلة الماء التي تُضخ في الثانية}
  F: {unit: kN, en: the thrust, ar: قوة الدفع}
  eta_j: {unit: "%", marks: 2, en: the jet efficiency without the duct loss, ar: كفاءة النفث دون فاقد المجاري}
  eta_jd: {unit: "%", en: the efficiency of the jet and the ducts together, ar: كفاءة النفث والمجاري معاً}
  eta_o: {unit: "%", en: "the overall efficiency, engine included", ar: الكفاءة الإجمالية شاملةً المحرك}
mistakes:
  - {relation: eta_j = 2*u/(v + u), en: That is the efficiency with a forward-facing intake, ar: هذه كفاءة السحب من المقدمة لا من الجانب}
figure: {sketch: jet-boat, options: {intake: side}}
examples:
  - given: {a: 0.65, v: 9, u: 18.5, rho: 1025, k_L: 10, eta_p: 65, eta_e: 85}
    expect: {m_dot: 5996.25, F: 23.1522, eta_j: 48.9922, eta_jd: 44.5383, eta_o: 24.6074}
