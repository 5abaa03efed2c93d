title: Total of a uniform and of a triangular load, and where each acts
source: Mohanty, Structural Mechanics
description: The wall of a cantilever reports the total load and its moment, hence its lever arm.
units: {force: N, length: m}
parameters: {w: 300 N/m, L: 4 m}
sweep: {w: [25 N/m, 1800 N/m], L: [1.5 m, 7.3 m]}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {case: uniform, member: AB, wy: -w}
  - {case: triangular, member: AB, wy: [0, -w]}
expect:
  - {case: uniform, get: reactions.A.fy, equals: w*L}
  - {case: uniform, get: reactions.A.mz, equals: (w*L)*(L/2)}
  - {case: triangular, get: reactions.A.fy, equals: w*L/2}
  - {case: triangular, get: reactions.A.mz, equals: (w*L/2)*(2*L/3)}
