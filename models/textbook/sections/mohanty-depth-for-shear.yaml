title: Depth of a 100 mm wide beam that carries 45 kN of shear at 3 MPa
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  F: 45 kN
  b: 100 mm
  tau: 3 MPa
  d: 1.5*F/(b*tau)
sections:
  beam: {shape: rectangle, b: b, h: d}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.A, equals: 100*225}
  - {get: members.AB.extremes.tau.max, equals: 3 MPa}
