title: Safe pull on a bar whose working stress is the yield stress over a factor of safety
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {P: 10 kN, A: 400 mm^2, yield_stress: 250 MPa, safety: 2}
sweep: {A: [78.5 mm^2, 2500 mm^2], yield_stress: [230 MPa, 415 MPa], safety: [1.5, 3]}
materials:
  steel: {E: 200 GPa, allowable: yield_stress/safety}
sections:
  bar: {A: A}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: {nodes: [A, B], type: truss}
supports: {A: pin, B: roller}
loads:
  - {node: B, fx: P}
expect:
  - {get: members.AB.utilisation, equals: (P/A)/(yield_stress/safety)}
  - {get: load_factor, equals: (yield_stress/safety)*A/P}
