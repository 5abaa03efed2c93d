title: Safe torque of a 50 mm shaft at 40 MPa
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
sections:
  shaft: {shape: circle, d: 50}
calculations:
  limit: {type: shaft, section: shaft, max_shear: 40 MPa}
expect:
  - {get: calculations.limit.torque, equals: pi*40*50^3/16}  # 0.982 kN m
