title: Greatest shear stress in a 150 mm round beam under 50 kN
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  F: 50 kN
  d: 150 mm
  mean: F/(pi*d^2/4)  # 2.83 MPa
sections:
  beam: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.A, equals: pi*150^2/4}
  - get: members.AB.extremes.tau.max
    equals: 4/3*mean
    printed: 4.245
    note: The rectangle's factor of 1.5 is used; a circle's is 4/3, which gives 3.773.
  - {get: members.AB.tau, y: 0, equals: 4/3*mean}
  - {get: members.AB.tau, y: top, equals: 0}
