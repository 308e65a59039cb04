# v is the real jet speed, Q the flow of all jets together, and whirl is positive along u.
pelton_net_head:
  en: Net head at the nozzle
  ar: صافي السمت عند الفوهة
  equation: H = H_g - h_f
  symbols: {H: &size {unit: m, min: 0}, H_g: *size, h_f: *size}
  mistakes:
    - relation: H = H_g
      en: The gross head was used; part of it is lost before the nozzle
      ar: استُعمل السمت الإجمالي، مع أن جزءاً منه يُفقد قبل الفوهة

pelton_jet_speed:
  en: Jet speed
  ar: سرعة النفث
  equation: v = C_v*sqrt(2*g*H)
  symbols: {v: &speed {unit: m/s, min: 0}, C_v: &ratio {unit: "", min: 0}, g: m/s**2, H: *size}
  valid: C_v <= 1
  mistakes:
    - {relation: v = sqrt(2*g*H), en: The nozzle's velocity coefficient was left out, ar: أُغفل معامل السرعة للفوهة}
    - {relation: v = C_v*sqrt(g*H), en: The 2 is missing from √(2gH), ar: أُغفل العامل 2 تحت الجذر}

pelton_jets_discharge:
  en: Continuity for the jets
  ar: معادلة الاستمرار للنفث
  equation: Q = z*(pi*d**2/4)*v
  symbols: {Q: &flow {unit: m**3/s, min: 0}, z: *ratio, d: *size, v: *speed}
  mistakes:
    - relation: Q = (pi*d**2/4)*v
      en: The total flow is that of all the jets together, not of one
      ar: معدل السريان الكلي هو مجموع ما يخرج من الفوهات كلها لا من فوهة واحدة
    - {relation: Q = z*pi*d**2*v, en: The diameter was used as the radius in an area, ar: استُعمل القطر مكان نصف القطر في حساب المساحة}

pelton_speed_ratio:
  en: Speed ratio
  ar: نسبة السرعة
  equation: k = u/v
  symbols: {k: *ratio, u: *speed, v: *speed}

pelton_outlet_angle:
  en: Outlet angle of the bucket
  ar: زاوية مخرج القدح
  equation: beta = 180*deg - gamma
  symbols: {beta: &angle {unit: deg, min: 0, max: 180}, gamma: *angle}
  mistakes:
    - relation: beta = gamma
      en: "Check the sign of the cosine: water that is turned back adds to the force on the buckets"
      ar: راجع إشارة جيب التمام، فارتداد الماء إلى الخلف يزيد القوة على الأقداح ولا ينقصها

pelton_bucket_force:
  en: Momentum equation for the ring of buckets
  ar: معادلة كمية الحركة لأقداح العجلة
  equation: F = rho*Q*(v - u)*(1 + K_b*cos(beta))
  symbols: {F: N, rho: kg/m**3, Q: *flow, v: *speed, u: *speed, K_b: *ratio, beta: *angle}
  mistakes:
    - relation: F = rho*Q*(v - u)*(1 + cos(beta))
      <<: &no_friction {en: Friction slows the water along the bucket, ar: يُبطئ الاحتكاك الماء على سطح القدح فلا يصح إهماله}
    - relation: F = rho*Q*(v - u)*(1 + (1 - K_b)*cos(beta))
      en: The bucket factor is the share of the relative speed that remains, not the share lost
      ar: معامل احتكاك القدح هو نسبة ما يبقى من السرعة النسبية لا نسبة ما يُفقد منها

pelton_jet_power:
  en: Jet power
  ar: قدرة النفث
  equation: P = rho*Q*v**2/2
  symbols: {P: W, rho: kg/m**3, Q: *flow, v: *speed}

pelton_wheel_efficiency:
  en: Wheel efficiency
  ar: كفاءة العجلة
  equation: eta = 2*k*(1 - k)*(1 + K_b*cos(beta))
  symbols: {eta: *ratio, k: *ratio, K_b: *ratio, beta: *angle}
  mistakes:
    - relation: eta = k*(1 - k)*(1 + K_b*cos(beta))
      en: The jet's kinetic energy has a factor 1/2, which was left out
      ar: أُغفل العامل 1/2 في طاقة حركة النفث
    - {relation: eta = 2*k*(1 - k)*(1 + cos(beta)), <<: *no_friction}

pelton_hydraulic_efficiency:
  en: Hydraulic efficiency
  ar: الكفاءة الهيدروليكية
  equation: eta_h = P_r/(rho*g*Q*H)
  symbols: {eta_h: *ratio, P_r: W, rho: kg/m**3, g: m/s**2, Q: *flow, H: *size}
  valid: eta_h <= 1

pelton_bucket_count:
  en: Number of buckets by Tygun's rule
  ar: عدد الأقداح وفق قاعدة تايغن
  equation: Z = ceil(D/(2*d) + 15)
  symbols: {Z: *ratio, D: *size, d: *size}
  stated: true
  note: {en: The result is rounded up to a whole number., ar: يُقرَّب الناتج إلى العدد الصحيح الأعلى.}
  mistakes:
    - {relation: Z = floor(D/(2*d) + 15), en: The number of buckets is rounded up, ar: يُقرَّب عدد الأقداح إلى العدد الصحيح الأعلى}
