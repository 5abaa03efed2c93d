title: Simple beam of 4 m with 5 kN at midspan
source: ME16A, Chapter Three
description: x1 lies in AB and x2 in BC, both measured from A.
units: {force: kN, length: m}
parameters: {x1: 1 m, x2: 3 m}
nodes:
  A: [0, 0]
  B: [2, 0]
  C: [4, 0]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: pin, C: roller}
loads:
  - {node: B, fy: -5}
sweep: {x1: [0.3 m, 1.7 m], x2: [2.4 m, 3.9 m]}
expect:
  - {get: reactions.A.fy, equals: 5/2}
  - {get: reactions.C.fy, equals: 5/2}
  - {get: members.AB.V, equals: 2.5}
  - {get: members.BC.V, equals: 2.5 - 5}
  - {get: members.AB.M, at: x1, equals: (2.5 kN)*x1}
  - {get: members.BC.M, at: x2 - 2 m, equals: 10 kN*m - (2.5 kN)*x2}
  - {get: members.AB.start.M, equals: 0}
  - {get: members.AB.end.M, equals: 2.5*2}
  - {get: members.BC.end.M, equals: 0}
