title: Young's modulus from the modulus of rigidity N and the bulk modulus K
source: Mohanty, Structural Mechanics
units: {force: N, length: mm}
parameters: {N: 80 GPa, K: 160 GPa}
sweep: {N: [26 GPa, 44 GPa], K: [70 GPa, 125 GPa]}
materials:
  metal: {G: N, K: K}
expect:
  - {get: materials.metal.E, equals: 9*N*K/(N + 3*K)}
  - {get: materials.metal.nu, equals: (9*N*K/(N + 3*K))/(2*N) - 1}
