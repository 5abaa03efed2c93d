title: Slopes and deflections under separate loads add up
source: Mohanty, Structural Mechanics
description: The two cantilevers solved earlier in the chapter, as a combination and as one case that carries both loads.
units: {force: kN, length: m}
parameters: {W: 10 kN, w: 8 kN/m, L: 3 m, E: 200 GPa, I: 120e6 mm^4}
sweep: {W: [-6 kN, 25 kN], w: [1.5 kN/m, 14 kN/m], L: [1.2 m, 4.7 m]}
materials:
  steel: {E: E}
sections:
  beam: {I: I}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {case: point, node: B, fy: -W}
  - {case: spread, member: AB, wy: -w}
  - {case: together, node: B, fy: -W}
  - {case: together, member: AB, wy: -w}
combinations:
  added: {point: 1, spread: 1}
envelopes:
  either_way: [added, together]
expect:
  - {case: together, get: nodes.B.rz, equals: -W*L^2/(2*E*I) - w*L^3/(6*E*I)}
  - {case: together, get: nodes.B.uy, equals: -W*L^3/(3*E*I) - w*L^4/(8*E*I)}
  - {case: added, get: nodes.B.rz, equals: -W*L^2/(2*E*I) - w*L^3/(6*E*I)}
  - {case: added, get: nodes.B.uy, equals: -W*L^3/(3*E*I) - w*L^4/(8*E*I)}
