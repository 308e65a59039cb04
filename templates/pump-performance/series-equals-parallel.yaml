title: {en: Equal duty in series and in parallel, ar: تصريف واحد على التوالي وعلى التوازي}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
given:
  Q_tab: {unit: L/s, print: Q, formula: i*dQ, step: 1}
  H_tab: {unit: m, print: H, formula: H_0*(1 - (i/6)^2), step: 0.1}
  H_st: {unit: m, range: [8, 18], step: 0.5}
  N_1: {unit: rpm, choose: [960, 1000, 1200, 1450, 1500]}
symbols:
  q: L/s
  Q_h: L/s
relations:
  - {law: tabulated_head, with: {H: h, Q: Q_c}, en: each pump in series, ar: كل مضخة على التوالي}
  - {equation: H_c = 2*h, en: In series the heads add, ar: على التوالي يُجمع السمتان}
  - {equation: q = Q_c/2, en: In parallel each pump gives half, ar: على التوازي تعطي كل مضخة نصف التصريف}
  - {law: tabulated_head, with: {H: H_c, Q: q}, en: each pump in parallel, ar: كل مضخة على التوازي}
  - {law: pipeline_system_curve, with: {H: H_c, Q: Q_c}}
  - {law: tabulated_head, with: {H: H_1, Q: Q_1}}
  - {law: pipeline_system_curve, with: {H: H_1, Q: Q_1}}
  - {law: tabulated_head, with: {H: H_h, Q: Q_h}}
  - {law: pump_affinity_parabola, with: {H_2: H_h, Q_2: Q_h, H_1: H_c, Q_1: Q_c}}
  - {law: pump_speed_discharge, with: {Q_2: Q_c, Q_1: Q_h}}
require:
  - Q_tab[1] == 0
  - H_c >= 1.1*H_st
text:
  en: >
    Two identical pumps, each with the tabulated characteristic at {{ N_1.eq }}, serve a system with a static lift {{ H_st.eq }} and the curve
    {{ math("H = H_st + K*Q^2") }}. They give the same discharge whether they are joined in series or in parallel. Neglect the losses in
    their connections, and interpolate linearly between the table's points.
  ar: >
    مضختان متماثلتان، يبيّن الجدول خصائص كل منهما عند السرعة {{ N_1.eq }}، تعملان في منظومة ارتفاعها السكوني {{ H_st.eq }} ومنحناها
    {{ math("H = H_st + K*Q^2") }}، فتعطيان التصريف نفسه سواء وُصلتا على التوالي أم على التوازي. تُهمل فواقد وصلات المضختين، ويُستعمل
    الاستكمال الخطي بين نقاط الجدول.
tables:
  - {title: {en: The characteristic of one pump, ar: خصائص المضخة الواحدة}, columns: [Q_tab, H_tab]}
ask:
  Q_c: {unit: L/s, marks: 3, en: the discharge of the pair, ar: تصريف المضختين معاً}
  H_c: {unit: m, en: the head of the pair, ar: سمت المضختين معاً}
  K: {unit: s**2/m**5, en: the system resistance, ar: مقاومة المنظومة}
  Q_1: {unit: L/s, marks: 2, en: the discharge of one pump working alone at the table's speed, ar: تصريف مضخة واحدة تعمل وحدها بسرعة الجدول}
  H_1: {unit: m, en: the head of one pump working alone at the table's speed, ar: سمت مضخة واحدة تعمل وحدها بسرعة الجدول}
  N_2: {unit: rpm, marks: 3, en: the speed at which one pump alone gives the pair's discharge, ar: السرعة التي تعطي عندها مضخة واحدة تصريف المضختين معاً}
mistakes:
  - relation: Q_1 = Q_c/2
    after: true
    en: "Alone, a pump meets a lower head and gives more than its half"
    ar: تواجه المضخة وحدها سمتاً أقل، فتعطي أكثر من نصف تصريف المضختين
  - relation: N_2 = N_1*Q_c/Q_1
    en: With a static lift the two operating points do not correspond; use the parabola through the new one
    ar: بوجود ارتفاع سكوني لا تكون نقطتا التشغيل متناظرتين؛ استعمل القطع المكافئ المار بالنقطة الجديدة
figure:
  sketch: pump-curves
  caption: {en: "A: one pump.", ar: المنحنى A لمضخة واحدة.}
  options:
    pumps: [{label: $A$}]
    combined: true
    points: [[Q_1, H_1], [Q_c, H_c], [Q_h, H_h]]
    parabola: [Q_c, H_c]
examples:
  - given: {Q_tab: [0, 200, 400, 600, 800, 1000], H_tab: [30, 28.8, 25.2, 19.2, 10.8, 0], H_st: 15, N_1: 1450}
    expect: {Q_c: 752.0, H_c: 25.632, K: 18.8009, Q_1: 550.251, H_1: 20.6925, N_2: 1732.18}
