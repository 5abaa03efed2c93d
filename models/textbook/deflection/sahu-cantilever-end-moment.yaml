title: Cantilever with a couple at its free end, by double integration
source: Sahu, Structural Mechanics
description: x runs from the free end B, as in the notes, and the couple hogs the beam.
units: {force: kN, length: m}
parameters: {M: 15 kN*m, L: 3 m, E: 200 GPa, I: 50e6 mm^4, x: 0.4*L}
materials:
  steel: {E: E}
sections:
  beam: {I: I}
nodes:
  B: [0, 0]
  A: [L, 0]
members:
  BA: [B, A]
supports: {A: fixed}
loads:
  - {node: B, mz: M}
sweep: {L: [1.5 m, 4.2 m], I: [12e6 mm^4, 300e6 mm^4], x: [0.15*L, 0.8*L]}
expect:
  - {get: members.BA.M, equals: -M}
  - {get: members.BA.theta, at: x, equals: (-M*x + M*L)/(E*I)}
  - {get: members.BA.v, at: x, equals: (-M*x^2/2 + M*L*x - M*L^2/2)/(E*I)}
  - {get: nodes.B.rz, equals: M*L/(E*I)}
  - {get: nodes.B.uy, equals: -M*L^2/(2*E*I)}
