title: {en: A tank, ar: خزان}
given:
  A: {unit: m**2, range: [10, 400], step: 5}
  h: {unit: cm, choose: [150, 200, 250, 300]}
relations:
  - V = A*h
text:
  en: A tank with a floor of {{ A }} is filled to a depth of {{ h }}.
  ar: خزان مساحة قاعدته {{ A }} مملوء حتى عمق {{ h }}.
ask:
  V: {unit: m**3, marks: 2, tolerance: 0.5 %, en: the volume of water, ar: حجم الماء}
