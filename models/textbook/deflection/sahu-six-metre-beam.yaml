title: Deflections of a 6 m beam under 48 kN and 40 kN
source: Sahu, Structural Mechanics
description: >
  The notes pose this without solving it. They show both loads at 3 m and I as 85e8, which look like slips for the
  1 m and 85e6 mm⁴ of the well-known exercise; the sweep covers both readings. xm is where the slope vanishes.
units: {force: kN, length: m}
parameters:
  W1: 48 kN
  W2: 40 kN
  L: 6 m
  a: 1 m
  b: 3 m
  E: 2e5 N/mm^2
  I: 85e6 mm^4
  RA: (W1*(L - a) + W2*(L - b))/L
  C1: -(RA*L^3 - W1*(L - a)^3 - W2*(L - b)^3)/(6*L)
  xm: (sqrt((W1*a)^2 - (RA - W1)*(2*C1 - W1*a^2)) - W1*a)/(RA - W1)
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
  - {member: AB, at: a, fy: -W1}
  - {member: AB, at: b, fy: -W2}
sweep: {a: [1 m, 3 m], I: [85e6 mm^4, 85e8 mm^4]}
expect:
  - {get: members.AB.v, at: a, equals: (RA*a^3/6 + C1*a)/(E*I)}
  - {get: members.AB.v, at: b, equals: (RA*b^3/6 + C1*b - W1*(b - a)^3/6)/(E*I)}
  - {get: members.AB.extremes.v.min_at, equals: xm}
  - {get: members.AB.extremes.v.min, equals: (RA*xm^3/6 + C1*xm - W1*(xm - a)^3/6)/(E*I)}
