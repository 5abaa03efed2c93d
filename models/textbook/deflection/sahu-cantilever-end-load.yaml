title: Cantilever with a point load at its free end, by double integration
source: Sahu, Structural Mechanics
description: x runs from the free end B, as in the notes.
units: {force: kN, length: m}
parameters: {W: 10 kN, L: 3 m, E: 200 GPa, I: 50e6 mm^4, x: 0.4*L}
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
  - {node: B, fy: -W}
sweep: {L: [1.5 m, 4.2 m], I: [12e6 mm^4, 300e6 mm^4], x: [0.15*L, 0.8*L]}
expect:
  - {get: members.BA.M, at: x, equals: -W*x}
  - {get: members.BA.theta, at: x, equals: (-W*x^2/2 + W*L^2/2)/(E*I)}
  - {get: members.BA.v, at: x, equals: (-W*x^3/6 + W*L^2*x/2 - W*L^3/3)/(E*I),
     printed: (-W*x^3/6 + W*L^2*x/2 + W*L^3/3)/(E*I), note: "The second constant of integration loses its minus sign."}
  - {get: nodes.B.rz, equals: W*L^2/(2*E*I)}
  - {get: nodes.B.uy, equals: -W*L^3/(3*E*I), printed: -W*L^3/(6*E*I),
     note: "At x = 0 only the constant WL³/3 is left, not the cubic term."}
