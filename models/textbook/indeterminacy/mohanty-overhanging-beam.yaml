title: A beam overhanging a pin and a roller is statically determinate
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [1, 0]
  C: [6, 0]
  D: [7.5, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
supports: {B: pin, C: roller}
loads:
  - {member: [AB, BC, CD], wy: -10}
expect:
  - {get: structure.reactions, equals: 2 + 1}
  - {get: structure.static_indeterminacy, equals: 2 + 1 - 3}
  - {get: structure.classification, equals: determinate}
