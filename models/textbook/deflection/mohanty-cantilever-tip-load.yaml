title: Elastic curve of a cantilever loaded at its tip
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {W: 10 kN, L: 3 m, E: 200 GPa, I: 80e6 mm^4, x: L/2}
sweep: {L: [1.2 m, 4.7 m], I: [25e6 mm^4, 310e6 mm^4], x: [0.15*L, 0.8*L]}
materials:
  steel: {E: E}
sections:
  beam: {I: I}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -W}
expect:
  - {get: reactions.A.fy, equals: W}
  - {get: reactions.A.mz, equals: W*L}
  - {get: members.AB.M, at: x, equals: -W*L + W*x}
  - {get: members.AB.theta, at: x, equals: (-W*L*x + W*x^2/2)/(E*I)}
  - {get: members.AB.v, at: x, equals: (-W*L*x^2/2 + W*x^3/6)/(E*I)}
  - {get: nodes.B.rz, equals: -W*L^2/(2*E*I)}
  - {get: nodes.B.uy, equals: -W*L^3/(3*E*I)}
