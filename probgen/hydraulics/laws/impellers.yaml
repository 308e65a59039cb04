impeller_discharge:
  en: Continuity through the impeller
  ar: معادلة الاستمرار عبر العجلة
  equation: Q = pi*D*B*v_f
  symbols: {Q: &flow {unit: m**3/s, min: 0}, D: &size {unit: m, min: 0}, B: *size, v_f: &speed {unit: m/s, min: 0}}

impeller_discharge_between_blades:
  en: Continuity through the impeller, between the blades
  ar: معادلة الاستمرار عبر العجلة مع سماكة الريش
  equation: Q = (1 - t)*pi*D*B*v_f
  symbols: {Q: *flow, t: &share {unit: "", min: 0}, D: *size, B: *size, v_f: *speed}
  valid: t < 1
  mistakes:
    - {relation: Q = pi*D*B*v_f, en: The blades take up part of the flow area, ar: تشغل الريش جزءاً من مساحة السريان فيجب طرحه}

impeller_whirl:
  en: Velocity triangle, whirl from the blade angle
  ar: مثلث السرعات، سرعة التدويم من زاوية الريشة
  equation: v_w = u - v_f*cot(beta)
  symbols: {v_w: m/s, u: *speed, v_f: *speed, beta: &angle {unit: deg, min: 0, max: 180}}
  mistakes:
    - relation: v_w = u - v_f*tan(beta)
      en: The blade angle is measured from the tangent, so the whirl needs its cotangent
      ar: تُقاس زاوية الريشة من المماس، فيدخل في حساب سرعة التدويم ظل تمامها لا ظلها

impeller_blade_angle:
  en: Velocity triangle, blade angle
  ar: مثلث السرعات، زاوية الريشة
  equation: tan(beta) = v_f/(u - v_w)
  symbols: {beta: *angle, v_f: *speed, u: *speed, v_w: m/s}
  mistakes:
    - relation: tan(beta) = v_f/v_w
      en: The blade lies along the relative velocity, not along the absolute one
      ar: تتبع الريشة اتجاه السرعة النسبية لا اتجاه السرعة المطلقة

impeller_entry_without_whirl:
  en: Inlet triangle with no whirl and no shock
  ar: مثلث سرعات المدخل دون تدويم ودون صدم
  equation: tan(beta) = v_f/u
  symbols: {beta: *angle, v_f: *speed, u: *speed}
  mistakes:
    - relation: tan(beta) = u/v_f
      en: The blade angle is measured from the line of the blade's motion, not from the flow's direction
      ar: تُقاس زاوية الريشة من خط حركة الريشة لا من اتجاه السريان

impeller_euler_head:
  en: Euler's equation for a pump
  ar: معادلة أويلر للمضخة
  equation: H_e = (u_2*v_w2 - u_1*v_w1)/g
  symbols: {H_e: m, u_2: m/s, v_w2: m/s, u_1: m/s, v_w1: m/s, g: m/s**2}
  mistakes:
    - {relation: H_e = u_2*v_w2/g, en: "The entry is not radial, so the inlet whirl counts", ar: الدخول ليس قطرياً، فلا يُهمل التدويم عند المدخل}

impeller_torque:
  en: Torque as the rate of change of angular momentum
  ar: عزم التدوير من معدل تغير كمية الحركة الزاوية
  equation: T = rho*Q*v_w*D/2
  symbols: {T: N*m, rho: kg/m**3, Q: *flow, v_w: m/s, D: *size}
  mistakes:
    - {relation: T = rho*Q*v_w*D, en: "The lever arm is the radius, not the diameter", ar: ذراع العزم هو نصف القطر لا القطر}

pump_manometric_efficiency:
  en: Manometric (hydraulic) efficiency
  ar: الكفاءة المانومترية (الهيدروليكية)
  equation: eta_man = H_m/H_e
  symbols: {eta_man: *share, H_m: m, H_e: m}
  valid: eta_man <= 1
  mistakes:
    - relation: eta_man = H_e/H_m
      en: A pump delivers less than its Euler head, so the efficiency divides by the Euler head
      ar: السمت الذي تعطيه المضخة أصغر من سمت أويلر، فسمت أويلر في مقام الكفاءة

diffuser_loss:
  en: Velocity head that is not recovered
  ar: الجزء غير المسترجع من سمت السرعة
  equation: h_L = (1 - k)*h_k
  symbols: {h_L: m, k: *share, h_k: *size}
  valid: k <= 1
  mistakes:
    - {relation: h_L = k*h_k, en: "k is the fraction that is recovered, not the one that is lost", ar: النسبة k هي الجزء المسترجع من سمت السرعة لا الجزء الضائع}

pump_head_balance:
  en: Head balance of the pump
  ar: موازنة السمت في المضخة
  equation: H_e = H_m + h_L
  symbols: {H_e: m, H_m: m, h_L: m}

pump_specific_speed:
  en: Specific speed of a pump
  ar: السرعة النوعية للمضخة
  equation: N_s = N*sqrt(Q)/H**0.75
  symbols: &duty {N_s: *share, N: &turning {unit: rpm, min: 0}, Q: *flow, H: *size}
  empirical: true
  note: {en: "N in rpm, Q in m³/s and H in m.", ar: حيث N بوحدة rpm و Q بوحدة m³/s و H بوحدة m.}

pump_specific_speed_per_minute:
  en: Specific speed of a pump
  ar: السرعة النوعية للمضخة
  equation: N_s = N*sqrt(60*Q)/H**0.75
  symbols: *duty
  empirical: true
  note: {en: The factor 60 turns m³/s into m³/min., ar: يحوّل العامل 60 التصريف من متر مكعب في الثانية إلى متر مكعب في الدقيقة.}
  mistakes:
    - relation: N_s = N*sqrt(Q)/H**0.75
      en: This specific speed takes the discharge in cubic metres per minute
      ar: يُعوَّض التصريف في هذه السرعة النوعية بالمتر المكعب في الدقيقة

pump_type_number:
  en: Type number of a pump
  ar: رقم النوع للمضخة
  equation: n_s = (N/60)*sqrt(Q)/(g*H)**0.75
  symbols: {n_s: *share, N: *turning, Q: *flow, g: m/s**2, H: *size}
  mistakes:
    - {relation: n_s = (N/60)*sqrt(Q)/H**0.75, en: g is missing from the type number, ar: أُغفل تسارع الجاذبية في حساب رقم النوع}
    - {relation: n_s = N*sqrt(Q)/(g*H)**0.75, en: The type number takes the speed in revolutions per second, ar: تُعوَّض السرعة في رقم النوع بالدورات في الثانية}

pump_stages:
  en: Stages in series add their heads
  ar: تُجمع سموت المراحل الموصولة على التوالي
  equation: H = n*H_stage
  symbols: {H: *size, n: *share, H_stage: *size}
