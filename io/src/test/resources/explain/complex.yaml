title: A hexagon with its three long diagonals
units: {force: kN, length: m}
defaults: {type: truss}
nodes: {A: [0, 0], B: [4, 0], C: [6, 3], D: [4, 6], E: [0, 5], F: [-1, 2]}
members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E], EF: [E, F], FA: [F, A], AD: [A, D], BE: [B, E], CF: [C, F]}
supports: {A: pin, B: roller}
loads:
  - {node: D, fx: 10}
