title: Extension of a 20 mm square steel rod
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
materials:
  steel: {E: 200 GPa}
sections:
  rod: {shape: rectangle, b: 20, h: 20}
nodes:
  A: [0, 0]
  B: [1 m, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fx: 40 kN}
expect:
  - {get: sections.rod.A, equals: 20*20}
  - {get: members.AB.elongation, equals: 40e3*1000/(400*200e3)}
