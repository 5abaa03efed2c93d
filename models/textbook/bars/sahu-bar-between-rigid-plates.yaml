title: Square bar held at both ends and loaded part way along
source: Sahu, Structural Mechanics
description: >
  The sizes are those that the solution works with - a side of 2 cm and lengths of 30 and 20 cm.
  The question and its list of data show each of them ten times larger.
units: {force: kgf, length: cm}
materials:
  steel: {E: 2e6}
sections:
  bar: {shape: rectangle, b: 2, h: 2}
nodes:
  A: [0, 50]
  B: [0, 20]
  C: [0, 0]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: fixed, C: fixed}
loads:
  - {node: B, fy: -30 tf}
expect:
  - {get: sections.bar.A, equals: 2^2}
  - {get: reactions.A.fy, equals: 30000*20/50}
  - {get: reactions.C.fy, equals: 30000*30/50}
  - {get: members.AB.elongation, equals: 12000*30/(4*2e6)}
  - {get: members.BC.elongation, equals: -18000*20/(4*2e6)}
