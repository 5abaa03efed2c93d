title: Stresses at 45° in a pulled cast-iron block, by formula and by Mohr's circle
source: Sahu, Structural Mechanics
description: The notes count the shear on the plane positive in the opposite sense.
units: {force: kgf, length: cm}
calculations:
  plane: {type: plane_stress, sx: 10 tf/(5 cm^2), angle: 45}
expect:
  - {get: calculations.plane.s1, equals: 10000/5}
  - {get: calculations.plane.normal, equals: 2000*cos(45)^2, printed: 1414.21 kgf/cm²,
     note: "The cosine is not squared. The graphical solution has the correct 1 t/cm²."}
  - {get: calculations.plane.shear, equals: -2000/2*sin(90)}
  - {get: calculations.plane.resultant, equals: sqrt(1000^2 + 1000^2), printed: 1.5 t/cm²,
     note: "Scaled roughly off the drawn circle."}
  - {get: calculations.plane.centre, equals: 2000/2}
  - {get: calculations.plane.radius, equals: 2000/2}
