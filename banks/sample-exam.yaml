title: {en: "Sample exam: flow in pipes", ar: "امتحان نموذجي: الجريان في الأنابيب"}
institution: {en: Faculty of Civil Engineering, ar: كلية الهندسة المدنية}
course: {en: Hydraulics, ar: الهيدروليك}
duration: {en: Two hours, ar: ساعتان}
instructions:
  en: Answer every problem and show your working. Write each result in its box, in the unit shown.
  ar: أجب عن جميع المسائل مبيّنًا خطوات الحل، واكتب كل نتيجة في مستطيلها بالوحدة المبيّنة.
problems:
  - {template: pipes/energy-line, marks: 16}
  - {template: pipes/head-loss, marks: 24}
  - {template: pipes/minor-losses, marks: 18}
  - {template: pipes/parallel-pipes, marks: 24}
  - {template: pipes/capacity, marks: 18}
