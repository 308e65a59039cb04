title: {en: "Homework: propeller and Kaplan turbines", ar: "واجب: التوربينات المروحية وتوربينات كابلان"}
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
  - {template: kaplan/performance-ratios, marks: 6}
  - {template: kaplan/draft-tube-efficiency, marks: 6}
  - {template: kaplan/runner-sizing, marks: 8}
  - {template: kaplan/maximum-setting, marks: 8}
  - {template: kaplan/free-vortex-angles, marks: 10}
  - {template: kaplan/aerofoil-blades, marks: 12}
