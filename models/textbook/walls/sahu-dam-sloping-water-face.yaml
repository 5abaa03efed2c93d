title: Trapezoidal dam with a sloping water face, in symbols
source: Sahu, Structural Mechanics
description: >
  The water face leans back by theta, and EF is its run at the water line. The member AE is a strip of that face,
  one metre wide, which shows the whole thrust and its two parts. xv locates the masonry and the wedge of water together.
units: {force: kN, length: m}
parameters:
  a: 2 m
  b: 8 m
  H: 12 m
  h: 0.9*H
  theta: 6 deg
  rho: 24 kN/m^3
  w: 9.81 kN/m^3
  strip: 1 m
  c: H*tan(theta)
  EF: h*tan(theta)
  l: h/cos(theta)
  W: rho*(a + b)/2*H
  PH: w*h^2/2
  PV: w*EF*h/2
  xg: (a^2 + a*b + b^2 + c*(2*a + b))/(3*(a + b))
  xv: (W*xg + PV*EF/3)/(W + PV)
  e: xv + PH/(W + PV)*h/3 - b/2
calculations:
  dam:
    type: gravity_wall
    profile: [[0, 0], [b, 0], [c + a, H], [c, H]]
    unit_weight: rho
    liquid: {depth: h, unit_weight: w}
nodes:
  A: [0, 0]
  E: [EF, h]
members:
  AE: [A, E]
supports: {A: fixed}
loads:
  - {member: AE, wy: [-w*h*strip, 0], axes: local}
sweep: {b: [6.5 m, 7.5 m], h: [0.85*H, H], theta: [4 deg, 15 deg]}
expect:
  - {get: members.AE.start.V, equals: w*h*l/2*strip}
  - {get: reactions.A.fx, equals: -PH*strip}
  - {get: reactions.A.fy, equals: PV*strip}
  - {get: reactions.A.mz, equals: w*h*l/2*strip*l/3}
  - {get: calculations.dam.weight, equals: W}
  - {get: calculations.dam.horizontal, equals: w*h^2/2}
  - {get: calculations.dam.vertical, equals: W + w*EF*h/2}
  - {get: calculations.dam.resultant_x, equals: xv + PH/(W + PV)*h/3, printed: xg + P/W*h/3,
     note: "Carried over from the upright face. It holds only if P is the horizontal thrust and W, with its centroid, includes the wedge of water."}
  - {get: calculations.dam.pressure_max, equals: (W + PV)/b*(1 + 6*e/b), printed: W/b*(1 + 6*e/b),
     note: "W is defined as the masonry alone, but the base also carries the wedge of water."}
  - {get: calculations.dam.pressure_min, equals: (W + PV)/b*(1 - 6*e/b), printed: W/b*(1 - 6*e/b),
     note: "W is defined as the masonry alone, but the base also carries the wedge of water."}
