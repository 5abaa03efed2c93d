title: Linear and lateral strain under one direct stress
source: Mohanty, Structural Mechanics
description: Poisson's ratio is written 1/m, as in the notes.
units: {force: N, length: mm}
parameters: {p: 120 MPa, E: 200 GPa, m: 4, l: 500 mm, b: 40 mm, d: 25 mm}
sweep: {p: [-60 MPa, 175 MPa], E: [70 GPa, 210 GPa], m: [3, 10/3]}
materials:
  metal: {E: E, nu: 1/m}
calculations:
  bar: {type: strain, material: metal, sx: p, size: [l, b, d]}
expect:
  - {get: calculations.bar.ex, equals: p/E}
  - {get: calculations.bar.ey, equals: -p/(m*E)}
  - {get: calculations.bar.ez, equals: -p/(m*E)}
  - {get: calculations.bar.dx, equals: l*p/E}
  - {get: calculations.bar.dy, equals: -b*p/(m*E)}
  - {get: calculations.bar.dz, equals: -d*p/(m*E)}
