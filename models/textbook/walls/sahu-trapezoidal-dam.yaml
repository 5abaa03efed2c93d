title: Trapezoidal dam with an upright water face, in symbols
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
parameters:
  a: 2 m
  b: 7 m
  H: 12 m
  h: 0.9*H
  rho: 24 kN/m^3
  w: 9.81 kN/m^3
  W: rho*(a + b)/2*H
  P: w*h^2/2
  xg: (a^2 + a*b + b^2)/(3*(a + b))
  d: xg + P/W*h/3
  e: d - b/2
calculations:
  dam:
    type: gravity_wall
    profile: [[0, 0], [b, 0], [a, H], [0, H]]
    unit_weight: rho
    liquid: {depth: h, unit_weight: w}
sweep: {a: [1.2 m, 3 m], b: [6 m, 8 m], h: [0.85*H, H]}
expect:
  - {get: calculations.dam.weight, equals: rho*(a + b)/2*H}
  - {get: calculations.dam.horizontal, equals: w*h^2/2}
  - {get: calculations.dam.centroid_x, equals: (a^2 + a*b + b^2)/(3*(a + b))}
  - {get: calculations.dam.resultant_x, equals: xg + P/W*h/3}
  - {get: calculations.dam.eccentricity, equals: d - b/2}
  - {get: calculations.dam.pressure_max, equals: W/b*(1 + 6*e/b)}
  - {get: calculations.dam.pressure_min, equals: W/b*(1 - 6*e/b)}
