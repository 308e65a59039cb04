title: {en: Branches, ar: الفروع}
given:
  A: {unit: m**2, value: [1, 2, 3]}
  v: {unit: m/s, choose: [2]}
  S_max: {unit: m**3/s, value: 10}
relations:
  - Q = A*v
  - S = sum(Q)
  - size = ceil(S/S_max)
text:
  en: Branches of areas {{ A }} flow at {{ v }}. A small main carries up to {{ S_max }}.
  ar: تجري المياه بسرعة {{ v }} في فروع مساحاتها {{ A }}. ينقل الخط الصغير حتى {{ S_max }}.
ask:
  Q: {unit: m**3/s, marks: 3, en: the flows, ar: الغزارات}
  S: {unit: m**3/s, en: their sum, ar: مجموعها}
  size:
    en: the main needed
    ar: الخط اللازم
    options: [{en: small, ar: صغير}, {en: large, ar: كبير}]
