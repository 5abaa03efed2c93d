title: Mean shear stress across a rivet
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 20 kN, d: 16 mm}
sweep: {P: [3 kN, 55 kN], d: [10 mm, 24 mm]}
calculations:
  rivet: {type: section_stress, section: {shape: circle, d: d}, V: P}
expect:
  - {get: calculations.rivet.tau_mean, equals: P/(pi*d^2/4)}
