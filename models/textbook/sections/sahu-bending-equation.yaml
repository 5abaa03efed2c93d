title: The bending equation M/I = sigma/y = E/R
source: Sahu, Structural Mechanics
description: Under a constant moment the beam bends to an arc, so its end turns through L/R.
units: {force: N, length: mm}
parameters: {M: 12 kN*m, b: 100 mm, d: 200 mm, L: 2 m, E: 200 GPa, y: 0.3*d, I: b*d^3/12, R: E*I/M}
materials:
  steel: {E: E}
sections:
  beam: {shape: rectangle, b: b, h: d}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, mz: M}
sweep: {M: [3 kN*m, -40 kN*m], d: [150 mm, 420 mm], y: [0.5*d, -0.2*d]}
expect:
  - {get: members.AB.M, equals: M}
  - {get: members.AB.sigma, y: y, equals: -M*y/I, printed: M/I,
     note: "One step leaves out y; a later one is right."}
  - {get: members.AB.sigma, y: y, equals: -E*y/R}
  - {get: members.AB.sigma, y: 0, equals: 0}
  - {get: nodes.B.rz, equals: L/R}
