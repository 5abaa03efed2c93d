title: A floor beam under pattern loading
description: >
  The imposed load lies on whichever of the three spans make each result worst. The factors 1.35 and 1.5 are yours to
  confirm against the code that governs.
units: {force: kN, length: m}
parameters: {L: 6 m, g: 14 kN/m, q: 12 kN/m, w: 1.35*g + 1.5*q, R: (0.4*1.35*g + 0.45*1.5*q)*L}
materials:
  steel: {E: 210 GPa}
sections: {beam: IPE 330}
nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0], D: [3*L, 0]}
members: {AB: [A, B], BC: [B, C], CD: [C, D]}
supports: {A: pin, B: roller, C: roller, D: roller}
groups:
  floor: [AB, BC, CD]
loads:
  - {case: G, member: floor, wy: -g}
  - {case: Q, member: floor, wy: -q, pattern: true}
combinations:
  ULS: 1.35*G + 1.5*Q
limits:
  imposed: {deflection_ratio: 360, in: Q}
expect:
  # By the three-moment equation: hogging is worst with the two spans beside the support loaded, and sagging with alternate ones.
  - {get: envelopes.ULS.members.AB.M.min, equals: -(1.35*g/10 + 1.5*q*7/60)*L^2}
  - {get: envelopes.ULS.members.AB.M.min_loaded.1, equals: BC}
  - {get: envelopes.ULS.members.AB.M.max, equals: R^2/(2*w)}
  - {get: envelopes.ULS.members.AB.M.max_at, equals: R/w}
  - {get: envelopes.ULS.members.AB.M.max_loaded.1, equals: CD}
