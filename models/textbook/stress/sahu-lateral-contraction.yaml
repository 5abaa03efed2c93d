title: Bulk modulus, and the thinning of a stretched round bar
source: Sahu, Structural Mechanics
description: The stress is the one that stretches the bar by the given 2.5 mm. The diameter is entered as both cross dimensions.
units: {force: N, length: mm}
materials:
  metal: {E: 120 GPa, nu: 0.25}
calculations:
  bar: {type: strain, material: metal, sx: 120e3*2.5/2500, size: [2500, 50, 50]}
expect:
  - {get: materials.metal.K, equals: 120 GPa/(3*(1 - 2*0.25))}
  - {get: calculations.bar.dx, equals: 2.5}
  - {get: calculations.bar.ex, equals: 2.5/2500}
  - {get: calculations.bar.ey, equals: -0.25*0.001, printed: 4e-3,
     note: "Poisson's ratio is used upside down; the strain is divided by 0.25, not multiplied."}
  - {get: calculations.bar.dy, equals: -0.25*0.001*50, printed: 0.2 mm,
     note: "Follows from the wrong lateral strain."}
