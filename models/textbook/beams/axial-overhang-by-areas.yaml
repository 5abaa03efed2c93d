title: Overhanging beam of 15 m, by the areas of the load and shear diagrams
source: Axial Force, Shear, and Bending Moment
description: Rebuilt from the areas in the working. The shear is zero at E, 7 m past B.
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [3, 0]
  C: [12, 0]
  D: [15, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
supports: {B: pin, D: roller}
loads:
  - {member: [AB, BC], wy: -2}
  - {node: C, fy: -8}
expect:
  - {get: reactions.B.fy, equals: (2*12*9 + 8*3)/12}
  - {get: reactions.D.fy, equals: (2*12*3 + 8*9)/12}
  - {get: members.AB.end.V, equals: -2*3}
  - {get: members.BC.start.V, equals: -6 + 20}
  - {get: members.BC.end.V, equals: 14 - 2*9}
  - {get: members.CD.V, equals: -4 - 8}
  - {get: members.BC.extremes.V.max, equals: 14}
  - {get: members.BC.zero_shear.0, equals: 14/2}
  - {get: members.AB.end.M, equals: -3*6/2}
  - {get: members.BC.extremes.M.max, equals: -9 + 7*14/2}
  - {get: members.BC.extremes.M.max_at, equals: 14/2}
  - {get: members.BC.end.M, equals: -9 + 49 - 2*4/2}
  - {get: members.CD.end.M, equals: 36 - 3*12}
