title: Stress and extension of a hollow cylinder
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 25 kN, L: 2 m, E: 100 GPa, D: 50 mm, d: 30 mm, A: pi/4*(D^2 - d^2)}
materials:
  metal: {E: E}
sections:
  cylinder: {shape: tube, d: D, d_inner: d}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fx: P}
expect:
  - {get: sections.cylinder.A, equals: A}
  - {get: members.AB.sigma, equals: P/A, printed: 19.88 N/mm²,
     note: "Rounding only; the area was first rounded to 1257 mm²."}
  - {get: members.AB.elongation, equals: P*L/(A*E)}
