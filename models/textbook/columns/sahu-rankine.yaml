title: Rankine's load from the crushing and Euler loads
source: Sahu, Structural Mechanics
description: k is the radius of gyration. The three expectations for Rankine's load are the successive forms in the notes.
units: {force: N, length: mm}
parameters:
  L: 3 m
  d: 100 mm
  E: 200 GPa
  sc: 320 MPa
  A: pi*d^2/4
  k: d/4
  Pc: sc*A
  Pe: pi^2*E*A*k^2/L^2
materials:
  metal: {E: E}
sections:
  column: {shape: circle, d: d}
calculations:
  column: {type: column, section: column, material: metal, length: L, ends: pinned-pinned, crushing_stress: sc}
sweep: {L: [0.5 m, 7 m], d: [60 mm, 220 mm], sc: [250 MPa, 550 MPa]}
expect:
  - {get: calculations.column.euler, equals: Pe}
  - {get: calculations.column.rankine, equals: 1/(1/Pc + 1/Pe)}
  - {get: calculations.column.rankine, equals: Pc/(1 + Pc/Pe)}
  - {get: calculations.column.rankine, equals: sc*A/(1 + sc/(pi^2*E)*(L/k)^2)}
