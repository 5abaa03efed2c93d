title: Two bars side by side share a load, in symbols
source: Sahu, Structural Mechanics
description: m is the modular ratio. The stress s2 follows from P = s1·A1 + s2·A2 with s1 = m·s2.
units: {force: N, length: mm}
parameters:
  P: 80 kN
  L: 1.2 m
  A1: 300 mm^2
  A2: 700 mm^2
  E1: 200 GPa
  E2: 110 GPa
  m: E1/E2
  s2: P/(m*A1 + A2)
materials:
  first: {E: E1}
  second: {E: E2}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [0, -L]
members:
  bar1: {nodes: [A, B], material: first, section: {A: A1}}
  bar2: {nodes: [A, B], material: second, section: {A: A2}}
supports: {A: pin, B: roller_y}
loads:
  - {node: B, fy: -P}
sweep: {P: [15 kN, -120 kN], A1: [90 mm^2, 1500 mm^2], E2: [14 GPa, 70 GPa]}
expect:
  - {get: members.bar1.sigma, equals: m*s2}
  - {get: members.bar2.sigma, equals: s2}
  - {get: members.bar1.N, equals: m*s2*A1}
  - {get: members.bar2.N, equals: P - m*s2*A1}
  - {get: members.bar1.elongation, equals: s2*L/E2}
  - {get: members.bar2.elongation, equals: s2*L/E2}
