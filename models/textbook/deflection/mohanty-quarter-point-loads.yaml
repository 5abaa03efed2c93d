title: Central deflection of a simple span with three equal loads at its quarter points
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
  - {member: AB, at: 25%, fy: -W}
  - {member: AB, at: 50%, fy: -W}
  - {member: AB, at: 75%, fy: -W}
expect:
  - get: members.AB.extremes.v.min
    equals: -19*W*L^3/(384*E*I)
    printed: W*L^3/(20.1*E*I), downward
    note: 384/19 is 20.21, not 20.1.
  - {get: members.AB.extremes.v.min_at, equals: L/2}
