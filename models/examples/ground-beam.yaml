title: Ground beam under two columns
description: A strip footing on a Winkler bed. The bed's stiffness is the modulus of subgrade reaction times the width.
units: {force: kN, length: m}
parameters:
  width: 1.2 m
  subgrade: 30 MN/m^3
  left: 650 kN
  right: 900 kN
materials:
  concrete: {E: 30 GPa}
sections:
  strip: {shape: rectangle, b: width, h: 600 mm}
nodes: {A: [0, 0], B: [1.5, 0], C: [7.5, 0], D: [9.5, 0]}
members:
  strip: {nodes: [A, B, C, D], foundation: subgrade*width}
supports: {A: roller_y} # the bed does not hold the beam along its length
loads:
  - {node: B, fy: -left}
  - {node: C, fy: -right}
expect:
  - {get: members.strip.foundation_force, equals: left + right}
  - {get: members.strip.end.M, equals: 0}
