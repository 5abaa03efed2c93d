title: Simple span carrying only a couple
source: Harsha, Strength of Materials, lecture 25
description: The couple is counter-clockwise, as the moment equation requires.
units: {force: kN, length: m}
parameters: {M: 24 kN*m, a: 2 m, b: 4 m, l: a + b}
sweep: {M: [5 kN*m, 130 kN*m], a: [0.8 m, 5.5 m], b: [1.3 m, 3 m]}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {case: anywhere, member: AB, at: a, mz: M}
  - {case: central, member: AB, at: l/2, mz: M}
expect:
  - {case: anywhere, get: reactions.A.fy, equals: M/l}
  - {case: anywhere, get: reactions.B.fy, equals: -M/l}
  - {case: anywhere, get: members.AB.V, equals: M/l}
  - {case: anywhere, get: members.AB.M, at: 0, equals: 0}
  - {case: anywhere, get: members.AB.M, at: a, side: left, equals: M*a/l}
  - {case: anywhere, get: members.AB.M, at: a, side: right, equals: -M*b/l}
  - {case: anywhere, get: members.AB.M, at: l, equals: 0}
  - case: central
    get: members.AB.extremes.M.max
    equals: M/2
    printed: M
    note: The caption gives the size of the jump, from M/2 to -M/2, as the peak.
  - {case: central, get: members.AB.extremes.M.min, equals: -M/2}
