title: Polar second moments of solid and hollow shafts
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {D: 80 mm, d: 50 mm}
sweep: {D: [65 mm, 240 mm], d: [12 mm, 60 mm]}
sections:
  solid: {shape: circle, d: d}
  hollow: {shape: tube, d: D, d_inner: d}
expect:
  - {get: sections.solid.J, equals: pi*d^4/32}
  - {get: sections.hollow.J, equals: pi*(D^4 - d^4)/32}
