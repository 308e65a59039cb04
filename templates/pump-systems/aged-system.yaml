title: {en: An ageing pipeline, ar: تقادم خط أنابيب}
level: 2
given:
  H_st: {unit: m, range: [5, 20], step: 1}
  H_0: {unit: m, range: [20, 45], step: 0.5}
  Q_0: {unit: m**3/h, range: [450, 600], step: 10}
  Q_aged: {unit: m**3/h, range: [330, 480], step: 10}
relations:
  - {law: system_curve, with: {H: H_0, R: R_0, Q: Q_0}, en: the new pipeline, ar: الخط الجديد}
  - {law: system_curve, with: {H: H_0, R: R_aged, Q: Q_aged}, en: the aged pipeline, ar: الخط بعد التقادم}
  - {law: system_curve, with: {H: H_req, R: R_aged, Q: Q_0}, en: the original flow in the aged pipeline, ar: الغزارة الأصلية بعد التقادم}
  - {equation: dH = H_req - H_0, en: Extra head, ar: الضاغط الإضافي}
require:
  - H_0 - H_st >= 3
  - 0.6 <= Q_aged/Q_0 <= 0.95
text:
  en: >
    When new, a pipeline carried {{ Q_0.eq }} under a supply head {{ H_0.eq }}, of which {{ H_st.eq }} is static
    head. Years later the same supply head drives only {{ Q_aged.eq }}. The static head has not changed, and in each
    state the system curve is {{ math("H = H_st + R*Q**2") }} in SI units, with a constant resistance.
  ar: >
    كان خط أنابيب ينقل، وهو جديد، غزارة قدرها {{ Q_0.eq }} تحت ضاغط تغذية {{ H_0.eq }}، منه ضاغط ستاتيكي {{ H_st.eq }}.
    وبعد سنوات انخفضت الغزارة تحت ضاغط التغذية نفسه إلى {{ Q_aged.eq }}. لم يتغير الضاغط الستاتيكي، والخط المميز
    للنظام في كل من الحالتين هو {{ math("H = H_st + R*Q**2") }} بوحدات الجملة الدولية، والمقاومة ثابتة في كل حالة.
ask:
  R_0: {unit: s**2/m**5, en: the resistance when new, ar: مقاومة الخط وهو جديد}
  R_aged: {unit: s**2/m**5, en: the resistance after ageing, ar: مقاومة الخط بعد التقادم}
  H_req: {unit: m, marks: 2, tolerance: 1 %, en: the supply head that would restore the original flow, ar: ضاغط التغذية اللازم لاستعادة الغزارة الأصلية}
  dH: {unit: m, tolerance: [2 %, 0.05 m], en: the extra head needed, ar: الضاغط الإضافي اللازم}
mistakes:
  - {relation: H_req = H_0*(Q_0/Q_aged)**2, en: Only the losses grow with the flow; the static head does not, ar: الفواقد وحدها تزداد مع الغزارة، أما الضاغط الستاتيكي فثابت}
  - {relation: H_req = H_st + (H_0 - H_st)*Q_0/Q_aged, en: The losses go with the square of the flow, ar: تتناسب الفواقد مع مربع الغزارة}
figure: aged-system
examples:
  - given: {H_st: 10, H_0: 22.5, Q_0: 500, Q_aged: 400}
    expect: {R_0: 648, R_aged: 1012.5, H_req: 29.5313, dH: 7.03125}
