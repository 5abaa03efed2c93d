title: Simple span loaded at its quarter point, by two integrations and by Macaulay's method
source: Mohanty, Structural Mechanics
description: x1 (in AC) and x2 (in CB) are measured from A.
units: {force: kN, length: m}
parameters: {W: 30 kN, L: 6 m, E: 200 GPa, I: 80e6 mm^4, x1: L/8, x2: L/2}
sweep: {L: [2 m, 7.3 m], x1: [0.05*L, 0.2*L], x2: [0.3*L, 0.85*L]}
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
  - {member: AB, at: L/4, fy: -W}  # C
expect:
  - get: reactions.A.fy
    equals: 3*W/4
    printed: 3*W*L/4
    note: L is not cancelled in two places; the working goes on with 3W/4.
  - {get: reactions.B.fy, equals: W/4}
  # From A to C.
  - {get: members.AB.M, at: x1, equals: 3*W*x1/4}
  - {get: members.AB.theta, at: x1, equals: (3*W*x1^2/8 - 7*W*L^2/128)/(E*I)}
  - {get: members.AB.v, at: x1, equals: (W*x1^3/8 - 7*W*L^2*x1/128)/(E*I)}
  # From C to B, with constants of its own.
  - {get: members.AB.M, at: x2, equals: -W*x2/4 + W*L/4}
  - {get: members.AB.theta, at: x2, equals: (-W*x2^2/8 + W*L*x2/4 - 11*W*L^2/128)/(E*I)}
  - {get: members.AB.v, at: x2, equals: (-W*x2^3/24 + W*L*x2^2/8 - 11*W*L^2*x2/128 + W*L^3/384)/(E*I)}
  # From C to B, with Macaulay's brackets.
  - {get: members.AB.M, at: x2, equals: 3*W*x2/4 - W*(x2 - L/4)}
  - {get: members.AB.theta, at: x2, equals: (3*W*x2^2/8 - W*(x2 - L/4)^2/2 - 7*W*L^2/128)/(E*I)}
  - {get: members.AB.v, at: x2, equals: (W*x2^3/8 - W*(x2 - L/4)^3/6 - 7*W*L^2*x2/128)/(E*I)}
  # At A, and under the load.
  - {get: nodes.A.rz, equals: -7*W*L^2/(128*E*I)}
  - {get: members.AB.theta, at: L/4, equals: -W*L^2/(32*E*I)}
  - {get: members.AB.v, at: L/4, equals: -3*W*L^3/(256*E*I)}
