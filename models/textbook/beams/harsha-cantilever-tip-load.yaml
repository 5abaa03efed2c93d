title: Cantilever built in on the right and loaded at its tip
source: Harsha, Strength of Materials, lecture 25
description: With the free end on the left the shear is negative. x is measured from that end.
units: {force: kN, length: m}
parameters: {W: 10 kN, l: 3 m, x: l/2}
sweep: {W: [2.5 kN, 40 kN], l: [1.2 m, 7.3 m], x: [0.15*l, 0.8*l]}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: [A, B]
supports: {B: fixed}
loads:
  - {node: A, fy: -W}
expect:
  - {get: reactions.B.fy, equals: W}
  - {get: members.AB.V, equals: -W}
  - {get: members.AB.M, at: 0, equals: 0}
  - {get: members.AB.M, at: x, equals: -W*x}
  - {get: members.AB.extremes.M.min, equals: -W*l}
  - {get: members.AB.extremes.M.min_at, equals: l}
