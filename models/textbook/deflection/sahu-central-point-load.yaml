title: Slope and deflection of a simple beam loaded at midspan, by double integration
source: Sahu, Structural Mechanics
description: The equations hold for x in the left half of the span.
units: {force: kN, length: m}
parameters: {W: 20 kN, L: 5 m, E: 200 GPa, I: 80e6 mm^4, x: 0.3*L}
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
sweep: {L: [2.5 m, 7.3 m], I: [12e6 mm^4, 300e6 mm^4], x: [0.1*L, 0.45*L]}
expect:
  - {get: reactions.A.fy, equals: W/2}
  - {get: reactions.B.fy, equals: W/2}
  - {get: members.AB.M, at: x, equals: W*x/2}
  - {get: members.AB.theta, at: x, equals: (W*x^2/4 - W*L^2/16)/(E*I)}
  - {get: members.AB.v, at: x, equals: (W*x^3/12 - W*L^2*x/16)/(E*I)}
  - {get: members.AB.theta, at: L/2, equals: 0}
  - {get: nodes.A.rz, equals: -W*L^2/(16*E*I)}
  - {get: nodes.B.rz, equals: W*L^2/(16*E*I), printed: 3*W*L^2/(16*E*I),
     note: "x = L is put into an equation that holds only up to midspan."}
  - {get: members.AB.extremes.v.min, equals: -W*L^3/(48*E*I)}
  - {get: members.AB.extremes.v.min_at, equals: L/2}
