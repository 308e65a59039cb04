title: {en: Greatest suction lift, ar: أكبر ارتفاع للسحب}
level: 2
given:
  H: {unit: m, range: [20, 55], step: 1}
  sigma_c: {range: [0.05, 0.14], step: 0.005}
  H_at: {unit: m, range: [9.2, 10.4], step: 0.1}
  H_vap: {unit: m, range: [0.2, 1.2], step: 0.05}
  Q: {unit: L/s, range: [20, 55], step: 1}
  d_s: {unit: mm, choose: [150, 200]}
  l_s: {unit: m, print: L_s, range: [8, 15], step: 0.5}
  f: {range: [0.004, 0.008], step: 0.0005}
  K_m: {range: [0.5, 3.0], step: 0.1}
relations:
  - {law: pump_thoma_number, with: {sigma: sigma_c}}
  - law: pump_npsh
  - {law: continuity, with: {v: v_s, D: d_s}}
  - {law: pump_suction_losses, with: {h: h_ls, L: l_s, D: d_s, v: v_s}}
  - {law: pump_suction_head, with: {z: z_max, h: h_ls}}
require:
  - z_max >= 1.5
  - v_s >= 1
text:
  en: >
    A pump with a critical Thoma number {{ sigma_c.eq }} delivers {{ Q.eq }} of water against a head {{ H.eq }} from an open sump.
    The atmospheric head is {{ H_at.eq }} and the vapour pressure head {{ H_vap.eq }}. The suction pipe has a bore {{ d_s.eq }}, a length
    {{ l_s.eq }} and a Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}. The loss coefficients of
    its entrance and fittings add up to {{ K_m.eq }}. The total suction head {{ H_s.sym }} is the static suction lift plus the suction losses plus the
    velocity head. Take the net positive suction head on static pressure: {{ math("NPSH = H_at - H_vap - H_s") }}.
  ar: >
    تسحب مضخةٌ الماء من حوض مكشوف بتصريف {{ Q.eq }} وسمت {{ H.eq }}، ومعامل التكهف الحرج لها (معامل توما) {{ sigma_c.eq }}.
    سمت الضغط الجوي {{ H_at.eq }} وسمت ضغط البخار {{ H_vap.eq }}. قطر أنبوب السحب {{ d_s.eq }} وطوله {{ l_s.eq }} ومعامل احتكاك فانينغ
    له {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}، ومجموع معاملات الفواقد الثانوية فيه، ومنها فاقد المدخل، {{ K_m.eq }}. سمت السحب الكلي
    {{ H_s.sym }} هو مجموع ارتفاع السحب السكوني وفواقد السحب وسمت السرعة. يؤخذ سمت السحب الموجب الصافي على أساس الضغط السكوني:
    {{ math("NPSH = H_at - H_vap - H_s") }}.
ask:
  NPSH: {unit: m, en: the net positive suction head that the pump needs, ar: سمت السحب الموجب الصافي اللازم للمضخة}
  H_s: {unit: m, en: the greatest total suction head, ar: أكبر سمت سحب كلي}
  h_ls: {unit: m, marks: 2, en: the suction losses plus the velocity head, ar: مجموع فواقد السحب وسمت السرعة}
  z_max: {unit: m, tolerance: [2 %, 0.05 m], en: the greatest height of the pump above the water without cavitation, ar: أكبر ارتفاع للمضخة فوق سطح الماء دون تكهف}
mistakes:
  - {relation: z_max = H_s, en: The losses and the velocity head use up part of the suction head, ar: تستهلك الفواقد وسمت السرعة جزءاً من سمت السحب الكلي}
figure: pump-suction-lift
examples:
  - given: {H: 40, sigma_c: 0.05, H_at: 10.2, H_vap: 1.2, Q: 30, d_s: 150, l_s: 10, f: 0.005, K_m: 1.5}
    expect: {NPSH: 2.0, H_s: 7.0, h_ls: 0.563087, z_max: 6.43691}
