title: Direct stress in a bar that is pulled or pushed
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 50 kN, A: 400 mm^2}
sweep: {P: [800 N, 120 kN], A: [78.5 mm^2, 2500 mm^2]}
sections:
  bar: {A: A}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: {nodes: [A, B], type: truss}
supports: {A: pin, B: roller}
loads:
  - {case: pull, node: B, fx: P}
  - {case: push, node: B, fx: -P}
expect:
  - {case: pull, get: members.AB.N, equals: P}
  - {case: pull, get: members.AB.sigma, equals: P/A}
  - {case: push, get: members.AB.N, equals: -P}
  - {case: push, get: members.AB.sigma, equals: -P/A}
