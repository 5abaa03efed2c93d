title: Parabolic shear stress over a rectangle
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {F: 40 kN, b: 100 mm, d: 200 mm, y: d/4, I: b*d^3/12}
sweep: {b: [45 mm, 230 mm], d: [120 mm, 450 mm], y: [-0.4*d, 0.15*d]}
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
  - {get: sections.beam.A, equals: b*d}
  - {get: sections.beam.I, equals: b*d^3/12}
  - {get: members.AB.tau, y: y, equals: F/(2*I)*(d^2/4 - y^2)}
  - {get: members.AB.tau, y: 0, equals: F*d^2/(8*I)}
  - {get: members.AB.extremes.tau.max, equals: 1.5*F/(b*d)}
  - {get: members.AB.tau, y: top, equals: 0}
  - {get: members.AB.tau, y: bottom, equals: 0}
