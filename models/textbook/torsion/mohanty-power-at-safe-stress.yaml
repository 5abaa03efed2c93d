title: Power of a 60 mm shaft at 150 rpm and 50 MPa
source: Mohanty, Structural Mechanics
units: {force: kN, length: m}
parameters: {d: 60 mm, tau: 50 MPa, T: pi*tau*d^3/16}
sections:
  shaft: {shape: circle, d: d}
calculations:
  limit: {type: shaft, section: shaft, max_shear: tau, rpm: 150}
expect:
  - {get: calculations.limit.torque, equals: T}
  - {get: calculations.limit.power, equals: 2*pi*150*T/(60 s)}  # 33.3 kW
