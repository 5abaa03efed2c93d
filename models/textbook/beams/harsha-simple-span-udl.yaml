title: Simple span under a uniform load, as recalled at the start of the lecture
source: Harsha, Strength of Materials, lecture 25
units: {force: kN, length: m}
parameters: {w: 10 kN/m, l: 6 m}
sweep: {w: [1.5 kN/m, 40 kN/m], l: [2 m, 7.3 m]}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w}
expect:
  - get: members.AB.start.V
    equals: w*l/2
    printed: w*l
    note: w*l is the whole load; each end carries half.
  - get: members.AB.end.V
    equals: -w*l/2
    printed: -w*l
    note: The same half is missing at the other end.
  - {get: members.AB.start.M, equals: 0}
  - {get: members.AB.end.M, equals: 0}
  - {get: members.AB.zero_shear.0, equals: l/2}
  - {get: members.AB.extremes.M.max_at, equals: l/2}
  - {get: members.AB.extremes.M.max, equals: w*l^2/8}
