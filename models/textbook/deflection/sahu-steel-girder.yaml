title: Steel girder of 14 m under 12 t and 8 t
source: Sahu, Structural Mechanics
description: >
  The notes find the reactions and write the Macaulay moment, then break off. The deflections under the loads and
  the greatest one complete the exercise. Between the loads the moment is constant, so the slope is linear in x.
units: {force: tf, length: m}
parameters:
  W1: 12 tf
  W2: 8 tf
  L: 14 m
  a: 3 m
  b: L - 4.5 m
  E: 2.1e6 kgf/cm^2
  I: 160e3 cm^4
  RA: (W1*(L - a) + W2*(L - b))/L
  C1: -(RA*L^3 - W1*(L - a)^3 - W2*(L - b)^3)/(6*L)
  xm: a/2 - C1/(W1*a)
materials:
  steel: {E: E}
sections:
  girder: {I: I}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: a, fy: -W1}
  - {member: AB, at: b, fy: -W2}
expect:
  - {get: reactions.B.fy, equals: (12*3 + 8*9.5)/14}
  - {get: reactions.A.fy, equals: 12 + 8 - 8}
  - {get: members.AB.M, at: 3, equals: 12*3}
  - {get: members.AB.M, at: 9.5, equals: 12*9.5 - 12*(9.5 - 3)}
  - {get: members.AB.M, at: 12, equals: 12*12 - 12*(12 - 3) - 8*(12 - 9.5)}
  - {get: members.AB.v, at: a, equals: (RA*a^3/6 + C1*a)/(E*I)}
  - {get: members.AB.v, at: b, equals: (RA*b^3/6 + C1*b - W1*(b - a)^3/6)/(E*I)}
  - {get: members.AB.extremes.v.min_at, equals: xm}
  - {get: members.AB.extremes.v.min, equals: (RA*xm^3/6 + C1*xm - W1*(xm - a)^3/6)/(E*I)}
