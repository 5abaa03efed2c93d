title: Shear and moment in a cantilever loaded at its tip
source: Mohanty, Structural Mechanics
description: x is measured from the free end B.
units: {force: kN, length: m}
parameters: {W: 10 kN, L: 3 m, x: L/2}
sweep: {W: [2.5 kN, 40 kN], L: [1.2 m, 7.3 m], x: [0.15*L, 0.8*L]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -W}
expect:
  - {get: reactions.A.fy, equals: W}
  - {get: reactions.A.mz, equals: W*L}
  - {get: members.AB.V, at: L - x, equals: W}
  - {get: members.AB.V, at: L, equals: W}
  - {get: members.AB.V, at: 0, equals: W}
  - {get: members.AB.M, at: L - x, equals: -W*x}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.M, at: 0, equals: -W*L}
