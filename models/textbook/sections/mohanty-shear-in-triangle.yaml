title: Shear stress over an isosceles triangle peaks at mid-height
source: Mohanty, Structural Mechanics
description: z is the depth below the apex, which the notes call y.
units: {force: N, length: mm}
parameters: {F: 40 kN, b: 150 mm, h: 210 mm, z: h/3, I: b*h^3/36, mean: 2*F/(b*h)}
sweep: {b: [70 mm, 260 mm], h: [120 mm, 400 mm], z: [0.15*h, 0.8*h]}
sections:
  beam: {shape: triangle, b: b, h: h}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.I, equals: b*h^3/36}
  - {get: sections.beam.y_top, equals: 2*h/3}
  - {get: members.AB.tau, y: 2*h/3 - z, equals: F/(3*I)*z*(h - z)}
  - {get: members.AB.tau, y: top, equals: 0}
  - {get: members.AB.tau, y: bottom, equals: 0}
  - {get: members.AB.tau, y: 0, equals: 8*F/(3*b*h)}
  - {get: members.AB.tau, y: 0, equals: 4/3*mean}
  - {get: members.AB.tau, y: 2*h/3 - h/2, equals: 3*F/(b*h)}
  - {get: members.AB.extremes.tau.max, equals: 1.5*mean}
