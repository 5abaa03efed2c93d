title: Shear and moment from the forces to the left of a section
source: Mohanty, Structural Mechanics
description: >-
  The forces in the notes are admittedly not in moment equilibrium, so end E is built in here to take what is left over.
  The positions of D and E went with the figure; no result below depends on them.
units: {force: N, length: m}
nodes:
  A: [0, 0]
  B: [1, 0]
  C: [3, 0]
  D: [4, 0]
  E: [5, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DE: [D, E]
supports: {E: fixed}
loads:
  - {node: A, fy: 10}
  - {node: B, fy: -20}
  - {node: C, fy: 40}
expect:
  - {get: members.AB.end.V, equals: 10}
  - {get: members.BC.start.V, equals: 10 - 20}
  - {get: members.CD.end.V, equals: 10 - 20 + 40}
  - {get: members.DE.start.V, equals: 10 - 20 + 40}
  - {get: members.AB.start.M, equals: 0}
  - {get: members.BC.end.M, equals: 10*3 - 20*2}
  - {get: members.CD.start.M, equals: 10*3 - 20*2}
