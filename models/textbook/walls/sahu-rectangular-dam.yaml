title: Rectangular dam, in symbols
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
parameters:
  b: 5 m
  H: 10 m
  h: 0.8*H
  gamma: 24 kN/m^3
  w: 9.81 kN/m^3
  W: gamma*b*H
  P: w*h^2/2
  e: P/W*h/3
calculations:
  dam:
    type: gravity_wall
    profile: [[0, 0], [b, 0], [b, H], [0, H]]
    unit_weight: gamma
    liquid: {depth: h, unit_weight: w}
sweep: {b: [4.5 m, 8 m], H: [6 m, 11 m], h: [0.55*H, H]}
expect:
  - {get: calculations.dam.weight, equals: gamma*b*H, printed: gamma*b*h,
     note: "The depth of water is written where the height of the dam belongs."}
  - {get: calculations.dam.horizontal, equals: w*h^2/2}
  - {get: calculations.dam.resultant, equals: sqrt(P^2 + W^2)}
  - {get: calculations.dam.resultant_x, equals: b/2 + P/W*h/3}
  - {get: calculations.dam.eccentricity, equals: P/W*h/3}
  - {get: calculations.dam.pressure_max, equals: W/b*(1 + 6*e/b)}
  - {get: calculations.dam.pressure_min, equals: W/b*(1 - 6*e/b)}
