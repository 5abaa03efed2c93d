title: Buckling and safe loads of a tube whose modulus comes from a tension test
source: Mohanty, Structural Mechanics
description: The member repeats the test, to show that this modulus gives the measured extension.
units: {force: N, length: mm}
parameters:
  D: 40 mm
  d: 25 mm
  l: 4 m
  pull: 60 kN
  extension: 4.8 mm
  A: pi*(D^2 - d^2)/4
  I: pi*(D^4 - d^4)/64
  E: pull/(A*extension/l)
materials:
  alloy: {E: E, nu: 0.3}  # nu is not given and plays no part
sections:
  tube: {shape: tube, d: D, d_inner: d}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: {nodes: [A, B], type: truss}
supports: {A: pin, B: roller}
loads:
  - {node: B, fx: pull}
calculations:
  test: {type: strain, material: alloy, sx: pull/A}
  column: {type: column, section: tube, material: alloy, length: l, ends: pinned-pinned, safety_factor: 5}
expect:
  - {get: sections.tube.A, equals: pi*(40^2 - 25^2)/4}
  - {get: sections.tube.I, equals: pi*(40^4 - 25^4)/64}
  - {get: members.AB.elongation, equals: 4.8}
  - {get: calculations.test.ex, equals: 4.8/4000}
  - {get: materials.alloy.E, equals: 60e3/(pi*(40^2 - 25^2)/4*0.0012)}
  - {get: calculations.column.effective_length, equals: l}
  - {get: calculations.column.euler, equals: pi^2*E*I/l^2}
  - {get: calculations.column.safe_load, equals: pi^2*E*I/l^2/5}
