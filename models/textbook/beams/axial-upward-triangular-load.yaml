title: Simple beam lifted by a triangular load on part of its span
source: Axial Force, Shear, and Bending Moment
description: >
  Examples 2, 4 and 6. x1 lies under the load and x2 beyond it. The places of sections a-a and b-b are lost
  with the figure, so the equations are checked at several points in each stretch.
units: {force: kN, length: m}
parameters: {x1: 2 m, x2: 4 m}
nodes:
  A: [0, 0]
  B: [5, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: [0, 10], to: 3}
sweep: {x1: [0.5 m, 1.3 m, 2.9 m], x2: [3.2 m, 4.7 m]}
expect:
  - {get: reactions.A.fx, equals: 0}
  - {get: reactions.A.fy, equals: -15*3/5}
  - {get: reactions.B.fy, equals: -15*2/5}
  - {get: members.AB.N, equals: 0}
  - {get: members.AB.V, at: x1, equals: -9 kN + (5 kN/m^2)*x1^2/3}
  - {get: members.AB.M, at: x1, equals: -(9 kN)*x1 + (5 kN/m^2)*x1^3/9}
  - {get: members.AB.V, at: x2, equals: -9 + 15}
  - {get: members.AB.M, at: x2, equals: -(9 kN)*x2 + (15 kN)*(x2 - 2 m)}
