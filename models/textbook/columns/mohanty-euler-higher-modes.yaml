title: The first three buckling loads of a column hinged at both ends
source: Mohanty, Structural Mechanics
description: l sqrt(P/EI) = pi, 2 pi, 3 pi. The column bends into one, two or three half waves.
units: {force: kN, length: m}
parameters: {l: 4 m, d: 60 mm, E: 200 GPa, I: pi*d^4/64, P: 1 kN}
sweep: {l: [2.5 m, 7.3 m], d: [40 mm, 75 mm]}
materials:
  steel: {E: E}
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
analysis: {buckling: 3}
calculations:
  two_half_waves: {type: column, section: rod, material: steel, length: l, K: 1/2}
  three_half_waves: {type: column, section: rod, material: steel, length: l, K: 1/3}
expect:
  - {get: calculations.two_half_waves.euler, equals: (2*pi)^2*E*I/l^2}
  - {get: calculations.three_half_waves.euler, equals: (3*pi)^2*E*I/l^2}
  - {get: buckling.factors.0, equals: pi^2*E*I/l^2/P, tolerance: 0.0001%}
  - {get: buckling.factors.1, equals: (2*pi)^2*E*I/l^2/P, tolerance: 0.0001%}
  - {get: buckling.factors.2, equals: (3*pi)^2*E*I/l^2/P, tolerance: 0.0001%}
