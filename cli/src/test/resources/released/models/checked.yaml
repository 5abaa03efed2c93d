title: Every key of an expectation
units: {force: kN, length: m}
parameters: {L: 4 m, P: 12 kN}
materials: {steel: {E: 200 GPa}}
sections: {beam: {shape: rectangle, b: 0.1, h: 0.3}}
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: [A, B]}
supports: {A: pin, B: roller}
loads: [{member: AB, at: L/2, fy: -P, case: point}]
tolerance: 0.001%
sweep: {L: [2 m, 7.3 m]}
expect:
  - {get: reactions.A.fy, «equals|equal»: P/2, case: point, printed: "7", «note|notes»: a misprint}
  - {get: members.AB.M, at: 50%, equals: P*L/4, «tolerance|tol»: 0.01}
  - {get: members.AB.V, at: L/2, side: left, equals: P/2}
  - {get: members.AB.V, at: L/2, side: right, equals: -P/2}
  - {get: members.AB.sigma, at: L/2, y: top, equals: -P*L/4/(0.1 m*(0.3 m)^2/6)}
  - {get: members.AB.sigma, at: L/2, y: bottom, material: steel, equals: P*L/4/(0.1 m*(0.3 m)^2/6)}
  - {get: members.AB.tau, at: L/4, y: 0, «fibre|fiber»: above, equals: 1.5*P/2/(0.03 m^2)}
  - {get: members.AB.tau, at: L/4, fibre: below, equals: 1.5*P/2/(0.03 m^2)}
  - {get: members.AB.N, equals: 0}
  - {get: members.AB.u, at: 1, equals: 0}
  - {get: members.AB.ux, at: 1, equals: 0}
  - {get: members.AB.theta, at: L/2, equals: 0}
  - {get: members.AB.v, at: L/2, equals: -P*L^3/(48*200 GPa*2.25e-4 m^4)}
  - {get: members.AB.uy, at: L/2, equals: -P*L^3/(48*200 GPa*2.25e-4 m^4)}
  - {get: members.AB.zero_shear.0, equals: L/2}
  - {get: structure.classification, equals: determinate}
  - {get: structure.stable, equals: true}
