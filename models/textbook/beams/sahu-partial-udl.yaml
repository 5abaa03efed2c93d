title: Simple beam of 5 m with a uniform load on part of the span
source: Sahu, Structural Mechanics
description: The load runs from C (1 m) to D (3 m). The notes locate the peak moment, 1.2 m past C, but stop short of its value.
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [5, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -10, from: 1, to: 3}
expect:
  - {get: reactions.A.fy, equals: 10*2*3/5}
  - {get: reactions.B.fy, equals: 10*2*2/5}
  - {get: members.AB.V, at: 0, equals: 12}
  - {get: members.AB.V, at: 1, equals: 12}
  - {get: members.AB.V, at: 3, equals: 12 - 10*2}
  - {get: members.AB.V, at: 5, equals: -8}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: 1, equals: 12*1}
  - {get: members.AB.M, at: 3, equals: 12*3 - 10*2*1}
  - {get: members.AB.M, at: 5, equals: 0}
  - {get: members.AB.zero_shear.0, equals: 1 + 12/10}
  - {get: members.AB.extremes.M.max_at, equals: 1 + 12/10}
  - {get: members.AB.extremes.M.max, equals: 12*2.2 - 10*1.2^2/2}
