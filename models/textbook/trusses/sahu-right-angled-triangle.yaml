title: Triangular truss with 60° and 30° rafters
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [2.5*cos(60), 2.5*sin(60)]
  C: [5, 0]
members:
  AB: [A, B]
  BC: [B, C]
  AC: [A, C]
supports: {A: pin, C: roller}
loads:
  - {node: B, fy: -10}
expect:
  - {get: structure.external_indeterminacy, equals: 2 + 1 - 3}
  - {get: structure.internal_indeterminacy, equals: 3 - 2*3 + 3}
  - {get: structure.static_indeterminacy, equals: 0}
  - {get: reactions.C.fy, equals: 10*1.25/5}
  - {get: reactions.A.fy, equals: 10 - 2.5}
  - {get: members.AB.N, equals: -7.5*5/(5*sin(60))}
  - {get: members.AC.N, equals: 7.5*1.25/(2.5*sin(60))}
  - {get: members.BC.N, equals: -2.5*5/2.5}
