title: Change in length, breadth and thickness of a bar in tension
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
materials:
  steel: {E: 2e5, nu: 0.3}
calculations:
  bar: {type: strain, material: steel, sx: 30e3/(30*20), size: [4000, 30, 20]}
expect:
  - {get: calculations.bar.dx, equals: 30e3*4000/(600*2e5), printed: 100 mm,
     note: "The decimal point of 1.00 is lost; the next step uses 1 mm."}
  - {get: calculations.bar.ex, equals: 1/4000}
  - {get: calculations.bar.ey, equals: -0.3/4000}
  - {get: calculations.bar.dy, equals: -0.3/4000*30}
  - {get: calculations.bar.dz, equals: -0.3/4000*20}
