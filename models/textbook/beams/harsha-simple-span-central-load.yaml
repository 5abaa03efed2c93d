title: Simple span with a load at midspan, as recalled at the start of the lecture
source: Harsha, Strength of Materials, lecture 25
units: {force: kN, length: m}
parameters: {W: 30 kN, l: 6 m}
sweep: {W: [2.5 kN, 85 kN], l: [2 m, 7.3 m]}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: 50%, fy: -W}
expect:
  - get: reactions.A.fy
    equals: W/2
    printed: W*l/2
    note: That is the form for a distributed load; each support takes half of a central point load.
  - {get: reactions.B.fy, equals: W/2}
  - {get: members.AB.V, at: 50%, side: left, equals: W/2}
  - {get: members.AB.V, at: 50%, side: right, equals: -W/2}
  - {get: members.AB.end.V, equals: -W/2}
  - {get: members.AB.start.M, equals: 0}
  - {get: members.AB.end.M, equals: 0}
  - get: members.AB.extremes.M.max
    equals: W*l/4
    printed: W*l/2
    note: The reaction W/2 acts on a lever of l/2.
  - {get: members.AB.extremes.M.max_at, equals: l/2}
