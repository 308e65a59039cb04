tabulated_head:
  en: Pump characteristic, by linear interpolation
  ar: المنحنى المميز للمضخة بالاستكمال الخطي
  equation: H = interp(Q, Q_tab, H_tab)
  root: largest
  # The guess makes Q the unknown of a crossing, which is then a quadratic on one straight piece.
  symbols: {H: m, Q: {unit: m**3/s, min: 0, guess: 0.05}, Q_tab: m**3/s, H_tab: m}

tabulated_discharge:
  en: Discharge at a given head, by linear interpolation
  ar: التصريف عند سمت معلوم بالاستكمال الخطي
  equation: Q = interp(H, H_tab, Q_tab)
  symbols: {Q: &flow {unit: m**3/s, min: 0}, H: {unit: m, min: 0}, H_tab: m, Q_tab: m**3/s}

tabulated_efficiency:
  en: Efficiency, by linear interpolation
  ar: الكفاءة بالاستكمال الخطي
  equation: eta = interp(Q, Q_tab, eta_tab)
  symbols: {eta: &share {unit: "", min: 0}, Q: *flow, Q_tab: m**3/s, eta_tab: ""}

pipeline_system_curve:
  en: System curve
  ar: منحنى المنظومة
  equation: H = H_st + K*Q**2
  symbols: {H: m, H_st: m, K: &resistance {unit: s**2/m**5, min: 0}, Q: *flow}
  mistakes:
    - {relation: H = K*Q**2, en: The system's head is the static lift as well as the losses, ar: سمت المنظومة هو مجموع الارتفاع السكوني والفواقد، لا الفواقد وحدها}

pipeline_resistance_with_fittings:
  en: System resistance, with minor losses
  ar: مقاومة المنظومة مع الفواقد الثانوية
  equation: K = (4*f*L/D + K_m)*8/(pi**2*g*D**4)
  symbols: {K: *resistance, f: *share, L: &size {unit: m, min: 0}, D: *size, K_m: *share, g: m/s**2}
  mistakes:
    - relation: K = (f*L/D + K_m)*8/(pi**2*g*D**4)
      en: f is Fanning's coefficient, so the friction loss has a factor 4
      ar: المعامل f هو معامل فانينغ، فيدخل العامل 4 في فاقد الاحتكاك

pump_speed_discharge:
  en: Affinity law for discharge
  ar: قانون التشابه للتصريف
  equation: Q_2 = Q_1*N_2/N_1
  symbols: {Q_2: m**3/s, Q_1: m**3/s, N_2: &speed {unit: rpm, min: 0}, N_1: *speed}

pump_speed_head:
  en: Affinity law for head
  ar: قانون التشابه للسمت
  equation: H_2 = H_1*(N_2/N_1)**2
  symbols: {H_2: m, H_1: m, N_2: *speed, N_1: *speed}
  mistakes:
    - {relation: H_2 = H_1*N_2/N_1, en: Head goes with the square of the speed, ar: يتناسب السمت مع مربع سرعة الدوران}

pump_affinity_parabola:
  en: Parabola of corresponding points
  ar: القطع المكافئ للنقاط المتناظرة
  equation: H_2 = H_1*(Q_2/Q_1)**2
  symbols: {H_2: m, H_1: m, Q_2: *flow, Q_1: *flow}

pump_npsh:
  en: Net positive suction head
  ar: سمت السحب الموجب الصافي
  equation: NPSH = H_at - H_vap - H_s
  symbols: {NPSH: m, H_at: *size, H_vap: *size, H_s: m}
  mistakes:
    - {relation: NPSH = H_at - H_s, en: "Cavitation begins at the vapour pressure, not at zero absolute pressure", ar: يبدأ التكهف عند ضغط البخار لا عند انعدام الضغط المطلق}
    - {relation: NPSH = H_at + H_vap - H_s, en: "The vapour pressure head is subtracted, not added", ar: يُطرح سمت ضغط البخار ولا يُضاف}

pump_thoma_number:
  en: Thoma's cavitation number
  ar: معامل التكهف (معامل توما)
  equation: sigma = NPSH/H
  symbols: {sigma: *share, NPSH: m, H: *size}

pump_suction_head:
  en: Total suction head
  ar: سمت السحب الكلي
  equation: H_s = z + h
  symbols: {H_s: m, z: m, h: m}

pump_suction_losses:
  en: Suction losses and velocity head
  ar: فواقد السحب وسمت السرعة
  equation: h = (4*f*L/D + K_m + 1)*v**2/(2*g)
  symbols: {h: *size, f: *share, L: *size, D: *size, K_m: *share, v: m/s, g: m/s**2}
  mistakes:
    - relation: h = (4*f*L/D + K_m)*v**2/(2*g)
      en: The velocity head also lowers the pressure at the pump's inlet
      ar: يخفض سمت السرعة أيضاً الضغط عند مدخل المضخة
    - relation: h = (f*L/D + K_m + 1)*v**2/(2*g)
      en: f is Fanning's coefficient, so the friction loss has a factor 4
      ar: المعامل f هو معامل فانينغ، فيدخل العامل 4 في فاقد الاحتكاك
