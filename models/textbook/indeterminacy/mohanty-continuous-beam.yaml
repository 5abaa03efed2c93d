title: A beam over three supports is statically indeterminate
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
materials:
  steel: {E: 200 GPa}
sections:
  beam: {A: 6000 mm^2, I: 80e6 mm^4}
nodes:
  A: [0, 0]
  B: [5, 0]
  C: [9, 0]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: pin, B: roller, C: roller}
loads:
  - {member: [AB, BC], wy: -10}
expect:
  - {get: structure.reactions, equals: 2 + 1 + 1}
  - {get: structure.static_indeterminacy, equals: 2 + 1 + 1 - 3}
  - {get: structure.classification, equals: indeterminate}
