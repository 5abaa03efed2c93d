title: Shear and moment in a uniformly loaded cantilever
source: Mohanty, Structural Mechanics
description: x is measured from the free end B.
units: {force: kN, length: m}
parameters: {w: 5 kN/m, L: 3 m, x: L/2}
sweep: {w: [1.5 kN/m, 40 kN/m], L: [1.2 m, 7.3 m], x: [0.15*L, 0.8*L]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {member: AB, wy: -w}
expect:
  - {get: reactions.A.fy, equals: w*L}
  - get: reactions.A.mz
    equals: w*L^2/2
    printed: w*L/2, counter-clockwise
    note: The square on L is dropped in one step; a later one has it.
  - {get: members.AB.V, at: L - x, equals: w*x}
  - {get: members.AB.V, at: L, equals: 0}
  - {get: members.AB.V, at: 0, equals: w*L}
  - {get: members.AB.M, at: L - x, equals: -w*x^2/2}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.M, at: 0, equals: -w*L^2/2}
