title: Cantilever of 16 ft with a uniform load and a load on a welded bracket
source: Axial Force, Shear, and Bending Moment
description: >
  The bracket rises from D and carries 10 kip at E, 2 ft nearer the wall; its height is not given and has no effect.
  x1, x2 and x3 lie in AC, CD and DB, all measured from the free end A.
units: {force: kip, length: ft}
parameters: {x1: 4 ft, x2: 10 ft, x3: 13 ft}
nodes:
  A: [0, 0]
  C: [8, 0]
  D: [11, 0]
  B: [16, 0]
  F: [11, 1]
  E: [13, 1]
members:
  AC: [A, C]
  CD: [C, D]
  DB: [D, B]
  DF: [D, F]
  FE: [F, E]
supports: {B: fixed}
loads:
  - {member: AC, wy: -3}
  - {node: E, fy: -10}
sweep: {x1: [1.5 ft, 7 ft], x2: [8.5 ft, 10.8 ft], x3: [11.4 ft, 15 ft]}
expect:
  - {get: members.AC.V, at: x1, equals: -(3 kip/ft)*x1}
  - {get: members.AC.M, at: x1, equals: -(1.5 kip/ft)*x1^2}
  - {get: members.CD.V, equals: -3*8}
  - {get: members.CD.M, at: x2 - 8 ft, equals: 96 kip*ft - (24 kip)*x2}
  - {get: members.DB.V, equals: -24 - 10}
  - {get: members.DB.M, at: x3 - 11 ft, equals: 226 kip*ft - (34 kip)*x3}
  - {get: members.AC.end.M, equals: -24*4}
  - {get: members.CD.end.M, equals: -24*7}
  - {get: members.DB.start.M, equals: -24*7 + 10*2}
  - {get: members.DB.end.M, equals: -24*12 - 10*3}
  - {get: reactions.B.fy, equals: 24 + 10}
  - {get: reactions.B.mz, equals: -24*12 - 10*3}
