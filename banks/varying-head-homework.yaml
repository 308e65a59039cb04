title: {en: "Homework: flow under varying head", ar: "واجب: السريان بسمت متغير"}
instructions:
  en: For each time, write the volume balance and integrate it. Keep four significant figures at each step.
  ar: لحساب كل زمن اكتب معادلة موازنة الحجم ثم أجرِ تكاملها، واحتفظ بأربعة أرقام معنوية في كل خطوة.
problems:
  - {template: varying-head/orifice-time, marks: 4}
  - {template: varying-head/inflow-outflow-rate, marks: 5}
  - {template: varying-head/pipe-valve-drain, marks: 5}
  - {template: varying-head/two-tanks-level, marks: 9}
  - {template: varying-head/weir-drawdown, marks: 5}
  - {template: varying-head/sloping-reservoir, marks: 12}
