title: Plastic collapse of a portal
description: The combined mechanism, whose hinge in the beam lies a little before midspan.
units: {force: kN, length: m}
parameters:
  L: 8 m
  h: 4 m
  w: 20 kN/m
  H: 25 kN
  Mp: 150 kN*m
materials:
  steel: {E: 210 GPa, yield: 275 MPa}
sections:
  frame: {A: 54 cm^2, I: 8400 cm^4, Mp: Mp}
nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: {AB: [A, B], BC: [B, C], CD: [C, D]}
supports: {A: pin, D: pin}
loads:
  - {member: BC, wy: -w}
  - {node: B, fx: H}
analysis: {collapse: true}
limits:
  plastic: {collapse: 1.25}
expect:
  # Virtual work with hinges at x and at C: factor = 2 Mp L / ((L - x)(H h + w L x / 2)), least at x = L/2 - H h / (w L).
  - {get: collapse.hinges.0.at, equals: L/2 - H*h/(w*L)}
  - {get: collapse.factor, equals: 2*Mp*L/((L/2 + H*h/(w*L))*(H*h/2 + w*L^2/4))}
