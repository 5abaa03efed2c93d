title: Thrust on the side of a tank holding two liquids
source: Sahu, Structural Mechanics
description: >
  The side is 1.5 m wide. The upper 0.5 m of liquid weighs 10 kN/m³ and the lower 0.5 m, as in the solution, 20 kN/m³.
  The three cases are the three parts of the pressure diagram. The notes stop before the line of action;
  it is 0.3 m above the floor, the base moment over the thrust.
units: {force: kN, length: m}
nodes:
  floor: [0, 0]
  surface: [0, 1]
members:
  side: [floor, surface]
supports: {floor: fixed}
loads:
  - {case: P1, member: side, wx: [10*0.5*1.5, 0], from: 0.5}
  - {case: P2, member: side, wx: 10*0.5*1.5, to: 0.5}
  - {case: P3, member: side, wx: [20*0.5*1.5, 0], to: 0.5}
combinations:
  total: {P1: 1, P2: 1, P3: 1}
expect:
  - {get: reactions.floor.fx, case: P1, equals: -5*0.5/2*1.5}
  - {get: reactions.floor.fx, case: P2, equals: -5*0.5*1.5}
  - {get: reactions.floor.fx, case: P3, equals: -10*0.5/2*1.5}
  - {get: reactions.floor.fx, case: total, equals: -(1.875 + 3.75 + 3.75)}
  - {get: reactions.floor.mz, case: total, equals: 1.875*(0.5 + 0.5/3) + 3.75*0.5/2 + 3.75*0.5/3}
