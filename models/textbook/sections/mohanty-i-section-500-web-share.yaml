title: Shear stress in a 500 mm deep I-section, and the share of 425 kN that its web takes
source: Mohanty, Structural Mechanics
description: >-
  The force in the flanges or the web is their area times their mean stress. The stress is a parabola in y, so it takes
  its mean value where y squared does.
units: {force: N, length: mm}
parameters:
  F: 425 kN
  B: 200 mm
  b: 20 mm
  c1: 225 mm  # centroid to the underside of the flange
  c2: 250 mm  # centroid to the top
  y: 240 mm
  I: (B*(2*c2)^3 - (B - b)*(2*c1)^3)/12
  Q_flange: B*(c2 - c1)*(c1 + c2)/2
  F_flanges: 2*F*B/(2*I)*(c2^2*(c2 - c1) - (c2^3 - c1^3)/3)  # 2 x 8.96 kN
  F_web: F - F_flanges                                       # 407.08 kN
sweep: {y: [228 mm, -247 mm]}
sections:
  beam: {shape: I, b: 200, h: 500, tf: 25, tw: 20}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.y_top, equals: 250}
  - {get: sections.beam.I, equals: 200*500^3/12 - 180*450^3/12}
  - {get: members.AB.tau, y: 0, equals: F*(Q_flange + b*c1^2/2)/(I*b)}  # 50.236
  - {get: members.AB.extremes.tau.max, equals: F*(Q_flange + b*c1^2/2)/(I*b)}
  - {get: members.AB.tau, y: y, equals: F/(2*I)*(c2^2 - y^2)}
  - {get: members.AB.tau, y: c1, fibre: above, equals: F*Q_flange/(I*B)}  # 3.522
  - {get: members.AB.tau, y: c1, fibre: below, equals: F*Q_flange/(I*b)}  # 35.22
  - get: members.AB.tau
    y: sqrt((c1^2 + c1*c2 + c2^2)/3)
    equals: F_flanges/(2*B*(c2 - c1))
    printed: 17.62 kN in the two flanges, a mean stress of 1.762
    note: Twice 8.96 is 17.92. The web's 407.08 kN is nevertheless right.
  - {get: members.AB.tau, y: c1/sqrt(3), equals: F_web/(2*b*c1)}
