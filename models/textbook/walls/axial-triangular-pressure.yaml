title: Resultant of a liquid's pressure on a wall
source: Axial Force, Shear, and Bending Moment
description: The load grows from nothing at the surface to q0 at the bottom. The base moment places the resultant at h/3.
units: {force: N, length: m}
parameters: {q0: 20000 N/m, h: 2 m}
nodes:
  bottom: [0, 0]
  surface: [0, h]
members:
  wall: [bottom, surface]
supports: {bottom: fixed}
loads:
  - {member: wall, wx: [q0, 0]}
sweep: {q0: [4500 N/m, 60000 N/m], h: [0.7 m, 5.5 m]}
expect:
  - {get: reactions.bottom.fx, equals: -q0*h/2}
  - {get: reactions.bottom.mz, equals: (q0*h/2)*(h/3)}
