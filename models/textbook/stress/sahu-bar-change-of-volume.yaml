title: Gain in volume of a steel bar in tension
source: Sahu, Structural Mechanics
description: The load is 30 kN, as in the question and the arithmetic; the list of data shows 10 kN.
units: {force: N, length: mm}
materials:
  steel: {E: 200 GPa, nu: 0.25}
calculations:
  bar: {type: strain, material: steel, sx: 30e3/(20*15), size: [2000, 20, 15]}
expect:
  - {get: calculations.bar.ev, equals: 30e3/(20*15*200e3)*(1 - 2*0.25)}
  - {get: calculations.bar.dV, equals: 0.00025*2000*20*15}
