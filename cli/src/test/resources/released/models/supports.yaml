title: Every kind of support, under separate beams with no material
nodes: {A: [0, 0], B: [4, 0], C: [0, 2], D: [4, 2], E: [6, 0], F: [6, 4], G: [8, 0], H: [8, 4], I: [0, 5], J: [4, 5]}
members: {AB: [A, B], CD: [C, D], EF: [E, F], GH: [G, H], IJ: [I, J]}
supports:
  A: pin
  B: «roller|rollers|{type: roller}|{y: fixed}»
  C: «guided_y|guided y|guided-y»
  D: roller
  E: pin
  F: «roller_y|roller-y|Roller Y»
  G: guided
  H: roller_y
  I: pin
  J: {type: roller, angle: 30}
loads:
  - {member: [AB, CD, IJ], wy: -1}
  - {member: [EF, GH], wx: 1}
