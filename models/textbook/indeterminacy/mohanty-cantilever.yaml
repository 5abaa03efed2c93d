title: A cantilever is statically determinate
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [3, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {member: AB, wy: -10}
expect:
  - {get: structure.reactions, equals: 3}
  - {get: structure.static_indeterminacy, equals: 3 - 3}
  - {get: structure.classification, equals: determinate}
