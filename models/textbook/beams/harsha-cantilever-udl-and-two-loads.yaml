title: Cantilever of 3 m with a uniform load and two point loads
source: Harsha, Strength of Materials, lecture 25
description: >-
  x1 (in AC) and x2 (in CB) are measured from the free end A. The uniform load covers the whole length, as in the problem
  and its working; the caption starts it at C.
units: {force: kN, length: m}
parameters: {w: 2 kN/m, x1: 0.5 m, x2: 2 m}
sweep: {x1: [0.2 m, 0.9 m], x2: [1.3 m, 2.8 m]}
nodes:
  A: [0, 0]
  B: [3, 0]
members:
  AB: [A, B]
supports: {B: fixed}
loads:
  - {member: AB, wy: -w}
  - {node: A, fy: -2}
  - {member: AB, at: 1, fy: -4}  # C
expect:
  - {get: members.AB.V, at: x1, equals: -2 kN - w*x1}
  - {get: members.AB.V, at: x2, equals: -2 kN - w*x2 - 4 kN}
  - {get: members.AB.V, at: 0, equals: -2}
  - {get: members.AB.V, at: 1, side: left, equals: -2 - 2*1}
  - {get: members.AB.V, at: 1, side: right, equals: -2 - 2*1 - 4}
  - {get: members.AB.V, at: 3, equals: -2 - 2*3 - 4}
  - {get: members.AB.M, at: x1, equals: -2 kN * x1 - w*x1^2/2}
  - {get: members.AB.M, at: x2, equals: -2 kN * x2 - w*x2^2/2 - 4 kN * (x2 - 1 m)}
  - {get: members.AB.M, at: 0, equals: 0}
  - get: members.AB.M
    at: 1
    equals: -2*1 - 2*1^2/2
    printed: -8
    note: The text quotes the shear at C as its moment; the working before it has -3.
  - {get: members.AB.M, at: 3, equals: -2*3 - 2*3^2/2 - 4*2}
  - {get: members.AB.extremes.V.min, equals: -2 - 2*3 - 4}
  - {get: members.AB.extremes.M.min, equals: -2*3 - 2*3^2/2 - 4*2}
  - {get: members.AB.extremes.M.min_at, equals: 3}
