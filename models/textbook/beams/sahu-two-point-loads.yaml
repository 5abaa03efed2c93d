title: Simple beam of 2.5 m with two point loads
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [2.5, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: 1, fy: -2}      # C
  - {member: AB, at: 1.5, fy: -4}    # D
expect:
  - {get: reactions.A.fy, equals: (2*1.5 + 4*1)/2.5}
  - {get: reactions.B.fy, equals: (2*1 + 4*1.5)/2.5}
  - {get: members.AB.V, at: 0, equals: 2.8}
  - {get: members.AB.V, at: 1, side: left, equals: 2.8}
  - {get: members.AB.V, at: 1, side: right, equals: 2.8 - 2}
  - {get: members.AB.V, at: 1.5, side: left, equals: 2.8 - 2}
  - {get: members.AB.V, at: 1.5, side: right, equals: 2.8 - 2 - 4}
  - {get: members.AB.V, at: 2.5, equals: -3.2}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: 1, equals: 2.8*1}
  - {get: members.AB.M, at: 1.5, equals: 2.8*1.5 - 2*0.5}
  - {get: members.AB.M, at: 2.5, equals: 0}
