title: Timber between steel plates as an equivalent steel section, in symbols
source: ME16A, Chapter Three
description: The timber counts as steel of width b·Et/Es. Where the two meet, their stresses are as their moduli.
units: {force: N, length: mm}
parameters:
  b: 100 mm
  d: 200 mm
  t: 8 mm
  Es: 200 GPa
  Et: 10 GPa
  M: 10 kN*m
  be: b*Et/Es
  I: be*d^3/12 + 2*(b*t^3/12 + b*t*((d + t)/2)^2)
  ss: M*(d/2)/I
materials:
  steel: {E: Es}
  timber: {E: Et}
sections:
  beam:
    shape: compound
    material: steel
    parts:
      - {shape: rectangle, b: b, h: t, at: [0, 0]}
      - {shape: rectangle, b: b, h: d, at: [0, t], material: timber}
      - {shape: rectangle, b: b, h: t, at: [0, t + d]}
nodes:
  A: [0, 0]
  B: [1 m, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, mz: M}
sweep: {d: [120 mm, 350 mm], t: [5 mm, 16 mm], Et: [8 GPa, 14 GPa]}
expect:
  - {get: sections.beam.A, equals: be*d + 2*b*t}
  - {get: sections.beam.I, equals: I}
  - {get: members.AB.sigma, y: -d/2, material: steel, equals: ss}
  - {get: members.AB.sigma, y: -d/2, material: timber, equals: ss*Et/Es}
