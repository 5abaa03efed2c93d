title: A frame under the combinations of EN 1990
description: >
  Expression 6.10, with each variable action leading in turn, and the characteristic combination. The factors are the
  recommended ones for offices, snow below 1,000 m and wind. They are yours to confirm, with your national annex.
units: {force: kN, length: m}
parameters:
  L: 7 m
  h: 3.5 m
  g: 18 kN/m
  q: 12 kN/m
  s: 4 kN/m
  H: 14 kN
  psi_Q: 0.7
  psi_S: 0.5
  psi_W: 0.6
materials:
  S355: {E: 210 GPa}
sections: {beam: IPE 400, column: HEB 260}
nodes: {A: [0, 0], B: [0, h], C: [0, 2*h], D: [L, 2*h], E: [L, h], F: [L, 0]}
members:
  left: {nodes: [A, B, C], section: column}
  right: {nodes: [F, E, D], section: column}
  floor: {nodes: [B, E], section: beam}
  roof: {nodes: [C, D], section: beam}
supports: {A: pin, F: pin}
loads:
  - {case: G, member: [floor, roof], wy: -g}
  - {case: Q, member: floor, wy: -q}
  - {case: S, member: roof, wy: -s}
  - {case: W1, node: [B, C], fx: H}
  - {case: W2, node: [E, D], fx: -H}
envelopes:
  ULS:
    - (1.35 or 1)*G + 1.5*Q + 1.5*psi_S*(S or 0) + 1.5*psi_W*(W1 or W2 or 0)
    - (1.35 or 1)*G + 1.5*S + 1.5*psi_Q*(Q or 0) + 1.5*psi_W*(W1 or W2 or 0)
    - (1.35 or 1)*G + 1.5*(W1 or W2) + 1.5*psi_Q*(Q or 0) + 1.5*psi_S*(S or 0)
  SLS:
    - G + Q + psi_S*S + psi_W*(W1 or W2 or 0)
    - G + S + psi_Q*Q + psi_W*(W1 or W2 or 0)
    - G + (W1 or W2) + psi_Q*Q + psi_S*S
limits:
  floor: {deflection_ratio: 300, members: floor, in: SLS}
expect:
  # By moments about F, the wind adds or takes 3 H h / L.
  - {get: envelopes.ULS.reactions.A.fy.max, equals: 1.35*g*L + 1.5*(q + psi_S*s)*L/2 + 1.5*psi_W*3*H*h/L}
  - {get: envelopes.ULS.reactions.A.fy.max_case, equals: 1.35*G + 1.5*Q + 0.75*S + 0.9*W2}
  - {get: envelopes.ULS.reactions.A.fy.min, equals: g*L - 1.5*3*H*h/L}
  - {get: envelopes.ULS.reactions.A.fy.min_case, equals: G + 1.5*W1}
