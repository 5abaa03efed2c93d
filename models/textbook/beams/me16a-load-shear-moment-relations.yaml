title: How shear and moment change along a uniform load and across a point load
source: ME16A, Chapter Three
description: >
  Over the loaded length a the shear falls at the rate q and the moment grows by the area under the shear. Beyond it the
  shear is constant up to b, where it drops by P while the moment carries on unbroken.
units: {force: kN, length: m}
parameters:
  q: 6 kN/m
  P: 14 kN
  L: 8 m
  a: 0.4*L
  b: 0.7*L
  x: 0.25*L
  V0: (q*a*(L - a/2) + P*(L - b))/L
  Va: V0 - q*a
  Ma: (V0 + Va)/2*a
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, wy: -q, to: a}
  - {member: AB, at: b, fy: -P}
sweep: {q: [2 kN/m, 25 kN/m], P: [3 kN, 60 kN], x: [0.1*L, 0.35*L]}
expect:
  - {get: members.AB.V, at: x, equals: V0 - q*x}
  - {get: members.AB.M, at: x, equals: V0*x - q*x^2/2}
  - {get: members.AB.V, at: a, equals: Va}
  - {get: members.AB.M, at: a, equals: Ma}
  - {get: members.AB.V, at: b, side: left, equals: Va}
  - {get: members.AB.V, at: b, side: right, equals: Va - P}
  - {get: members.AB.M, at: b, side: left, equals: Ma + Va*(b - a)}
  - {get: members.AB.M, at: b, side: right, equals: Ma + Va*(b - a)}
