title: Shear stress in the flange and web of an I-section
source: Mohanty, Structural Mechanics
description: B and D are the overall width and depth, b and d those of the web. y1 lies in the flange and y2 in the web.
units: {force: N, length: mm}
parameters:
  F: 150 kN
  B: 150 mm
  D: 300 mm
  b: 10 mm
  d: 270 mm
  y1: (D + d)/4
  y2: d/4
  I: (B*D^3 - (B - b)*d^3)/12
sweep: {b: [7 mm, 22 mm], d: [240 mm, 284 mm], y2: [-0.4*d, 0.1*d]}
sections:
  beam: {shape: I, b: B, h: D, tf: (D - d)/2, tw: b}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: members.AB.tau, y: top, equals: 0}
  - {get: members.AB.tau, y: y1, equals: F/(2*I)*(D^2/4 - y1^2)}
  - {get: members.AB.tau, y: d/2, fibre: above, equals: F/(8*I)*(D^2 - d^2)}
  - {get: members.AB.tau, y: d/2, fibre: below, equals: F/(I*b)*B/8*(D^2 - d^2)}
  - {get: members.AB.tau, y: y2, equals: F/(I*b)*(B/8*(D^2 - d^2) + b/2*(d^2/4 - y2^2))}
  - {get: members.AB.tau, y: 0, equals: F/(I*b)*(B/8*(D^2 - d^2) + b*d^2/8)}
  - {get: members.AB.extremes.tau.max, equals: F/(I*b)*(B/8*(D^2 - d^2) + b*d^2/8)}
