title: {en: "Homework: Francis turbines", ar: "واجب: توربينات فرانسيس"}
instructions:
  en:
    - Show your working, and keep four significant figures in it.
    - Sketch the velocity triangles wherever you use them.
    - Measure angles as each problem says; textbooks differ.
  ar:
    - بيّن خطوات الحل، واحتفظ فيها بأربعة أرقام معنوية.
    - ارسم مثلثات السرعات حيثما استعملتها.
    - قِس الزوايا كما تنص كل مسألة، فالكتب تختلف في ذلك.
problems:
  - {template: francis/ideal-draft-tube, marks: 6}
  - {template: francis/euler-head-exit-whirl, marks: 6}
  - {template: francis/inlet-triangle, marks: 8}
  - {template: francis/design-from-width-ratio, marks: 9}
  - {template: francis/head-loss-budget, marks: 10}
  - {template: francis/shockless-speed-exit-whirl, marks: 11}
