title: An internally redundant truss of eight members and five joints
source: Sahu, Structural Mechanics
description: The figure is lost; this truss is built to the stated counts.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [4, 3]
  D: [0, 3]
  E: [2, 1.5]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DA: [D, A]
  AE: [A, E]
  BE: [B, E]
  CE: [C, E]
  DE: [D, E]
supports: {A: pin, B: roller}
expect:
  - {get: structure.members, equals: 8}
  - {get: structure.nodes, equals: 5}
  - {get: structure.internal_indeterminacy, equals: 8 - (2*5 - 3)}
  - {get: structure.external_indeterminacy, equals: 0}
  - {get: structure.truss, equals: redundant}
