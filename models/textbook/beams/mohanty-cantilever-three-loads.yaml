title: Cantilever of 3.5 m with three point loads
source: Mohanty, Structural Mechanics
description: x1 (in BD), x2 (in DC) and x3 (in CA) are measured from the free end B.
units: {force: kN, length: m}
parameters: {x1: 0.75 m, x2: 2 m, x3: 3 m}
sweep: {x1: [0.3 m, 1.4 m], x2: [1.6 m, 2.3 m], x3: [2.7 m, 3.4 m]}
nodes:
  A: [0, 0]
  B: [3.5, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {member: AB, at: 1, fy: -15}  # C
  - {member: AB, at: 2, fy: -15}  # D
  - {node: B, fy: -7.5}
expect:
  - {get: members.AB.V, at: 3.5, equals: 7.5}
  - {get: members.AB.V, at: 2, side: right, equals: 7.5}
  - {get: members.AB.V, at: 2, side: left, equals: 7.5 + 15}
  - {get: members.AB.V, at: 1, side: right, equals: 7.5 + 15}
  - {get: members.AB.V, at: 1, side: left, equals: 7.5 + 15 + 15}
  - {get: members.AB.V, at: 0, equals: 7.5 + 15 + 15}
  - {get: members.AB.M, at: 3.5, equals: 0}
  - get: members.AB.M
    at: 2
    equals: -7.5*1.5
    printed: 11.25
    note: The minus sign is lost in the notes; the moment is hogging.
  - {get: members.AB.M, at: 1, equals: -7.5*2.5 - 15*1}
  - {get: members.AB.M, at: 0, equals: -7.5*3.5 - 15*2 - 15*1}
  - {get: members.AB.M, at: 3.5 m - x1, equals: -7.5 kN * x1}
  - {get: members.AB.M, at: 3.5 m - x2, equals: -22.5 kN * x2 + 22.5 kN*m}
  - {get: members.AB.M, at: 3.5 m - x3, equals: -37.5 kN * x3 + 60 kN*m}
