title: Complementary shear, and an oblique plane in pure shear
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: N, length: mm}
parameters: {tau: 40 MPa, theta: 30 deg}
calculations:
  plane: {type: plane_stress, txy: tau, angle: theta}
  side: {type: plane_stress, txy: tau, angle: 0}
  top: {type: plane_stress, txy: tau, angle: 90}
sweep: {tau: [15 MPa, -90 MPa], theta: [12 deg, 58 deg, 125 deg]}
expect:
  # Equal in size, and turning the element opposite ways
  - {get: calculations.side.shear, equals: tau}
  - {get: calculations.top.shear, equals: -tau}
  - {get: calculations.plane.normal, equals: tau*sin(2*theta)}
  - {get: calculations.plane.shear, equals: tau*cos(2*theta)}
