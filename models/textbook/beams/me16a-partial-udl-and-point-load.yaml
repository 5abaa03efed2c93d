title: Simple beam of 4 m with a part-span uniform load and a point load
source: ME16A, Chapter Three
description: The point load is at C, 1.6 m from A, and the uniform load ends at D, 2.6 m from A.
units: {force: kN, length: m}
parameters:
  w: 1.8 kN/m
  P: 4 kN
  L: 4 m
  c: 1.6 m
  d: 2.6 m
  RA: (P*(L - c) + w*d*(L - d/2))/L
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w, to: d}
  - {member: AB, at: c, fy: -P}
expect:
  - {get: reactions.A.fy, equals: RA}
  - {get: reactions.B.fy, equals: w*d + P - RA}
  - {get: members.AB.V, at: 0, equals: RA}
  - {get: members.AB.V, at: c, side: left, equals: RA - w*c}
  - {get: members.AB.V, at: c, side: right, equals: RA - w*c - P}
  - {get: members.AB.V, at: d, equals: RA - w*d - P}
  - {get: members.AB.V, at: L, equals: RA - w*d - P}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: c, equals: RA*c - w*c^2/2}
  - {get: members.AB.M, at: d, equals: RA*d - P*(d - c) - w*d^2/2}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.extremes.M.max_at, equals: c}
