title: Fewer than three reactions leave a beam unstable
source: Sahu, Structural Mechanics
description: The case D < 0 of the rule D = R - 3, shown on a beam with two rollers. The notes give no figure for it.
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [4, 0]
members:
  AB: [A, B]
supports: {A: roller, B: roller}
expect:
  - {get: structure.reactions, equals: 2}
  - {get: structure.external_indeterminacy, equals: 2 - 3}
  - {get: structure.stable, equals: false}
  - {get: structure.classification, equals: unstable}
