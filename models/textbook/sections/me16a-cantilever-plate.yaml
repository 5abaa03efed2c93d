title: Permissible uniform load on a cantilevered plate
source: ME16A, Chapter Three
description: >
  The load factor on the trial 1 N/m is the permissible load in N/m; the case `limit` applies that load.
  The notes measure x from the free end B. E is not given and has no effect.
units: {force: N, length: m}
parameters: {w: 1 N/m, L: 1 m, x: 0.3*L}
materials:
  steel: {E: 200 GPa, allowable: 100 MN/m^2}
sections:
  plate: {shape: rectangle, b: 120 mm, h: 10 mm}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {case: trial, member: AB, wy: -w}
combinations:
  limit: {trial: 400}
sweep: {x: [0.15*L, 0.8*L]}
expect:
  - {get: sections.plate.I, case: trial, equals: 0.12*0.01^3/12}
  - {get: sections.plate.y_top, case: trial, equals: 10 mm/2}
  - {get: members.AB.M, case: trial, at: L - x, equals: -w*x^2/2}
  - {get: members.AB.M, case: trial, at: L, equals: 0}
  - {get: members.AB.M, case: trial, at: L/2, equals: -w*L^2/8}
  - {get: members.AB.M, case: trial, at: 0, equals: -w*L^2/2}
  - {get: load_factor, case: trial, equals: 2*100e6*1e-8/0.005, printed: 400 N/m²,
     note: "The number is right, but the load is in N/m (and the 200 before it in N·m)."}
  - {get: members.AB.extremes.M.min, case: limit, equals: -100e6*1e-8/0.005}
  - {get: members.AB.sigma, case: limit, at: 0, y: top, equals: 100 MN/m^2}
  - {get: members.AB.sigma, case: limit, at: 0, y: bottom, equals: -100 MN/m^2}
