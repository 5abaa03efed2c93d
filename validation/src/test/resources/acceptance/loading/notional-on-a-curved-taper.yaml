title: The notional load of a mast whose width and depth both follow parabolas
description: >
  With t the fraction of the height, b = 0.2 + 0.2*t^2 and h = 0.6 - 0.4*t^2, so that the area is 0.12 + 0.04*t^2 - 0.08*t^4.
  No parabola follows that weight, yet its force and moment are exact.
units: {force: kN, length: m}
parameters: {H: 8, g: 25, n: 1/200, t: 0.3}
materials: {concrete: {E: 30 GPa, unit_weight: g}}
sections:
  foot: {shape: rectangle, b: 0.2, h: 0.6}
  waist: {shape: rectangle, b: 0.25, h: 0.5}
  head: {shape: rectangle, b: 0.4, h: 0.2}
nodes: {A: [0, 0], B: [0, H]}
members: {AB: {nodes: [A, B], section: [foot, waist, head]}}
supports: {A: fixed}
loads:
  - {case: G, self_weight: true}
  - {case: lean, notional: n, of: G}
tolerance: 0.000001%
expect:
  - {get: reactions.A.fx, case: lean, equals: -n*g*H*(0.12 + 0.04/3 - 0.08/5)}
  - {get: reactions.A.mz, case: lean, equals: n*g*H^2*(0.12/2 + 0.04/4 - 0.08/6)}
  - {get: members.AB.V, at: 30%, case: lean, equals: n*g*H*(0.12*(1 - t) + 0.04*(1 - t^3)/3 - 0.08*(1 - t^5)/5)}
