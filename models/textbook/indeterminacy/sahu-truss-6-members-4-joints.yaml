title: A panel with both diagonals is a redundant truss
source: Sahu, Structural Mechanics
description: The figure is lost; this truss is built to the stated counts.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [4, 3]
  D: [0, 3]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DA: [D, A]
  AC: [A, C]
  BD: [B, D]
supports: {A: pin, B: roller}
expect:
  - {get: structure.members, equals: 6}
  - {get: structure.nodes, equals: 4}
  - {get: structure.internal_indeterminacy, equals: 6 - (2*4 - 3)}
  - {get: structure.truss, equals: redundant}
