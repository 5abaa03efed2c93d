title: The parts of 425 kN that the web and one flange of an I-section carry
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters:
  F: 425 kN
  I: (200*500^3 - 180*450^3)/12
  flange: F*200/(2*I)*(250^2*25 - (250^3 - 225^3)/3)
sections:
  beam: {shape: I, b: 200, h: 500, tf: 25, tw: 20}
calculations:
  web: {type: section_stress, section: beam, V: F, between: [-225, 225]}
  top: {type: section_stress, section: beam, V: F, between: [225, 250]}
expect:
  - {get: calculations.top.shear_between, equals: flange}        # 8.96 kN
  - {get: calculations.web.shear_between, equals: F - 2*flange}  # 407.08 kN
