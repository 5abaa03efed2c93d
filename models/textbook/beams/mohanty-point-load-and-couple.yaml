title: Simply supported beam with a point load and a couple
source: Mohanty, Structural Mechanics
units: {force: N, length: m}
nodes:
  A: [0, 0]
  D: [6, 0]
members:
  AD: [A, D]
supports: {A: pin, D: roller}
loads:
  - {member: AD, at: 2, fy: -40}  # B
  - {member: AD, at: 3, mz: 20}   # C
expect:
  - {get: reactions.A.fy, equals: (40*4 + 20)/6}
  - {get: reactions.D.fy, equals: (40*2 - 20)/6}
  # The couple leaves the shear alone and steps the moment.
  - {get: members.AD.V, at: 3, side: left, equals: 30 - 40}
  - {get: members.AD.V, at: 3, side: right, equals: 30 - 40}
  - {get: members.AD.M, at: 3, side: left, equals: 30*3 - 40*1}
  - {get: members.AD.M, at: 3, side: right, equals: 30*3 - 40*1 - 20}
  - {get: members.AD.M, at: 0, equals: 0}
  - {get: members.AD.M, at: 2, equals: 30*2}
  - {get: members.AD.M, at: 6, equals: 0}
