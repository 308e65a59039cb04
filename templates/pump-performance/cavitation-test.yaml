title: {en: From a cavitation test to the site, ar: من اختبار التكهف إلى موقع التشغيل}
level: 1
given:
  H: {unit: m, range: [25, 60], step: 1}
  H_s1: {unit: m, range: [3.5, 7], step: 0.1}
  H_at1: {unit: m, range: [10.1, 10.45], step: 0.05}
  H_vap1: {unit: m, range: [0.17, 0.45], step: 0.01}
  H_at2: {unit: m, range: [8.0, 9.6], step: 0.1}
  H_vap2: {unit: m, range: [0.1, 0.8], step: 0.02}
relations:
  - {law: pump_npsh, with: {H_at: H_at1, H_vap: H_vap1, H_s: H_s1}, en: the test, ar: في الاختبار}
  - {law: pump_thoma_number, with: {sigma: sigma_c}}
  - {law: pump_npsh, with: {H_at: H_at2, H_vap: H_vap2, H_s: H_s2}, en: the site, ar: في الموقع}
require:
  - NPSH > 0
  - H_s2 >= 1
  - abs(H_s1/NPSH - 1) >= 0.05
text:
  en: >
    A pump on a test bed gives a head {{ H.eq }}. It begins to cavitate when the total suction head (static lift, losses and velocity
    head) reaches {{ H_s1.eq }}. The atmospheric head there is {{ H_at1.eq }} and the vapour pressure head {{ H_vap1.eq }}. The pump will
    run at the same duty on a site where these heads are {{ H_at2.eq }} and {{ H_vap2.eq }}. Take the net positive suction head as the
    absolute static pressure head at the pump's inlet in excess of the vapour pressure head.
  ar: >
    تعطي مضخة على منصة الاختبار سمتاً قدره {{ H.eq }}، ويبدأ فيها التكهف حين يبلغ سمت السحب الكلي (مجموع ارتفاع السحب والفواقد وسمت السرعة)
    {{ H_s1.eq }}. سمت الضغط الجوي في أثناء الاختبار {{ H_at1.eq }} وسمت ضغط البخار {{ H_vap1.eq }}. ستعمل المضخة بالتصريف والسمت نفسيهما في موقع
    يبلغ فيه سمت الضغط الجوي {{ H_at2.eq }} وسمت ضغط البخار {{ H_vap2.eq }}. يُقصد بسمت السحب الموجب الصافي زيادة سمت الضغط السكوني المطلق
    عند مدخل المضخة على سمت ضغط البخار.
ask:
  NPSH: {unit: m, en: the critical net positive suction head, ar: القيمة الحرجة لسمت السحب الموجب الصافي}
  sigma_c: {en: the critical Thoma number, ar: معامل التكهف الحرج (معامل توما)}
  H_s2: {unit: m, marks: 2, tolerance: [2 %, 0.05 m], en: the greatest total suction head on site, ar: أكبر سمت سحب كلي في الموقع}
mistakes:
  - {relation: sigma_c = H_s1/H, en: "Thoma's number takes the NPSH, not the suction head", ar: يدخل في معامل التكهف سمت السحب الموجب الصافي لا سمت السحب الكلي}
examples:
  - given: {H: 37, H_s1: 4, H_at1: 10.42, H_vap1: 0.33, H_at2: 8.8, H_vap2: 0.17}
    expect: {NPSH: 6.09, sigma_c: 0.164595, H_s2: 2.54}
