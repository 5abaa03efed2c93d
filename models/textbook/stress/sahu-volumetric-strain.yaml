title: Strains of a block under stress along three, two and one of its axes
source: Sahu, Structural Mechanics
description: The notes attach the names uniaxial, biaxial and triaxial to the wrong cases.
units: {force: N, length: mm}
parameters: {sx: 90 MPa, sy: 40 MPa, sz: 25 MPa, E: 200 GPa, nu: 0.3}
materials:
  metal: {E: E, nu: nu}
calculations:
  triaxial: {type: strain, material: metal, sx: sx, sy: sy, sz: sz}
  biaxial: {type: strain, material: metal, sx: sx, sy: sy}
  uniaxial: {type: strain, material: metal, sx: sx}
sweep: {sy: [-55 MPa, 130 MPa], E: [70 GPa, 210 GPa], nu: [0.25, 0.33]}
expect:
  - {get: calculations.triaxial.ex, equals: (sx - nu*sy - nu*sz)/E}
  - {get: calculations.triaxial.ey, equals: (sy - nu*sx - nu*sz)/E, printed: (sy - nu*sz - nu*sy)/E,
     note: "The subscript y is repeated where x belongs."}
  - {get: calculations.triaxial.ez, equals: (sz - nu*sx - nu*sy)/E, printed: (sz - nu*sx - nu*sz)/E,
     note: "The subscript z is repeated where y belongs."}
  - {get: calculations.triaxial.ev, equals: (sx + sy + sz)/E*(1 - 2*nu)}
  - {get: calculations.biaxial.ev, equals: (sx + sy)/E*(1 - 2*nu)}
  - {get: calculations.uniaxial.ev, equals: sx/E*(1 - 2*nu)}
