peripheral_speed:
  en: Peripheral speed
  ar: السرعة المحيطية
  equation: u = pi*D*N/60
  symbols: {u: m/s, D: &size {unit: m, min: 0}, N: &speed {unit: rpm, min: 0}}
  mistakes:
    - {relation: u = 2*pi*D*N/60, en: The diameter was used as the radius in the peripheral speed, ar: استُعمل القطر مكان نصف القطر في حساب السرعة المحيطية}

peripheral_speed_at_radius:
  en: Peripheral speed
  ar: السرعة المحيطية
  equation: u = 2*pi*r*N/60
  symbols: {u: m/s, r: *size, N: *speed}
  mistakes:
    - {relation: u = pi*r*N/60, en: The radius was used as the diameter in the peripheral speed, ar: استُعمل نصف القطر مكان القطر في حساب السرعة المحيطية}

angular_speed:
  en: Angular speed
  ar: السرعة الزاوية
  equation: omega = 2*pi*N/60
  symbols: {omega: {unit: rad/s, min: 0}, N: *speed}

shaft_torque:
  en: Power and torque
  ar: القدرة والعزم
  equation: P = 2*pi*N*T/60
  symbols: {P: W, N: *speed, T: N*m}

pump_efficiency:
  en: Overall efficiency of a pump
  ar: الكفاءة الإجمالية للمضخة
  equation: eta = rho*g*Q*H/P
  symbols: &duty {eta: &share {unit: "", min: 0}, rho: kg/m**3, g: m/s**2, Q: m**3/s, H: m, P: W}
  valid: eta <= 1
  mistakes:
    - {relation: P = eta*rho*g*Q*H, en: A pump's shaft takes more power than the water receives, ar: قدرة عمود المضخة أكبر من القدرة التي يكتسبها الماء لا أصغر منها}
    - {relation: eta = rho*Q*H/P, <<: &no_g {en: g is missing from the power, ar: أُغفل تسارع الجاذبية في حساب القدرة}}

turbine_power:
  en: Power and overall efficiency of a turbine
  ar: قدرة التوربين وكفاءته الإجمالية
  equation: P = eta*rho*g*Q*H
  symbols: *duty
  valid: eta <= 1
  mistakes:
    - {relation: P = rho*g*Q*H/eta, en: A turbine's shaft gives less power than the water brings, ar: قدرة عمود التوربين أصغر من قدرة الماء لا أكبر منها}
    - {relation: P = eta*rho*Q*H, <<: *no_g}

efficiency_chain:
  en: Overall efficiency from its parts
  ar: الكفاءة الإجمالية بدلالة الكفاءات الجزئية
  equation: eta_o = eta_h*eta_m
  symbols: {eta_o: *share, eta_h: *share, eta_m: *share}

euler_head:
  en: Euler's equation, with whirl on one side only
  ar: معادلة أويلر بوجود تدويم في طرف واحد
  equation: H_e = u*v_w/g
  symbols: {H_e: m, u: m/s, v_w: m/s, g: m/s**2}
  mistakes:
    - {relation: H_e = u*v_w/(2*g), en: "Euler's head is divided by g, not by 2g", ar: يُقسم سمت أويلر على g لا على 2g}

resultant_velocity:
  en: Velocity from its components
  ar: السرعة من مركبتيها
  equation: v = sqrt(v_w**2 + v_f**2)
  symbols: {v: {unit: m/s, min: 0}, v_w: m/s, v_f: m/s}

flow_angle:
  en: Velocity triangle, absolute velocity
  ar: مثلث السرعات، اتجاه السرعة المطلقة
  equation: tan(alpha) = v_f/v_w
  symbols: {alpha: &angle {unit: deg, min: 0, max: 180}, v_f: m/s, v_w: m/s}
  mistakes:
    - {relation: tan(alpha) = v_w/v_f, <<: &from_tangent {en: Angles are measured from the tangent to the wheel, ar: تُقاس الزوايا من مماس العجلة}}

affinity_discharge:
  en: Similarity law for discharge
  ar: قانون التشابه للتصريف
  equation: Q_2 = Q_1*(N_2/N_1)*(D_2/D_1)**3
  symbols: {Q_2: m**3/s, Q_1: m**3/s, <<: &pair {N_2: *speed, N_1: *speed, D_2: *size, D_1: *size}}
  mistakes:
    - {relation: Q_2 = Q_1*(N_2/N_1)*(D_2/D_1)**2, en: Discharge goes with the cube of the diameter, ar: يتناسب التصريف مع مكعب القطر}

affinity_head:
  en: Similarity law for head
  ar: قانون التشابه للسمت
  equation: H_2 = H_1*(N_2/N_1)**2*(D_2/D_1)**2
  symbols: {H_2: m, H_1: m, <<: *pair}
  mistakes:
    - {relation: H_2 = H_1*(N_2/N_1)*(D_2/D_1), en: Head goes with the square of the peripheral speed, ar: يتناسب السمت مع مربع السرعة المحيطية}

affinity_power:
  en: Similarity law for power
  ar: قانون التشابه للقدرة
  equation: P_2 = P_1*(N_2/N_1)**3*(D_2/D_1)**5
  symbols: {P_2: W, P_1: W, <<: *pair}
  mistakes:
    - {relation: P_2 = P_1*(N_2/N_1)**3*(D_2/D_1)**3, en: Power goes with the fifth power of the diameter, ar: تتناسب القدرة مع القوة الخامسة للقطر}

turbine_specific_speed:
  en: Specific speed of a turbine
  ar: السرعة النوعية للتوربين
  equation: N_s = N*sqrt(P/1000)/H**1.25
  symbols: {N_s: *share, N: *speed, P: {unit: W, min: 0}, H: *size}
  empirical: true
  stated: true
  note:
    en: N in rpm, H in m, and P in W, so that P/1000 is the power in kW.
    ar: حيث N بوحدة rpm و H بوحدة m و P بوحدة W، أي إن P/1000 هي القدرة بالكيلوواط.
  mistakes:
    - {relation: N_s = N*sqrt(P)/H**1.25, en: The specific speed takes the power in kilowatts, ar: تُعوَّض القدرة في السرعة النوعية بالكيلوواط}
    - {relation: N_s = N*sqrt(P/1000)/H**0.75, en: "A turbine's specific speed has the head to the power 5/4, not 3/4", ar: أسّ السمت في السرعة النوعية للتوربين هو 5/4 لا 3/4}
    - {relation: N_s = N*sqrt(P/1e6)/H**1.25, en: A power already in kilowatts is not divided by 1000 again, ar: القدرة المعطاة بالكيلوواط لا تُقسم على 1000 مرة أخرى}
