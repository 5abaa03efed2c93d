title: Overhanging beam
units: {force: kN, length: m}
materials: {steel: {E: 200 GPa, allowable: 165 MPa}}
sections: {beam: {shape: rectangle, b: 100 mm, h: 300 mm}}
nodes: {A: [0, 0], B: [4, 0], C: [5, 0]}
members: {AB: [A, B], BC: [B, C]}
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -20, to: 2}
  - {member: AB, at: 2, fy: -50}
  - {node: C, fy: -20}
