title: Elastic curve of a uniformly loaded cantilever
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {w: 8 kN/m, L: 3 m, E: 200 GPa, I: 80e6 mm^4, x: L/2}
sweep: {w: [1.5 kN/m, 14 kN/m], L: [1.2 m, 4.7 m], x: [0.15*L, 0.8*L]}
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
  - {member: AB, wy: -w}
expect:
  - {get: reactions.A.fy, equals: w*L}
  - {get: members.AB.start.M, equals: -w*L^2/2}
  - {get: members.AB.M, at: x, equals: -w*L^2/2 - w*x^2/2 + w*L*x}
  - {get: members.AB.theta, at: x, equals: (-w*L^2*x/2 - w*x^3/6 + w*L*x^2/2)/(E*I)}
  - {get: members.AB.v, at: x, equals: (-w*L^2*x^2/4 - w*x^4/24 + w*L*x^3/6)/(E*I)}
  - {get: nodes.B.rz, equals: -w*L^3/(6*E*I)}
  - get: nodes.B.uy
    equals: -w*L^4/(8*E*I)
    printed: -W*L^3/(8*E*I)
    note: W stands for w in the slope just above, so a power of L is missing. It would hold with W as the total load.
