title: Macaulay's brackets for a simple beam with two point loads, in symbols
source: Sahu, Structural Mechanics
description: xa and xb are the brackets (x - a) and (x - b), dropped while negative. The sweep puts x in each of the three stretches.
units: {force: kN, length: m}
parameters:
  W1: 30 kN
  W2: 18 kN
  L: 6 m
  a: 0.25*L
  b: 0.7*L
  E: 200 GPa
  I: 120e6 mm^4
  x: 0.4*L
  xa: max(x - a, 0 m)
  xb: max(x - b, 0 m)
  RA: (W1*(L - a) + W2*(L - b))/L
  C1: -(RA*L^3 - W1*(L - a)^3 - W2*(L - b)^3)/(6*L)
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
sweep: {L: [3.5 m, 9 m], x: [0.1*L, 0.55*L, 0.9*L]}
expect:
  - {get: reactions.A.fy, equals: RA}
  - {get: members.AB.M, at: x, equals: RA*x - W1*xa - W2*xb}
  - {get: members.AB.theta, at: x, equals: (RA*x^2/2 + C1 - W1*xa^2/2 - W2*xb^2/2)/(E*I)}
  - {get: members.AB.v, at: x, equals: (RA*x^3/6 + C1*x - W1*xa^3/6 - W2*xb^3/6)/(E*I)}
