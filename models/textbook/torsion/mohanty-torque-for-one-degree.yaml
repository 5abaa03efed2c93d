title: Torque that twists 1.5 m of a 125 mm shaft by one degree
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
materials:
  metal: {G: 70 GPa, nu: 0.3}  # nu is not given and plays no part
sections:
  shaft: {shape: circle, d: 125}
calculations:
  limit: {type: shaft, section: shaft, material: metal, length: 1.5 m, twist: 1 deg}
expect:
  - get: calculations.limit.torque
    equals: 70e3*(pi*125^4/32)*(pi/180)/1500
    printed: 19.01 kN*m
    note: That is what 0.017 rad gives; one degree is 0.017453 rad and the torque is 19.52 kN m.
