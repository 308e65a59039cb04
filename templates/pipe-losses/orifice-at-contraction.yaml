title: {en: Orifice plate at a change of bore, ar: حاجز مثقوب عند انكماش مفاجئ}
level: 2
given:
  d_1: {unit: mm, choose: [150, 175, 200, 225, 250]}
  d_2: {unit: mm, choose: [100, 110, 125, 140]}
  d_o: {unit: mm, range: [65, 95], step: 5}
  Q: {unit: L/s, range: [12, 32], step: 1}
  C_c: {range: [0.6, 0.66], step: 0.01}
relations:
  - {law: continuity, with: {v: v_1, D: d_1}}
  - {law: continuity, with: {v: v_2, D: d_2}}
  - {law: continuity, with: {v: v_o, D: d_o}, en: in the hole, ar: في الثقب}
  - {law: vena_contracta_velocity, with: {v: v_o}}
  - {law: shock_loss, with: {v_1: v_c}}
  - law: pressure_head_fall
require:
  - d_o <= 0.8*d_2 and d_2 <= 0.8*d_1
  - v_c <= 12
  - dh >= 1.05*h_L  # so that the loss does not pass for the fall of pressure head
text:
  en: >
    A horizontal pipe carrying {{ Q.eq }} of water steps down from a diameter {{ d_1.eq }} at section 1 to {{ d_2.eq }}. A thin plate
    clamped in the joint has a central hole of diameter {{ d_o.eq }}, with a contraction coefficient {{ C_c.eq }}.
    Head is lost only as the jet expands from the vena contracta to fill the smaller pipe at section 2.
  ar: >
    يسري الماء بتصريف {{ Q.eq }} في أنبوب أفقي ينكمش قطره فجأة من {{ d_1.eq }} عند المقطع 1 إلى {{ d_2.eq }}. ثُبّت عند الوصلة
    حاجز رقيق بثقب مركزي قطره {{ d_o.eq }} ومعامل انكماشه {{ C_c.eq }}. لا يحدث فقد في السمت إلا عند اتساع التيار
    بعد عنق الانكماش ليملأ الأنبوب الأصغر عند المقطع 2.
ask:
  v_2: {unit: m/s, en: the velocity at section 2, ar: السرعة عند المقطع 2}
  v_c: {unit: m/s, en: the velocity at the vena contracta, ar: السرعة عند عنق الانكماش}
  h_L: {unit: m, marks: 2, en: the head lost, ar: فقد السمت}
  dh: {unit: m, marks: 2, en: the fall of pressure head from section 1 to section 2, ar: انخفاض سمت الضغط من المقطع 1 إلى المقطع 2}
mistakes:
  - {relation: h_L = (v_c - v_1)**2/(2*g), en: "The jet expands into the smaller pipe, not the larger", ar: يتسع التيار في الأنبوب الأصغر لا الأكبر}
figure: sudden-contraction
examples:
  - given: {d_1: 150, d_2: 100, d_o: 75, Q: 28, C_c: 0.62}
    expect: {v_2: 3.56507, v_c: 10.2224, h_L: 2.25894, dh: 2.77877}
