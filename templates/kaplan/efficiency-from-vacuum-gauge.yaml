title: {en: Overall efficiency from a vacuum gauge, ar: الكفاءة الإجمالية من قراءة مقياس الضغط الفراغي}
level: 2
draw:
  share: {range: [0.74, 0.88], step: 0.01}
given:
  P: {unit: kW, formula: share*rho*g*H*pi*D_2**2/4*sqrt(2*g*(h_vac - H_s)/eta_d), step: 50}
  H: {unit: m, range: [7.5, 12], step: 0.5}
  D_2: {unit: m, range: [2.6, 3.1], step: 0.1}
  H_s: {unit: m, range: [1.2, 2.2], step: 0.1}
  h_vac: {unit: m, range: [4.0, 5.2], step: 0.1}
  eta_d: {unit: "%", range: [74, 86], step: 1}
relations:
  - law: draft_tube_vacuum
  - law: draft_tube_efficiency
  - {law: velocity_head, with: {v: v_2}}
  - {law: continuity, with: {v: v_2, D: D_2}}
  - {law: turbine_power, with: {eta: eta_o}}
require:
  - h_vac > H_s
  - 0.7 <= eta_o <= 0.95
  - eta_o + (1 - eta_d)*v_2**2/(2*g*H) < 0.96
text:
  en: >
    A Kaplan turbine gives a shaft power of {{ P.eq }} under a net head of {{ H.eq }}. Water enters its draft
    tube with no whirl, at a section of diameter {{ D_2.eq }} that is {{ H_s.eq }} above tailwater. A gauge
    there reads a vacuum head of {{ h_vac.eq }} of water, and the efficiency of the tube is {{ eta_d.eq }}. The
    tailwater is at atmospheric pressure and its velocity is negligible. The efficiency of the tube is the share
    of its inlet velocity head that it regains as pressure head. The overall efficiency is the shaft power
    divided by the water power at the net head.
  ar: >
    تعطي توربينة كابلان على عمودها قدرة {{ P.eq }} تحت صافي سمت {{ H.eq }}. يدخل الماء أنبوب السحب دون تدويم عند
    مقطع قطره {{ D_2.eq }} يرتفع {{ H_s.eq }} عن سطح الماء في المسرب السفلي، ويقرأ مقياس عند هذا المقطع سمت ضغط
    فراغي {{ h_vac.eq }} من الماء، وكفاءة الأنبوب {{ eta_d.eq }}. الماء في المسرب السفلي معرّض للضغط الجوي،
    وسرعته مهملة. كفاءة أنبوب السحب هي النسبة التي يسترجعها على شكل ضغط من سمت السرعة عند مدخله. الكفاءة
    الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند صافي السمت.
ask:
  h_rec: {unit: m, en: the head regained from the velocity head, ar: السمت المسترجع من سمت السرعة}
  v_2: {unit: m/s, min: 0, marks: 2, en: the velocity entering the tube, ar: السرعة عند مدخل الأنبوب}
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  eta_o: {unit: "%", en: the overall efficiency, ar: الكفاءة الإجمالية}
mistakes:
  - relation: h_rec = h_vac
    en: Part of the vacuum is due to the height above tailwater
    ar: جزء من الضغط الفراغي سببه الارتفاع عن المسرب السفلي
  - relation: h_v = eta_d*h_rec
    en: The tube regains less than the velocity head that enters it
    ar: السمت المسترجع أصغر من سمت السرعة عند المدخل لا أكبر منه
figure: draft-tube
examples:
  - given: {P: 13000, H: 24, D_2: 2.8, H_s: 1.5, h_vac: 5, eta_d: 76}
    expect: {h_rec: 3.5, v_2: 9.50554, Q: 58.5306, eta_o: 94.3366}
