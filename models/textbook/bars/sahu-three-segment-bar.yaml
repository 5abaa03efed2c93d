title: Balancing force and total extension of the bar LMNP
source: Sahu, Structural Mechanics
description: The answer, 350 kN, is applied at M. It is right if the support at L then supplies just the given 50 kN.
units: {force: N, length: mm}
parameters: {P: 500 kN + 50 kN - 200 kN}
materials:
  steel: {E: 200 GPa}
defaults: {type: truss}
nodes:
  L: [0, 0]
  M: [1000, 0]
  N: [2000, 0]
  P: [2600, 0]
members:
  LM: {nodes: [L, M], section: {A: 600}}
  MN: {nodes: [M, N], section: {A: 2400}}
  NP: {nodes: [N, P], section: {A: 1200}}
supports: {L: pin, M: roller, N: roller, P: roller}
loads:
  - {node: M, fx: P}
  - {node: N, fx: -500 kN}
  - {node: P, fx: 200 kN}
expect:
  - {get: reactions.L.fx, equals: -50 kN}
  - {get: members.LM.N, equals: 50 kN}
  - {get: members.MN.N, equals: 200 kN - 500 kN}
  - {get: members.NP.N, equals: 200 kN}
  - {get: nodes.P.ux, equals: (50e3*1000/600 - 300e3*1000/2400 + 200e3*600/1200)/200e3}
