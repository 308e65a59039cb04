title: {en: Loss at an orifice plate, ar: الفاقد عند حاجز بثقب مركزي}
level: 2
given:
  D: {unit: mm, choose: [150, 175, 200, 225, 250, 300]}
  d: {unit: mm, range: [70, 180], step: 5}
  V: {unit: m/s, range: [0.25, 1.5], step: 0.05}
  C_c: {range: [0.58, 0.68], step: 0.01}
relations:
  - {law: continuity_between_sections, with: {v_1: V, v_2: v_o, D_1: D, D_2: d}, en: pipe and hole, ar: الأنبوب والثقب}
  - {law: vena_contracta_velocity, with: {v: v_o}}
  - equation: dh_c = (v_c**2 - V**2)/(2*g)
    en: Bernoulli equation with no loss, up to the vena contracta
    ar: معادلة بيرنولي دون فاقد حتى عنق الانكماش
  - equation: K = (v_c/V - 1)**2
    en: Shock loss as a multiple of the pipe's velocity head
    ar: نسبة الفاقد الصدمي إلى سمت السرعة في الأنبوب
  - {law: minor_loss, with: {h_m: h_L, xi: K, v: V}}
require:
  - 0.35 <= d/D <= 0.75
  - 1.5 <= v_c <= 12
text:
  en: >
    Water flows at a mean velocity {{ V.eq }} in a horizontal pipe of diameter {{ D.eq }}. A thin plate across the pipe
    has a central hole of diameter {{ d.eq }}, with a contraction coefficient {{ C_c.eq }}. Head is lost only as the
    stream expands from the vena contracta to fill the pipe again. Section 1 is before the plate, and section 2 far beyond it.
  ar: >
    يسري الماء بسرعة متوسطة {{ V.eq }} في أنبوب أفقي قطره {{ D.eq }}، يعترضه حاجز رقيق بثقب مركزي قطره
    {{ d.eq }} ومعامل انكماشه {{ C_c.eq }}. لا يحدث فقد في السمت إلا عند اتساع التيار بعد عنق الانكماش ليملأ
    الأنبوب من جديد. يقع المقطع 1 قبل الحاجز، والمقطع 2 بعده بمسافة كافية.
ask:
  v_c: {unit: m/s, marks: 2, en: the velocity at the vena contracta, ar: السرعة عند عنق الانكماش}
  dh_c: {unit: m, en: the fall of pressure head from section 1 to the vena contracta, ar: انخفاض سمت الضغط من المقطع 1 إلى عنق الانكماش}
  K: {marks: 2, en: "the plate's loss coefficient, based on the velocity head in the pipe", ar: معامل الفقد للحاجز منسوباً إلى سمت السرعة في الأنبوب}
  h_L: {unit: m, en: the permanent loss of head from section 1 to section 2, ar: فقد السمت الدائم من المقطع 1 إلى المقطع 2}
mistakes:
  - relation: K = (v_c/V)**2 - 1
    <<: &no_recovery
      en: Part of the fall of pressure is recovered after the vena contracta
      ar: يُسترجع جزء من انخفاض الضغط بعد عنق الانكماش
  - {relation: h_L = (v_c**2 - V**2)/(2*g), <<: *no_recovery}
  - {relation: dh_c = v_c**2/(2*g), en: The velocity head in the pipe was left out, ar: أُغفل سمت السرعة في الأنبوب}
figure: orifice-plate
examples:
  - given: {D: 150, d: 75, V: 0.27, C_c: 0.55}
    expect: {v_c: 1.96364, dh_c: 0.192812, K: 39.3471, h_L: 0.146198}
