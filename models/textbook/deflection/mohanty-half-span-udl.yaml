title: Span of 12 m with 1.5 kN/m on its right half
source: Mohanty, Structural Mechanics
description: >-
  x1 (in AC) and x2 (in CB) are measured from A. C1 is the constant of integration, EI times the slope at A.
  The notes stop at the general equations; the values that they ask for at C are added.
units: {force: kN, length: m}
parameters:
  w: 1.5 kN/m
  a: 6 m
  L: 12 m
  E: 200 GPa
  I: 250e6 mm^4
  RA: w*(L - a)^2/(2*L)
  C1: (w*(L - a)^4/24 - RA*L^3/6)/L
  x1: 3 m
  x2: 9 m
sweep: {x1: [1.2 m, 5.5 m], x2: [6.8 m, 11.3 m]}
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
  - {member: AB, wy: -w, from: a}  # C to B
expect:
  - {get: reactions.A.fy, equals: 1.5*6*3/12}
  - {get: reactions.B.fy, equals: 1.5*6*9/12}
  - {get: members.AB.M, at: x1, equals: RA*x1}
  - get: members.AB.M
    at: x2
    equals: RA*x2 - w*(x2 - a)^2/2
    printed: 2.5*x - 0.75*(x - 6)^2
    note: The reaction of 2.25 kN is copied as 2.5 kN.
  - get: nodes.A.rz
    equals: C1/(E*I)
    printed: -53.25/(E*I)
    note: Follows from the miscopied reaction; C1 is -47.25.
  - {get: members.AB.theta, at: x1, equals: (RA*x1^2/2 + C1)/(E*I)}
  - get: members.AB.theta
    at: x2
    equals: (RA*x2^2/2 - w*(x2 - a)^3/6 + C1)/(E*I)
    printed: (1.25*x^2 - 0.25*(x - 6)^3 - 53.25)/(E*I)
    note: Follows from the miscopied reaction; 1.25 should be 1.125.
  - {get: members.AB.v, at: x1, equals: (RA*x1^3/6 + C1*x1)/(E*I)}
  - get: members.AB.v
    at: x2
    equals: (RA*x2^3/6 - w*(x2 - a)^4/24 + C1*x2)/(E*I)
    printed: (1.25*x^3/3 - 0.25*(x - 6)^4/4 - 53.25*x)/(E*I)
    note: Follows from the miscopied reaction.
  - {get: members.AB.theta, at: a, equals: -w*L^3/(384*E*I)}
  - {get: members.AB.v, at: a, equals: -5*w*L^4/(768*E*I)}
