title: {en: "Homework: the Pelton wheel", ar: "واجب: عجلة بلتون"}
instructions:
  en:
    - Show your working, and keep at least four significant figures in it.
    - Sketch the velocity triangles wherever you use them.
    - Take each efficiency as the problem defines it; textbooks differ.
  ar:
    - بيّن خطوات الحل، واحتفظ فيها بأربعة أرقام معنوية على الأقل.
    - ارسم مثلثات السرعات حيثما استعملتها.
    - اعتمد تعريف كل كفاءة كما ورد في المسألة، فالكتب تختلف في ذلك.
problems:
  - {template: pelton/power-from-flow, marks: 8}
  - {template: pelton/efficiency-vs-speed, marks: 7}
  - {template: pelton/energy-balance, marks: 7}
  - {template: pelton/number-of-jets, marks: 8}
  - {template: pelton/penstock-and-nozzle, marks: 10}
  - {template: pelton/spear-versus-valve, marks: 10}
