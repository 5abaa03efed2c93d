title: A simply supported beam is statically determinate
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [6, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -10}
expect:
  - {get: structure.reactions, equals: 2 + 1}
  - {get: structure.static_indeterminacy, equals: 2 + 1 - 3}
  - {get: structure.classification, equals: determinate}
