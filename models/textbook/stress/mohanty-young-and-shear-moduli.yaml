title: Young's modulus from the modulus of rigidity and Poisson's ratio
source: Mohanty, Structural Mechanics
description: >-
  N is the modulus of rigidity and 1/m Poisson's ratio. Simple shear q is applied as tension q and compression q on the
  diagonals, which stretch and shorten by half the shear strain q/N.
units: {force: N, length: mm}
parameters: {N: 80 GPa, m: 4, q: 50 MPa, E: 2*N*(1 + 1/m)}
sweep: {N: [26 GPa, 44 GPa], m: [3, 10/3], q: [12 MPa, 90 MPa]}
materials:
  metal: {G: N, nu: 1/m}
calculations:
  diagonals: {type: strain, material: metal, sx: q, sy: -q}
expect:
  - {get: materials.metal.E, equals: 2*N*(1 + 1/m)}
  - {get: calculations.diagonals.ex, equals: (q/N)/2}
  - {get: calculations.diagonals.ex, equals: q/E*(1 + 1/m)}
  - {get: calculations.diagonals.ey, equals: -(q/N)/2}
