title: Cantilever uniformly loaded over a length a from its tip
source: Mohanty, Structural Mechanics
description: x1 (in BC) and x2 (in CA) are measured from the free end B; C is where the load stops.
units: {force: kN, length: m}
parameters: {w: 6 kN/m, L: 5 m, a: 2 m, x1: a/2, x2: (a + L)/2}
sweep: {a: [0.7 m, 3.6 m], x1: [0.2*a, 0.9*a], x2: [1.1*a, 0.95*L]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {member: AB, wy: -w, from: L - a}
expect:
  - {get: reactions.A.fy, equals: w*a}
  - get: reactions.A.mz
    equals: w*a*(2*L - a)/2
    printed: w*a*(L - 2*a)/2, counter-clockwise
    note: The 2 lands on the wrong term in one step; a later one is right.
  - {get: members.AB.V, at: L, equals: 0}
  - {get: members.AB.V, at: L - x1, equals: w*x1}
  - {get: members.AB.V, at: L - a, equals: w*a}
  - {get: members.AB.V, at: L - x2, equals: w*a}
  - {get: members.AB.V, at: 0, equals: w*a}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.M, at: L - x1, equals: -w*x1^2/2}
  - {get: members.AB.M, at: L - a, equals: -w*a^2/2}
  - {get: members.AB.M, at: L - x2, equals: -w*a*(x2 - a/2)}
  - {get: members.AB.M, at: 0, equals: -w*a*(2*L - a)/2}
