title: Safety of a dam against sliding and overturning, in symbols
source: Sahu, Structural Mechanics
description: The dam holds while the friction mu·W exceeds the thrust P. The notes name overturning but break off before its formula.
units: {force: kN, length: m}
parameters:
  a: 2 m
  b: 7 m
  H: 12 m
  h: 10 m
  mu: 0.6
  rho: 24 kN/m^3
  w: 9.81 kN/m^3
  W: rho*(a + b)/2*H
  P: w*h^2/2
  xg: (a^2 + a*b + b^2)/(3*(a + b))
calculations:
  dam:
    type: gravity_wall
    profile: [[0, 0], [b, 0], [a, H], [0, H]]
    unit_weight: rho
    liquid: {depth: h, unit_weight: w}
    friction: mu
sweep: {b: [6 m, 9 m], h: [7.5 m, 12 m], mu: [0.45, 0.75]}
expect:
  - {get: calculations.dam.vertical, equals: W}
  - {get: calculations.dam.horizontal, equals: P}
  - {get: calculations.dam.sliding_factor, equals: mu*W/P}
  - {get: calculations.dam.overturning_factor, equals: W*(b - xg)/(P*h/3)}
