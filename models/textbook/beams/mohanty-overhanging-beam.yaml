title: Overhanging beam with a point of contraflexure
source: Mohanty, Structural Mechanics
description: x1 (in AC) is measured from A; x2 (in BD) and x3 (in DC) from the free end B.
units: {force: kN, length: m}
parameters: {x1: 1 m, x2: 0.5 m, x3: 2 m}
sweep: {x1: [0.4 m, 1.7 m], x2: [0.2 m, 0.9 m], x3: [1.2 m, 2.8 m]}
nodes:
  A: [0, 0]
  D: [4, 0]
  B: [5, 0]
members:
  AD: [A, D]
  DB: [D, B]
supports: {A: pin, D: roller}
loads:
  - {member: AD, wy: -20, to: 2}
  - {member: AD, at: 2, fy: -50}  # C
  - {node: B, fy: -20}
expect:
  - {get: reactions.D.fy, equals: (20*5 + 50*2 + 20*2*1)/4}
  - {get: reactions.A.fy, equals: 20*2 + 50 + 20 - 60}
  - {get: members.AD.V, at: 0, equals: 50}
  - {get: members.AD.V, at: 2, side: left, equals: 50 - 20*2}
  - {get: members.AD.V, at: 2, side: right, equals: 50 - 20*2 - 50}
  - {get: members.AD.V, at: 4, equals: 20 - 60}
  - {get: members.DB.V, equals: 20}
  - {get: members.AD.M, at: 2, equals: 50*2 - 20*2^2/2}
  - {get: members.DB.start.M, equals: -20*1}
  - {get: members.DB.end.M, equals: 0}
  - {get: members.AD.V, at: x1, equals: 50 kN - 20 kN/m * x1}
  - {get: members.AD.M, at: x1, equals: 50 kN * x1 - 10 kN/m * x1^2}
  - {get: members.DB.M, at: 1 m - x2, equals: -20 kN * x2}
  - {get: members.AD.M, at: 5 m - x3, equals: 40 kN * x3 - 60 kN*m}
  - {get: members.AD.contraflexure.0, equals: 5 - 60/40}  # 1.5 m from B
