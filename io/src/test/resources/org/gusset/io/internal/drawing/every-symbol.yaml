title: Every symbol
units: {force: kN, length: m}
materials: {steel: {E: 200 GPa, alpha: 1.2e-5, unit_weight: 77 kN/m^3}}
sections: {box: {shape: box, b: 150 mm, h: 250 mm, t: 8 mm}}
nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0], E: [8, 4], F: [8, 0], G: [11, 2], H: [12, 6], J: [0, 7], K: [4, 7]}
members:
  AB: [A, B]
  BC: {nodes: [B, C], end_springs: {start: 5000}}
  DC: {nodes: [D, C], hinges: end}
  CE: [C, E]
  FE: {nodes: [F, E], type: rigid}
  EG: [E, G]
  EH: {nodes: [E, H], type: spring, k: 800}
  JK: [J, K]
  KE: {nodes: [K, E], type: truss}
  CK: [C, K]
supports:
  A: fixed
  D: {type: pin, rz: 3000}
  F: {x: 2000, y: 9000}
  G: {type: roller, angle: 30}
  H: pin
  J: guided_y
loads:
  - {case: forces, member: BC, wy: [-4, -12]}
  - {case: forces, member: CE, wy: [0, -10, 0]}
  - {case: forces, member: AB, wx: [6, 0]}
  - {case: forces, member: EG, wy: -5, axes: local}
  - {case: forces, member: DC, wy: -2}
  - {case: forces, member: JK, at: 2, force: 20, angle: -60}
  - {case: forces, member: FE, at: 2, mz: 15}
  - {case: forces, node: K, fx: 8, fy: -12}
  - {case: strains, member: BC, temperature: 30, gradient: 10}
  - {case: strains, member: KE, misfit: -3 mm}
  - {case: strains, node: A, dy: -10 mm, drz: 0.002}
  - {case: strains, self_weight: true}
