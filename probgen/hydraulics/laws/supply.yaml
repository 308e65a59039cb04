system_curve:
  en: System curve
  ar: الخط المميز للنظام
  equation: H = H_st + R*Q**2
  symbols: {H: m, H_st: m, R: {unit: s**2/m**5, min: 0}, Q: &flow {unit: m**3/s, min: 0}}

parabolic_pump_curve:
  en: Pump curve
  ar: المنحني المميز للمضخة
  equation: h_p = a*Q**2 + b*Q + c
  symbols: {h_p: m, a: s**2/m**5, b: s/m**2, c: m, Q: *flow}

gravity_main:
  en: Energy equation of a gravity main
  ar: معادلة الطاقة لخط التغذية بالراحة
  equation: dZ = R*Q**2 + h
  symbols: {dZ: m, R: {unit: s**2/m**5, min: 0}, Q: *flow, h: m}

pump_shaft_power:
  en: Shaft power of a pump
  ar: الاستطاعة على محور المضخة
  equation: P_2 = P_h/eta_p
  symbols: {P_2: W, P_h: W, eta_p: &share {unit: "", min: 0, max: 1}}
  mistakes:
    - {relation: P_2 = P_h*eta_p, en: A pump's shaft takes more power than the water receives, ar: الاستطاعة على محور المضخة أكبر من الاستطاعة التي يكتسبها الماء لا أصغر منها}

motor_input_power:
  en: Electrical input to a motor
  ar: الاستطاعة الكهربائية للمحرك
  equation: P_1 = P_2/eta_m
  symbols: {P_1: W, P_2: W, eta_m: *share}
  mistakes:
    - {relation: P_1 = P_2*eta_m, en: A motor takes more power from the supply than it gives to the shaft, ar: يستجرّ المحرك من الشبكة استطاعة أكبر مما يقدّمه للمحور لا أصغر}

three_phase_power:
  en: Three-phase power
  ar: استطاعة الحمل ثلاثي الطور
  equation: P = sqrt(3)*U*I*cos_phi
  symbols: {P: W, U: {unit: V, min: 0}, I: A, cos_phi: {unit: "", min: 0, max: 1, print: cosφ}}
  mistakes:
    - {relation: P = U*I*cos_phi, en: This is the formula for a single phase, ar: استُعملت علاقة الحمل أحادي الطور}
    - {relation: P = sqrt(3)*U*I, en: The power factor was left out, ar: أُغفل عامل الاستطاعة}
