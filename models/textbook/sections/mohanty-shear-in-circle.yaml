title: Parabolic shear stress over a circle
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {F: 40 kN, r: 60 mm, y: r/2, I: pi*r^4/4}
sweep: {F: [3 kN, 125 kN], r: [35 mm, 140 mm], y: [-0.85*r, 0.3*r]}
sections:
  beam: {shape: circle, d: 2*r}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.I, equals: pi*r^4/4}
  - {get: members.AB.tau, y: y, equals: F/(3*I)*(r^2 - y^2)}
  - {get: members.AB.tau, y: 0, equals: F*r^2/(3*I)}
  - {get: members.AB.extremes.tau.max, equals: 4/3*F/(pi*r^2)}
  - {get: members.AB.tau, y: top, equals: 0}
  - {get: members.AB.tau, y: bottom, equals: 0}
