title: A pattern, a tandem and a lane on a tapered girder with a suspended span
description: >
  The girder runs through its pier and is drawn from right to left, so its hogging moment is positive. The structure is
  determinate, so the taper changes no force. The moment over the pier has a triangular influence line, a deep at the hinge.
  The relieving case enters with a negative factor, which swaps its least and greatest.
units: {force: kN, length: m}
parameters: {L: 12, a: 3, b: 9, P: 100, s: 1.5, w: 9, q: 4}
materials: {concrete: {E: 30 GPa}}
sections:
  slim: {shape: rectangle, b: 0.4, h: 0.6}
  deep: {shape: rectangle, b: 0.4, h: 1.2}
nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0], D: [L + a + b, 0]}
members:
  girder: {nodes: [C, B, A], section: [slim, deep, slim]}
  drop: {nodes: [C, D], section: slim, releases: {start: [M]}}
groups: {deck: [girder, drop]}
supports: {A: pin, B: roller, D: roller}
loads:
  - {case: T, along: deck, axles: [P, P], spacing: [[s, 2*s]], lane: w}
  - {case: Q, member: deck, wy: -q, pattern: true}
envelopes:
  both: 1.5*T + (Q or -0.5*Q)
influence:
  hinge: {along: deck, get: members.drop.start.V}
  pier: {along: deck, get: members.girder.M, at: a}
  pin: {along: deck, get: members.girder.end.M}
tolerance: 0.000001%
expect:
  - {get: influence.pin.max, equals: 0}
  - {get: influence.pin.min, equals: 0}
  - {get: influence.pier.max, equals: a}
  - {get: influence.pier.area_positive, equals: a*(a + b)/2}
  - {get: influence.hinge.area_positive, equals: b/2}
  - {get: envelopes.both.members.girder.M.max, equals: 1.5*P*a*(2 - s/b) + (1.5*w + q)*a*(a + b)/2}
  - {get: envelopes.both.members.girder.M.max_at, equals: a}
  - {get: envelopes.both.members.girder.M.max_loaded.0, equals: "girder:C-B"}
  - {get: envelopes.both.members.girder.M.max_loaded.1, equals: drop}
  - {get: envelopes.both.members.girder.M.max_vehicles.0.spacing.0, equals: s}
  - {get: envelopes.both.members.girder.M.min, at: a, equals: -0.5*q*a*(a + b)/2}
  - {get: envelopes.both.members.girder.M.min_case, at: a, equals: 1.5*T - 0.5*Q}
  - {get: envelopes.both.members.drop.M.max, at: 50%, equals: 1.5*P*(b - s)/2 + (1.5*w + q)*b^2/8}
