title: Pitched portal frame
description: A steel shed on pinned feet, with frames 6 m apart.
units: {force: kN, length: m}
parameters:
  span: 15 m
  eaves: 5 m
  rise: 1.5 m
  snow: 0.6 kPa * 6 m
  wind: 0.5 kPa * 6 m
materials:
  steel: {E: 210 GPa, unit_weight: 77 kN/m^3, allowable: 275 MPa}
sections:
  column: {shape: I, b: 180 mm, h: 400 mm, tf: 13.5 mm, tw: 8.6 mm}
  rafter: {shape: I, b: 170 mm, h: 360 mm, tf: 12.7 mm, tw: 8 mm}
nodes:
  A: [0, 0]
  B: [0, eaves]
  C: [span/2, eaves + rise]
  D: [span, eaves]
  E: [span, 0]
members:
  AB: {nodes: [A, B], section: column}
  BC: {nodes: [B, C], section: rafter}
  CD: {nodes: [C, D], section: rafter}
  DE: {nodes: [D, E], section: column}
supports: {A: pin, E: pin}
loads:
  - {case: dead, self_weight: true}
  - {case: dead, member: [BC, CD], wy: -1.8}
  - {case: snow, member: [BC, CD], wy: -snow, axes: projected}
  - {case: wind, member: AB, wx: wind}
  - {case: wind, member: DE, wx: wind/2}
combinations:
  gravity: {dead: 1.35, snow: 1.5}
  sway: {dead: 1.35, snow: 0.75, wind: 1.5}
expect:
  - {get: structure.static_indeterminacy, equals: 1}
  - {get: reactions.A.fy, case: snow, equals: snow*span/2}
  - {get: reactions.E.fy, case: wind, equals: 1.5*wind*eaves^2/2/span}
