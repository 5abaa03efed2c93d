title: Extension of a uniform bar under an axial pull
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 50 kN, l: 2 m, A: 400 mm^2, E: 200 GPa}
sweep: {P: [800 N, 35 kN], l: [350 mm, 7.3 m], E: [70 GPa, 210 GPa]}
materials:
  metal: {E: E}
sections:
  bar: {A: A}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: {nodes: [A, B], type: truss}
supports: {A: pin, B: roller}
loads:
  - {node: B, fx: P}
expect:
  - {get: members.AB.sigma, equals: P/A}
  - {get: members.AB.elongation, equals: P*l/(A*E)}
  - {get: nodes.B.ux, equals: P*l/(A*E)}
  # The strain P/(A E) is the same all along.
  - {get: members.AB.u, at: l/3, equals: P/(A*E)*(l/3)}
