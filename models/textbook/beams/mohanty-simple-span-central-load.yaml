title: Shear and moment in a simple span loaded at its middle
source: Mohanty, Structural Mechanics
description: x1 (in AC) and x2 (in CB) are measured from A.
units: {force: kN, length: m}
parameters: {W: 30 kN, L: 6 m, x1: L/4, x2: L - x1/2}
sweep: {W: [2.5 kN, 85 kN], L: [2 m, 7.3 m], x1: [0.1*L, 0.45*L]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: L/2, fy: -W}  # C
expect:
  - {get: reactions.A.fy, equals: W/2}
  - {get: reactions.B.fy, equals: W/2}
  - {get: members.AB.V, at: 0, equals: W/2}
  - {get: members.AB.V, at: x1, equals: W/2}
  - {get: members.AB.V, at: L/2, side: left, equals: W/2}
  - {get: members.AB.V, at: L/2, side: right, equals: -W/2}
  - {get: members.AB.V, at: x2, equals: -W/2}
  - {get: members.AB.V, at: L, equals: -W/2}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: x1, equals: W*x1/2}
  - {get: members.AB.M, at: L/2, equals: W*L/4}
  - {get: members.AB.M, at: x2, equals: -W*x2/2 + W*L/2}
  - {get: members.AB.M, at: L, equals: 0}
