title: No tension in a round column while the load is within d/8 of the centre
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 150 kN, d: 300 mm}
sections:
  column: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [0, 1000]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -P, mz: -P*d/8}
sweep: {P: [20 kN, 900 kN], d: [85 mm, 640 mm]}
expect:
  - {get: sections.column.A, equals: pi/4*d^2}
  - {get: sections.column.I, equals: pi/64*d^4}
  - {get: sections.column.Z_top, equals: pi/32*d^3}
  - {get: sections.column.kern_top, equals: d/8}
  - {get: sections.column.kern_bottom, equals: d/8}
  - {get: members.AB.sigma, y: top, equals: 0}
  - {get: members.AB.sigma, y: bottom, equals: -2*P/(pi/4*d^2)}
