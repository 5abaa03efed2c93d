title: Cantilever uniformly loaded over the half next to the wall
source: Mohanty, Structural Mechanics
description: x is measured from the midpoint C toward the wall.
units: {force: kN, length: m}
parameters: {w: 5 kN/m, L: 4 m, x: L/4}
sweep: {w: [1.5 kN/m, 40 kN/m], L: [1.2 m, 7.3 m], x: [0.1*L, 0.45*L]}
nodes:
  A: [0, 0]
  C: [L/2, 0]
  B: [L, 0]
members:
  AC: [A, C]
  CB: [C, B]
supports: {A: fixed}
loads:
  - {member: AC, wy: -w}
expect:
  - {get: reactions.A.fy, equals: w*L/2}
  - {get: reactions.A.mz, equals: w*L^2/8}
  - {get: members.CB.V, equals: 0}
  - {get: members.CB.M, equals: 0}
  - {get: members.AC.V, at: L/2 - x, equals: w*x}
  - {get: members.AC.start.V, equals: w*L/2}
  - {get: members.AC.M, at: L/2 - x, equals: -w*x^2/2}
  - {get: members.AC.start.M, equals: -w*L^2/8}
