title: Thrust of 1.3 m of water on a metre of tank wall
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
nodes:
  base: [0, 0]
  surface: [0, 1.3]
members:
  wall: [base, surface]
supports: {base: fixed}
loads:
  - {member: wall, wx: [9.81*1.3, 0]}
expect:
  - {get: reactions.base.fx, equals: -9.81*1.3^2/2}
