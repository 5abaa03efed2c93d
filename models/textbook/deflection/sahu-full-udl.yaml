title: Slope and deflection of a simple beam under a uniform load, by double integration
source: Sahu, Structural Mechanics
description: >
  v, theta, M and V are successive derivatives of one quartic. The notes give one end slope for both supports
  (that at B has the opposite sign) and stop before the midspan deflection.
units: {force: kN, length: m}
parameters: {w: 8 kN/m, L: 5 m, E: 200 GPa, I: 80e6 mm^4, x: 0.3*L}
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
  - {member: AB, wy: -w}
sweep: {L: [2.5 m, 7.3 m], I: [12e6 mm^4, 300e6 mm^4], x: [0.1*L, 0.85*L]}
expect:
  - {get: reactions.A.fy, equals: w*L/2}
  - {get: reactions.B.fy, equals: w*L/2}
  - {get: members.AB.V, at: x, equals: w*L/2 - w*x}
  - {get: members.AB.M, at: x, equals: w*L*x/2 - w*x^2/2}
  - {get: members.AB.theta, at: x, equals: (w*L*x^2/4 - w*x^3/6 - w*L^3/24)/(E*I)}
  - {get: members.AB.v, at: x, equals: (w*L*x^3/12 - w*x^4/24 - w*L^3*x/24)/(E*I)}
  - {get: members.AB.theta, at: L/2, equals: 0}
  - {get: nodes.A.rz, equals: -w*L^3/(24*E*I)}
  - {get: nodes.B.rz, equals: w*L^3/(24*E*I)}
  - {get: members.AB.extremes.v.min, equals: -5*w*L^4/(384*E*I)}
  - {get: members.AB.extremes.v.min_at, equals: L/2}
