title: Rectangular column loaded off centre, in symbols
source: Sahu, Structural Mechanics
description: >
  The width b lies in the plane of bending, and the load is on the side of the bottom fibre. The sweep takes
  e below, at and beyond b/6, the three stress diagrams of the notes. The notes count compression positive.
units: {force: N, length: mm}
parameters: {P: 200 kN, b: 300 mm, d: 200 mm, e: 20 mm, A: b*d}
sections:
  column: {shape: rectangle, b: d, h: b}
nodes:
  A: [0, 0]
  B: [0, 1000]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -P, mz: -P*e}
sweep: {b: [150 mm, 460 mm], e: [b/10, b/6, b/3]}
expect:
  - {get: sections.column.A, equals: b*d}
  - {get: sections.column.I, equals: d*b^3/12, printed: b*d^3/12,
     note: "The same expression is given for both axes; the next line uses d·b³/12."}
  - {get: sections.column.I_lateral, equals: b*d^3/12}
  - {get: sections.column.Z_top, equals: d*b^2/6, printed: d*b^2/3,
     note: "The factor 2 is applied twice; the stress formulas that follow are right."}
  - {get: sections.column.kern_bottom, equals: b/6}
  - {get: members.AB.sigma, y: 0, equals: -P/A}
  - {get: members.AB.sigma, y: bottom, equals: -P/A*(1 + 6*e/b)}
  - {get: members.AB.sigma, y: top, equals: -P/A*(1 - 6*e/b)}
