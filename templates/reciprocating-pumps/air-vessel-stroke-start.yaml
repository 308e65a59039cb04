title: {en: Load on the piston rod with air vessels, ar: الحمل على ذراع المكبس بوجود وعاءي هواء}
level: 2
given:
  D: {unit: mm, range: [150, 200], step: 5}
  L: {unit: mm, range: [280, 400], step: 10}
  N: {unit: rpm, range: [30, 45], step: 1}
  d: {unit: mm, choose: [90, 100, 110, 125]}
  l_s: {unit: m, range: [5, 10], step: 0.5}
  l_d: {unit: m, range: [50, 90], step: 5}
  l_vs: {unit: m, range: [1, 3], step: 0.25}
  l_vd: {unit: m, range: [2, 6], step: 0.5}
  H_s: {unit: m, range: [2, 4], step: 0.25}
  H_d: {unit: m, range: [25, 48], step: 1}
  f: {range: [0.005, 0.01], step: 0.001}
  k_v: {choose: [0, 1]}
relations:
  - law: swept_volume
  - {law: swept_discharge, with: {n: 2}, en: double-acting, ar: لمضخة مزدوجة الفعل}
  - {law: continuity, with: {D: d}, en: beyond the vessels, ar: فيما وراء الوعاءين}
  - law: angular_speed
  - law: crank_radius
  - {law: acceleration_head, with: {H_a: H_as, l: l_vs}, <<: &suction {en: suction, ar: جهة السحب}}
  - {law: fanning_friction, with: {h_f: h_fs, L: l_s - l_vs, D: d}, <<: *suction}
  - {equation: h_v = k_v*v**2/(2*g), en: Velocity head counted on each side, ar: سمت السرعة المحسوب في كل جهة}
  - {equation: H_suc = H_s + H_as + h_fs + h_v, en: Vacuum head on the suction face, ar: سمت التفريغ على وجه السحب}
  - {law: acceleration_head, with: {H_a: H_ad, l: l_vd}, <<: &delivery {en: delivery, ar: جهة التصريف}}
  - {law: fanning_friction, with: {h_f: h_fd, L: l_d - l_vd, D: d}, <<: *delivery}
  - {equation: H_del = H_d + H_ad + h_fd + h_v, en: Gauge head on the delivery face, ar: سمت الضغط المقاس على وجه التصريف}
  - {equation: dH = H_suc + H_del, en: Head difference across the piston, ar: فرق السمت بين وجهي المكبس}
  - {law: circle_area, en: piston, ar: المكبس}
  - {equation: F = rho*g*dH*A, en: Force on the piston, ar: القوة المؤثرة في المكبس}
require:
  - l_vs < l_s
  - l_vd < l_d
  - H_suc <= 7.9
text:
  en: >
    A double-acting reciprocating pump with one cylinder, of bore {{ D.eq }} and stroke {{ L.eq }}, runs at {{ N.eq }} with simple harmonic
    motion. Its suction lift is {{ H_s.eq }} and its delivery lift {{ H_d.eq }}. The suction pipe is {{ l_s.eq }} long in all,
    with a large air vessel {{ l_vs.eq }} from the cylinder; the delivery pipe is {{ l_d.eq }} long in all, with one
    {{ l_vd.eq }} from the cylinder. Both pipes have a diameter {{ d.eq }} and a Fanning coefficient {{ f.eq }}, defined by
    {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    {% if k_v == 0 %}Ignore velocity heads{% else %}Count one velocity head of the steady flow on each side{% endif %} ({{ k_v.eq }}).
    Ignore slip, valve losses and the area of the rod. Consider the instant at which a stroke begins.
  ar: >
    مضخة ترددية مزدوجة الفعل لها أسطوانة واحدة قطرها {{ D.eq }} وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }} ويتحرك
    مكبسها حركة توافقية بسيطة. سمت السحب {{ H_s.eq }} وسمت التصريف {{ H_d.eq }}. الطول الكلي لماسورة السحب
    {{ l_s.eq }} وعليها وعاء هواء كبير يبعد عن الأسطوانة {{ l_vs.eq }}، والطول الكلي لماسورة التصريف {{ l_d.eq }}
    وعليها وعاء مثله يبعد عن الأسطوانة {{ l_vd.eq }}. قطر كل من الماسورتين {{ d.eq }} ومعامل احتكاك فانينغ لهما
    {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    {% if k_v == 0 %}لا يدخل سمت السرعة في الحساب{% else %}يؤخذ في الحسبان سمت سرعة السريان المستقر مرة واحدة في كل جهة{% endif %} ({{ k_v.eq }}).
    يُهمل الانزلاق وفواقد الصمامات ومساحة ذراع المكبس. ادرس المضخة لحظة بداية الشوط.
ask:
  v: {unit: m/s, marks: 2, en: the steady velocity in the pipes beyond the vessels, ar: السرعة المستقرة في الماسورتين فيما وراء الوعاءين}
  H_as: {unit: m, marks: 2, en: the size of the acceleration head on the suction side, ar: مقدار سمت التسارع في جهة السحب}
  H_suc: {unit: m, marks: 2, tolerance: 0.05 m, en: "the vacuum head on the suction face, positive below atmospheric", ar: سمت التفريغ على وجه السحب، موجباً إذا كان الضغط دون الجوي}
  H_del: {unit: m, marks: 2, tolerance: 0.2 m, en: the gauge pressure head on the delivery face, ar: سمت الضغط المقاس على وجه التصريف}
  dH: {unit: m, tolerance: 0.25 m, en: the head difference across the piston, ar: فرق السمت بين وجهي المكبس}
  F: {unit: kN, en: the hydraulic load on the piston rod, ar: الحمل الهيدروليكي على ذراع المكبس}
mistakes:
  - relation: H_as = (l_s/g)*(D/d)**2*omega**2*r
    en: Only the water between the vessel and the cylinder is accelerated
    ar: لا يتسارع إلا الماء الواقع بين الوعاء والأسطوانة
  - {relation: dH = H_del - H_suc, en: A vacuum on one face adds to the pressure on the other, ar: يُضاف التفريغ على أحد الوجهين إلى الضغط على الوجه الآخر ولا يُطرح منه}
figure: {sketch: piston-pump, options: {double_acting: true}}
examples:
  - given: {D: 175, L: 350, N: 40, d: 100, l_s: 6, l_d: 75, l_vs: 1.5, l_vd: 4.5, H_s: 3, H_d: 46, f: 0.008, k_v: 1}
    expect: {v: 1.42917, H_as: 1.43785, H_suc: 4.69186, H_del: 52.7662, dH: 57.4581, F: 13.5577}
