title: New model
units: {force: kN, length: m}
parameters:
  w: 10 kN/m
materials:
  steel: {E: 210 GPa, allowable: 235 MPa}
sections:
  beam: IPE 300
nodes:
  A: [0, 0]
  B: [6, 0]
members:
  AB: [A, B]
supports:
  A: pin
  B: roller
loads:
  - {member: AB, wy: -w}
