title: Two direct stresses with shear - oblique plane, principal planes and principal stresses
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: N, length: mm}
parameters:
  sx: 110 MPa
  sy: 30 MPa
  tau: 45 MPa
  theta: 25 deg
  sn: (sx + sy)/2 + (sx - sy)/2*cos(2*theta) + tau*sin(2*theta)
  st: (sx - sy)/2*sin(2*theta) - tau*cos(2*theta)
  theta_p: atan(2*tau/(sx - sy))/2
  diagonal: sqrt((sx - sy)^2 + 4*tau^2)
calculations:
  plane: {type: plane_stress, sx: sx, sy: sy, txy: tau, angle: theta}
  principal: {type: plane_stress, sx: sx, sy: sy, txy: tau, angle: theta_p}
sweep: {sy: [-65 MPa, 80 MPa], tau: [20 MPa, -75 MPa], theta: [40 deg, 110 deg]}
expect:
  - {get: calculations.plane.normal, equals: sn}
  - {get: calculations.plane.shear, equals: -st}
  - {get: calculations.plane.resultant, equals: sqrt(sn^2 + st^2)}
  - {get: calculations.plane.principal_angle, equals: theta_p}
  - {get: calculations.plane.s1, equals: (sx + sy)/2 + diagonal/2}
  - {get: calculations.plane.s2, equals: (sx + sy)/2 - diagonal/2}
  - {get: calculations.plane.radius, equals: diagonal/2}
  - {get: calculations.principal.normal, equals: (sx + sy)/2 + diagonal/2}
  - {get: calculations.principal.shear, equals: 0, tolerance: 1e-9 MPa}
