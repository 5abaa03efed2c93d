title: Cantilever with a suspended span
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [3, 0], C: [7, 0]}
members: {CB: [C, B], AB: [A, B]}
hinges: [B]
supports: {A: fixed, C: roller}
loads:
  - {member: CB, at: 2, fy: -20}
