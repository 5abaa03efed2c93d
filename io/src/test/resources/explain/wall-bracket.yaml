title: Wall bracket of frame members, loaded along its arm
units: {force: kN, length: m}
nodes: {A: [0, 3], B: [0, 0], C: [4, 0]}
members: {tie: [A, C], arm: [B, C]}
hinges: [C]
supports: {A: pin, B: pin}
loads:
  - {member: arm, wy: -6}
