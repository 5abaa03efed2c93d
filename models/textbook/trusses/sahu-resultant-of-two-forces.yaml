title: Size and direction of the resultant of two forces
source: Sahu, Structural Mechanics
description: >
  A tie is laid along the direction that the parallelogram law gives. It takes the whole resultant,
  and the roller that steadies its end takes nothing.
units: {force: kN, length: m}
parameters:
  L: 1 m
  F1: 8 kN
  F2: 5 kN
  theta: 60 deg
  alpha: atan(F2*sin(theta)/(F1 + F2*cos(theta)))
nodes:
  A: [0, 0]
  B: [L*cos(alpha), L*sin(alpha)]
members:
  AB: {nodes: [A, B], type: truss}
supports:
  A: pin
  B: {type: roller, angle: alpha}
loads:
  - {node: B, fx: F1}
  - {node: B, force: F2, angle: theta}
sweep: {F2: [3 kN, 12 kN], theta: [25 deg, 90 deg, 120 deg]}
expect:
  - {get: members.AB.N, equals: sqrt(F1^2 + F2^2 + 2*F1*F2*cos(theta))}
  - {get: reactions.B.fx, equals: 0}
  - {get: reactions.B.fy, equals: 0}
