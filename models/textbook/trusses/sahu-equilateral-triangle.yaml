title: Equilateral truss loaded at its apex
source: Sahu, Structural Mechanics
description: Rebuilt from the working - a 4 m span, 10 kN at midspan and 60° at both supports. The notes break off before AB and BC.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [2, 4*sin(60)]
members:
  AB: [A, B]
  AC: [A, C]
  BC: [B, C]
supports: {A: pin, B: roller}
loads:
  - {node: C, fy: -10}
expect:
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.internal_indeterminacy, equals: 3 - 2*3 + 3}
  - {get: structure.static_indeterminacy, equals: 0}
  - {get: reactions.A.fx, equals: 0}
  - {get: reactions.A.fy, equals: 10*2/4}
  - {get: reactions.B.fy, equals: 10*2/4}
  - {get: members.AC.N, equals: -5/sin(60), printed: -1.667 kN,
     note: "5/sin 60° is 5.774."}
  - {get: members.AB.N, equals: 5/tan(60)}
  - {get: members.BC.N, equals: -5/sin(60)}
