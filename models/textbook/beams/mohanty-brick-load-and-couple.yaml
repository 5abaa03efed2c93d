title: Simply supported beam with a partial uniform load, a point load and a couple
source: Mohanty, Structural Mechanics
units: {force: N, length: m}
nodes:
  A: [0, 0]
  F: [10, 0]
members:
  AF: [A, F]
supports: {A: pin, F: roller}
loads:
  - {member: AF, wy: -5, from: 1, to: 7}  # B to D
  - {member: AF, at: 5, fy: -20}          # C
  - {member: AF, at: 9, mz: -40}          # E
expect:
  - {get: reactions.A.fy, equals: (5*6*6 + 20*5 - 40)/10}
  - {get: reactions.F.fy, equals: (5*6*4 + 20*5 + 40)/10}
  - {get: members.AF.V, at: 0, equals: 24}
  - {get: members.AF.V, at: 1, equals: 24}
  - {get: members.AF.V, at: 5, side: left, equals: 24 - 5*4}
  - {get: members.AF.V, at: 5, side: right, equals: 24 - 5*4 - 20}
  - {get: members.AF.V, at: 7, equals: 24 - 5*6 - 20}
  - {get: members.AF.V, at: 10, equals: 24 - 5*6 - 20}
  - {get: members.AF.M, at: 0, equals: 0}
  - {get: members.AF.M, at: 1, equals: 24*1}
  - {get: members.AF.M, at: 5, equals: 24*5 - 20*2}
  - {get: members.AF.M, at: 7, equals: 24*7 - 30*3 - 20*2}
  - {get: members.AF.M, at: 9, side: left, equals: 24*9 - 30*5 - 20*4}
  - {get: members.AF.M, at: 9, side: right, equals: 24*9 - 30*5 - 20*4 + 40}
  - {get: members.AF.M, at: 10, equals: 0}
  - {get: members.AF.extremes.M.max, equals: 24*5 - 20*2}
  - {get: members.AF.extremes.M.max_at, equals: 5}
