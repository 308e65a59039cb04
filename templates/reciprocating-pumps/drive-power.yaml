title: {en: Power to drive a reciprocating pump, ar: القدرة اللازمة لإدارة مضخة ترددية}
level: 2
given:
  D: {unit: mm, range: [120, 150], step: 5}
  L: {unit: mm, range: [220, 300], step: 10}
  N: {unit: rpm, range: [28, 40], step: 1}
  n_act: {choose: [1, 2]}
  d_s: {unit: mm, choose: [90, 100, 110]}
  l_s: {unit: m, range: [4, 6], step: 0.5}
  d_d: {unit: mm, choose: [80, 90, 100]}
  l_d: {unit: m, range: [42, 52], step: 1}
  H_s: {unit: m, range: [1.5, 3], step: 0.25}
  H_d: {unit: m, range: [36, 42], step: 0.5}
  f: {range: [0.006, 0.012], step: 0.001}
  vessel: {print: n_v, choose: [0, 1]}
  eta: {unit: "%", range: [70, 90], step: 1}
relations:
  - law: swept_volume
  - {law: swept_discharge, with: {n: n_act}}
  - law: angular_speed
  - law: crank_radius
  - {law: peak_pipe_velocity, with: {v: v_s, d: d_s}, <<: &suction {en: suction, ar: جهة السحب}}
  - {law: fanning_friction, with: {h_f: H_fs, L: l_s, D: d_s, v: v_s}, <<: *suction}
  - {law: mean_friction_head, with: {h_f: h_fs, H_f: H_fs}, <<: *suction}
  - equation: v_d = 4*Q/(pi*d_d**2) if vessel == 1 else (D/d_d)**2*omega*r
    en: Delivery velocity, steady with a vessel and at mid-stroke without one
    ar: السرعة في ماسورة التصريف، المستقرة بوجود وعاء والعظمى دونه
  - {law: fanning_friction, with: {h_f: H_fd, L: l_d, D: d_d, v: v_d}, en: delivery, ar: جهة التصريف}
  - equation: h_fd = H_fd if vessel == 1 else (2/3)*H_fd
    en: Mean delivery friction head, constant with a vessel and a parabola's mean without one
    ar: متوسط سمت احتكاك التصريف، وهو ثابت بوجود وعاء ومتوسط قطع مكافئ دونه
  - equation: H = H_s + H_d + h_fs + h_fd
    en: Mean height of the indicator diagram
    ar: متوسط ارتفاع مخطط البيان
    note: {en: Acceleration does no net work over a stroke., ar: محصلة شغل التسارع خلال الشوط معدومة.}
  - {law: water_power, with: {P: P_w}}
  - law: drive_input_power
require:
  - 0 < eta <= 1
  - d_d <= d_s
  - H_s + (l_s/g)*(D/d_s)**2*omega**2*r <= 7.6
  - (l_d/g)*(D/d_d)**2*omega**2*r <= H_d
text:
  en: >
    A {% if n_act == 1 %}single{% else %}double{% endif %}-acting reciprocating pump ({{ n_act.eq }}) with one cylinder, of bore {{ D.eq }} and
    stroke {{ L.eq }}, runs at {{ N.eq }} with simple harmonic motion. Its suction lift is {{ H_s.eq }} and its delivery lift
    {{ H_d.eq }}. The suction pipe, of length {{ l_s.eq }} and diameter {{ d_s.eq }}, has no air vessel. The delivery pipe, of length
    {{ l_d.eq }} and diameter {{ d_d.eq }}, has {% if vessel == 1 %}a large one right beside the cylinder{% else %}none either{% endif %}
    ({{ vessel.eq }}). Both have a Fanning coefficient {{ f.eq }}, defined by {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    The power given to the water, pipe friction included, is {{ eta.eq }} of the drive's input power.
    Ignore slip, velocity heads, valve losses and the area of the piston rod.
  ar: >
    مضخة ترددية {% if n_act == 1 %}أحادية{% else %}مزدوجة{% endif %} الفعل ({{ n_act.eq }}) لها أسطوانة واحدة قطرها {{ D.eq }}
    وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }} ويتحرك مكبسها حركة توافقية بسيطة. سمت السحب {{ H_s.eq }} وسمت التصريف
    {{ H_d.eq }}. طول ماسورة السحب {{ l_s.eq }} وقطرها {{ d_s.eq }} وليس عليها وعاء هواء. وطول ماسورة التصريف {{ l_d.eq }}
    وقطرها {{ d_d.eq }} {% if vessel == 1 %}وعليها وعاء هواء كبير ملاصق للأسطوانة{% else %}وليس عليها وعاء هواء أيضاً{% endif %}
    ({{ vessel.eq }}). معامل احتكاك فانينغ للماسورتين {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    تبلغ القدرة التي يكتسبها الماء، شاملةً ما يُبذل على احتكاك الماسورتين، {{ eta.eq }} من القدرة الداخلة إلى المحرك.
    يُهمل الانزلاق وسمت السرعة وفواقد الصمامات ومساحة ذراع المكبس.
ask:
  Q: {unit: L/s, en: the mean discharge, ar: التصريف المتوسط}
  h_fs: {unit: m, marks: 2, en: "the suction friction head, averaged over the piston's travel", ar: متوسط سمت الاحتكاك في ماسورة السحب على طول مسار المكبس}
  h_fd: {unit: m, marks: 2, en: "the delivery friction head, averaged over the piston's travel", ar: متوسط سمت الاحتكاك في ماسورة التصريف على طول مسار المكبس}
  P_w: {unit: kW, marks: 2, en: "the power given to the water, friction included", ar: القدرة التي يكتسبها الماء شاملةً ما يُبذل على الاحتكاك}
  P_in: {unit: kW, en: the input power of the drive, ar: القدرة الداخلة إلى المحرك}
mistakes:
  - relation: h_fd = (2/3)*H_fd if vessel == 1 else H_fd
    en: The friction head is a parabola without an air vessel, and constant with one
    ar: يتغير سمت الاحتكاك وفق قطع مكافئ دون وعاء هواء، ويثبت بوجوده
figure: indicator-diagram
examples:
  - given: {D: 150, L: 450, N: 60, n_act: 2, d_s: 100, l_s: 6, d_d: 75, l_d: 60, H_s: 4.5, H_d: 45.5, f: 0.005, vessel: 0, eta: 85}
    expect: {Q: 15.9043, h_fs: 0.412554, h_fd: 17.385, P_w: 10.5779, P_in: 12.4445}
