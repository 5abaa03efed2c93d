title: Shear stress in an I-section with unequal flanges under 40 kN
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  F: 40 kN
  t: 20 mm  # both flanges and the web
  b_top: 100 mm
  b_bottom: 150 mm
  web: 200 mm
  h: web + 2*t
  yb: (b_bottom*t*t/2 + web*t*h/2 + b_top*t*(h - t/2))/((b_bottom + web + b_top)*t)
  yt: h - yb
  I_bottom: b_bottom*t^3/12 + b_bottom*t*(yb - t/2)^2
  I_web: t*web^3/12 + t*web*(h/2 - yb)^2
  I_top: b_top*t^3/12 + b_top*t*(yt - t/2)^2
  I: I_bottom + I_web + I_top
  Q_top: b_top*t*(yt - t/2)
  Q_bottom: b_bottom*t*(yb - t/2)
  Q_axis: Q_top + t*(yt - t)^2/2
sections:
  beam: {shape: I, b: b_top, b_bottom: b_bottom, h: h, tf: t, tw: t}
nodes:
  A: [0, 0]
  B: [1000, 0]
members:
  AB: [A, B]
supports: {A: fixed}
loads:
  - {node: B, fy: -F}
expect:
  - {get: sections.beam.y_bottom, equals: yb}  # 107.78
  - {get: sections.beam.y_top, equals: yt}     # 132.22
  - {get: sections.beam.I, equals: I}          # 72.656e6
  - {get: members.AB.tau, y: yt - t, fibre: above, equals: F*Q_top/(I*b_top)}        # 1.346
  - {get: members.AB.tau, y: yt - t, fibre: below, equals: F*Q_top/(I*t)}            # 6.729
  - {get: members.AB.tau, y: 0, equals: F*Q_axis/(I*t)}                              # 10.196
  - {get: members.AB.tau, y: t - yb, fibre: above, equals: F*Q_bottom/(I*t)}         # 8.075
  - {get: members.AB.tau, y: t - yb, fibre: below, equals: F*Q_bottom/(I*b_bottom)}  # 1.077
  - {get: members.AB.extremes.tau.max, equals: F*Q_axis/(I*t)}
