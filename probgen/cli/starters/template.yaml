# One problem. Write the equations in any order and arrangement: probgen works out the steps.
# Any text may be in one language only.
title: {en: Jet from an orifice, ar: نفث من فتحة في خزان}
level: 1                      # 1 easy, 2 average, 3 hard

# Each student gets other values: from a range in round steps, or from a list.
given:
  H: {unit: m, range: [1.5, 9], step: 0.1}
  D: {unit: mm, choose: [40, 50, 60, 75, 80, 100]}
  C_d: {range: [0.59, 0.65], step: 0.01}

# In SI units, whatever the units above. g, rho and pi are known.
# For named laws, such as `- law: continuity`, see `probgen list --laws`.
relations:
  - v = sqrt(2*g*H)
  - A = pi*D^2/4
  - Q = C_d*A*v

# Draws that break a condition are thrown away. Also in SI.
require:
  - Q >= 0.005

# {{ H }} prints the value with its unit.
text:
  en: >-
    Water leaves an open tank through a sharp-edged orifice {{ D }} in diameter, under a constant
    head of {{ H }} above its centre. The coefficient of discharge is {{ C_d }}.
  ar: >-
    يخرج الماء من خزان مفتوح عبر فتحة حادة الحافة قطرها {{ D }}، ويعلو سطح الماء مركز الفتحة بمقدار
    ثابت قدره {{ H }}. معامل التصريف للفتحة {{ C_d }}.

# An answer within 2 % is right, unless the part sets `tolerance`.
ask:
  v: {unit: m/s, en: the theoretical velocity of the jet, ar: السرعة النظرية للنفث}
  Q: {unit: L/s, marks: 2, en: the actual discharge, ar: الغزارة الفعلية}

# A student whose answer follows from a wrong equation gets its hint.
mistakes:
  - {relation: Q = A*v, en: The coefficient of discharge is missing., ar: أُغفل معامل التصريف.}

# A case worked by hand, in the units above. `probgen validate` checks it.
examples:
  - given: {H: 5, D: 100, C_d: 0.6}
    expect: {v: 9.905, Q: 46.67}
