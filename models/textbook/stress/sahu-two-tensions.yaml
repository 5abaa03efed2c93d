title: A plane at 30° under tensions of 120 and 60 N/mm²
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: N, length: mm}
calculations:
  plane: {type: plane_stress, sx: 120, sy: 60, angle: 30}
expect:
  - {get: calculations.plane.normal, equals: 90 + 30*cos(60)}
  - {get: calculations.plane.shear, equals: -30*sin(60)}
  - {get: calculations.plane.resultant, equals: sqrt(105^2 + (30*sin(60))^2)}
  - {get: calculations.plane.centre, equals: (120 + 60)/2}
  - {get: calculations.plane.radius, equals: (120 - 60)/2}
