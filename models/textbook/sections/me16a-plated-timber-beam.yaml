title: Moment of resistance of a timber beam with steel plates above and below
source: ME16A, Chapter Three
description: >
  Rebuilt from the working - timber 60 by 80 mm between plates 60 by 10 mm. The beam is given its moment of
  resistance MR, and the steel must just reach its allowable stress.
units: {force: N, length: mm}
parameters:
  fs: 150 N/mm^2
  be: 60 mm*14000/210000
  I: 2*((60 mm)*(10 mm)^3/12 + (600 mm^2)*(45 mm)^2) + be*(80 mm)^3/12
  MR: fs*I/(50 mm)
materials:
  steel: {E: 210000, allowable: fs}
  timber: {E: 14000}
sections:
  beam:
    shape: compound
    material: steel
    parts:
      - {shape: rectangle, b: 60, h: 10, at: [0, 0]}
      - {shape: rectangle, b: 60, h: 80, at: [0, 10], material: timber}
      - {shape: rectangle, b: 60, h: 10, at: [0, 90]}
nodes:
  A: [0, 0]
  B: [1 m, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, mz: MR}
expect:
  - {get: sections.beam.A, equals: 2*60*10 + 4*80}
  - {get: sections.beam.I, equals: I}
  - {get: load_factor, equals: 1}
  - {get: members.AB.sigma, y: bottom, material: steel, equals: 150}
  - {get: members.AB.sigma, y: -40, material: timber, equals: 150*14000/210000*4/5}
