title: A simple span under AASHTO HL-93
description: >
  One lane of the design truck or the tandem, whichever is worse, with the lane load. The dynamic allowance is on the axles
  only. The loads, the factors and the share of a lane that the girder takes are yours to confirm against the specification.
units: {force: kip, length: ft}
parameters:
  L: 80 ft
  dead: 1.4 kip/ft
  allowance: 1.33
  share: 0.6
materials:
  steel: {E: 29000 ksi}
sections: {girder: W44X290}
nodes: {A: [0, 0], B: [L, 0]}
members: {deck: [A, B]}
supports: {A: pin, B: roller}
loads:
  - {case: DC, member: deck, wy: -dead}
  - {case: truck, along: deck, axles: [8, 32, 32], spacing: [14, [14, 30]]}
  - {case: tandem, along: deck, axles: [25, 25], spacing: [4]}
  - {case: lane, along: deck, lane: 0.64}
envelopes:
  HL93: allowance*(truck or tandem) + lane
  strength: (1.25 or 0.9)*DC + 1.75*share*(allowance*(truck or tandem) + lane)
influence:
  midspan_moment: {along: deck, get: members.deck.M, at: 50%}
  quarter_shear: {along: deck, get: members.deck.V, at: 25%}
expect:
  # The middle axle stands at midspan, and for the reaction the rear axle stands on the support.
  - {get: envelopes.HL93.members.deck.M.max, at: 50%, equals: allowance*(18 kip*L - 280 kip*ft) + 0.64 kip/ft*L^2/8}
  - {get: envelopes.HL93.reactions.A.fy.max, equals: allowance*(72 kip - 672 kip*ft/L) + 0.64 kip/ft*L/2}
  # The truck's greatest moment arises with midspan halfway between the middle axle and the resultant.
  - {get: envelopes.truck.members.deck.M.max, equals: 72 kip/L*(L/2 + 7 ft/3)^2 - 32 kip*14 ft}
  - {get: influence.midspan_moment.max, equals: L/4}
