title: Euler load of a column fixed at both ends
source: Sahu, Structural Mechanics
description: The load is found twice, by the column formula and by a buckling analysis of the column under a trial load P.
units: {force: kN, length: m}
parameters: {L: 4 m, d: 60 mm, E: 200 GPa, P: 1 kN, I: pi*d^4/64}
materials:
  steel: {E: E}
sections:
  rod: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [0, L]
members:
  AB: [A, B]
supports: {A: fixed, B: guided_y}
loads:
  - {node: B, fy: -P}
analysis: {buckling: 1}
calculations:
  column: {type: column, section: rod, material: steel, length: L, ends: fixed-fixed}
sweep: {L: [2.5 m, 6 m], d: [45 mm, 90 mm], E: [70 GPa, 210 GPa]}
expect:
  - {get: calculations.column.effective_length, equals: L/2}
  - {get: calculations.column.euler, equals: pi^2*E*I/(L/2)^2}
  - {get: buckling.factors.0, equals: pi^2*E*I/(L/2)^2/P, tolerance: 0.0001%}
