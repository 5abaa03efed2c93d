title: A frame under the strength combinations of ASCE 7-22
description: >
  The basic combinations for strength design, without rain or earthquake. The 2016 edition has 0.5S and 1.6S in place of
  0.3S and 1.0S. The factors are yours to confirm against the edition that governs.
units: {force: kip, length: ft}
parameters:
  span: 24 ft
  h: 12 ft
  dead: 1.2 kip/ft
  live: 1 kip/ft
  roof_live: 0.4 kip/ft
  snow: 0.6 kip/ft
  wind: 6 kip
materials:
  A992: {E: 29000 ksi}
sections: {beam: W18X50, column: W12X65}
nodes: {A: [0, 0], B: [0, h], C: [0, 2*h], D: [span, 2*h], E: [span, h], F: [span, 0]}
members:
  left: {nodes: [A, B, C], section: column}
  right: {nodes: [F, E, D], section: column}
  floor: {nodes: [B, E], section: beam}
  roof: {nodes: [C, D], section: beam}
supports: {A: pin, F: pin}
loads:
  - {case: D, member: [floor, roof], wy: -dead}
  - {case: L, member: floor, wy: -live}
  - {case: Lr, member: roof, wy: -roof_live}
  - {case: S, member: roof, wy: -snow}
  - {case: W1, node: [B, C], fx: wind}
  - {case: W2, node: [E, D], fx: -wind}
envelopes:
  LRFD:
    - 1.4*D
    - 1.2*D + 1.6*L + (0.5*Lr or 0.3*S)
    - 1.2*D + (1.6*Lr or 1.0*S) + (L or 0.5*(W1 or W2))
    - 1.2*D + (W1 or W2) + L + (0.5*Lr or 0.3*S)
    - 0.9*D + (W1 or W2)
expect:
  # By moments about F, the wind adds or takes 3 wind h / span.
  - {get: envelopes.LRFD.reactions.A.fy.max, equals: 1.2*dead*span + (live + 0.5*roof_live)*span/2 + 3*wind*h/span}
  - {get: envelopes.LRFD.reactions.A.fy.max_case, equals: 1.2*D + W2 + L + 0.5*Lr}
  - {get: envelopes.LRFD.reactions.A.fy.min, equals: 0.9*dead*span - 3*wind*h/span}
