title: Reactions of a short beam with a couple and two point loads
source: Axial Force, Shear, and Bending Moment
description: The place of the clockwise couple is lost with the figure and does not affect the reactions.
units: {force: N, length: m}
nodes:
  A: [0, 0]
  B: [0.4, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: 0.1, mz: -200}
  - {member: AB, at: 0.2, fy: -100}
  - {member: AB, at: 0.3, fy: -160}
expect:
  - {get: reactions.A.fx, equals: 0}
  - {get: reactions.B.fy, equals: (200 + 100*0.2 + 160*0.3)/0.4}
  - {get: reactions.A.fy, equals: (-200 + 100*0.2 + 160*0.1)/0.4}
