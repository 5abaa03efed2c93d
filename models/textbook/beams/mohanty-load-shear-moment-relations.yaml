title: Shear falls at the rate of the load, and moment peaks where shear is zero
source: Mohanty, Structural Mechanics
description: dV/dx = -w and dM/dx = V, integrated along a span that is loaded over a length a from its left end.
units: {force: kN, length: m}
parameters:
  w: 12 kN/m
  L: 8 m
  a: 5*L/8
  x: a/2
  RA: w*a*(L - a/2)/L
sweep: {w: [3 kN/m, 41 kN/m], a: [0.4*L, 0.85*L], x: [0.2*a, 0.9*a]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w, to: a}
expect:
  - {get: members.AB.V, at: x, equals: RA - w*x}
  - {get: members.AB.M, at: x, equals: RA*x - w*x^2/2}
  - {get: members.AB.zero_shear.0, equals: RA/w}
  - {get: members.AB.extremes.M.max_at, equals: RA/w}
  - {get: members.AB.extremes.M.max, equals: RA^2/(2*w)}
