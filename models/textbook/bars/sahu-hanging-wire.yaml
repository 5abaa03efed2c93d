title: Drop of the middle and the end of a 16 m wire under its own weight
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
parameters: {W: 20 N, L: 16 m, A: 4 mm^2, E: 200 GPa}
materials:
  steel: {E: E, unit_weight: W/(A*L)}
sections:
  wire: {A: A}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [0, -L/2]
  C: [0, -L]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: pin, B: roller_y, C: roller_y}
loads:
  - {self_weight: true}
expect:
  - {get: nodes.C.uy, equals: -W*L/(2*A*E)}
  - {get: members.AB.end.N, equals: W/2}
  # An 8 m length under its own weight alone
  - {get: members.BC.elongation, equals: (W/2)*(L/2)/(2*A*E)}
  # The same again for AB, plus the weight of BC hanging from it
  - {get: nodes.B.uy, equals: -(W/2)*(L/2)/(2*A*E) - (W/2)*(L/2)/(A*E)}
