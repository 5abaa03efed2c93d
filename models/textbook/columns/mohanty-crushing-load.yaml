title: Direct stress in a short column and the load that crushes it
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 100 kN, d: 150 mm, crushing: 550 MPa, A: pi*d^2/4}
sweep: {P: [8 kN, 900 kN], d: [120 mm, 300 mm], crushing: [40 MPa, 320 MPa]}
materials:
  iron: {E: 100 GPa, allowable: {compression: crushing}}
sections:
  post: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [0, 400]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -P}
expect:
  - {get: members.AB.sigma, equals: -P/A}
  - {get: load_factor, equals: crushing*A/P}
