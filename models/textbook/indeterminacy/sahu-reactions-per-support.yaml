title: How many reactions each kind of support gives
source: Sahu, Structural Mechanics
description: One beam carried by one support of each kind in the table - fixed (3), hinged (2), roller (1) and the two guided rollers (2 each).
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [3, 0]
  C: [6, 0]
  D: [9, 0]
  E: [12, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DE: [D, E]
supports: {A: fixed, B: pin, C: roller, D: guided, E: guided_y}
expect:
  - {get: structure.reactions, equals: 3 + 2 + 1 + 2 + 2}
  - {get: structure.external_indeterminacy, equals: 10 - 3}
  - {get: structure.classification, equals: indeterminate}
