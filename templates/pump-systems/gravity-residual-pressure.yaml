title: {en: Flow and residual pressure of a gravity main, ar: الغزارة والضغط المتبقي في خط تغذية بالراحة}
level: 2
given:
  dZ: {unit: m, range: [30, 50], step: 1}
  Q_1: {unit: m**3/h, range: [300, 600], step: 10}
  h_1: {unit: m, range: [18, 28], step: 1}
  h_2: {unit: m, range: [8, 15], step: 1}
  Q_3: {unit: m**3/h, range: [200, 650], step: 10}
relations:
  - {law: gravity_main, with: {Q: Q_1, h: h_1}, en: the measured state, ar: الحالة المقيسة}
  - {law: gravity_main, with: {Q: Q_2, h: h_2}, en: the lower pressure, ar: عند الضغط الأدنى}
  - {law: gravity_main, with: {Q: Q_3, h: h_3}, en: the other demand, ar: عند الاستهلاك الآخر}
  - {law: resistance_loss, with: {h: dZ, Q: Q_max}, en: the whole fall is lost, ar: يُستهلك فرق الارتفاع كله}
require:
  - dZ - h_1 >= 3
  - h_2 < h_1
  - h_3 >= 2
  - abs(Q_3/Q_1 - 1) >= 0.05
text:
  en: >
    The surface of an open reservoir is {{ dZ.eq }} above the end of a gravity main. At a flow {{ Q_1.eq }}, the
    pressure head measured there is {{ h_1.eq }}. It may be allowed to fall to {{ h_2.eq }}, and at another time a demand
    {{ Q_3.eq }} is expected. All losses together are {{ math("R*Q**2") }} in SI units, with a constant
    resistance. Ignore the velocity head.
  ar: >
    يعلو سطح الماء في خزان مكشوف نهايةَ خط تغذية بالراحة بمقدار {{ dZ.eq }}. قيس ضاغط الضغط في نهاية الخط عند
    الغزارة {{ Q_1.eq }} فكان {{ h_1.eq }}، ويُسمح بانخفاضه حتى {{ h_2.eq }}، ويُتوقع في وقت آخر استهلاك قدره
    {{ Q_3.eq }}. يُعطى مجموع الفواقد بالمقدار {{ math("R*Q**2") }} بوحدات الجملة الدولية حيث المقاومة ثابتة، ويُهمل ضاغط السرعة.
ask:
  R: {unit: s**2/m**5, marks: 2, en: the resistance of the main, ar: مقاومة الخط}
  Q_2: {unit: m**3/h, en: "the flow when the pressure head at the end is {{ h_2.sym }}", ar: "الغزارة عندما يكون ضاغط الضغط في النهاية {{ h_2.sym }}"}
  h_3: {unit: m, tolerance: [2 %, 0.1 m], en: "the pressure head at the end for the flow {{ Q_3.sym }}", ar: "ضاغط الضغط في النهاية عند الغزارة {{ Q_3.sym }}"}
  Q_max: {unit: m**3/h, en: the flow when the gauge pressure at the end falls to zero, ar: الغزارة عندما ينعدم الضغط المقاس في النهاية}
mistakes:
  - {relation: R = h_1/Q_1**2, en: "The measured head is what remains, not what is lost", ar: الضاغط المقيس هو الضاغط المتبقي لا الفاقد}
  - {relation: Q_2 = Q_1*(dZ - h_2)/(dZ - h_1), en: The flow goes with the square root of the loss, ar: تتناسب الغزارة مع الجذر التربيعي للفاقد}
figure: residual-pressure
examples:
  - given: {dZ: 30, Q_1: 450, h_1: 20, h_2: 10, Q_3: 550}
    expect: {R: 640, Q_2: 636.396, h_3: 15.0617, Q_max: 779.423}
