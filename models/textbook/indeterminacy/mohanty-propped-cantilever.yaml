title: A propped cantilever is statically indeterminate
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
materials:
  steel: {E: 200 GPa}
sections:
  beam: {A: 6000 mm^2, I: 80e6 mm^4}
nodes:
  A: [0, 0]
  B: [6, 0]
members:
  AB: [A, B]
supports: {A: fixed, B: roller}
loads:
  - {member: AB, wy: -10}
expect:
  - {get: structure.reactions, equals: 3 + 1}
  - {get: structure.static_indeterminacy, equals: 3 + 1 - 3}
  - {get: structure.classification, equals: indeterminate}
