title: Shear and moment at a cut through an end-loaded cantilever
source: ME16A, Chapter Three
description: x runs from the free end on the left. The signs in the notes mean that P acts upward.
units: {force: kN, length: m}
parameters: {P: 5 kN, L: 2 m, x: 0.4*L}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {B: fixed}
loads:
  - {node: A, fy: P}
sweep: {P: [1.2 kN, 30 kN], L: [0.8 m, 4.5 m], x: [0.15*L, 0.9*L]}
expect:
  - {get: members.AB.V, at: x, equals: P}
  - {get: members.AB.M, at: x, equals: P*x}
