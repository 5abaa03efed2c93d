title: Cantilever of 10 m with a triangular load and a point load
source: Axial Force, Shear, and Bending Moment
description: x1, x2 and x3 lie in AB, BC and CD, all measured from the free end A.
units: {force: kN, length: m}
parameters: {x1: 3 m, x2: 7 m, x3: 9 m}
nodes:
  A: [0, 0]
  B: [6, 0]
  C: [8, 0]
  D: [10, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
supports: {D: fixed}
loads:
  - {member: AB, wy: [0, -6]}
  - {node: C, fy: -20}
sweep: {x1: [1.1 m, 5.4 m], x2: [6.3 m, 7.8 m], x3: [8.2 m, 9.6 m]}
expect:
  - {get: members.AB.V, at: x1, equals: -(1 kN/m^2)*x1^2/2}
  - {get: members.AB.M, at: x1, equals: -(1 kN/m^2)*x1^3/6}
  - {get: members.BC.V, equals: -6*6/2}
  - {get: members.BC.M, at: x2 - 6 m, equals: -(18 kN)*x2 + 72 kN*m}
  - {get: members.CD.V, equals: -18 - 20}
  - {get: members.CD.M, at: x3 - 8 m, equals: -(38 kN)*x3 + 232 kN*m}
  - {get: members.CD.end.M, equals: -18*6 - 20*2}
