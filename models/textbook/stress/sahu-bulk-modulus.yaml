title: Young's modulus and the bulk modulus
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
parameters: {K: 160 GPa, nu: 0.3, sigma: 50 MPa, E: 3*K*(1 - 2*nu)}
materials:
  from_K: {K: K, nu: nu}
  from_E: {E: E, nu: nu}
calculations:
  cube: {type: strain, material: from_E, sx: sigma, sy: sigma, sz: sigma}
sweep: {K: [70 GPa, 140 GPa], nu: [0.15, 0.33], sigma: [20 MPa, -85 MPa]}
expect:
  - {get: calculations.cube.ex, equals: sigma/E*(1 - 2*nu)}
  - {get: calculations.cube.ev, equals: 3*sigma/E*(1 - 2*nu)}
  - {get: calculations.cube.ev, equals: sigma/K}
  - {get: materials.from_E.K, equals: E/(3*(1 - 2*nu))}
  - {get: materials.from_K.E, equals: 3*K*(1 - 2*nu)}
