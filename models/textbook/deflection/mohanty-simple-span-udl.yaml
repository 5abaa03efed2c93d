title: Elastic curve of a uniformly loaded simple span
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {w: 10 kN/m, L: 6 m, E: 200 GPa, I: 80e6 mm^4, x: L/4}
sweep: {w: [1.5 kN/m, 24 kN/m], L: [2 m, 7.3 m], x: [0.1*L, 0.7*L]}
materials:
  steel: {E: E}
sections:
  beam: {I: I}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w}
expect:
  - {get: reactions.A.fy, equals: w*L/2}
  - {get: reactions.B.fy, equals: w*L/2}
  - {get: members.AB.M, at: x, equals: w*L*x/2 - w*x^2/2}
  - {get: members.AB.theta, at: x, equals: (w*L*x^2/4 - w*x^3/6 - w*L^3/24)/(E*I)}
  - {get: members.AB.v, at: x, equals: (w*L*x^3/12 - w*x^4/24 - w*L^3*x/24)/(E*I)}
  - {get: nodes.A.rz, equals: -w*L^3/(24*E*I)}
  - {get: nodes.B.rz, equals: w*L^3/(24*E*I)}
  - {get: members.AB.theta, at: L/2, equals: 0}
  - get: members.AB.v
    at: L/2
    equals: -5*w*L^4/(384*E*I)
    printed: -w*L^4/(384*E*I)
    note: The 5 is dropped; 1/96 - 1/384 - 1/48 is -5/384.
