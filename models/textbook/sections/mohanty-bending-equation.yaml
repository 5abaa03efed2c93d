title: The bending equation, M/I = sigma/y = E/R
source: Mohanty, Structural Mechanics
description: End couples bend the beam to a radius R. It sags, so fibres above the centroid are compressed.
units: {force: N, length: mm}
parameters:
  M: 12 kN*m
  b: 100 mm
  d: 200 mm
  y: d/4
  L: 3 m
  E: 200 GPa
  I: b*d^3/12
  R: E*I/M
sweep: {M: [800 N*m, 30 kN*m], d: [120 mm, 350 mm], y: [-0.3*d, 0.45*d]}
materials:
  steel: {E: E}
sections:
  beam: {shape: rectangle, b: b, h: d}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {node: A, mz: -M}
  - {node: B, mz: M}
expect:
  - {get: members.AB.M, equals: M}
  - {get: members.AB.sigma, y: y, equals: -M*y/I}
  - {get: members.AB.sigma, y: bottom, equals: E*(d/2)/R}
  - {get: nodes.B.rz, equals: (L/2)/R}
