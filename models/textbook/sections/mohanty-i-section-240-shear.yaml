title: Shear stress in a 240 mm deep I-section under 200 kN
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  F: 200 kN
  I: 120 mm * (240 mm)^3/12 - 100 mm * (200 mm)^3/12
  Q_flange: 120 mm * 20 mm * 110 mm
  Q_half: Q_flange + 20 mm * 100 mm * 50 mm
sections:
  beam: {shape: I, b: 120, h: 240, tf: 20, tw: 20}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.I, equals: I}
  - get: members.AB.tau
    y: 100
    fibre: above
    equals: F*Q_flange/(I * 120 mm)
    printed: 6.132
    note: Worked with I = 71.753e6, two digits swapped from 71.573e6; the stress is 6.148.
  - get: members.AB.tau
    y: 100
    fibre: below
    equals: F*Q_flange/(I * 20 mm)
    printed: 36.792
    note: The same swapped digits; the stress is 36.885.
  - get: members.AB.tau
    y: 0
    equals: F*Q_half/(I * 20 mm)
    printed: 50.729
    note: The same swapped digits; the stress is 50.857.
  - {get: members.AB.extremes.tau.max, equals: F*Q_half/(I * 20 mm)}
