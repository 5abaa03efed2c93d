title: Poisson's ratio and the three moduli from a tension test
source: Sahu, Structural Mechanics
description: >
  E and nu are entered as the test gives them, and must lead back to its two readings.
  The notes stop before G and K.
units: {force: N, length: mm}
parameters:
  P: 60 kN
  d: 30 mm
  L: 200 mm
  dL: 0.09 mm
  dd: 0.0039 mm
  sigma: P/(pi/4*d^2)
  E: sigma/(dL/L)
  nu: (dd/d)/(dL/L)
materials:
  specimen: {E: E, nu: nu}
calculations:
  test: {type: strain, material: specimen, sx: sigma, size: [L, d, d]}
expect:
  - {get: calculations.test.dx, equals: dL}
  - {get: calculations.test.dy, equals: -dd}
  - {get: calculations.test.ex, equals: 0.09/200}
  - {get: calculations.test.ey, equals: -0.0039/30}
  - {get: materials.specimen.nu, equals: 0.00013/0.00045, printed: 3.461,
     note: "The ratio is upside down; no isotropic material exceeds 0.5."}
  - {get: materials.specimen.E, equals: P*L/(pi/4*d^2*dL), printed: 188552.19 N/mm²,
     note: "Rounding only; π is taken as 22/7."}
  - {get: materials.specimen.G, equals: E/(2*(1 + nu))}
  - {get: materials.specimen.K, equals: E/(3*(1 - 2*nu))}
