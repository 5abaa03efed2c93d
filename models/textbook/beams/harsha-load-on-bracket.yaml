title: A load on a bracket acts on the beam as a force and a couple
source: Harsha, Strength of Materials, lecture 25
description: >-
  20 kN hangs 0.2 m beyond the point C where its bracket joins the beam (the text says millimetres). The span is not given,
  so it is varied. The second case replaces the bracket load by 20 kN and a clockwise 4 kN m at C.
units: {force: kN, length: m}
parameters: {P: 20 kN, e: 0.2 m, l: 5 m, a: 0.4*l}
sweep: {l: [3 m, 7.3 m], a: [0.25*l, 0.7*l]}
nodes:
  A: [0, 0]
  C: [a, 0]
  B: [l, 0]
  D: [a, 0.3]
  E: [a + e, 0.3]
members:
  AC: [A, C]
  CB: [C, B]
  CD: [C, D]
  DE: [D, E]
supports: {A: pin, B: roller}
loads:
  - {case: bracket, node: E, fy: -P}
  - {case: equivalent, node: C, fy: -P, mz: -P*e}
expect:
  - {case: bracket, get: members.CD.N, equals: -20}
  - case: bracket
    get: members.CD.M
    equals: -20*0.2
    printed: 2 kN*m in size
    note: 20 x 0.2 is given as 2 at first; the later working has 4.
  - {case: bracket, get: reactions.B.fy, equals: P*(a + e)/l}
  - {case: bracket, get: members.AC.end.M, equals: P*(l - a - e)*a/l}
  - {case: bracket, get: members.CB.start.M, equals: P*(l - a - e)*a/l + P*e}
  - {case: equivalent, get: reactions.B.fy, equals: P*(a + e)/l}
  - {case: equivalent, get: members.AC.end.M, equals: P*(l - a - e)*a/l}
  - {case: equivalent, get: members.CB.start.M, equals: P*(l - a - e)*a/l + P*e}
