title: Stresses in a concrete column with four steel bars
source: Sahu, Structural Mechanics
description: >
  The question gives Es as 2e6 kgf/cm², but the solution uses 2.1e6 (a modular ratio of 15), as here.
  The height and the cover are not given and do not affect the stresses.
units: {force: kgf, length: cm}
parameters:
  P: 200 tf
  d: 2.5 cm
  A_steel: 4*pi/4*d^2
  A_concrete: (50 cm)^2 - A_steel
materials:
  concrete: {E: 0.14e6}
  steel: {E: 2.1e6}
sections:
  column:
    shape: compound
    material: concrete
    parts:
      - {shape: rectangle, b: 50, h: 50, at: [0, 0]}
      - {shape: circle, d: d, at: [4, 4], material: steel}
      - {shape: circle, d: d, at: [43.5, 4], material: steel}
      - {shape: circle, d: d, at: [4, 43.5], material: steel}
      - {shape: circle, d: d, at: [43.5, 43.5], material: steel}
  concrete_alone:
    shape: compound
    parts:
      - {shape: rectangle, b: 50, h: 50, at: [0, 0]}
      - {shape: circle, d: d, at: [4, 4], hole: true}
      - {shape: circle, d: d, at: [43.5, 4], hole: true}
      - {shape: circle, d: d, at: [4, 43.5], hole: true}
      - {shape: circle, d: d, at: [43.5, 43.5], hole: true}
nodes:
  A: [0, 0]
  B: [0, 300]
members:
  AB: {nodes: [A, B], section: column}
supports: {A: fixed}
loads:
  - {node: B, fy: -P}
expect:
  - {get: sections.concrete_alone.A, equals: A_concrete}
  - {get: sections.column.A, equals: A_concrete + 15*A_steel}
  - {get: members.AB.sigma, material: concrete, equals: -P/(A_concrete + 15*A_steel)}
  - {get: members.AB.sigma, material: steel, y: 19.75, equals: -15*P/(A_concrete + 15*A_steel), printed: 1080 kgf/cm² compression,
     note: "Rounding only; the concrete stress was rounded to 72 before being multiplied by 15."}
