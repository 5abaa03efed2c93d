title: Two bars end to end, in symbols
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 30 kN, L1: 600 mm, L2: 900 mm, A1: 500 mm^2, A2: 250 mm^2, E1: 200 GPa, E2: 100 GPa}
materials:
  first: {E: E1}
  second: {E: E2}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [L1, 0]
  C: [L1 + L2, 0]
members:
  AB: {nodes: [A, B], material: first, section: {A: A1}}
  BC: {nodes: [B, C], material: second, section: {A: A2}}
supports: {A: pin, B: roller, C: roller}
loads:
  - {node: C, fx: P}
sweep: {L1: [250 mm, 2 m], A2: [80 mm^2, 1200 mm^2], E1: [70 GPa, 210 GPa]}
expect:
  - {get: members.AB.N, equals: P}
  - {get: members.BC.N, equals: P}
  - {get: members.AB.elongation, equals: P*L1/(A1*E1)}
  - {get: members.BC.elongation, equals: P*L2/(A2*E2)}
  - {get: nodes.C.ux, equals: P*(L1/(A1*E1) + L2/(A2*E2))}
