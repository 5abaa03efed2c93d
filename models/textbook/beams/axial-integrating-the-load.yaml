title: Shear and moment as the first and second integrals of the load
source: Axial Force, Shear, and Bending Moment
description: >
  As in the notes the load q is positive upward; here it runs linearly from q0 to q1. The constants of integration
  C1 and C2 are the shear and moment put on the free end. A uniform load gives a line and a parabola,
  a varying one a parabola and a cubic.
units: {force: kN, length: m}
parameters: {q0: 2 kN/m, q1: -7 kN/m, C1: 9 kN, C2: 4 kN*m, L: 5 m, x: 0.6*L}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {B: fixed}
loads:
  - {node: A, fy: C1, mz: -C2}
  - {member: AB, wy: [q0, q1]}
sweep: {q0: [0 kN/m, -3 kN/m], q1: [0 kN/m, -3 kN/m], x: [0.2*L, 0.9*L]}
expect:
  - {get: members.AB.V, at: x, equals: q0*x + (q1 - q0)*x^2/(2*L) + C1}
  - {get: members.AB.M, at: x, equals: q0*x^2/2 + (q1 - q0)*x^3/(6*L) + C1*x + C2}
  # From end to end, the area of the load and the area of the shear diagram
  - {get: members.AB.end.V, equals: C1 + (q0 + q1)/2*L}
  - {get: members.AB.end.M, equals: C2 + C1*L + (2*q0 + q1)*L^2/6}
