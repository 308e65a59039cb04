title: {en: "Homework: turbine similarity and specific speed", ar: "واجب: التشابه والسرعة النوعية في التوربينات"}
instructions:
  en:
    - Show your working, and keep four significant figures in it.
    - Specific speeds and unit quantities depend on the units used, so keep to those of each problem.
  ar:
    - بيّن خطوات الحل، واحتفظ فيها بأربعة أرقام معنوية.
    - تتعلق قيم السرعة النوعية وكميات الوحدة بوحدات القياس المستعملة، فالتزم بما تذكره كل مسألة.
problems:
  - {template: turbine-similarity/specific-speed-and-type, marks: 6}
  - {template: turbine-similarity/unit-quantities, marks: 7}
  - {template: turbine-similarity/number-of-turbines, marks: 6}
  - {template: turbine-similarity/scale-for-new-duty, marks: 6}
  - {template: turbine-similarity/prototype-to-model, marks: 6}
  - {template: turbine-similarity/unit-characteristic, marks: 9}
