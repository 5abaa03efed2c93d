title: Least radius of gyration and slenderness ratio
source: Sahu, Structural Mechanics
description: The section is a rectangle whose lesser side is b, so the weak axis is not the one in the plane of the drawing.
units: {force: N, length: mm}
parameters: {b: 100 mm, d: 250 mm, L: 3 m, E: 200 GPa, I_min: d*b^3/12, r_min: sqrt(I_min/(b*d))}
materials:
  steel: {E: E}
sections:
  column: {shape: rectangle, b: b, h: d}
calculations:
  hinged: {type: column, section: column, material: steel, length: L, ends: pinned-pinned}
  fixed: {type: column, section: column, material: steel, length: L, ends: fixed-fixed}
sweep: {b: [40 mm, 180 mm], L: [1.2 m, 6.5 m]}
expect:
  - {get: sections.column.I_min, equals: d*b^3/12}
  - {get: sections.column.r_min, equals: b/sqrt(12)}
  - {get: calculations.hinged.slenderness, equals: L/r_min}
  - {get: calculations.fixed.slenderness, equals: (L/2)/r_min}
  - {get: calculations.hinged.euler, equals: pi^2*E*I_min/L^2}
