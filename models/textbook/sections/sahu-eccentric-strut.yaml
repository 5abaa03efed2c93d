title: Strut of 150 by 120 mm with 180 kN at 10 mm off centre
source: Sahu, Structural Mechanics
description: The notes count compression positive. The height is not given and has no effect.
units: {force: N, length: mm}
parameters: {P: 180 kN, e: 10 mm, b: 150 mm, d: 120 mm}
sections:
  strut: {shape: rectangle, b: d, h: b}
nodes:
  A: [0, 0]
  B: [0, 1000]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -P, mz: -P*e}
expect:
  - {get: sections.strut.A, equals: b*d, printed: 30000 mm²,
     note: "The thickness is copied as 200 mm. The answers, 14 and 6 MPa, belong to the 120 mm of the question."}
  - {get: members.AB.extremes.sigma.min, equals: -P/(b*d)*(1 + 6*e/b)}
  - {get: members.AB.extremes.sigma.max, equals: -P/(b*d)*(1 - 6*e/b)}
