signed_loss:
  en: Head loss with its sign
  ar: الفاقد مع إشارته
  equation: h = R*Q*abs(Q)
  symbols: {h: m, R: {unit: s**2/m**5, min: 0}, Q: m**3/s}

signed_loss_hazen_williams:
  en: Hazen-Williams loss with its sign
  ar: فاقد هازن-ويليامز مع إشارته
  equation: h = R*Q*abs(Q)**0.852
  symbols: {h: m, R: {unit: s**1.852/m**4.556, min: 0}, Q: m**3/s}
  stated: true
  mistakes:
    - relation: h = R*Q*abs(Q)
      en: In Hazen-Williams the discharge has the exponent 1.852, not 2
      ar: أسّ الغزارة في معادلة هازن-ويليامز هو 1.852 لا 2

hardy_cross:
  en: Hardy Cross correction
  ar: تصحيح هاردي كروس
  equation: dQ = -sum_h/(2*sum_hQ)
  symbols: &loop {dQ: m**3/s, sum_h: {unit: m, print: Σh}, sum_hQ: {unit: s/m**2, min: 0, print: Σ(h/Q)}}
  mistakes:
    - relation: dQ = -sum_h/sum_hQ
      <<: &no_exponent
        en: The exponent of the loss law is missing from the denominator of the correction
        ar: أُغفل أسّ الغزارة في مقام علاقة التصحيح

hardy_cross_hazen_williams:
  en: Hardy Cross correction
  ar: تصحيح هاردي كروس
  equation: dQ = -sum_h/(1.852*sum_hQ)
  symbols: *loop
  mistakes:
    - {relation: dQ = -sum_h/sum_hQ, <<: *no_exponent}
    - relation: dQ = -sum_h/(2*sum_hQ)
      en: The 2 in the denominator belongs to Darcy-Weisbach; Hazen-Williams has another exponent
      ar: العدد 2 في المقام خاص بمعادلة دارسي-فايسباخ، ولمعادلة هازن-ويليامز أسّ آخر

compound_growth:
  en: Compound growth
  ar: النمو المركّب
  equation: G = (1 + r)**n
  symbols: {G: {unit: "", min: 0}, r: {unit: "", min: -1}, n: {unit: "", min: 0}}
  mistakes:
    - {relation: G = 1 + r*n, en: Each year's growth builds on that of the years before, ar: النمو مركّب لا بسيط، فزيادة كل سنة تُحسب من عدد السكان في السنة السابقة}
