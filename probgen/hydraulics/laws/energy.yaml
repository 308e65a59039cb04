total_head:
  en: Total head
  ar: الضاغط الكلي
  equation: E = z + p/(rho*g) + v**2/(2*g)
  symbols: {E: m, z: m, p: Pa, rho: kg/m**3, g: m/s**2, v: m/s}

energy_equation:
  en: Energy equation
  ar: معادلة الطاقة
  equation: E_1 = E_2 + dE
  symbols: {E_1: m, E_2: m, dE: m}
  mistakes:
    - {relation: E_2 = E_1 + dE, en: "The energy line falls along the flow, so the loss is subtracted", ar: ينخفض خط الطاقة باتجاه الجريان، فالفاقد يُطرح ولا يُضاف}

grade_lines:
  en: Energy line and hydraulic grade line
  ar: خط الطاقة وخط الضاغط البيزومتري
  equation: H = E - v**2/(2*g)
  symbols: {H: m, E: m, v: m/s, g: m/s**2}

piezometric_head:
  en: Piezometric head
  ar: الضاغط البيزومتري
  equation: H = z + p/(rho*g)
  symbols: {H: m, z: m, p: Pa, rho: kg/m**3, g: m/s**2}
  mistakes:
    - {relation: H = p/(rho*g), en: The piezometric head is the pressure head plus the elevation, ar: الضاغط البيزومتري هو مجموع ضاغط الضغط والمنسوب}

pressure_head_at_level:
  en: Pressure head
  ar: ضاغط الضغط
  equation: h = H - z
  symbols: {h: m, H: m, z: m}

hydrostatic_pressure:
  en: Pressure of a liquid column
  ar: ضغط عمود السائل
  equation: p = rho*g*h
  symbols: {p: Pa, rho: kg/m**3, g: m/s**2, h: m}
  mistakes:
    - {relation: p = rho*h, en: g is missing between the pressure and its head, ar: أُغفل تسارع الجاذبية عند التحويل بين الضغط وارتفاع عمود السائل}

velocity_head:
  en: Kinetic energy per unit weight
  ar: الطاقة الحركية لوحدة الوزن
  equation: h_v = v**2/(2*g)
  symbols: {h_v: {unit: m, min: 0}, v: m/s, g: m/s**2}
  mistakes:
    - {relation: h_v = v**2/g, en: The 2 is missing from v²/2g, ar: أُغفل العامل 2 في v²/2g}

hydraulic_gradient:
  en: Hydraulic gradient
  ar: الميل الهيدروليكي
  equation: S = h_f/L
  symbols: {S: {unit: "", min: 0}, h_f: {unit: m, min: 0}, L: {unit: m, min: 0}}

water_power:
  en: Hydraulic power
  ar: القدرة الهيدروليكية
  equation: P = rho*g*Q*H
  symbols: {P: W, rho: kg/m**3, g: m/s**2, Q: m**3/s, H: m}
  mistakes:
    - {relation: P = rho*Q*H, en: g is missing from the power, ar: أُغفل تسارع الجاذبية في حساب القدرة}
