title: Three-hinged trussed arch
units: {force: kN, length: m}
defaults: {type: truss}
nodes: {A: [0, 0], B: [0, 4], P: [2, 3], C: [6, 5], Q: [10, 3], D: [12, 4], E: [12, 0]}
members: {AB: [A, B], AP: [A, P], BP: [B, P], BC: [B, C], PC: [P, C], CQ: [C, Q], CD: [C, D], QD: [Q, D], QE: [Q, E], DE: [D, E]}
supports: {A: pin, E: pin}
loads:
  - {node: C, fy: -30}
