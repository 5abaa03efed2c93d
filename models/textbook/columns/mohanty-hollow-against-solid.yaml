title: A tube with a bore of three quarters is 25/7 times as strong as a solid column of equal area
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  D: 100 mm
  L: 5 m
  E: 200 GPa
  D1: sqrt(7*D^2/16)
  P_solid: pi^2*E*(pi*D1^4/64)/L^2
sweep: {D: [48 mm, 220 mm], L: [3 m, 7.3 m]}
materials:
  steel: {E: E}
sections:
  solid: {shape: circle, d: D1}
  hollow: {shape: tube, d: D, d_inner: 3*D/4}
calculations:
  solid: {type: column, section: solid, material: steel, length: L, ends: pinned-pinned}
  hollow: {type: column, section: hollow, material: steel, length: L, ends: pinned-pinned}
expect:
  - {get: sections.solid.A, equals: pi/4*7*D^2/16}
  - {get: sections.hollow.A, equals: pi/4*7*D^2/16}
  - {get: sections.solid.r, equals: D1/4}
  - {get: sections.hollow.r, equals: sqrt(D^2 + (3*D/4)^2)/4}
  - {get: calculations.solid.euler, equals: P_solid}
  - {get: calculations.hollow.euler, equals: 25/7*P_solid}
