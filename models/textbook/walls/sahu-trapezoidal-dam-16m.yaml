title: Trapezoidal concrete dam, 16 m high and brim full
source: Sahu, Structural Mechanics
description: The base is 8 m wide, as in the solution; the question shows 3 m.
units: {force: kN, length: m}
parameters:
  a: 3 m
  b: 8 m
  H: 16 m
  gamma: 25 kN/m^3
  w: 9.81 kN/m^3
  W: gamma*(a + b)/2*H
  P: w*H^2/2
  AJ: (a^2 + a*b + b^2)/(3*(a + b))
  e: AJ + P/W*H/3 - b/2
calculations:
  dam:
    type: gravity_wall
    profile: [[0, 0], [b, 0], [a, H], [0, H]]
    unit_weight: gamma
    liquid: {depth: H, unit_weight: w}
expect:
  - {get: calculations.dam.weight, equals: W}
  - {get: calculations.dam.horizontal, equals: P, printed: 1250.568 kN,
     note: "Miscopied; the later steps use the correct 1255.68."}
  - {get: calculations.dam.resultant, equals: sqrt(P^2 + W^2)}
  - {get: calculations.dam.centroid_x, equals: AJ, printed: 2.04 m,
     note: "The check by formula puts 5 m for the base. The 2.94 m found by moments is right."}
  - {get: calculations.dam.resultant_x, equals: AJ + P/W*H/3}
  - {get: calculations.dam.eccentricity, equals: e}
  - {get: calculations.dam.pressure_max, equals: W/b*(1 + 6*e/b), printed: 629.3 kN/m²,
     note: "The notes' own figures, 275 × 2.485, give 683.4."}
  - {get: calculations.dam.pressure_min, equals: W/b*(1 - 6*e/b), printed: -133.4 kN/m²,
     note: "Rounding only; the eccentricity was first rounded to 1.98 m."}
