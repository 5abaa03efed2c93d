title: Simple beam with a point load at midspan, in symbols
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
parameters: {W: 10 kN, L: 4 m}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: L/2, fy: -W}
sweep: {W: [3 kN, 45 kN], L: [2.5 m, 7.3 m]}
expect:
  - {get: structure.reactions, equals: 3}
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.classification, equals: determinate}
  - {get: reactions.A.fx, equals: 0}
  - {get: reactions.A.fy, equals: W/2}
  - {get: reactions.B.fy, equals: W/2}
  - {get: members.AB.V, at: 0, equals: W/2}
  - {get: members.AB.V, at: L/2, side: left, equals: W/2}
  - {get: members.AB.V, at: L/2, side: right, equals: -W/2}
  - {get: members.AB.V, at: L, equals: -W/2}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: L/2, equals: W*L/4, printed: W*L^2/4,
     note: "The product of W/2 and L/2 has only one power of L."}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.zero_shear.0, equals: L/2}
  - {get: members.AB.extremes.M.max, equals: W*L/4}
  - {get: members.AB.extremes.M.max_at, equals: L/2}
