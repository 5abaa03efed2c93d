# bin/gusset runs this once, to learn which classes a small model needs.
title: Rehearsal
description: A propped beam with a tie.
units: {force: kN, length: m}
parameters: {w: 20 kN/m, L: 4}
materials:
  steel: {E: 200 GPa, nu: 0.3, density: 7850 kg/m^3, allowable: 165 MPa}
sections:
  beam: {shape: I, b: 150 mm, h: 300 mm, tf: 12 mm, tw: 8 mm}
  rod: {shape: circle, d: 20 mm}
  plate: {shape: rectangle, b: 0.1, h: 0.2}
  bar: {A: 500 mm^2}
defaults: {section: beam}
nodes:
  A: [0, 0]
  B: [L, 0]
  C: [L + 1, 0]
  D: [0, L*cos(60)]
members:
  AB: [A, B]
  BC: {nodes: [B, C], section: plate}
  CD: {nodes: [C, D], type: truss, section: rod}
  BD: {nodes: [B, D], type: truss, section: bar}
supports: {A: fixed, B: roller, D: {type: pin}}
loads:
  - {member: AB, wy: -w, to: 50%, case: dead}
  - {member: AB, at: 2, fy: -50, case: live}
  - {node: C, fx: -30, fy: -20, case: live}
  - {member: [AB, BC], wy: -1, axes: projected, case: live}
  - {self_weight: true, case: dead}
combinations:
  ULS: {dead: 1.35, live: 1.5}
  SLS: {dead: 1, live: 1}
calculations:
  web: {type: plane_stress, sx: 80 MPa, txy: 30 MPa}
sweep: {L: [5]}
expect:
  - {get: structure.stable, equals: true}
  - {get: reactions.B.fx, case: live, equals: 0}
  - {get: members.CD.M, case: ULS, at: 0, equals: 0}
