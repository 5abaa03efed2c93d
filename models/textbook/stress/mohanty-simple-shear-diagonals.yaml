title: Simple shear is tension along one diagonal and compression along the other
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {q: 40 MPa}
sweep: {q: [7.5 MPa, 65 MPa]}
calculations:
  along_BD: {type: plane_stress, txy: q, angle: 45}
  along_AC: {type: plane_stress, txy: q, angle: 135}
expect:
  - {get: calculations.along_BD.normal, equals: q}
  - {get: calculations.along_AC.normal, equals: -q}
  - {get: calculations.along_BD.s1, equals: q}
  - {get: calculations.along_BD.s2, equals: -q}
  - {get: calculations.along_BD.principal_angle, equals: 45}
