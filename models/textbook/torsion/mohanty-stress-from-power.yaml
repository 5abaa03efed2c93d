title: Shear stress in a 100 mm shaft carrying 120 kW at 150 rpm
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {d: 100 mm, P: 120 kW, T: P*(60 s)/(2*pi*150)}
sections:
  shaft: {shape: circle, d: d}
calculations:
  drive: {type: shaft, section: shaft, power: P, rpm: 150}
expect:
  - {get: calculations.drive.torque, equals: T}
  - {get: calculations.drive.max_shear, equals: 16*T/(pi*d^3)}  # 38.91 MPa
