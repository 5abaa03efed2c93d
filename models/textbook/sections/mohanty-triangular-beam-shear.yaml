title: Shear stress in a 120 x 150 triangular beam under 15 kN
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
sections:
  beam: {shape: triangle, b: 120, h: 150}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -15 kN}
expect:
  - {get: sections.beam.A, equals: 120*150/2}
  - {get: members.AB.extremes.tau.max, equals: 3*15e3/(120*150)}
  - {get: members.AB.tau, y: 150/2 - 150/3, equals: 1.5*15e3/9000}  # at mid-height
  - {get: members.AB.tau, y: 0, equals: 8*15e3/(3*120*150)}
