title: Stress, extension and strain energy of a uniform bar
source: Sahu, Structural Mechanics
description: With the failure stress entered as the allowable one, the load factor is the factor of safety.
units: {force: N, length: mm}
parameters: {P: 20 kN, L: 1.5 m, A: 300 mm^2, E: 200 GPa, strength: 400 MPa}
materials:
  metal: {E: E, allowable: strength}
sections:
  bar: {A: A}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: {nodes: [A, B], type: truss}
supports: {A: pin, B: roller}
loads:
  - {node: B, fx: P}
sweep: {P: [35 kN, -12 kN], L: [0.4 m, 3 m], E: [70 GPa, 210 GPa]}
expect:
  - {get: reactions.A.fx, equals: -P}
  - {get: members.AB.N, equals: P}
  - {get: members.AB.sigma, equals: P/A}
  - {get: members.AB.elongation, equals: P*L/(A*E)}
  - {get: strain_energy, equals: P/2*(P*L/(A*E))}
  - {get: load_factor, equals: strength/(abs(P)/A)}
