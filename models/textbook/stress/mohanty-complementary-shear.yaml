title: Shear on one plane comes with equal shear on the plane at right angles
source: Mohanty, Structural Mechanics
description: The two act in opposite senses about the element, hence the opposite signs.
units: {force: N, length: mm}
parameters: {q: 40 MPa}
sweep: {q: [7.5 MPa, -65 MPa]}
calculations:
  face_BC: {type: plane_stress, txy: q, angle: 0}
  face_AB: {type: plane_stress, txy: q, angle: 90}
expect:
  - {get: calculations.face_BC.shear, equals: q}
  - {get: calculations.face_AB.shear, equals: -q}
