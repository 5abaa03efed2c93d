title: Three spans under a truck and a lane load
units: {force: kN, length: m}
materials: {steel: {E: 200 GPa}}
sections: {girder: {shape: rectangle, b: 0.2, h: 1.4}}
nodes: {A: [0, 0], B: [30, 0], C: [70, 0], D: [100, 0]}
members: {AB: [A, B], BC: [B, C], CD: [C, D]}
supports: {A: pin, B: roller, C: roller, D: roller}
groups: {deck: [AB, BC, CD]}
loads:
  - {case: D, member: deck, wy: -25}
  - {case: L, along: deck, axles: [35, 145, 145], spacing: [4.3, [4.3, 9]], lane: 9.3}
combinations:
  strength: 1.25*D + 1.75*L
