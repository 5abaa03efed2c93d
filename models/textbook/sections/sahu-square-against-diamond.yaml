title: A square beam is √2 times as strong laid flat as on its corner
source: Sahu, Structural Mechanics
description: The flat square carries √2 times the moment on the diamond, and both reach the same stress.
units: {force: N, length: mm}
parameters: {a: 100 mm, sigma: 120 MPa, c: a/sqrt(2), M2: sigma*a^3/(6*sqrt(2)), M1: sqrt(2)*M2}
sections:
  square: {shape: rectangle, b: a, h: a}
  diamond: {shape: polygon, points: [[0, -c], [c, 0], [0, c], [-c, 0]]}
nodes:
  A: [0, 0]
  B: [1000, 0]
  C: [0, 500]
  D: [1000, 500]
members:
  flat: {nodes: [A, B], section: square}
  on_corner: {nodes: [C, D], section: diamond}
supports: {A: fixed, C: fixed}
loads:
  - {node: B, mz: M1}
  - {node: D, mz: M2}
sweep: {a: [40 mm, 225 mm], sigma: [8 MPa, 165 MPa]}
expect:
  - {get: sections.square.I, equals: a^4/12}
  - {get: sections.square.Z_top, equals: a^3/6, printed: a^3/3,
     note: "A slip in the working; the final ratio uses a³/6."}
  - {get: sections.diamond.I, equals: a^4/12}
  - {get: sections.diamond.Z_top, equals: a^3/(6*sqrt(2))}
  - {get: members.flat.sigma, y: bottom, equals: sigma}
  - {get: members.on_corner.sigma, y: bottom, equals: sigma}
