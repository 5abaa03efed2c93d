title: Continuous beam with a settling support
units: {force: kN, length: m}
parameters: {L: 8 m, w: 25 kN/m, sink: 10 mm, E: 30 GPa, I: 300 mm * (600 mm)^3/12}
materials:
  concrete: {E: E}
sections:
  beam: {shape: rectangle, b: 300 mm, h: 600 mm}
nodes:
  A: [0, 0]
  B: [L, 0]
  C: [2*L, 0]
members:
  AB: [A, B]
  BC: [B, C]
supports: {A: pin, B: roller, C: roller}
loads:
  - {case: floor, member: [AB, BC], wy: -w}
  - {case: settlement, node: B, dy: -sink}
combinations:
  before: {floor: 1}
  after: {floor: 1, settlement: 1}
sweep: {L: [5 m, 11 m]}
expect:
  # From the equation of three moments.
  - {get: members.AB.end.M, case: before, equals: -w*L^2/8}
  - {get: members.AB.end.M, case: after, equals: -w*L^2/8 + 3*E*I*sink/L^2}
  - {get: reactions.B.fy, case: after, equals: 5/4*w*L - 6*E*I*sink/L^3}
