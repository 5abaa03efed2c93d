title: Simple beam of 10 ft with an inclined 5 kip load at midspan
source: Axial Force, Shear, and Bending Moment
description: >
  The equations show 4 kip acting down, which leaves 3 kip along the beam. Its sense is lost with the figure;
  it is taken to push toward the pin at A. x1 lies left of the load and x2 right of it.
units: {force: kip, length: ft}
parameters: {x1: 2 ft, x2: 7 ft}
nodes:
  A: [0, 0]
  B: [10, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: 5, force: -5, angle: atan(4/3)}
sweep: {x1: [0.5 ft, 4.4 ft], x2: [5.6 ft, 9 ft]}
expect:
  - {get: reactions.A.fx, equals: 5*3/5}
  - {get: reactions.A.fy, equals: 4/2}
  - {get: reactions.B.fy, equals: 4/2}
  - {get: members.AB.N, at: x1, equals: -3}
  - {get: members.AB.N, at: x2, equals: 0}
  - {get: members.AB.V, at: x1, equals: 2}
  - {get: members.AB.V, at: x2, equals: 2 - 4}
  - {get: members.AB.V, at: 5, side: left, equals: 2}
  - {get: members.AB.V, at: 5, side: right, equals: 2 - 4}
  - {get: members.AB.M, at: x1, equals: (2 kip)*x1}
  - {get: members.AB.M, at: x2, equals: 20 kip*ft - (2 kip)*x2}
  - {get: members.AB.extremes.M.max, equals: 2*5}
