title: {en: Highest setting of a Kaplan runner, ar: أقصى ارتفاع لتركيب عجلة كابلان}
level: 2
given:
  P: {unit: kW, range: [2000, 5000], step: 100}
  H: {unit: m, range: [6, 12], step: 0.5}
  eta_o: {unit: "%", range: [83, 90], step: 1}
  D_2: {unit: m, range: [2.5, 3.3], step: 0.1}
  eta_d: {unit: "%", range: [72, 88], step: 2}
  h_lim: {unit: m, range: [4, 7], step: 0.25}
relations:
  - {law: turbine_power, with: {eta: eta_o}}
  - {law: continuity, with: {v: v_2, D: D_2}}
  - {law: velocity_head, with: {v: v_2}}
  - law: draft_tube_efficiency
  - {law: draft_tube_vacuum, with: {h_vac: h_lim}}
require:
  - 4 <= v_2 <= 11
  - abs(H_s) >= 0.3
  - eta_o + (1 - eta_d)*v_2**2/(2*g*H) < 0.97
text:
  en: >
    A Kaplan turbine gives a shaft power of {{ P.eq }} under a net head of {{ H.eq }}, with an overall
    efficiency of {{ eta_o.eq }}. Its draft tube has inlet diameter {{ D_2.eq }} and efficiency {{ eta_d.eq }}.
    To avoid cavitation, the vacuum head at the inlet must not exceed {{ h_lim.eq }} of water. Take the runner
    as level with the inlet, and the flow there as free of whirl. The tailwater is at atmospheric pressure and
    its velocity is negligible. The efficiency of the tube is the share of its inlet velocity head that it
    regains as pressure head. The overall efficiency is the shaft power divided by the water power at the net
    head.
  ar: >
    تعطي توربينة كابلان على عمودها قدرة {{ P.eq }} تحت صافي سمت {{ H.eq }} بكفاءة إجمالية {{ eta_o.eq }}. قطر
    مدخل أنبوب السحب {{ D_2.eq }}، وكفاءة الأنبوب {{ eta_d.eq }}. لتجنب التكهف يجب ألا يتجاوز سمت الضغط الفراغي
    عند مدخل الأنبوب {{ h_lim.eq }} من الماء. تُعدّ العجلة على منسوب هذا المدخل، والسريان عنده دون تدويم. الماء
    في المسرب السفلي معرّض للضغط الجوي، وسرعته مهملة. كفاءة أنبوب السحب هي النسبة التي يسترجعها على شكل ضغط من
    سمت السرعة عند مدخله. الكفاءة الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند صافي السمت.
ask:
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  v_2: {unit: m/s, en: the velocity entering the tube, ar: السرعة عند مدخل الأنبوب}
  h_rec: {unit: m, en: the head regained from the velocity head, ar: السمت المسترجع من سمت السرعة}
  H_s:
    unit: m
    marks: 2
    tolerance: [2 %, 0.05 m]
    en: the greatest height of the runner above tailwater (negative if below)
    ar: أقصى ارتفاع للعجلة عن سطح المسرب السفلي (سالب إن كانت تحته)
mistakes:
  - relation: H_s = h_lim + h_rec
    en: The regained head deepens the vacuum, so it uses up part of the allowance
    ar: السمت المسترجع يزيد الضغط الفراغي، فيستهلك جزءاً من الحد المسموح به
  - relation: H_s = h_lim - h_v
    en: The tube regains only part of the velocity head
    ar: لا يسترجع الأنبوب إلا جزءاً من سمت السرعة
figure: {sketch: draft-tube, options: {gauge: false}}
examples:
  - given: {P: 2250, H: 5.5, eta_o: 87, D_2: 2.8, eta_d: 78, h_lim: 4.5}
    expect: {Q: 47.9327, v_2: 7.78441, h_rec: 2.40906, H_s: 2.09094}
