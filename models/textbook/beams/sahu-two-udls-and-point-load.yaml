title: Simple beam of 6 m with two uniform loads and a point load
source: Sahu, Structural Mechanics
description: C, D and E are 1.5, 3 and 4.5 m from A. The working breaks off at the moment under E.
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [6, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -4, to: 1.5}
  - {member: AB, wy: -2, from: 3}
  - {member: AB, at: 4.5, fy: -5}
expect:
  - {get: reactions.B.fy, equals: (4*1.5*0.75 + 5*4.5 + 2*3*4.5)/6}
  - {get: reactions.A.fy, equals: 4*1.5 + 5 + 2*3 - 9}
  - {get: members.AB.V, at: 0, equals: 8}
  - {get: members.AB.V, at: 1.5, equals: 8 - 4*1.5}
  - {get: members.AB.V, at: 3, equals: 8 - 4*1.5}
  - {get: members.AB.V, at: 4.5, side: left, equals: 8 - 4*1.5 - 2*1.5}
  - {get: members.AB.V, at: 4.5, side: right, equals: 8 - 4*1.5 - 2*1.5 - 5, printed: -5 kN,
     note: "The shear is already -1 kN when the 5 kN load is reached."}
  - {get: members.AB.V, at: 6, equals: -9}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: 1.5, equals: 8*1.5 - 4*1.5*0.75}
  - {get: members.AB.M, at: 3, equals: 8*3 - 4*1.5*2.25}
  - {get: members.AB.M, at: 4.5, equals: 9*1.5 - 2*1.5^2/2}
  - {get: members.AB.M, at: 6, equals: 0}
  - {get: members.AB.zero_shear.0, equals: 3 + 2/2}
  - {get: members.AB.extremes.M.max_at, equals: 3 + 2/2}
  - {get: members.AB.extremes.M.max, equals: 8*4 - 4*1.5*3.25 - 2*1^2/2}
