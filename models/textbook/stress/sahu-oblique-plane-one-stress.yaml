title: Stresses on an oblique plane of a bar in simple tension
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: N, length: mm}
parameters: {sigma: 100 MPa, theta: 30 deg}
calculations:
  plane: {type: plane_stress, sx: sigma, angle: theta}
  at_45: {type: plane_stress, sx: sigma, angle: 45}
  at_135: {type: plane_stress, sx: sigma, angle: 135}
sweep: {sigma: [35 MPa, 240 MPa], theta: [10 deg, 52 deg, 115 deg]}
expect:
  - {get: calculations.plane.normal, equals: sigma*cos(theta)^2}
  - {get: calculations.plane.shear, equals: -sigma/2*sin(2*theta)}
  - {get: calculations.plane.resultant, equals: sqrt((sigma*cos(theta)^2)^2 + (sigma/2*sin(2*theta))^2)}
  - {get: calculations.plane.s1, equals: sigma}
  - {get: calculations.plane.principal_angle, equals: 0}
  - {get: calculations.plane.max_shear, equals: sigma/2}
  - {get: calculations.at_45.shear, equals: -sigma/2}
  - {get: calculations.at_135.shear, equals: sigma/2}
