title: {en: "Homework: reciprocating pumps", ar: "واجب: المضخات الترددية"}
instructions:
  en:
    - Show your working, and give every answer with its unit.
    - Keep at least four significant figures in your working.
  ar:
    - بيّن خطوات الحل، واكتب كل جواب مع وحدته.
    - احتفظ بأربعة أرقام معنوية على الأقل أثناء الحساب.
problems:
  - {template: reciprocating-pumps/discharge-slip, marks: 6}
  - {template: reciprocating-pumps/suction-heads, marks: 7}
  - {template: reciprocating-pumps/separation-speed, marks: 8}
  - {template: reciprocating-pumps/air-vessel-power-saved, marks: 8}
  - {template: reciprocating-pumps/three-throw, marks: 9}
