title: Section moduli of the rectangle, circle, square and diamond
source: Sahu, Structural Mechanics
units: {force: N, length: mm}
parameters: {b: 100 mm, d: 200 mm, D: 150 mm, a: 80 mm, c: a/sqrt(2)}
sections:
  rectangle: {shape: rectangle, b: b, h: d}
  circle: {shape: circle, d: D}
  square: {shape: rectangle, b: a, h: a}
  diamond: {shape: polygon, points: [[0, -c], [c, 0], [0, c], [-c, 0]]}
sweep: {d: [75 mm, 410 mm], D: [32 mm, 600 mm], a: [25 mm, 230 mm]}
expect:
  - {get: sections.rectangle.I, equals: b*d^3/12}
  - {get: sections.rectangle.y_top, equals: d/2}
  - {get: sections.rectangle.Z_top, equals: b*d^2/6}
  - {get: sections.circle.I, equals: pi*D^4/64}
  - {get: sections.circle.y_top, equals: D/2}
  - {get: sections.circle.Z_top, equals: pi*D^3/32}
  - {get: sections.square.I, equals: a^4/12}
  - {get: sections.square.y_top, equals: a/2}
  - {get: sections.square.Z_top, equals: a^3/6}
  - {get: sections.diamond.I, equals: a^4/12}
  - {get: sections.diamond.y_top, equals: a/sqrt(2)}
  - {get: sections.diamond.Z_top, equals: a^3/(6*sqrt(2))}
