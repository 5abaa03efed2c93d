title: A frame with eight reactions and one closed loop
source: Sahu, Structural Mechanics
description: The figure is lost; this frame is built to the stated counts (eight reactions, one closed loop, no release).
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [8, 0]
  D: [0, 3]
  E: [4, 3]
  F: [8, 3]
  G: [0, 6]
  H: [4, 6]
members:
  AD: [A, D]
  BE: [B, E]
  CF: [C, F]
  DE: [D, E]
  EF: [E, F]
  DG: [D, G]
  EH: [E, H]
  GH: [G, H]
supports: {A: fixed, B: pin, C: fixed}
expect:
  - {get: structure.reactions, equals: 3 + 2 + 3}
  - {get: structure.external_indeterminacy, equals: 8 - 3}
  - {get: structure.internal_indeterminacy, equals: 3*1}
  - {get: structure.static_indeterminacy, equals: 5 + 3}
