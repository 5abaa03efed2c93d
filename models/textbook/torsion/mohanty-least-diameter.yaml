title: Least diameter of a shaft for 10 kN m at 45 MPa
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  T: 10 kN*m
  tau: 45 MPa
  d: (16*T/(pi*tau))^(1/3)  # 104.2 mm
sections:
  shaft: {shape: circle, d: d}
calculations:
  drive: {type: shaft, section: shaft, torque: T}
expect:
  - {get: calculations.drive.max_shear, equals: 45 MPa}
