title: Power carried by a turning shaft
source: Mohanty, Structural Mechanics
description: N is the speed in revolutions per minute. With newtons and metres the power is in watts.
units: {force: N, length: m}
parameters: {T: 1500 N*m, N: 150}
sweep: {T: [40 N*m, 2600 N*m], N: [90, 1440]}
sections:
  shaft: {shape: circle, d: 60 mm}
calculations:
  drive: {type: shaft, section: shaft, torque: T, rpm: N}
expect:
  - {get: calculations.drive.power, equals: 2*pi*N*T/(60 s)}
