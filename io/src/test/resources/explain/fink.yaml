title: Fink roof truss
units: {force: kN, length: m}
defaults: {type: truss}
nodes: {A: [0, 0], B: [2, 1], C: [4, 2], D: [6, 3], E: [8, 4], F: [10, 3], G: [12, 2], H: [14, 1], I: [16, 0],
  J: [2.5, 0], K: [5, 0], L: [11, 0], M: [13.5, 0], N: [6.5, 2], O: [9.5, 2]}
members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E], EF: [E, F], FG: [F, G], GH: [G, H], HI: [H, I],
  AJ: [A, J], JK: [J, K], KL: [K, L], LM: [L, M], MI: [M, I], BJ: [B, J], JC: [J, C], CK: [C, K], CN: [C, N], DN: [D, N], KN: [K, N],
  NE: [N, E], HM: [H, M], MG: [M, G], GL: [G, L], GO: [G, O], FO: [F, O], LO: [L, O], OE: [O, E]}
supports: {A: pin, I: roller}
loads:
  - {node: [B, C, D, E, F, G, H], fy: -10}
