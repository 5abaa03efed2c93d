title: Young's modulus from the bulk modulus and Poisson's ratio
source: Mohanty, Structural Mechanics
description: A cube carries the same stress p on all its faces. Poisson's ratio is 1/m.
units: {force: N, length: mm}
parameters: {K: 160 GPa, m: 4, p: 60 MPa, E: 3*K*(1 - 2/m)}
sweep: {K: [70 GPa, 125 GPa], m: [3, 10/3], p: [-95 MPa, 20 MPa]}
materials:
  metal: {K: K, nu: 1/m}
calculations:
  cube: {type: strain, material: metal, sx: p, sy: p, sz: p}
expect:
  - {get: materials.metal.E, equals: 3*K*(1 - 2/m)}
  - {get: calculations.cube.ex, equals: p/E*(1 - 2/m)}
  - {get: calculations.cube.ey, equals: p/E*(1 - 2/m)}
  - {get: calculations.cube.ez, equals: p/E*(1 - 2/m)}
  - {get: calculations.cube.ev, equals: p/K}
