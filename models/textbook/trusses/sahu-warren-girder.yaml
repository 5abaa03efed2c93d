title: Warren girder of two 3 m bays, by sections
source: Sahu, Structural Mechanics
description: Rebuilt from the lever arms in the working. The notes call the right-hand reaction R_B; it acts at D.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [1.5, 3*sin(60)]
  C: [4.5, 3*sin(60)]
  D: [6, 0]
  E: [3, 0]
members:
  AB: [A, B]
  AE: [A, E]
  BC: [B, C]
  BE: [B, E]
  CE: [C, E]
  CD: [C, D]
  ED: [E, D]
supports: {A: pin, D: roller}
loads:
  - {node: B, fy: -2}
  - {node: C, fy: -4}
expect:
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.internal_indeterminacy, equals: 7 - 2*5 + 3}
  - {get: structure.static_indeterminacy, equals: 0}
  - {get: reactions.D.fy, equals: (2*1.5 + 4*4.5)/6, printed: 3.6 kN,
     note: "21/6 is 3.5."}
  - {get: reactions.A.fy, equals: 6 - 3.5, printed: 2.4 kN,
     note: "Follows from the other reaction; the later steps use the correct 2.5."}
  - {get: members.AB.N, equals: -2.5/sin(60)}
  - {get: members.AE.N, equals: 2.5*1.5/(3*sin(60)), printed: 1.830 kN,
     note: "3.75/2.598 is 1.443."}
  - {get: members.BC.N, equals: -(2.5*3 - 2*1.5)/(3*sin(60))}
  - {get: members.BE.N, equals: (2.5 - 2)/sin(60), printed: 2.300 kN,
     note: "Only the 2 kN load's term of the moment equation is kept."}
  - {get: members.ED.N, equals: (2.5*4.5 - 2*3)/(3*sin(60))}
  - {get: members.CE.N, equals: -(2.5 - 2)/sin(60), printed: 0.576 kN tension,
     note: "The moment equation gives a negative force, so the member is a strut."}
  - {get: members.CD.N, equals: -3.5/sin(60), printed: 13.09 kN,
     note: "The last cut, labelled CE a second time, has the right equation for CD; it solves to -10.5/2.598."}
