title: Euler load of a column hinged at both ends
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {l: 4 m, d: 60 mm, E: 200 GPa, I: pi*d^4/64, P: 1 kN}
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
supports: {A: pin, B: roller_y}
loads:
  - {node: B, fy: -P}
analysis: {buckling: 1}
calculations:
  column: {type: column, section: rod, material: metal, length: l, ends: pinned-pinned}
expect:
  - {get: calculations.column.effective_length, equals: l}
  - {get: calculations.column.euler, equals: pi^2*E*I/l^2}
  - {get: buckling.factors.0, equals: pi^2*E*I/l^2/P, tolerance: 0.0001%}
