title: Fink roof truss
units: {force: kN, length: m}
parameters: {span: 12 m, rise: 3 m, P: 10 kN}
materials:
  steel: {E: 210 GPa, allowable: {tension: 165 MPa, compression: 80 MPa}}
sections:
  tube: {shape: tube, d: 76.1 mm, t: 3.2 mm}
defaults: {type: truss}
nodes:
  A: [0, 0]
  B: [span/4, rise/2]
  C: [span/2, rise]
  D: [3*span/4, rise/2]
  E: [span, 0]
  F: [2*span/3, 0]
  G: [span/3, 0]
members:
  AB: [A, B]
  BC: [B, C]
  CD: [C, D]
  DE: [D, E]
  AG: [A, G]
  GF: [G, F]
  FE: [F, E]
  BG: [B, G]
  GC: [G, C]
  CF: [C, F]
  FD: [F, D]
supports: {A: pin, E: roller}
loads:
  - {node: [B, C, D], fy: -P}
  - {node: [A, E], fy: -P/2}
expect:
  - {get: structure.truss, equals: perfect}
  - {get: members.AG.N, equals: 1.5*P*(span/2)/rise}  # joint A
  - {get: members.GF.N, equals: (1.5*P*span/2 - P*span/4)/rise}  # moments about C
