title: Three-hinged frame
description: It is statically determinate, so its forces need no material or section.
units: {force: kN, length: m}
parameters: {span: 10 m, eaves: 4 m, crown: 6 m, w: 8 kN/m, H: 12 kN}
nodes:
  A: [0, 0]
  B: [0, eaves]
  C: [span/2, crown]
  D: [span, eaves]
  E: [span, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DE: [D, E]
hinges: [C]
supports: {A: pin, E: pin}
loads:
  - {member: [BC, CD], wy: -w, axes: projected}
  - {node: B, fx: H}
expect:
  - {get: structure.classification, equals: determinate}
  - {get: reactions.E.fy, equals: w*span/2 + H*eaves/span}
  - {get: reactions.E.fx, equals: -(w*span^2/8 + H*eaves/2)/crown}  # moments about C
  - {get: members.BC.end.M, equals: 0}
