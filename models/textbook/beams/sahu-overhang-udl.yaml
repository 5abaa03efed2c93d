title: Overhanging beam under a uniform load, with its point of contraflexure
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [3, 0]
  C: [4, 0]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: pin, B: roller}
loads:
  - {member: [AB, BC], wy: -4.5}
expect:
  - {get: reactions.B.fy, equals: 4.5*4*2/3}
  - {get: reactions.A.fy, equals: 4.5*4 - 12}
  - {get: members.AB.V, at: 0, equals: 6, printed: 16 kN,
     note: "It equals the 6 kN reaction; the plus sign seems to have become a 1."}
  - {get: members.AB.V, at: 3, equals: 6 - 4.5*3}
  - {get: members.BC.V, at: 0, equals: 6 + 12 - 4.5*3, printed: 9.5 kN,
     note: "18 - 13.5 is 4.5."}
  - {get: members.BC.V, at: 1, equals: 0}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: 3, equals: -4.5*1^2/2}
  - {get: members.BC.M, at: 1, equals: 0}
  - {get: members.AB.zero_shear.0, equals: 6/4.5}
  - {get: members.AB.extremes.M.max_at, equals: 6/4.5}
  - {get: members.AB.extremes.M.max, equals: 6^2/(2*4.5)}
  - {get: members.AB.contraflexure.0, equals: 2*6/4.5}
