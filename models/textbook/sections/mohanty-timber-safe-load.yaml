title: Safe uniform load on a 100 x 150 timber beam, where bending governs
source: Mohanty, Structural Mechanics
description: The beam carries 1 kN/m, so the load factor is the safe load in kN/m.
units: {force: N, length: mm}
materials:
  timber:
    E: 10 GPa  # not given, and plays no part
    allowable: {tension: 12 MPa, compression: 12 MPa, shear: 1.5 MPa}
sections:
  beam: {shape: rectangle, b: 100, h: 150}
nodes:
  A: [0, 0]
  B: [2.5 m, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -1 kN/m}
expect:
  - {get: members.AB.extremes.M.max, equals: 2500^2/8}
  - {get: sections.beam.Z_bottom, equals: 100*150^2/6}
  - {get: load_factor, equals: 12*(100*150^2/6)/(2500^2/8)}  # 5.76
