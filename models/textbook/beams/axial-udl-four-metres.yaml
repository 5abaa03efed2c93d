title: Simple beam of 4 m under 3 kN/m
source: Axial Force, Shear, and Bending Moment
description: The span is rebuilt from the 6 kN reaction.
units: {force: kN, length: m}
parameters: {x: 1 m}
nodes:
  A: [0, 0]
  B: [4, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -3}
sweep: {x: [0.4 m, 2.5 m, 3.7 m]}
expect:
  - {get: reactions.A.fy, equals: 3*4/2}
  - {get: members.AB.V, at: x, equals: 6 kN - (3 kN/m)*x}
  - {get: members.AB.M, at: x, equals: (6 kN)*x - (1.5 kN/m)*x^2}
  - {get: members.AB.zero_shear.0, equals: 6/3}
  - {get: members.AB.extremes.M.max_at, equals: 6/3}
  - {get: members.AB.extremes.M.max, equals: 6*2 - 1.5*2^2}
