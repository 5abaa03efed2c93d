title: Span at which a timber beam reaches its bending and shear limits together
source: Mohanty, Structural Mechanics
description: The span does not depend on the width, which is not given. W is the load that reaches the shear limit.
units: {force: N, length: mm}
parameters:
  sigma: 12 MPa
  tau: 1.5 MPa
  d: 250 mm
  b: 100 mm
  l: sigma/tau*d
  W: 8*b*d*tau/9
sweep: {b: [75 mm, 180 mm]}
materials:
  timber:
    E: 10 GPa  # not given, and plays no part
    allowable: {tension: sigma, compression: sigma, shear: tau}
sections:
  beam: {shape: rectangle, b: b, h: d}
nodes:
  A: [0, 0]
  B: [l, 0]
members:
  AB: [A, B]
supports: {A: pin, B: roller}
loads:
  - {member: AB, at: l/4, fy: -W}
expect:
  - {get: reactions.A.fy, equals: 3*W/4}
  - {get: members.AB.extremes.V.max, equals: 3*W/4}
  - {get: members.AB.extremes.M.max, equals: 3*W*l/16}
  - {get: members.AB.extremes.M.max_at, equals: (2 m)/4}
  - {get: members.AB.extremes.sigma.max, equals: 9*W*l/(8*b*d^2)}
  - {get: members.AB.extremes.tau.max, equals: 4.5*W/(4*b*d)}
  - {get: members.AB.extremes.sigma.max, equals: 12 MPa}
  - {get: members.AB.extremes.tau.max, equals: 1.5 MPa}
  - {get: load_factor, equals: 1}
