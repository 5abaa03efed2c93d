title: Overhanging beam
units: {force: kN, length: m}
parameters: {w: 20 kN/m}
materials:
  steel: {E: 200 GPa}
sections:
  beam: {shape: I, b: 150 mm, h: 300 mm, tf: 12 mm, tw: 8 mm}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [5, 0]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w, to: 2}
  - {member: AB, at: 2, fy: -50}
  - {node: C, fy: -20}
expect:
  - {get: reactions.A.fy, equals: 50}
  - {get: reactions.B.fy, equals: 60}
  - {get: members.AB.M, at: 2, equals: 60 kN*m}
  - {get: members.AB.contraflexure.0, equals: 3.5}
