title: A truss of ten members and six joints, redundant to one degree
source: Sahu, Structural Mechanics
description: The figure is lost; this truss is built to the stated counts.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [3, 0]
  C: [6, 0]
  D: [9, 0]
  E: [3, 3]
  F: [6, 3]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  AE: [A, E]
  EF: [E, F]
  FD: [F, D]
  BE: [B, E]
  CF: [C, F]
  BF: [B, F]
  CE: [C, E]
supports: {A: pin, D: roller}
expect:
  - {get: structure.members, equals: 10}
  - {get: structure.nodes, equals: 6}
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.internal_indeterminacy, equals: 10 - 2*6 + 3}
  - {get: structure.static_indeterminacy, equals: 0 + 1}
  - {get: structure.classification, equals: indeterminate}
