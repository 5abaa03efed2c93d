title: Crippling load of a 40 mm steel rod, 5 m long, free at its head
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
materials:
  steel: {E: 200 GPa}
sections:
  rod: {shape: circle, d: 40}
calculations:
  column: {type: column, section: rod, material: steel, length: 5 m, ends: fixed-free}
expect:
  - {get: sections.rod.I, equals: 40000*pi}
  - {get: calculations.column.effective_length, equals: 2*5000}
  - {get: calculations.column.euler, equals: pi^2*200e3*40000*pi/10000^2}
