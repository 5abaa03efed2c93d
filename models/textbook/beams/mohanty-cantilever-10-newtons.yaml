title: Wall reactions of a 2 m cantilever carrying 10 N
source: Mohanty, Structural Mechanics
units: {force: N, length: m}
nodes:
  A: [0, 0]
  B: [2, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -10}
expect:
  - {get: reactions.A.fy, equals: 10}
  - {get: reactions.A.mz, equals: 10*2}
  - {get: members.AB.V, equals: 10}
