title: Volumetric strain of a block is the sum of its three linear strains
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  l: 300 mm
  b: 100 mm
  d: 40 mm
  px: 80 MPa
  py: -30 MPa
  pz: 45 MPa
  E: 200 GPa
  nu: 0.25
  ex: (px - nu*(py + pz))/E
  ey: (py - nu*(pz + px))/E
  ez: (pz - nu*(px + py))/E
sweep: {px: [-110 MPa, 25 MPa], pz: [0 MPa, 62 MPa], nu: [0.28, 0.33]}
materials:
  steel: {E: E, nu: nu}
calculations:
  block: {type: strain, material: steel, sx: px, sy: py, sz: pz, size: [l, b, d]}
expect:
  - {get: calculations.block.dx, equals: ex*l}
  - {get: calculations.block.dy, equals: ey*b}
  - {get: calculations.block.dz, equals: ez*d}
  - {get: calculations.block.ev, equals: ex + ey + ez}
  - {get: calculations.block.dV, equals: (ex*l)*b*d + (ey*b)*l*d + (ez*d)*l*b}
