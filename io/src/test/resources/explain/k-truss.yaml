title: K-truss of four panels
units: {force: kN, length: m}
defaults: {type: truss}
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 6], G: [8, 6], H: [12, 6], K: [4, 3], J: [12, 3]}
members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E], AF: [A, F], FG: [F, G], GH: [G, H], HE: [H, E], BK: [B, K], KF: [K, F],
  KC: [K, C], KG: [K, G], CG: [C, G], JC: [J, C], JG: [J, G], DJ: [D, J], JH: [J, H]}
supports: {A: pin, E: roller}
loads:
  - {node: [B, C, D], fy: -12}
