title: Slenderness is effective length over least radius of gyration
source: Mohanty, Structural Mechanics
description: A rectangular column whose least lateral dimension is d, with effective length factor k.
units: {force: N, length: mm}
parameters: {L: 4 m, k: 1, d: 100 mm, h: 250 mm}
sweep: {L: [350 mm, 7.3 m], k: [0.5, 2], d: [90 mm, 200 mm]}
materials:
  steel: {E: 200 GPa}
sections:
  post: {shape: rectangle, b: d, h: h}
calculations:
  column: {type: column, section: post, material: steel, length: L, K: k}
expect:
  - {get: sections.post.r_min, equals: d/sqrt(12)}
  - {get: calculations.column.effective_length, equals: k*L}
  - {get: calculations.column.slenderness, equals: k*L/(d/sqrt(12))}
