title: Cantilever of 6 m with 10 kN at its midpoint
source: Mohanty, Structural Mechanics
description: x1 (in AC) and x2 (in CB) are measured from A.
units: {force: kN, length: m}
parameters: {W: 10 kN, a: 3 m, E: 200 GPa, I: 250e6 mm^4, x1: 1.5 m, x2: 4.5 m}
sweep: {x1: [0.7 m, 2.6 m], x2: [3.4 m, 5.8 m]}
materials:
  steel: {E: E}
sections:
  beam: {I: I}
nodes:
  A: [0, 0]
  B: [6, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {member: AB, at: a, fy: -W}  # C
expect:
  - {get: reactions.A.fy, equals: 10}
  - {get: reactions.A.mz, equals: 10*3}
  - {get: members.AB.M, at: x1, equals: W*x1 - W*a}
  - {get: members.AB.M, at: x2, equals: 0}
  - {get: members.AB.theta, at: x1, equals: (W*x1^2/2 - W*a*x1)/(E*I)}
  - {get: members.AB.theta, at: x2, equals: (W*x2^2/2 - W*a*x2 - W*(x2 - a)^2/2)/(E*I)}
  - {get: members.AB.v, at: x1, equals: (W*x1^3/6 - W*a*x1^2/2)/(E*I)}
  - {get: members.AB.v, at: x2, equals: (W*x2^3/6 - W*a*x2^2/2 - W*(x2 - a)^3/6)/(E*I)}
  - get: members.AB.v
    at: x2
    equals: (-45 kN*m^2 * x2 + 45 kN*m^3)/(E*I)
    printed: (45*x - 45)/(E*I)
    note: The cube is expanded with two wrong signs; the line must give -225/EI at x = 6.
  - {get: nodes.B.rz, equals: -45 kN*m^2 / (E*I)}   # -0.0009 rad
  - {get: nodes.B.uy, equals: -225 kN*m^3 / (E*I)}  # -4.5 mm
