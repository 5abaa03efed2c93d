title: A braced frame on a sloping ground beam that lifts off, in second order
source: An independent finite-element program, with polynomials of degree 8 on a fine mesh
description: >
  The ground beam is haunched, drawn backward and pinned to the middle column. The roof beam tapers and deforms in shear, one column
  slides at its head, and a turned stop closes its gap and has settled.
units: {force: kN, length: m}
materials:
  s: {E: 200000000, G: 80000000, density: 7.85, alpha: 0.000012}
nodes: {A: [0, 0], B: [6, 0.75], C: [12, 1.5], D: [0, 5], E: [6, 5], F: [12, 5]}
members:
  ground:
    nodes: [C, B, A]
    pivots: [B]
    section: {shape: rectangle, b: 0.1, h: 0.15}
    haunch: {start: {section: {shape: rectangle, b: 0.1, h: 0.3}, length: 20%}}
    foundation: {k: 20000, only: compression}
  roof:
    nodes: [D, E, F]
    section: [{shape: rectangle, b: 0.08, h: 0.3, As: 0.002}, {shape: rectangle, b: 0.08, h: 0.15, As: 0.001}]
  left: {nodes: [A, D], section: {shape: rectangle, b: 0.08, h: 0.15}}
  middle: {nodes: [E, B], section: {shape: rectangle, b: 0.08, h: 0.15}}
  right: {nodes: [C, F], section: {shape: rectangle, b: 0.08, h: 0.15}, releases: {end: [V]}}
  AE: {nodes: [A, E], type: truss, section: {A: 0.0003}, only: tension}
  DB: {nodes: [D, B], type: truss, section: {A: 0.0003}, only: tension}
supports:
  A: {x: fixed}
  C: {y: fixed, angle: 20, only: up, gap: 0.001}
loads:
  - {member: roof, wy: [-10, -25], from: 10%, to: 90%}
  - {member: roof, temperature: 20, gradient: 15}
  - {member: ground, at: 37%, fy: -5}
  - {node: D, fx: 30, fy: -150}
  - {node: F, fy: -200}
  - {node: C, dy: -0.002}
analysis: {second_order: true}
tolerance: 0.0001%
expect:
  - {get: nodes.F.ux, equals: -0.00116859948}
  - {get: nodes.B.uy, equals: -0.00377896759}
  - {get: reactions.C.fy, equals: 172.643162}
  - {get: members.roof.M, at: 3, equals: 29.9540963}
  - {get: members.right.v, at: 100%, equals: 0.0111114162}
  - {get: members.ground.p, at: 6, equals: -71.788924}
  - {get: members.ground.extremes.p.max, equals: 0}
  - {get: members.DB.slack, equals: true}
  - {get: reactions.C.open, equals: false}
