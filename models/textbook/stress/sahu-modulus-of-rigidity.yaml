title: Young's modulus and the modulus of rigidity
source: Sahu, Structural Mechanics
description: >
  Pure shear is an equal tension and compression along the diagonals of the sheared square.
  The stretched diagonal's strain is half the shear strain tau/G.
units: {force: N, length: mm}
parameters: {G: 80 GPa, nu: 0.3, tau: 60 MPa, E: 2*G*(1 + nu)}
materials:
  metal: {G: G, nu: nu}
calculations:
  shear: {type: plane_stress, txy: tau}
  diagonals: {type: strain, material: metal, sx: tau, sy: -tau}
sweep: {G: [26 GPa, 45 GPa], nu: [0.15, 0.33], tau: [12 MPa, 95 MPa]}
expect:
  - {get: calculations.shear.s1, equals: tau}
  - {get: calculations.shear.s2, equals: -tau}
  - {get: calculations.shear.principal_angle, equals: 45}
  - {get: calculations.diagonals.ex, equals: tau/(2*G)}
  - {get: calculations.diagonals.ex, equals: tau/E*(1 + nu)}
  - {get: materials.metal.E, equals: 2*G*(1 + nu)}
  - {get: materials.metal.K, equals: 2*G*(1 + nu)/(3*(1 - 2*nu))}
