title: Stresses on the diagonal of a thin block pulled both ways
source: Sahu, Structural Mechanics
description: >
  The notes pose this without solving it. The figure is lost, so the 1200 N is taken to act along the 40 cm length
  and the 500 N along the 30 cm height. The diagonal's normal then has direction cosines 3/5 and 4/5.
units: {force: N, length: cm}
calculations:
  diagonal: {type: plane_stress, sx: 1200/(30*0.5), sy: 500/(40*0.5), angle: atan(40/30)}
expect:
  - {get: calculations.diagonal.normal, equals: (1200*3/5 + 500*4/5)/(50*0.5)}
  - {get: calculations.diagonal.shear, equals: (-1200*4/5 + 500*3/5)/(50*0.5)}
