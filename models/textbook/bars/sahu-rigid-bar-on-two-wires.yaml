title: Hinged rigid bar held up by two like wires
source: Sahu, Structural Mechanics
description: The wires' area and modulus are not given and do not affect the tensions.
units: {force: kN, length: m}
parameters: {E: 200 GPa, A: 200 mm^2, L: 1 m, T1: 30 kN*3/(1 + 2*2)}
materials:
  steel: {E: E}
sections:
  wire: {A: A}
nodes:
  A: [0, 0]
  C: [1, 0]
  D: [2, 0]
  B: [3, 0]
  E: [1, L]
  F: [2, L]
members:
  AC: {nodes: [A, C], type: rigid}
  CD: {nodes: [C, D], type: rigid}
  DB: {nodes: [D, B], type: rigid}
  wire1: {nodes: [C, E], type: truss}
  wire2: {nodes: [D, F], type: truss}
supports: {A: pin, E: pin, F: pin}
loads:
  - {node: B, fy: -30}
expect:
  - {get: members.wire1.N, equals: T1}
  - {get: members.wire2.N, equals: 2*T1}
  - {get: members.wire1.elongation, equals: T1*L/(A*E)}
  - {get: members.wire2.elongation, equals: 2*T1*L/(A*E)}
