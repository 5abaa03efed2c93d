title: A force on an upright bracket gives the beam a couple and an axial force
source: Axial Force, Shear, and Bending Moment
description: The figure is lost. The bracket, of height d, is put at C on a simple beam, and P pulls along the beam at its top.
units: {force: kN, length: m}
parameters: {P: 6 kN, d: 0.5 m, L: 4 m, a: 0.4*L}
nodes:
  A: [0, 0]
  C: [a, 0]
  B: [L, 0]
  D: [a, d]
members:
  AC: [A, C]
  CB: [C, B]
  CD: [C, D]
supports: {A: pin, B: roller}
loads:
  - {node: D, fx: P}
sweep: {P: [2 kN, 35 kN], d: [0.2 m, 1.1 m], a: [0.25*L, 0.7*L]}
expect:
  - {get: members.CD.V, equals: P}
  - {get: members.CD.start.M, equals: -P*d}
  - {get: members.AC.N, equals: P}
  - {get: members.CB.N, equals: 0}
  # The moment in the beam jumps by P·d at C
  - {get: members.AC.end.M, equals: -P*d*a/L}
  - {get: members.CB.start.M, equals: -P*d*a/L + P*d}
