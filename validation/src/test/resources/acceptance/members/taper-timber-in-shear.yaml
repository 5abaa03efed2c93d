title: A tapered timber cantilever, with shear deformation and an allowable in bending
source: Closed form (virtual work; the stress is greatest where the depth is twice the tip's)
units: {force: kN, length: m}
parameters: {P: 5, L: 6, b: 0.1, tip: 0.2, r: 3, E: 11 GPa, G: 0.69 GPa}
materials: {timber: {E: E, G: G, allowable: {bending: 10 MPa}}}
nodes: {A: [0, 0], B: [L, 0]}
members:
  BA:
    nodes: [B, A]
    section: [{shape: rectangle, b: b, h: tip, As: b*tip/1.2}, {shape: rectangle, b: b, h: r*tip, As: b*r*tip/1.2}]
supports: {A: fixed}
loads: [{node: B, fy: -P}]
tolerance: 0.000001%
expect:
  - {get: nodes.B.uy, equals: -12*P*L^3/(E*b*tip^3)*(ln(r) + 2/r - 0.5/r^2 - 1.5)/(r - 1)^3 - 1.2*P*L/(G*b*tip)*ln(r)/(r - 1)}
  - {get: members.BA.extremes.sigma.max_at, equals: L/(r - 1)}
  - {get: members.BA.utilisation, equals: 6*P*L/(r - 1)/(b*(2*tip)^2)/(10 MPa)}
  - {get: governed_by.limit, equals: bending}
