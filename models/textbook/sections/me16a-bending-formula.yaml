title: Bending stress, curvature and the two moduli of an unsymmetric section
source: ME16A, Chapter Three
description: >
  A triangle shows the neutral axis at the centroid and the unequal fibre distances h1 and h2.
  Under a constant moment the end of the beam turns through L/R.
units: {force: N, length: mm}
parameters:
  M: 5 kN*m
  b: 120 mm
  h: 180 mm
  L: 1.5 m
  E: 200 GPa
  y: 0.25*h
  h1: 2*h/3
  h2: h/3
  I: b*h^3/36
  R: E*I/M
materials:
  steel: {E: E}
sections:
  beam: {shape: triangle, b: b, h: h}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, mz: M}
sweep: {M: [0.8 kN*m, 22 kN*m], h: [150 mm, 400 mm], y: [0.55*h, -0.2*h]}
expect:
  - {get: members.AB.V, equals: 0}
  - {get: sections.beam.y_top, equals: h1}
  - {get: sections.beam.y_bottom, equals: h2}
  - {get: sections.beam.Z_top, equals: I/h1}
  - {get: sections.beam.Z_bottom, equals: I/h2}
  - {get: members.AB.sigma, y: 0, equals: 0}
  - {get: members.AB.sigma, y: y, equals: -E*y/R, printed: M/I = sigma/R = E/R,
     note: "The middle term should be sigma/y, as in the equations on either side of it."}
  - {get: members.AB.sigma, y: y, equals: -M*y/I}
  - {get: members.AB.extremes.sigma.min, equals: -M*h1/I}
  - {get: members.AB.extremes.sigma.max, equals: M*h2/I}
  - {get: nodes.B.rz, equals: L/R}
