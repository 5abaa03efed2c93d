title: Base stresses of a 10 m masonry wall in wind
source: Sahu, Structural Mechanics
description: >
  As in the solution, the wind blows on the 1.5 m face. The wall is worked twice, as a cantilever (tension positive)
  and as a gravity wall (compression positive, like the notes). E has no effect.
units: {force: kN, length: m}
materials:
  masonry: {E: 10 GPa, unit_weight: 20}
sections:
  wall: {shape: rectangle, b: 1.5, h: 3}
nodes:
  A: [0, 0]
  B: [0, 10]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {self_weight: true}
  - {member: AB, wx: 1.2*1.5}
calculations:
  wall:
    type: gravity_wall
    profile: [[0, 0], [3, 0], [3, 10], [0, 10]]
    unit_weight: 20
    wind: 1200 N/m^2
expect:
  - {get: reactions.A.fx, equals: -1.2*1.5*10}
  - {get: reactions.A.mz, equals: 18*10/2}
  - {get: sections.wall.Z_top, equals: 1.5*3^2/6}
  - {get: members.AB.sigma, at: 0, y: 0, equals: -20*10}
  - {get: members.AB.sigma, at: 0, y: bottom, equals: -(200 + 90/2.25)}
  - {get: members.AB.sigma, at: 0, y: top, equals: -(200 - 90/2.25)}
  - {get: calculations.wall.pressure_max, equals: 200 + 90/2.25}
  - {get: calculations.wall.pressure_min, equals: 200 - 90/2.25}
