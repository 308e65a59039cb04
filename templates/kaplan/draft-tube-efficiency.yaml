title: {en: Efficiency of a draft tube, ar: كفاءة أنبوب السحب}
level: 1
draw:
  share: {range: [0.55, 0.85], step: 0.01}
given:
  Q: {unit: m**3/s, range: [38, 55], step: 1}
  D_2: {unit: m, range: [2.7, 3.2], step: 0.1}
  H_s: {unit: m, range: [1.8, 2.8], step: 0.1}
  h_vac: {unit: m, formula: H_s + share*(4*Q/(pi*D_2**2))**2/(2*g), step: 0.1}
relations:
  - {law: continuity, with: {v: v_2, D: D_2}}
  - law: draft_tube_vacuum
  - {law: velocity_head, with: {v: v_2}}
  - law: draft_tube_efficiency
  - {equation: h_lost = h_v - h_rec, en: Velocity head that is not regained, ar: سمت السرعة غير المسترجع}
require:
  - 0.5 <= eta_d <= 0.9
text:
  en: >
    A turbine discharges {{ Q.eq }} with no whirl into a draft tube whose inlet, of diameter {{ D_2.eq }}, is
    {{ H_s.eq }} above tailwater. A gauge at the inlet reads a vacuum head of {{ h_vac.eq }} of water. The
    tailwater is at atmospheric pressure and its velocity is negligible. The efficiency of the tube is the share
    of its inlet velocity head that it regains as pressure head.
  ar: >
    يخرج الماء من توربينة بمعدل سريان {{ Q.eq }} ودون تدويم إلى أنبوب سحب قطر مدخله {{ D_2.eq }}، ويرتفع هذا
    المدخل {{ H_s.eq }} عن سطح الماء في المسرب السفلي. يقرأ مقياس عند المدخل سمت ضغط فراغي {{ h_vac.eq }} من
    الماء. الماء في المسرب السفلي معرّض للضغط الجوي، وسرعته مهملة. كفاءة أنبوب السحب هي النسبة التي يسترجعها على
    شكل ضغط من سمت السرعة عند مدخله.
ask:
  v_2: {unit: m/s, en: the velocity at the inlet of the tube, ar: السرعة عند مدخل الأنبوب}
  h_rec: {unit: m, en: the head regained from the velocity head, ar: السمت المسترجع من سمت السرعة}
  eta_d: {unit: "%", marks: 2, en: the efficiency of the draft tube, ar: كفاءة أنبوب السحب}
  h_lost: {unit: m, tolerance: [2 %, 0.03 m], en: the friction loss plus the exit velocity head, ar: مجموع فقد الاحتكاك وسمت السرعة عند المخرج}
mistakes:
  - relation: eta_d = h_vac/h_v
    en: The part of the vacuum that is due to height is not regained head
    ar: الجزء الناتج عن الارتفاع من الضغط الفراغي ليس سمتاً مسترجعاً
  - relation: h_rec = h_vac + H_s
    en: The vacuum already includes the height above tailwater
    ar: قراءة المقياس تشمل الارتفاع عن المسرب السفلي، فلا يُضاف إليها
figure: {sketch: draft-tube, options: {runner: false}}
examples:
  - given: {Q: 30, D_2: 3, H_s: 2.5, h_vac: 3.1}
    expect: {v_2: 4.24413, h_rec: 0.6, eta_d: 65.3541, h_lost: 0.318076}
