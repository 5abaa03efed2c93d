title: Shear stress in a twisted round shaft is proportional to the radius
source: Sahu, Structural Mechanics
description: >
  C is the modulus of rigidity and theta the twist in radians. The core of radius r turns through the same angle
  as the whole shaft, so its surface stress is the stress q at that radius.
units: {force: N, length: mm}
parameters: {R: 40 mm, r: 0.5*R, L: 2 m, C: 80 GPa, theta: 0.03, tau: R*C*theta/L}
materials:
  steel: {G: C, nu: 0.3}
calculations:
  shaft: {type: shaft, section: {shape: circle, d: 2*R}, material: steel, length: L, twist: theta}
  core: {type: shaft, section: {shape: circle, d: 2*r}, material: steel, length: L, twist: theta}
  from_stress: {type: shaft, section: {shape: circle, d: 2*R}, material: steel, length: L, max_shear: tau}
sweep: {R: [15 mm, 75 mm], r: [0.2*R, 0.85*R], theta: [0.004, 0.05]}
expect:
  - {get: calculations.shaft.max_shear, equals: R*C*theta/L}
  - {get: calculations.core.max_shear, equals: tau*r/R}
  - {get: calculations.from_stress.twist, equals: tau*L/(C*R)}
