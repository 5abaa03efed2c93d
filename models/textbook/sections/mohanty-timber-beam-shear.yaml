title: Greatest shear stress in a 125 x 250 timber beam
source: Mohanty, Structural Mechanics
description: The load is 60 kN/m, as in the question and the working; the list of data says 50.
units: {force: N, length: mm}
parameters:
  F: 60 kN/m * 2.5 m / 2
  mean: F/(125 mm * 250 mm)  # 2.4 MPa
sections:
  beam: {shape: rectangle, b: 125, h: 250}
nodes:
  A: [0, 0]
  B: [2.5 m, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -60 kN/m}
expect:
  - {get: members.AB.extremes.V.max, equals: F}
  - {get: members.AB.extremes.tau.max, equals: 1.5*mean}
  - {get: members.AB.tau, at: 0, y: 0, equals: 1.5*mean}
  - {get: members.AB.tau, at: 0, y: top, equals: 0}
