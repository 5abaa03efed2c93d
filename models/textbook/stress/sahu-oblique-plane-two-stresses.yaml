title: Stresses on an oblique plane under two direct stresses at right angles
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: N, length: mm}
parameters:
  s1: 150 MPa
  s2: 50 MPa
  theta: 30 deg
  sn: (s1 + s2)/2 + (s1 - s2)/2*cos(2*theta)
  tau: (s1 - s2)/2*sin(2*theta)
calculations:
  plane: {type: plane_stress, sx: s1, sy: s2, angle: theta}
sweep: {s1: [95 MPa, 240 MPa], s2: [-70 MPa, 20 MPa], theta: [18 deg, 72 deg]}
expect:
  - {get: calculations.plane.normal, equals: sn}
  - {get: calculations.plane.shear, equals: -tau}
  - {get: calculations.plane.resultant, equals: sqrt(sn^2 + tau^2)}
  - {get: calculations.plane.obliquity, equals: atan(abs(tau/sn))}
  - {get: calculations.plane.max_shear, equals: (s1 - s2)/2}
  - {get: calculations.plane.centre, equals: (s1 + s2)/2}
  - {get: calculations.plane.radius, equals: (s1 - s2)/2}
