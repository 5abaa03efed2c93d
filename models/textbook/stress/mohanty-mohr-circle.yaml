title: Stresses on an inclined plane and Mohr's circle
source: Mohanty, Structural Mechanics
description: The ordinate DD' is the shear of equation 13 with its sign reversed, as the construction plots it.
units: {force: N, length: mm}
parameters:
  sx: 80 MPa
  sy: 20 MPa
  txy: 35 MPa
  theta: 30 deg
  R: sqrt(((sx - sy)/2)^2 + txy^2)
  theta_p: atan(2*txy/(sx - sy))/2
sweep: {sy: [-45 MPa, 60 MPa], txy: [-28 MPa, 50 MPa], theta: [17 deg, 125 deg]}
calculations:
  D: {type: plane_stress, sx: sx, sy: sy, txy: txy, angle: theta}
  A: {type: plane_stress, sx: sx, sy: sy, txy: txy, angle: 0}
  B: {type: plane_stress, sx: sx, sy: sy, txy: txy, angle: 90}
expect:
  - {get: calculations.D.normal, equals: (sx + sy)/2 + (sx - sy)/2*cos(2*theta) + txy*sin(2*theta)}
  - {get: calculations.D.shear, equals: -(sx - sy)/2*sin(2*theta) + txy*cos(2*theta)}
  - {get: calculations.D.centre, equals: (sx + sy)/2}
  - {get: calculations.D.radius, equals: R}
  # The same point read off the circle.
  - {get: calculations.D.principal_angle, equals: theta_p}
  - {get: calculations.D.normal, equals: (sx + sy)/2 + R*cos(2*theta - 2*theta_p)}
  - {get: calculations.D.shear, equals: -R*sin(2*theta - 2*theta_p)}
  # The ends of the diameter from which the circle is drawn.
  - {get: calculations.A.normal, equals: sx}
  - {get: calculations.A.shear, equals: txy}
  - {get: calculations.B.normal, equals: sy}
  - {get: calculations.B.shear, equals: -txy}
