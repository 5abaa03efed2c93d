title: A megapascal is a newton per square millimetre
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
calculations:
  megapascal: {type: plane_stress, sx: 1 MPa}
  pascal: {type: plane_stress, sx: 1 Pa}
expect:
  - {get: calculations.megapascal.s1, equals: 1}
  - {get: calculations.megapascal.s1, equals: 1 N/mm^2}
  - {get: calculations.megapascal.s1, equals: 1e6 N/m^2}
  - {get: calculations.pascal.s1, equals: 1 N/m^2}
