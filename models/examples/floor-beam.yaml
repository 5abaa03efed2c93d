title: Floor beam
units: {force: kN, length: m}
parameters: {L: 7 m}
materials:
  steel: {E: 210 GPa, density: 7850 kg/m^3, allowable: 235 MPa}
sections: {beam: IPE 400}
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: [A, B]}
supports: {A: pin, B: roller}
loads:
  - {case: G, self_weight: true}
  - {case: G, member: AB, wy: -6}
  - {case: Q, member: AB, wy: -10}
combinations: {ULS: 1.35*G + 1.5*Q, SLS: G + Q}
limits:
  strength: {utilisation: 1, in: ULS}
  floor: {deflection_ratio: 360, in: SLS}
size: {beam: IPE}
