title: Simple beam loaded at midspan, by Macaulay's method
source: Sahu, Structural Mechanics
description: xc is the bracket (x - L/2), dropped while negative. The notes stop at the slope equation, before finding C1.
units: {force: kN, length: m}
parameters:
  W: 20 kN
  L: 5 m
  E: 200 GPa
  I: 80e6 mm^4
  x: 0.7*L
  xc: max(x - L/2, 0 m)
  C1: -W*L^2/16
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
  - {member: AB, at: L/2, fy: -W}
sweep: {L: [2.5 m, 7.3 m], x: [0.2*L, 0.6*L, 0.95*L]}
expect:
  - {get: reactions.A.fy, equals: W/2}
  - {get: reactions.B.fy, equals: W/2}
  - {get: members.AB.M, at: x, equals: W/2*x - W*xc}
  - {get: members.AB.theta, at: x, equals: (W/2*x^2/2 + C1 - W*xc^2/2)/(E*I)}
  - {get: members.AB.v, at: x, equals: (W/2*x^3/6 + C1*x - W*xc^3/6)/(E*I)}
  - {get: members.AB.v, at: L/2, equals: -W*L^3/(48*E*I)}
