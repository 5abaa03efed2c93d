title: Cantilever uniformly loaded over its outer half
source: Mohanty, Structural Mechanics
description: x1 (in AC) and x2 (in CB) are measured from A.
units: {force: kN, length: m}
parameters: {w: 8 kN/m, L: 4 m, E: 200 GPa, I: 120e6 mm^4, x1: L/4, x2: 3*L/4}
sweep: {L: [1.5 m, 5.3 m], x1: [0.1*L, 0.4*L], x2: [0.6*L, 0.95*L]}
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
  - {member: AB, wy: -w, from: L/2}  # C to B
expect:
  - {get: reactions.A.fy, equals: w*L/2}
  - {get: members.AB.start.M, equals: -3*w*L^2/8}
  - {get: members.AB.M, at: x1, equals: -3*w*L^2/8 + w*L*x1/2}
  - {get: members.AB.M, at: x2, equals: -3*w*L^2/8 + w*L*x2/2 - w*(x2 - L/2)^2/2}
  - {get: members.AB.theta, at: x1, equals: (-3*w*L^2*x1/8 + w*L*x1^2/4)/(E*I)}
  - {get: members.AB.theta, at: x2, equals: (-3*w*L^2*x2/8 + w*L*x2^2/4 - w*(x2 - L/2)^3/6)/(E*I)}
  - {get: members.AB.v, at: x1, equals: (-3*w*L^2*x1^2/16 + w*L*x1^3/12)/(E*I)}
  - {get: members.AB.v, at: x2, equals: (-3*w*L^2*x2^2/16 + w*L*x2^3/12 - w*(x2 - L/2)^4/24)/(E*I)}
  - {get: members.AB.theta, at: L/2, equals: -w*L^3/(8*E*I)}
  - {get: members.AB.v, at: L/2, equals: -7*w*L^4/(192*E*I)}
  - {get: nodes.B.rz, equals: -7*w*L^3/(48*E*I)}
  - {get: nodes.B.uy, equals: -41*w*L^4/(384*E*I)}
