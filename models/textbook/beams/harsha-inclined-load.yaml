title: Components of a 10 kN load inclined at 30 degrees to the beam
source: Harsha, Strength of Materials, lecture 25
description: The beam is not given. A cantilever is used because its wall reports the two components directly.
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [2, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, force: 10, angle: 180 + 30}  # down and toward the wall
expect:
  - {get: reactions.A.fy, equals: 10*sin(30)}
  - get: reactions.A.fx
    equals: 10*cos(30)
    printed: 5.7
    note: 10 cos 30 is 8.66.
  - {get: members.AB.V, equals: 10*sin(30)}
  - {get: members.AB.N, equals: -10*cos(30)}
