title: Cantilever of 1.5 m with a partial uniform load and a point load near the tip
source: Mohanty, Structural Mechanics
description: >-
  x1 (in BD) and x2 (in DC) are measured from the free end B. The solution stops at C, which is taken as the end of the
  uniform load; no result below depends on what AC carries.
units: {force: kN, length: m}
parameters: {W: 2.5 kN, w: 2 kN/m, x1: 0.1 m, x2: 0.75 m}
sweep: {x1: [0.05 m, 0.2 m], x2: [0.4 m, 1.1 m]}
nodes:
  A: [0, 0]
  C: [0.25, 0]
  D: [1.25, 0]
  B: [1.5, 0]
members:
  AC: [A, C]
  CD: [C, D]
  DB: [D, B]
supports: {A: fixed}
loads:
  - {member: [CD, DB], wy: -w}
  - {node: D, fy: -W}
expect:
  - {get: members.DB.end.V, equals: 0}
  - {get: members.DB.start.V, equals: 2*0.25}
  - {get: members.CD.end.V, equals: 2*0.25 + 2.5}
  - {get: members.CD.start.V, equals: 2*1.25 + 2.5}
  - {get: members.DB.start.M, equals: -2*0.25^2/2}
  - {get: members.CD.start.M, equals: -2*1.25^2/2 - 2.5*1}
  - {get: members.DB.V, at: 0.25 m - x1, equals: w*x1}
  - {get: members.DB.M, at: 0.25 m - x1, equals: -w*x1^2/2}
  - {get: members.CD.V, at: 1.25 m - x2, equals: w*x2 + W}
  - {get: members.CD.M, at: 1.25 m - x2, equals: -w*x2^2/2 - W*(x2 - 0.25 m)}
