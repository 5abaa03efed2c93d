title: Euler load of a column fixed at one end and hinged at the other
source: Mohanty, Structural Mechanics
description: The exact load, and the customary one that takes the effective length as l over the square root of 2.
units: {force: kN, length: m}
parameters:
  l: 4 m
  d: 60 mm
  E: 200 GPa
  I: pi*d^4/64
  P: 1 kN
  kl: 4.493409457909064  # the first positive solution of tan x = x, in radians
sweep: {l: [2.5 m, 7.3 m], d: [50 mm, 90 mm], E: [70 GPa, 210 GPa]}
materials:
  metal: {E: E}
sections:
  rod: {shape: circle, d: d}
nodes:
  A: [0, 0]
  B: [0, l]
members:
  AB: [A, B]
supports: {A: fixed, B: roller_y}
loads:
  - {node: B, fy: -P}
analysis: {buckling: 1}
calculations:
  exact: {type: column, section: rod, material: metal, length: l, ends: fixed-pinned}
  customary: {type: column, section: rod, material: metal, length: l, K: 1/sqrt(2)}
expect:
  - {get: calculations.exact.effective_length, equals: pi*l/kl}
  - get: calculations.exact.euler
    equals: kl^2*E*I/l^2
    printed: 2*pi^2*E*I/l^2
    note: A customary approximation, 19.74 for 20.19, which is 2.2% low.
  - {get: calculations.customary.effective_length, equals: l/sqrt(2)}
  - {get: calculations.customary.euler, equals: 2*pi^2*E*I/l^2}
  - {get: buckling.factors.0, equals: kl^2*E*I/l^2/P, tolerance: 0.0001%}
