title: The side loads that stop a compressed cube from spreading
source: Sahu, Structural Mechanics
description: The answer P1 = P/(m - 1), with m = 1/nu, is applied to the sides, and the lateral strains must vanish.
units: {force: N, length: mm}
parameters: {P: 100 kN, a: 50 mm, E: 200 GPa, nu: 0.3, m: 1/nu, P1: P/(m - 1)}
materials:
  metal: {E: E, nu: nu}
calculations:
  cube: {type: strain, material: metal, sx: -P/a^2, sy: -P1/a^2, sz: -P1/a^2}
sweep: {P: [20 kN, 350 kN], nu: [0.15, 0.25, 0.33]}
expect:
  - {get: calculations.cube.ey, equals: 0, tolerance: 1e-14}
  - {get: calculations.cube.ez, equals: 0, tolerance: 1e-14}
  - {get: calculations.cube.ex, equals: -(P - 2*nu*P1)/(a^2*E)}
