title: Crippling load of a 5 m steel rod, fixed at one end and free at the other
source: Sahu, Structural Mechanics
description: The diameter is 4 cm, as in the question and the arithmetic; the list of data shows 40 cm.
units: {force: kgf, length: cm}
materials:
  steel: {E: 2e6}
sections:
  rod: {shape: circle, d: 4}
calculations:
  column: {type: column, section: rod, material: steel, length: 5 m, ends: fixed-free}
expect:
  - {get: sections.rod.I, equals: pi/64*4^4}
  - {get: sections.rod.I_lateral, equals: 4*pi}
  - {get: sections.rod.I_min, equals: 4*pi}
  - {get: calculations.column.effective_length, equals: 2*500}
  - {get: calculations.column.euler, equals: pi^2*2e6*4*pi/1000^2}
