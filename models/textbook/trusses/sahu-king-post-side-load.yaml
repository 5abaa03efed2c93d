title: King-post truss with a side load at the apex and a hung load
source: Sahu, Structural Mechanics
description: Rebuilt from the working - 8 kN acts to the right at the apex B and 12 kN hangs from D. The notes stop before BC.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [2, 1.5]
  C: [4, 0]
  D: [2, 0]
members:
  AB: [A, B]
  BC: [B, C]
  AD: [A, D]
  DC: [D, C]
  BD: [B, D]
supports: {A: pin, C: roller}
loads:
  - {node: B, fx: 8}
  - {node: D, fy: -12}
expect:
  - {get: structure.external_indeterminacy, equals: 3 - 3}
  - {get: structure.internal_indeterminacy, equals: 5 - 2*4 + 3}
  - {get: structure.static_indeterminacy, equals: 0}
  - {get: reactions.A.fx, equals: -8}
  - {get: reactions.C.fy, equals: (8*1.5 + 12*2)/4, printed: 3 kN,
     note: "The moment of the 12 kN load about A is left out."}
  - {get: reactions.A.fy, equals: 12 - 9, printed: 9 kN,
     note: "Follows from the other reaction. The member forces that the notes go on with belong to the correct 3 kN."}
  - {get: members.AB.N, equals: -3/0.6}
  - {get: members.AD.N, equals: 8 + 5*0.8}
  - {get: members.DC.N, equals: 8 + 5*0.8}
  - {get: members.BD.N, equals: 12}
  - {get: members.BC.N, equals: -9/0.6}
