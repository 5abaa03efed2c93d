title: A constant moment bends a beam to a constant curvature M/EI
source: Mohanty, Structural Mechanics
description: EI y'' = M, integrated along a cantilever that carries only a couple at its tip. rho is the radius of curvature.
units: {force: kN, length: m}
parameters: {M: 20 kN*m, L: 3 m, E: 200 GPa, I: 80e6 mm^4, x: L/2, rho: E*I/M}
sweep: {M: [-7 kN*m, 45 kN*m], I: [25e6 mm^4, 310e6 mm^4], x: [0.2*L, L]}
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
  - {node: B, mz: M}
expect:
  - {get: members.AB.M, equals: M}
  - {get: members.AB.theta, at: x, equals: x/rho}
  - {get: members.AB.v, at: x, equals: x^2/(2*rho)}
