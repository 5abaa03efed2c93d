title: Haunched portal frame
description: >
  A 20 m steel shed in catalogue sections. Each rafter is one member, deepened at the eaves over a fifth of its length.
units: {force: kN, length: m}
parameters:
  span: 20 m
  eaves: 6 m
  rise: 1.75 m
  roof: 0.35 kPa * 6 m
  snow: 0.6 kPa * 6 m
materials:
  S355: {E: 210 GPa, density: 7850 kg/m^3, allowable: 355 MPa}
sections:
  column: IPE 450
  rafter: IPE 360
  knee: {catalogue: IPE 360, h: 700 mm}
nodes:
  A: [0, 0]
  B: [0, eaves]
  C: [span/2, eaves + rise]
  D: [span, eaves]
  E: [span, 0]
members:
  AB: {nodes: [A, B], section: column}
  BC: {nodes: [B, C], section: rafter, haunch: {start: {section: knee, length: 20%}}}
  CD: {nodes: [C, D], section: rafter, haunch: {end: {section: knee, length: 20%}}}
  DE: {nodes: [D, E], section: column}
groups:
  rafters: [BC, CD]
supports: {A: pin, E: pin}
loads:
  - {case: G, self_weight: true}
  - {case: G, member: rafters, wy: -roof}
  - {case: S, member: rafters, wy: -snow, axes: projected}
combinations:
  ULS: 1.35*G + 1.5*S
analysis: {buckling: 1}
expect:
  - {get: structure.static_indeterminacy, equals: 1}
  - {get: reactions.A.fy, case: S, equals: snow*span/2}
  - {get: nodes.C.ux, case: ULS, equals: 0, note: By symmetry}
