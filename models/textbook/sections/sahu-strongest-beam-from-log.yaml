title: The strongest rectangle that a round log will yield
source: Sahu, Structural Mechanics
description: >
  The answer is b = D/√3 and d = D·√(2/3). A second rectangle from the same log, wider by the fraction k,
  has a smaller modulus whichever the sign of k, so the answer is the maximum.
units: {force: N, length: mm}
parameters:
  D: 300 mm
  k: 0.05
  b: D/sqrt(3)
  d: D*sqrt(2/3)
  b_other: b*(1 + k)
  Z_best: D^3/(9*sqrt(3))
sections:
  best: {shape: rectangle, b: b, h: d}
  other: {shape: rectangle, b: b_other, h: sqrt(D^2 - b_other^2)}
sweep: {D: [180 mm, 520 mm], k: [-0.2, -0.01, 0.01, 0.2]}
expect:
  - {get: sections.best.y_top, equals: sqrt(D^2 - b^2)/2}
  - {get: sections.best.Z_top, equals: b*(D^2 - b^2)/6}
  - {get: sections.best.Z_top, equals: Z_best}
  - {get: sections.other.Z_top, equals: Z_best*(1 - k^2*(3 + k)/2)}
