title: A determinate truss of seven members and five joints
source: Sahu, Structural Mechanics
description: The figure is lost; this truss is built to the stated counts.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [8, 0]
  D: [2, 3]
  E: [6, 3]
members:
  AB: [A, B]
  BC: [B, C]
  AD: [A, D]
  DB: [D, B]
  BE: [B, E]
  EC: [E, C]
  DE: [D, E]
supports: {A: pin, C: roller}
expect:
  - {get: structure.members, equals: 7}
  - {get: structure.nodes, equals: 5}
  - {get: structure.reactions, equals: 2 + 1}
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.internal_indeterminacy, equals: 7 - 2*5 + 3}
  - {get: structure.static_indeterminacy, equals: 0}
  - {get: structure.classification, equals: determinate}
