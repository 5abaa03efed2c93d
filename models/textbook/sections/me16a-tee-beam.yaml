title: Greatest uniform load on a T-beam with different limits in tension and compression
source: ME16A, Chapter Three
description: >
  The load factor on the trial 1 kN/m is the answer in kN/m. The other two cases apply the moments Mc (14.5 kN·m)
  and Mt (10.76 kN·m) at which each face reaches its limit. E is not given and has no effect.
units: {force: N, length: mm}
parameters:
  L: 5 m
  w: 1 kN/m
  fc: 80 MN/m^2
  ft: 160 MN/m^2
  A1: (100 mm)*(25 mm)
  A2: (12 mm)*(125 mm)
  yb: (A1*(137.5 mm) + A2*(62.5 mm))/(A1 + A2)
  I: A1*((25 mm)^2/12 + (137.5 mm - yb)^2) + A2*((125 mm)^2/12 + (yb - 62.5 mm)^2)
  Mc: fc*I/(150 mm - yb)
  Mt: ft*I/yb
materials:
  metal: {E: 200 GPa, allowable: {compression: fc, tension: ft}}
sections:
  tee: {shape: T, b: 100, h: 150, tf: 25, tw: 12}
nodes:
  A: [0, 0]
  B: [L, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {case: trial, member: AB, wy: -w}
  - {case: compression_limit, member: AB, wy: -8*Mc/L^2}
  - {case: tension_limit, member: AB, wy: -8*Mt/L^2}
expect:
  - {get: sections.tee.A, case: trial, equals: A1 + A2}
  - {get: sections.tee.y_bottom, case: trial, equals: yb}
  - {get: sections.tee.y_top, case: trial, equals: 150 mm - yb}
  - {get: sections.tee.I, case: trial, equals: I, printed: 7356773.3 mm⁴,
     note: "Rounding only; the centroid was first rounded to 109.4 mm."}
  - {get: members.AB.extremes.M.max, case: compression_limit, equals: Mc}
  - {get: members.AB.sigma, case: compression_limit, at: L/2, y: top, equals: -fc}
  - {get: members.AB.extremes.M.max, case: tension_limit, equals: Mt}
  - {get: members.AB.sigma, case: tension_limit, at: L/2, y: bottom, equals: ft}
  - {get: members.AB.utilisation, case: tension_limit, equals: 1}
  - {get: load_factor, case: trial, equals: 8*Mt/L^2/w}
