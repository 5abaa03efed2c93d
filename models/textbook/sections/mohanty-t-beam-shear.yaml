title: Shear stress at the support of a T-beam spanning 4 m
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
sections:
  beam: {shape: T, b: 150, h: 200, tf: 50, tw: 50}
nodes:
  A: [0, 0]
  B: [4 m, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -50 kN/m}
expect:
  - {get: members.AB.extremes.V.max, equals: 50*4000/2}
  - {get: sections.beam.y_bottom, equals: (7500*75 + 7500*175)/15000}
  - {get: sections.beam.y_top, equals: 200 - 125}
  - {get: sections.beam.I, equals: 50*150^3/12 + 7500*50^2 + 150*50^3/12 + 7500*50^2}
  - {get: members.AB.tau, at: 0, y: 25, fibre: above, equals: 100e3*7500*50/(53125000*150)}
  - {get: members.AB.tau, at: 0, y: 25, fibre: below, equals: 100e3*7500*50/(53125000*50)}
  - {get: members.AB.tau, at: 0, y: 0, equals: 100e3*(7500*50 + 50*25^2/2)/(53125000*50)}
  - {get: members.AB.extremes.tau.max, equals: 100e3*(7500*50 + 50*25^2/2)/(53125000*50)}
  - {get: members.AB.tau, at: 0, y: top, equals: 0}
  - {get: members.AB.tau, at: 0, y: bottom, equals: 0}
