title: Weights of a solid and a hollow round beam of equal strength
source: Sahu, Structural Mechanics
description: >
  The notes pose this without solving it. The bore is half the outside diameter. Equal moduli fix the solid
  diameter, and the weights are as the areas - the solid beam is about 1.277 times as heavy.
units: {force: N, length: mm}
parameters:
  D: 200 mm
  d_solid: D*(15/16)^(1/3)
  A_hollow: pi/4*(D^2 - (D/2)^2)
  weight_ratio: 4/3*(15/16)^(2/3)
sections:
  hollow: {shape: tube, d: D, d_inner: D/2}
  solid: {shape: circle, d: d_solid}
sweep: {D: [60 mm, 450 mm]}
expect:
  - {get: sections.hollow.Z_top, equals: 15/16*pi*D^3/32}
  - {get: sections.solid.Z_top, equals: 15/16*pi*D^3/32}
  - {get: sections.hollow.A, equals: A_hollow}
  - {get: sections.solid.A, equals: weight_ratio*A_hollow}
