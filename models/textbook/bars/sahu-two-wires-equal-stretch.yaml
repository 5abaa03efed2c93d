title: The steel wire that stretches as much as a 2 mm copper one
source: Sahu, Structural Mechanics
description: >
  The answer, √2 mm, is entered as the steel wire's diameter, and both wires are expected to stretch alike whatever
  their common load and length. The last line of the notes reads 12, evidently for √2.
units: {force: N, length: mm}
parameters:
  P: 100 N
  L: 1 m
  Es: 200 GPa
  Ec: 100 GPa
  dc: 2 mm
  ds: dc*sqrt(Ec/Es)
materials:
  steel: {E: Es}
  copper: {E: Ec}
nodes:
  A: [0, 0]
  B: [0, -L]
  C: [100, 0]
  D: [100, -L]
members:
  steel_wire: {nodes: [A, B], material: steel, section: {shape: circle, d: ds}}
  copper_wire: {nodes: [C, D], material: copper, section: {shape: circle, d: dc}}
supports: {A: fixed, C: fixed}
loads:
  - {node: [B, D], fy: -P}
sweep: {P: [40 N, 250 N], L: [0.5 m, 3 m]}
expect:
  - {get: members.copper_wire.elongation, equals: P*L/(pi/4*dc^2*Ec)}
  - {get: members.steel_wire.elongation, equals: P*L/(pi/4*dc^2*Ec)}
