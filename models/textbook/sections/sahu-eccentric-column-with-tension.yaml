title: Column of 200 by 150 mm with 120 kN outside the middle third
source: Sahu, Structural Mechanics
description: >
  The eccentricity is 50 mm, as in the solution; the question shows 150 mm.
  The notes count compression positive. The height is not given and has no effect.
units: {force: N, length: mm}
parameters: {P: 120 kN, e: 50 mm, b: 200 mm, d: 150 mm}
sections:
  column: {shape: rectangle, b: d, h: b}
nodes:
  A: [0, 0]
  B: [0, 1000]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -P, mz: -P*e}
expect:
  - {get: sections.column.A, equals: b*d}
  - {get: members.AB.extremes.sigma.min, equals: -P/(b*d)*(1 + 6*e/b), printed: 16 MPa compression,
     note: "4 × (1 + 1.5) is 10."}
  - {get: members.AB.extremes.sigma.max, equals: -P/(b*d)*(1 - 6*e/b)}
