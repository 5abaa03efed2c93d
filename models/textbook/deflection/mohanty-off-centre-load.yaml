title: Greatest deflection of a 12 m span with 8 kN at 9 m
source: Mohanty, Structural Mechanics
description: x1 (in AC) and x2 (in CB) are measured from A. C1 is the constant of integration, EI times the slope at A.
units: {force: kN, length: m}
parameters:
  W: 8 kN
  a: 9 m
  L: 12 m
  E: 200 GPa
  I: 60e6 mm^4
  RA: W*(L - a)/L
  C1: (W*(L - a)^3/6 - RA*L^3/6)/L
  x1: 4 m
  x2: 10 m
sweep: {x1: [1.5 m, 8.2 m], x2: [9.4 m, 11.5 m]}
materials:
  steel: {E: E}
sections:
  beam: {I: I}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: a, fy: -W}  # C
expect:
  - {get: reactions.A.fy, equals: 8*3/12}
  - {get: reactions.B.fy, equals: 8*9/12}
  - {get: nodes.A.rz, equals: -45 kN*m^2 / (E*I)}
  - {get: members.AB.M, at: x1, equals: RA*x1}
  - {get: members.AB.M, at: x2, equals: RA*x2 - W*(x2 - a)}
  - {get: members.AB.theta, at: x1, equals: (RA*x1^2/2 + C1)/(E*I)}
  - {get: members.AB.theta, at: x2, equals: (RA*x2^2/2 - W*(x2 - a)^2/2 + C1)/(E*I)}
  - {get: members.AB.v, at: x1, equals: (RA*x1^3/6 + C1*x1)/(E*I)}
  - {get: members.AB.v, at: x2, equals: (RA*x2^3/6 - W*(x2 - a)^3/6 + C1*x2)/(E*I)}
  - {get: members.AB.theta, at: a, equals: 36 kN*m^2 / (E*I)}  # 0.003 rad
  - {get: members.AB.v, at: a, equals: -162 kN*m^3 / (E*I)}    # -13.5 mm
  - {get: members.AB.extremes.v.min_at, equals: sqrt(45)}
  - get: members.AB.extremes.v.min
    equals: -30 kN*m^3 * sqrt(45)/(E*I)
    printed: -16.68 mm
    note: EI y is written as -200.246 instead of -201.246; the deflection is -16.77 mm.
