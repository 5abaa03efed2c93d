title: Shear stress from the moment of the area beyond a level, on a tapering section
source: Mohanty, Structural Mechanics
description: tau = F a ybar/(I b). The level is z below the top of a trapezium, so that the width b changes with it.
units: {force: N, length: mm}
parameters:
  F: 40 kN
  B1: 80 mm   # top
  B2: 140 mm  # bottom
  h: 200 mm
  z: h/2
  yt: h*(B1 + 2*B2)/(3*(B1 + B2))
  I: h^3*(B1^2 + 4*B1*B2 + B2^2)/(36*(B1 + B2))
  b: B1 + (B2 - B1)*z/h
  a: (B1 + b)*z/2
  ybar: yt - z*(B1 + 2*b)/(3*(B1 + b))
sweep: {B1: [30 mm, 190 mm], h: [120 mm, 330 mm], z: [0.2*h, 0.85*h]}
sections:
  beam: {shape: trapezium, b: B2, b_top: B1, h: h}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.y_top, equals: yt}
  - {get: sections.beam.I, equals: I}
  - {get: members.AB.tau, y: yt - z, equals: F*a*ybar/(I*b)}
  - {get: members.AB.tau, y: top, equals: 0}
  - {get: members.AB.tau, y: bottom, equals: 0}
