title: Crippling load of a 400 x 200 x 20 joist with both ends fixed
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  E: 200 GPa
  I_yy: 2 * 20 mm * (200 mm)^3/12 + 360 mm * (20 mm)^3/12
materials:
  steel: {E: E}
sections:
  joist: {shape: I, b: 200, h: 400, tf: 20, tw: 20}
calculations:
  strut: {type: column, section: joist, material: steel, length: 6 m, ends: fixed-fixed}
expect:
  - {get: sections.joist.I, equals: (200*400^3 - 180*360^3)/12}
  - get: sections.joist.I_lateral
    equals: I_yy
    printed: 2.91e6
    note: The flanges are taken as 2 mm thick instead of 20 mm; the value is 26.91e6.
  - {get: sections.joist.I_min, equals: I_yy}
  - {get: calculations.strut.effective_length, equals: 6000/2}
  - get: calculations.strut.euler
    equals: pi^2*E*I_yy/(3000 mm)^2
    printed: 638.2 kN
    note: Follows from the wrong I_yy; the load is 5901 kN.
