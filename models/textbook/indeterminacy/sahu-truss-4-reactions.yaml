title: A truss on a hinge and two rollers is externally redundant
source: Sahu, Structural Mechanics
description: The figure is lost; this is a perfect truss with the stated 2 + 1 + 1 reactions.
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
supports: {A: pin, B: roller, C: roller}
expect:
  - {get: structure.reactions, equals: 2 + 1 + 1}
  - {get: structure.external_indeterminacy, equals: 4 - 3}
  - {get: structure.internal_indeterminacy, equals: 0}
  - {get: structure.stable, equals: true}
  - {get: structure.classification, equals: indeterminate}
