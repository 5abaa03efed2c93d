title: Simple span of 16 m with a uniform load on one half and a load at the middle
source: Harsha, Strength of Materials, lecture 25
units: {force: N, length: m}
nodes:
  A: [0, 0]
  B: [16, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -400, to: 8}
  - {member: AB, at: 8, fy: -6 kN}
expect:
  - {get: reactions.A.fy, equals: (400*8*12 + 6000*8)/16}
  - {get: reactions.B.fy, equals: (400*8*4 + 6000*8)/16}
  - {get: members.AB.V, at: 0, equals: 5400}
  - {get: members.AB.V, at: 8, side: left, equals: 5400 - 400*8}
  - {get: members.AB.V, at: 8, side: right, equals: 5400 - 400*8 - 6000}  # the text calls this jump 600 N
  - {get: members.AB.V, at: 16, equals: -3800}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: 16, equals: 0}
  - {get: members.AB.extremes.M.max, equals: 3800*8}
  - {get: members.AB.extremes.M.max_at, equals: 8}
