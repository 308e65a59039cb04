# An exam or a homework sheet. Only `problems` is required; any text may be in one language only.
title: {en: First quiz, ar: المذاكرة الأولى}
institution: {en: Faculty of Civil Engineering, ar: كلية الهندسة المدنية}
course: {en: Hydraulics, ar: الهيدروليك}
duration: {en: 60 minutes, ar: 60 دقيقة}
# date: 2027-01-17
# instructions: {en: Show your working., ar: بيّن خطوات الحل.}
# logo: logo.png              # PNG, JPEG or SVG, beside this file

# `probgen list` shows the problems, and `probgen show ID` the names of a problem's parts.
problems:
  - pipes/node-continuity     # as it is

  - template: pipes/capacity
    marks: 10                 # shared among its parts
    ask: [Q]                  # only these parts
    given: {T: 10 degC}       # the same for every student

  - {pick: 1, from: pipes, level: 2, marks: 10}   # students get different problems

  # - my-problem.yaml         # your own, beside this file: see `probgen new template`
