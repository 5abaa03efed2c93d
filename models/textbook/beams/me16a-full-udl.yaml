title: Shear and moment equations of a simple beam under a uniform load
source: ME16A, Chapter Three
units: {force: kN, length: m}
parameters: {q: 4 kN/m, L: 6 m, x: 0.3*L}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -q}
sweep: {q: [1.5 kN/m, 40 kN/m], L: [2.5 m, 7.3 m], x: [0.1*L, 0.85*L]}
expect:
  - {get: reactions.A.fy, equals: q*L/2}
  - {get: reactions.B.fy, equals: q*L/2}
  - {get: members.AB.V, at: x, equals: q*L/2 - q*x}
  - {get: members.AB.M, at: x, equals: q*L*x/2 - q*x^2/2}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: L, equals: 0}
  - {get: members.AB.zero_shear.0, equals: L/2}
  - {get: members.AB.extremes.M.max, equals: q*L^2/8}
  - {get: members.AB.extremes.M.max_at, equals: L/2}
