title: Elastic curve of a simple span loaded at its middle
source: Mohanty, Structural Mechanics
description: x lies in the left half.
units: {force: kN, length: m}
parameters: {W: 30 kN, L: 6 m, E: 200 GPa, I: 80e6 mm^4, x: L/4}
sweep: {L: [2 m, 7.3 m], E: [70 GPa, 210 GPa], x: [0.1*L, 0.45*L]}
materials:
  metal: {E: E}
sections:
  beam: {I: I}
nodes:
  A: [0, 0]
  C: [L/2, 0]
  B: [L, 0]
members:
  AC: [A, C]
  CB: [C, B]
supports: {A: pin, B: roller}
loads:
  - {node: C, fy: -W}
expect:
  - {get: reactions.A.fy, equals: W/2}
  - {get: reactions.B.fy, equals: W/2}
  - get: members.AC.M
    at: x
    equals: W*x/2
    printed: -W*x/2
    note: The moment is sagging, which is positive everywhere else in the notes.
  - get: members.AC.theta
    at: x
    equals: (W*x^2/4 - W*L^2/16)/(E*I)
    printed: (-W*x^2/4 + W*L^2/16)/(E*I)
    note: Carries the reversed sign of M.
  - get: members.AC.v
    at: x
    equals: (W*x^3/12 - W*L^2*x/16)/(E*I)
    printed: (-W*x^3/12 + W*L^2*x/16)/(E*I)
    note: Carries the reversed sign of M, and so contradicts the negative central deflection drawn from it.
  - get: nodes.A.rz
    equals: -W*L^2/(16*E*I)
    printed: W*L^2/(16*E*I)
    note: Carries the reversed sign of M; end A turns clockwise.
  - {get: nodes.B.rz, equals: W*L^2/(16*E*I)}
  - {get: nodes.C.rz, equals: 0}
  - {get: nodes.C.uy, equals: -W*L^3/(48*E*I)}
