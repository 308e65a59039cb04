title: {en: "Homework: water distribution networks", ar: "واجب: شبكات توزيع المياه"}
course: {en: Water supply, ar: الإمداد بالمياه}
instructions:
  en: Show your working, with a table for every Hardy Cross round. Write each result in its box, in the unit shown.
  ar: بيّن خطوات الحل، ونظّم جدولاً لكل دورة من دورات هاردي كروس، واكتب كل نتيجة في مستطيلها بالواحدة المبيّنة.
problems:
  - {template: networks/nodal-demand, marks: 9}
  - {template: networks/economic-diameters, marks: 15}
  - {template: networks/branched-network, marks: 21}
  - {template: networks/hardy-cross-one-loop, marks: 14}
  - {template: networks/two-loops-hazen-williams, marks: 41}
