title: Safe uniform load on a beam 300 mm deep
source: Sahu, Structural Mechanics
description: The trial load is 1 N/m, so the load factor is the safe load in N/m. E is not given and has no effect.
units: {force: N, length: mm}
materials:
  steel: {E: 200 GPa, allowable: 120}
sections:
  beam: {I: 8e6, h: 300}
nodes:
  A: [0, 0]
  B: [4 m, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -1 N/m}
expect:
  - {get: sections.beam.y_top, equals: 300/2}
  - {get: sections.beam.Z_top, equals: 8e6/150, printed: 53334.33 mm³,
     note: "One digit is miscopied; the quotient is 53333.33."}
  - {get: members.AB.extremes.M.max, equals: (1 N/m)*(4 m)^2/8}
  - {get: load_factor, equals: 120*(8e6/150)/(4000^2/8)*1000}
