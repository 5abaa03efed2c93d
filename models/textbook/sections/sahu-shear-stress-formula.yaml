title: The shear stress F·Q/(I·b), on a rectangle
source: Sahu, Structural Mechanics
description: Q is the first moment, about the neutral axis, of the area above the level y.
units: {force: N, length: mm}
parameters: {F: 30 kN, b: 100 mm, d: 250 mm, y: 0.25*d, I: b*d^3/12, Q: b/2*(d^2/4 - y^2)}
sections:
  beam: {shape: rectangle, b: b, h: d}
nodes:
  A: [0, 0]
  B: [1 m, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
sweep: {b: [60 mm, 230 mm], d: [120 mm, 450 mm], y: [0 mm, -0.4*d]}
expect:
  - {get: members.AB.V, equals: F}
  - {get: members.AB.tau, y: y, equals: F*Q/(I*b)}
