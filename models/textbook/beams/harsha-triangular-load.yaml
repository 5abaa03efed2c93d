title: Simple span of 12 m under a load rising from nothing to 6 kN/m
source: Harsha, Strength of Materials, lecture 25
units: {force: kN, length: m}
parameters: {w: 6 kN/m, l: 12 m, x: 6 m}
sweep: {x: [1.5 m, 8 m, 11.2 m]}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: [0, -w]}
expect:
  # The load totals 36 kN and acts 8 m from A.
  - {get: reactions.A.fy, equals: (6*12/2)*4/12}
  - get: reactions.B.fy
    equals: (6*12/2)*8/12
    printed: 34
    note: The text says 34; the slide above it has 24.
  - {get: members.AB.V, at: x, equals: w*l/6 - w*x^2/(2*l)}    # 12 - x^2/4
  - {get: members.AB.M, at: x, equals: w*l*x/6 - w*x^3/(6*l)}  # 12 x - x^3/12
  - {get: members.AB.start.V, equals: 12}
  - {get: members.AB.end.V, equals: 12 - 12^2/4}
  - {get: members.AB.start.M, equals: 0}
  - {get: members.AB.end.M, equals: 0}
  - {get: members.AB.zero_shear.0, equals: l/sqrt(3)}
  - {get: members.AB.extremes.M.max_at, equals: l/sqrt(3)}
  - {get: members.AB.extremes.M.max, equals: w*l^2/(9*sqrt(3))}
