title: A hanging bar stretched by its own weight, in symbols
source: Sahu, Structural Mechanics
description: y is measured up from the free end B, and W is the weight of the whole bar.
units: {force: N, length: mm}
parameters: {w: 78 kN/m^3, L: 10 m, A: 200 mm^2, E: 200 GPa, y: 0.4*L, W: w*A*L}
materials:
  metal: {E: E, unit_weight: w}
sections:
  bar: {A: A}
nodes:
  A: [0, L]
  B: [0, 0]
members:
  BA: {nodes: [B, A], type: truss}
supports: {A: pin, B: roller_y}
loads:
  - {self_weight: true}
sweep: {w: [27 kN/m^3, 88 kN/m^3], L: [3 m, 45 m], y: [0.15*L, 0.8*L]}
expect:
  - {get: reactions.A.fy, equals: W}
  - {get: members.BA.N, at: y, equals: w*A*y}
  - {get: members.BA.elongation, equals: w*L^2/(2*E)}
  - {get: nodes.B.uy, equals: -W*L/(2*A*E)}
