title: Cantilever of 1.6 m with a uniform load and a tip load
source: Mohanty, Structural Mechanics
description: x is measured from the free end B.
units: {force: kN, length: m}
parameters: {W: 2.5 kN, w: 1.5 kN/m, L: 1.6 m, x: 0.8 m}
sweep: {x: [0.25 m, 1.1 m, 1.5 m]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {member: AB, wy: -w}
  - {node: B, fy: -W}
expect:
  - {get: members.AB.V, at: L - x, equals: W + w*x}
  - {get: members.AB.V, at: L, equals: 2.5}
  - {get: members.AB.V, at: 0, equals: 2.5 + 1.5*1.6}
  - {get: members.AB.M, at: L - x, equals: -W*x - w*x^2/2}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.M, at: 0, equals: -2.5*1.6 - 1.5*1.6^2/2}
