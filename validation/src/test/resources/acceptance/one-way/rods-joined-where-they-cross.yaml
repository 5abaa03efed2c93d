title: Cross-bracing whose two rods are joined where they cross
source: Closed form (method of joints; symmetry)
description: Under gravity all four halves are slack, so the bay and the crossing are both free to move.
units: {force: kN, length: m}
defaults: {type: truss, section: {EA: 200000}}
nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], P: [2, 1.5]}
members:
  AD: [A, D]
  DC: [D, C]
  CB: [C, B]
  rising: {nodes: [A, P, C], only: tension}
  falling: {nodes: [D, P, B], only: tension}
supports: {A: pin, B: pin}
loads:
  - {case: G, node: [C, D], fy: -100}
  - {case: W, node: D, fx: 8}
combinations: {both: G + W}
tolerance: 0.000001%
expect:
  - {get: nodes.P.ux, case: G, equals: 0, tolerance: 1e-11}
  - {get: nodes.P.uy, case: G, equals: -100*3/200000/2}
  - {get: members.rising.N, at: 1, case: both, equals: 10}
  - {get: members.falling.slack, case: both, equals: true}
  - {get: members.CB.N, case: both, equals: -106}
