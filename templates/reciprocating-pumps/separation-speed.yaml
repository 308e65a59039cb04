title: {en: Greatest speed without separation, ar: أقصى سرعة دوران دون انفصال}
level: 2
given:
  D: {unit: mm, range: [90, 150], step: 5}
  L: {unit: mm, range: [150, 320], step: 10}
  d_s: {unit: mm, choose: [60, 65, 75, 80, 90]}
  l_s: {unit: m, range: [4.5, 9], step: 0.5}
  H_s: {unit: m, range: [1.5, 4], step: 0.25}
  H_at: {unit: m, range: [10, 10.4], step: 0.1}
  H_sep: {unit: m, range: [1.2, 2.6], step: 0.1}
  f: {range: [0.005, 0.01], step: 0.001}
relations:
  - {equation: H_sep = H_at - H_s - H_a, en: Separation at the start of the suction stroke, ar: شرط الانفصال عند بداية شوط السحب}
  - law: crank_radius
  - {law: acceleration_head, with: {l: l_s, d: d_s}}
  - law: angular_speed
  - {law: peak_pipe_velocity, with: {v: v_max, d: d_s}}
  - {law: fanning_friction, with: {h_f: H_f, L: l_s, D: d_s, v: v_max}}
  - law: mean_friction_head
  - law: swept_volume
  - {equation: Q = V*N/60, en: Discharge of a single-acting pump, ar: تصريف مضخة أحادية الفعل}
  - {law: water_power, with: {P: P_f, H: h_f}, en: spent on friction, ar: المبذولة على الاحتكاك}
require:
  - H_a >= 1
  - 2*H_f < H_a
  - d_s < D
text:
  en: >
    A single-acting reciprocating pump with one cylinder and no air vessel has a bore {{ D.eq }} and a stroke {{ L.eq }}, and its piston
    moves with simple harmonic motion. The cylinder's axis is {{ H_s.eq }} above the water in an open sump. The suction pipe has a length
    {{ l_s.eq }}, a diameter {{ d_s.eq }} and a Fanning coefficient {{ f.eq }}, defined by {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    The atmospheric head is {{ H_at.eq }} of water, and separation begins when the absolute head in the cylinder falls to
    {{ H_sep.eq }}. Ignore slip, velocity heads and valve losses.
  ar: >
    مضخة ترددية أحادية الفعل بلا وعاء هواء، لها أسطوانة واحدة قطرها {{ D.eq }} وطول شوطها {{ L.eq }}، ويتحرك
    مكبسها حركة توافقية بسيطة. يرتفع محور الأسطوانة {{ H_s.eq }} عن سطح الماء في حوض سفلي مكشوف. طول ماسورة السحب
    {{ l_s.eq }} وقطرها {{ d_s.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    سمت الضغط الجوي {{ H_at.eq }} من الماء، ويبدأ الانفصال إذا هبط سمت الضغط المطلق في الأسطوانة إلى
    {{ H_sep.eq }}. يُهمل الانزلاق وسمت السرعة وفواقد الصمامات.
ask:
  H_a: {unit: m, en: the greatest allowable acceleration head in the suction pipe, ar: أكبر سمت تسارع مسموح به في ماسورة السحب}
  omega: {unit: rad/s, marks: 2, en: the greatest angular speed of the crank without separation, ar: أقصى سرعة زاوية للمرفق دون انفصال}
  N: {unit: rpm, en: the greatest speed of the pump without separation, ar: أقصى سرعة دوران للمضخة دون انفصال}
  H_f: {unit: m, marks: 2, en: the suction friction head at mid-stroke at the greatest speed, ar: سمت الاحتكاك في منتصف شوط السحب عند السرعة القصوى}
  P_f: {unit: W, marks: 2, en: "the power spent on suction friction at the greatest speed, averaged over a revolution", ar: متوسط القدرة المبذولة على احتكاك السحب خلال دورة كاملة عند السرعة القصوى}
mistakes:
  - {relation: H_a = H_at - H_s, en: The water separates before the absolute head falls to zero, ar: يحدث الانفصال قبل أن يهبط سمت الضغط المطلق إلى الصفر}
figure: {sketch: piston-pump, options: {diagram: true}}
examples:
  - given: {D: 125, L: 300, d_s: 75, l_s: 6, H_s: 3, H_at: 10.2, H_sep: 2.4, f: 0.01}
    expect: {H_a: 4.8, omega: 4.33995, N: 41.4435, H_f: 0.533333, P_f: 8.86978}
  - given: {D: 75, L: 150, d_s: 50, l_s: 2.4, H_s: 1.5, H_at: 10.3, H_sep: 2.4, f: 0.01}
    expect: {H_a: 6.4, omega: 12.4508, N: 118.896, H_f: 0.432, P_f: 3.71007}
