title: Euler load of a column fixed at its foot and free at its head
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {l: 4 m, d: 60 mm, E: 200 GPa, I: pi*d^4/64, P: 0.5 kN}
sweep: {l: [2.5 m, 7.3 m], d: [50 mm, 90 mm], E: [70 GPa, 210 GPa]}
materials:
  metal: {E: E}
sections:
  rod: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [0, l]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -P}
analysis: {buckling: 1}
calculations:
  column: {type: column, section: rod, material: metal, length: l, ends: fixed-free}
expect:
  - {get: calculations.column.effective_length, equals: 2*l}
  - {get: calculations.column.euler, equals: pi^2*E*I/(4*l^2)}
  - {get: buckling.factors.0, equals: pi^2*E*I/(4*l^2)/P, tolerance: 0.0001%}
