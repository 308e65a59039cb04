# Files like this one are in lecturers' hands. Never edit it to make a test pass.
format: 1
title: {en: Midterm, ar: امتحان نصفي}
institution: كلية الهندسة المدنية
course: Hydraulics
date: 2027-01-17
duration: {en: 90 minutes, ar: 90 دقيقة}
instructions: [No phones., Show your working.]
logo: logo.svg
seed: 2027
carried: 50 %
problems:
  - tank.yaml
  - template: pipes/head-loss
    marks: 10
    ask: [v, h_DW]
    given: {L: 1 km, D: 500, Q: 400 L/s, k: 0.1, C: 130, T: 10 degC}
  - {pick: 1, from: [pipes/capacity, pipes/design-diameter], level: 3, marks: 8}
