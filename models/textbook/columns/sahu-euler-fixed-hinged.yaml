title: Euler load of a column fixed at one end and hinged at the other
source: Sahu, Structural Mechanics
description: >
  The exact effective length is π·L/z, where z is the first positive root of tan z = z. The customary L/√2 is worked
  beside it, and a buckling analysis of the column under a trial load P confirms the exact one.
units: {force: kN, length: m}
parameters: {L: 4 m, d: 60 mm, E: 200 GPa, P: 1 kN, I: pi*d^4/64, z: 4.493409457909064}
materials:
  steel: {E: E}
sections:
  rod: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [0, L]
members:
  AB: [A, B]
supports: {A: fixed, B: roller_y}
loads:
  - {node: B, fy: -P}
analysis: {buckling: 1}
calculations:
  exact: {type: column, section: rod, material: steel, length: L, ends: fixed-pinned}
  customary: {type: column, section: rod, material: steel, length: L, K: 1/sqrt(2)}
sweep: {L: [2.5 m, 6 m], d: [45 mm, 90 mm], E: [70 GPa, 210 GPa]}
expect:
  - {get: calculations.customary.effective_length, equals: L/sqrt(2)}
  - {get: calculations.customary.euler, equals: 2*pi^2*E*I/L^2}
  - {get: calculations.exact.effective_length, equals: pi*L/z, printed: L/sqrt(2),
     note: "The customary approximation, 0.707·L for 0.699·L; it understates the load by 2.2%."}
  - {get: calculations.exact.euler, equals: z^2*E*I/L^2}
  - {get: buckling.factors.0, equals: z^2*E*I/L^2/P, tolerance: 0.0001%}
