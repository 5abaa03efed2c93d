title: Rectangular concrete dam holding 13 m of water
source: Sahu, Structural Mechanics
description: The height is 15 m, as in the solution; the question shows 19 m.
units: {force: kN, length: m}
calculations:
  dam:
    type: gravity_wall
    profile: [[0, 0], [6, 0], [6, 15], [0, 15]]
    unit_weight: 25
    liquid: {depth: 13, unit_weight: 10}
expect:
  - {get: calculations.dam.horizontal, equals: 10*13^2/2}
  - {get: calculations.dam.weight, equals: 25*6*15}
  - {get: calculations.dam.eccentricity, equals: 845/2250*13/3}
  - {get: calculations.dam.resultant_x, equals: 6/2 + 845/2250*13/3}
  - {get: calculations.dam.pressure_max, equals: 2250/6*(1 + 6*(845/2250*13/3)/6), printed: 983.625 kN/m²,
     note: "The eccentricity 1.627 m is copied as 1.623."}
  - {get: calculations.dam.pressure_min, equals: 2250/6*(1 - 6*(845/2250*13/3)/6), printed: -233.625 kN/m²,
     note: "The eccentricity 1.627 m is copied as 1.623."}
