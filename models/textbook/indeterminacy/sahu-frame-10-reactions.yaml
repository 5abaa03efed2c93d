title: An open frame with ten reactions
source: Sahu, Structural Mechanics
description: The figure is lost; this frame is built to the stated counts (ten reactions, no closed loop, no release).
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [8, 0]
  D: [12, 0]
  E: [0, 3]
  F: [4, 3]
  G: [8, 3]
  H: [12, 3]
members:
  AE: [A, E]
  BF: [B, F]
  CG: [C, G]
  DH: [D, H]
  EF: [E, F]
  FG: [F, G]
  GH: [G, H]
supports: {A: fixed, B: pin, C: pin, D: fixed}
expect:
  - {get: structure.reactions, equals: 3 + 2 + 2 + 3}
  - {get: structure.external_indeterminacy, equals: 10 - 3}
  - {get: structure.internal_indeterminacy, equals: 3*0 - 0}
  - {get: structure.static_indeterminacy, equals: 7 + 0}
