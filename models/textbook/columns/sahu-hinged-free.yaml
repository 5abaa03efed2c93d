title: A column hinged at its foot and free at its head cannot stand
source: Sahu, Structural Mechanics
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [0, 4]
members:
  AB: [A, B]
supports: {A: pin}
expect:
  - {get: structure.mechanisms, equals: 1}
  - {get: structure.classification, equals: unstable, printed: effective length 2L,
     note: "The notes allow the held end to be fixed or hinged. Only a fixed end gives 2L; on a hinge the column topples under any load."}
