title: Uniform load that would bring a 100 x 150 timber beam to its shear limit
source: Mohanty, Structural Mechanics
description: The beam carries 1 kN/m and only shear is limited, so the load factor is that load in kN/m.
units: {force: N, length: mm}
materials:
  timber:
    E: 10 GPa  # not given, and plays no part
    allowable: {shear: 1.5 MPa}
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
  - get: members.AB.extremes.V.max
    equals: 2500/2
    printed: 1125
    note: Half of 2.5 is written as 1.125 instead of 1.25.
  - get: members.AB.extremes.tau.max
    equals: 1.5*1250/(100*150)
    printed: 0.1125
    note: Follows from the wrong shear force.
  - get: load_factor
    equals: 1.5/(1.5*1250/(100*150))
    printed: 13.33
    note: Follows from the wrong shear force; the load is 12 kN/m. Bending still governs.
