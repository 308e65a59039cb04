title: {en: Net head from the exit loss, ar: صافي السمت من فقد الخروج}
level: 2
given:
  Q: {unit: m**3/s, range: [40, 90], step: 2}
  D_t: {unit: m, range: [3.4, 4.8], step: 0.1}
  m: {choose: [0.35, 0.38, 0.4, 0.42, 0.45]}
  eta_h: {unit: "%", range: [86, 92], step: 1}
  eta_m: {unit: "%", range: [93, 97], step: 1}
  K_u: {range: [1.6, 2.1], step: 0.05}
relations:
  - law: runner_annulus
  - {law: discharge, with: {v: v_f}}
  - {law: velocity_head, with: {v: v_f}}
  - equation: h_v = (1 - eta_h)*H
    en: The exit velocity head is the whole hydraulic loss
    ar: سمت سرعة الخروج هو الفقد الهيدروليكي كله
  - law: efficiency_chain
  - {law: turbine_power, with: {eta: eta_o}}
  - law: runner_speed_ratio
  - {law: peripheral_speed, with: {D: D_t}}
  - law: turbine_specific_speed
require:
  - 5 <= H <= 40
text:
  en: >
    A Kaplan runner of tip diameter {{ D_t.eq }} passes {{ Q.eq }}. Its hub diameter is {{ m.eq }} times the tip
    diameter, and its speed ratio at the tips is {{ K_u.eq }}. The water leaves the annulus between hub and tips
    freely and with no whirl. Its kinetic energy is the only hydraulic loss, and no draft tube regains any of
    it. The hydraulic efficiency is {{ eta_h.eq }} and the mechanical efficiency {{ eta_m.eq }}. Ignore the
    thickness of the blades. The hydraulic efficiency is the Euler head over the net head; the mechanical
    efficiency is the shaft power over the runner power.
  ar: >
    عجلة كابلان قطرها الخارجي {{ D_t.eq }} ومعدل السريان فيها {{ Q.eq }}، ونسبة قطر الصرة إلى القطر الخارجي
    {{ m.eq }}، ونسبة السرعة عند أطراف الريش {{ K_u.eq }}. يخرج الماء من المقطع الحلقي بين الصرة والأطراف خروجاً
    حراً دون تدويم، وطاقته الحركية هي الفقد الهيدروليكي الوحيد، ولا يوجد أنبوب سحب يسترجع شيئاً منها. الكفاءة
    الهيدروليكية {{ eta_h.eq }} والميكانيكية {{ eta_m.eq }}، وتُهمل سماكة الريش. الكفاءة الهيدروليكية هي نسبة
    سمت أويلر إلى صافي السمت، والميكانيكية هي نسبة قدرة العمود إلى قدرة العجلة.
ask:
  v_f: {unit: m/s, en: the axial flow velocity, ar: سرعة السريان المحورية}
  H: {unit: m, marks: 2, en: the net head, ar: صافي السمت}
  P: {unit: kW, en: the shaft power, ar: قدرة العمود}
  N: {unit: rpm, marks: 2, en: the running speed, ar: سرعة الدوران}
  N_s: {en: "the specific speed (rpm, kW, m)", ar: "السرعة النوعية (rpm, kW, m)"}
mistakes:
  - relation: h_v = eta_h*H
    en: The exit velocity head is the lost share of the head, not the useful share
    ar: سمت سرعة الخروج هو الجزء المفقود من السمت لا الجزء المفيد
  - relation: eta_o = eta_h
    en: The mechanical loss also comes off the shaft power
    ar: تنقص قدرة العمود بسبب الفقد الميكانيكي أيضاً
figure: {sketch: kaplan-runner, options: {triangles: none}}
examples:
  - given: {Q: 60, D_t: 4, m: 0.33333, eta_h: 90, eta_m: 94, K_u: 2}
    expect: {v_f: 5.37147, H: 14.7057, P: 7322.8, N: 162.205, N_s: 481.997}
