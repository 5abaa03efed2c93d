title: A plane at 60° under 200 N/mm² tension and 100 N/mm² compression
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: N, length: mm}
calculations:
  plane: {type: plane_stress, sx: 200, sy: -100, angle: 60}
expect:
  - {get: calculations.plane.normal, equals: 50 + 150*cos(120)}
  - {get: calculations.plane.shear, equals: -150*sin(120)}
  - {get: calculations.plane.resultant, equals: sqrt(25^2 + (150*sin(120))^2)}
  - {get: calculations.plane.obliquity, equals: atan(150*sin(120)/25), printed: 10.89°,
     note: "The ratio is put in upside down, which gives the angle to the plane and not to its normal."}
  - {get: calculations.plane.max_shear, equals: (200 + 100)/2}
