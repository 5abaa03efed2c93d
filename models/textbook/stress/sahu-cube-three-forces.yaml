title: Change in volume of a 50 mm steel cube under three forces
source: Sahu, Structural Mechanics
description: Poisson's ratio is 3/10, as throughout the solution; the question shows 1/4.
units: {force: N, length: mm}
materials:
  steel: {E: 200 kN/mm^2, nu: 0.3}
calculations:
  cube: {type: strain, material: steel, sx: 6e3/50^2, sy: -8e3/50^2, sz: 4e3/50^2, size: [50, 50, 50]}
expect:
  - {get: calculations.cube.ex, equals: (2.4 + 0.3*3.2 - 0.3*1.6)/200e3}
  - {get: calculations.cube.ey, equals: (-3.2 - 0.3*2.4 - 0.3*1.6)/200e3}
  - {get: calculations.cube.ez, equals: (1.6 - 0.3*2.4 + 0.3*3.2)/200e3}
  - {get: calculations.cube.ev, equals: (2.88 - 4.4 + 1.84)/200e3}
  - {get: calculations.cube.dV, equals: 0.32/200e3*50^3}
