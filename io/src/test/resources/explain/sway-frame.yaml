title: Portal whose members do not stretch
units: {force: kN, length: m}
materials: {steel: {E: 200 GPa}}
sections: {beam: {I: 50e6 mm^4}}
nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
members: {AB: [A, B], BC: [B, C], DC: [D, C]}
supports: {A: fixed, D: fixed}
loads:
  - {node: B, fx: 21}
