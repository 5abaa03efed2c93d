title: Simple beam under a uniform load, values at the ends and midspan
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
parameters: {w: 5 kN/m, L: 6 m}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -w}
sweep: {w: [1.5 kN/m, 40 kN/m], L: [2.5 m, 7.3 m]}
expect:
  - {get: reactions.A.fx, equals: 0}
  - {get: reactions.A.fy, equals: w*L/2}
  - {get: reactions.B.fy, equals: w*L/2}
  - {get: members.AB.V, at: 0, equals: w*L/2}
  - {get: members.AB.V, at: L/2, equals: 0}
  - {get: members.AB.V, at: L, equals: -w*L/2}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: L/2, equals: w*L^2/8, printed: w*L/2,
     note: "The line before it, wL²/4 - wL²/8, is right; the last step is not."}
  - {get: members.AB.M, at: L, equals: 0}
