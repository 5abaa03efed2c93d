title: Shear and moment in a uniformly loaded simple span
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {w: 10 kN/m, L: 6 m, x: L/4}
sweep: {w: [1.5 kN/m, 40 kN/m], L: [2 m, 7.3 m], x: [0.1*L, 0.45*L]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w}
expect:
  - {get: reactions.A.fy, equals: w*L/2}
  - {get: reactions.B.fy, equals: w*L/2}
  - {get: members.AB.V, at: x, equals: w*L/2 - w*x}
  - {get: members.AB.V, at: 0, equals: w*L/2}
  - {get: members.AB.V, at: L/2, equals: 0}
  - {get: members.AB.M, at: x, equals: w*L*x/2 - w*x^2/2}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: L/2, equals: w*L^2/8}
  # The right half mirrors the left: the same moment, the opposite shear.
  - {get: members.AB.M, at: L - x, equals: w*L*x/2 - w*x^2/2}
  - {get: members.AB.V, at: L - x, equals: -(w*L/2 - w*x)}
