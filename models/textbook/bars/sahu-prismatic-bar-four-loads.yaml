title: Change in length of a uniform bar with loads along it
source: Sahu, Structural Mechanics
description: The loads are rebuilt from the three internal forces in the working. The support supplies the 100 N at A.
units: {force: N, length: mm}
materials:
  steel: {E: 200 GPa}
sections:
  bar: {A: 25}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [500, 0]
  C: [1300, 0]
  D: [1700, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {node: B, fx: 250}
  - {node: C, fx: -200}
  - {node: D, fx: 50}
expect:
  - {get: members.AB.N, equals: 250 - 200 + 50}
  - {get: members.BC.N, equals: -200 + 50}
  - {get: members.CD.N, equals: 50}
  - {get: nodes.D.ux, equals: (100*500 - 150*800 + 50*400)/(25*200e3)}
