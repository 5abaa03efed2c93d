title: Two-panel cantilever truss with a zero-force member
source: Sahu, Structural Mechanics
description: >
  Rebuilt from the working - seven members, five joints, 45° diagonals, supports 3 m apart on a wall, and 2000 N at 3 m and at 6 m.
  These fix the reactions and the two members at E, where the notes stop. The straight top chord is assumed.
units: {force: N, length: m}
defaults: {type: truss}
nodes:
  A: [0, 3]
  B: [3, 3]
  C: [6, 3]
  D: [3, 0]
  E: [0, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DE: [D, E]
  EA: [E, A]
  AD: [A, D]
  BD: [B, D]
supports: {A: pin, E: roller_y}
loads:
  - {node: [B, C], fy: -2000}
expect:
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.internal_indeterminacy, equals: 7 - 2*5 + 3}
  - {get: structure.static_indeterminacy, equals: 0}
  - {get: reactions.E.fx, equals: (2000*3 + 2000*6)/3}
  - {get: reactions.A.fx, equals: -(2000*3 + 2000*6)/3}
  - {get: reactions.A.fy, equals: 2*2000}
  - {get: members.DE.N, equals: -6000}
  - {get: members.EA.N, equals: 0}
  - {get: members.CD.N, equals: -2000/sin(45)}
  - {get: members.BC.N, equals: 2000/tan(45)}
  - {get: members.AB.N, equals: 2000/tan(45)}
  - {get: members.BD.N, equals: -2000}
  - {get: members.AD.N, equals: 4000/sin(45)}
