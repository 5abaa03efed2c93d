title: Greatest and least stress in a stepped round bar
source: Sahu, Structural Mechanics
description: The lengths are lost with the figure and do not affect the stresses.
units: {force: N, length: mm}
sections:
  thin: {shape: circle, d: 20}
  thick: {shape: circle, d: 30}
nodes:
  A: [0, 0]
  B: [200, 0]
  C: [400, 0]
members:
  AB: {nodes: [A, B], section: thin}
  BC: {nodes: [B, C], section: thick}
supports: {C: fixed}
loads:
  - {node: A, fx: -35 kN}
expect:
  - {get: sections.thin.A, equals: pi/4*20^2, printed: 2270 mm²,
     note: "π is taken as 22.7 in place of 22/7."}
  - {get: sections.thick.A, equals: pi/4*30^2, printed: 5107.5 mm²,
     note: "π is taken as 22.7 in place of 22/7."}
  - {get: members.AB.sigma, equals: 35e3/(pi/4*20^2), printed: 15.48 N/mm²,
     note: "Follows from the wrong area."}
  - {get: members.BC.sigma, equals: 35e3/(pi/4*30^2), printed: 6.852 N/mm²,
     note: "Follows from the wrong area."}
