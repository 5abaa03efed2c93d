title: Safe torque of a hollow shaft, 80 mm outside and 50 mm inside, at 40 MPa
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
sections:
  shaft: {shape: tube, d: 80, d_inner: 50}
calculations:
  limit: {type: shaft, section: shaft, max_shear: 40 MPa}
expect:
  - {get: calculations.limit.torque, equals: pi*40*(80^4 - 50^4)/(16*80)}  # 3.408 kN m, cut to 3.40 in the notes
