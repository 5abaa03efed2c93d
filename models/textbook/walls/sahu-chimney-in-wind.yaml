title: Base stresses of a flat-sided and a round chimney in wind, in symbols
source: Sahu, Structural Mechanics
description: >
  Both show a width D to the wind; its coefficient is 1 on the flat face and 2/3 on the round one.
  The flat-sided chimney measures B along the wind. E has no effect. The notes count compression positive.
units: {force: kN, length: m}
parameters:
  w: 20 kN/m^3
  p: 1.5 kN/m^2
  H: 20 m
  D: 2 m
  B: 2.6 m
  t: 0.4 m
  F_flat: p*D*H
  F_round: 2/3*p*D*H
  Z_flat: (D*B^3 - (D - 2*t)*(B - 2*t)^3)/(6*B)
  Z_round: pi*(D^4 - (D - 2*t)^4)/(32*D)
materials:
  masonry: {E: 10 GPa, unit_weight: w}
sections:
  flat: {shape: box, b: D, h: B, t: t}
  round: {shape: tube, d: D, t: t}
nodes:
  A: [0, 0]
  B: [0, H]
  C: [10, 0]
  D: [10, H]
members:
  flat: {nodes: [A, B], section: flat}
  round: {nodes: [C, D], section: round}
supports: {A: fixed, C: fixed}
loads:
  - {self_weight: true}
  - {member: flat, wx: p*D}
  - {member: round, wx: 2/3*p*D}
sweep: {H: [12 m, 35 m], D: [1.5 m, 3.2 m], p: [0.8 kN/m^2, 2 kN/m^2]}
expect:
  - {get: reactions.A.fy, equals: w*(D*B - (D - 2*t)*(B - 2*t))*H}
  - {get: reactions.A.fx, equals: -F_flat}
  - {get: reactions.A.mz, equals: F_flat*H/2}
  - {get: sections.flat.Z_top, equals: Z_flat}
  - {get: members.flat.sigma, at: 0, y: 0, equals: -w*H}
  - {get: members.flat.sigma, at: 0, y: bottom, equals: -(w*H + F_flat*H/2/Z_flat)}
  - {get: members.flat.sigma, at: 0, y: top, equals: -(w*H - F_flat*H/2/Z_flat)}
  - {get: reactions.C.fx, equals: -F_round}
  - {get: reactions.C.mz, equals: F_round*H/2}
  - {get: members.round.sigma, at: 0, y: 0, equals: -w*H}
  - {get: members.round.sigma, at: 0, y: bottom, equals: -(w*H + F_round*H/2/Z_round)}
  - {get: members.round.sigma, at: 0, y: top, equals: -(w*H - F_round*H/2/Z_round)}
