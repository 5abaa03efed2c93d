title: Simple span of 8 m with two point loads and a uniform load on its right half
source: Mohanty, Structural Mechanics
description: x1 (in AC) and x2 (in CD) are measured from A, x3 (in BD) from B.
units: {force: kN, length: m}
parameters: {x1: 1 m, x2: 3 m, x3: 2 m}
sweep: {x1: [0.4 m, 1.7 m], x2: [2.2 m, 3.9 m], x3: [0.6 m, 3.3 m]}
nodes:
  A: [0, 0]
  B: [8, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: 2, fy: -25}  # C
  - {member: AB, at: 4, fy: -15}  # D
  - {member: AB, wy: -7.5, from: 4}
expect:
  - {get: reactions.A.fy, equals: (25*6 + 15*4 + 7.5*4*2)/8}
  - {get: reactions.B.fy, equals: (25*2 + 15*4 + 7.5*4*6)/8}
  - {get: members.AB.V, at: 0, equals: 33.75}
  - {get: members.AB.V, at: 2, side: left, equals: 33.75}
  - {get: members.AB.V, at: 2, side: right, equals: 33.75 - 25}
  - {get: members.AB.V, at: 4, side: left, equals: 33.75 - 25}
  - {get: members.AB.V, at: 4, side: right, equals: 33.75 - 25 - 15}
  - get: members.AB.V
    at: 8
    equals: 33.75 - 25 - 15 - 7.5*4
    printed: 36.25
    note: The minus sign is lost in the result; the equation just above it gives -36.25.
  - {get: members.AB.M, at: 2, equals: 33.75*2}
  - {get: members.AB.M, at: 4, equals: 33.75*4 - 25*2}
  - {get: members.AB.M, at: x1, equals: 33.75 kN * x1}
  - {get: members.AB.M, at: x2, equals: 8.75 kN * x2 + 50 kN*m}
  - {get: members.AB.V, at: 8 m - x3, equals: -36.25 kN + 7.5 kN/m * x3}
  - {get: members.AB.M, at: 8 m - x3, equals: 36.25 kN * x3 - 3.75 kN/m * x3^2}
