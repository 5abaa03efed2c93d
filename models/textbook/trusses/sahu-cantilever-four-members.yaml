title: Cantilever truss of four members with 10 kN at the tip
source: Sahu, Structural Mechanics
description: Rebuilt from the lever arms in the working - ABD is equilateral with 3 m sides, and C is on the wall above D.
units: {force: kN, length: m}
defaults: {type: truss}
nodes:
  A: [3, 0]
  B: [1.5, 3*sin(60)]
  C: [0, 3*sin(60)]
  D: [0, 0]
members:
  AB: [A, B]
  AD: [A, D]
  BC: [B, C]
  BD: [B, D]
supports: {C: pin, D: pin}
loads:
  - {node: A, fy: -10}
expect:
  - {get: members.AB.N, equals: 10*3/(3*sin(60))}
  - {get: members.AD.N, equals: -10*1.5/(3*sin(60)), printed: -5.75 kN,
     note: "15/2.598 is 5.77."}
  - {get: members.BC.N, equals: 10*3/(3*sin(60))}
  - {get: members.BD.N, equals: -10/sin(60), printed: -11.67 kN,
     note: "Carries the error in AD and a lever arm cut short to 1.29 m."}
