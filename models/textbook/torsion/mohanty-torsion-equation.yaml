title: The torsion equation and torsional rigidity
source: Mohanty, Structural Mechanics
description: tau/R = C theta/l = T/J, entered in turn from the torque, the stress and the twist. C is the shear modulus.
units: {force: N, length: mm}
parameters:
  R: 30 mm
  l: 1.5 m
  C: 80 GPa
  T: 2 kN*m
  tau: 45 MPa
  theta: 0.02  # radians
  J: pi*(2*R)^4/32
sweep: {R: [25 mm, 70 mm], l: [400 mm, 3.2 m], C: [27 GPa, 70 GPa]}
materials:
  metal: {G: C, nu: 0.3}
sections:
  shaft: {shape: circle, d: 2*R}
calculations:
  from_torque: {type: shaft, section: shaft, material: metal, length: l, torque: T}
  from_stress: {type: shaft, section: shaft, material: metal, length: l, max_shear: tau}
  from_twist: {type: shaft, section: shaft, material: metal, length: l, twist: theta}
  rigidity: {type: shaft, section: shaft, material: metal, length: 1 mm, twist: 1}
expect:
  - {get: calculations.from_torque.J, equals: J}
  - {get: calculations.from_torque.max_shear, equals: T*R/J}
  - {get: calculations.from_torque.twist, equals: T*l/(C*J)}
  - {get: calculations.from_stress.torque, equals: tau*J/R}
  - {get: calculations.from_stress.twist, equals: tau*l/(C*R)}
  - {get: calculations.from_twist.torque, equals: C*J*theta/l}
  - {get: calculations.from_twist.max_shear, equals: C*R*theta/l}
  # One radian over one unit of length takes a torque equal to the rigidity C J.
  - {get: calculations.rigidity.torque, equals: C*J/(1 mm)}
