title: Central deflection of a simple span with equal loads at its third points
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {W: 20 kN, L: 6 m, E: 200 GPa, I: 80e6 mm^4}
sweep: {W: [2.5 kN, 32 kN], L: [2 m, 7.3 m], I: [55e6 mm^4, 310e6 mm^4]}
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
  - {member: AB, at: L/3, fy: -W}
  - {member: AB, at: 2*L/3, fy: -W}
expect:
  - {get: members.AB.extremes.v.min, equals: -23*W*L^3/(648*E*I)}
  - {get: members.AB.extremes.v.min_at, equals: L/2}
  # Between the loads the moment is constant, so there is no shear.
  - {get: members.AB.M, at: 0.4*L, equals: W*L/3}
  - {get: members.AB.M, at: 0.55*L, equals: W*L/3}
  - {get: members.AB.V, at: 0.4*L, equals: 0}
