title: Every shape and calculation
units: {force: N, length: mm}
materials:
  steel: {E: 200 GPa, «G|shear_modulus»: 80 GPa}
  timber: {E: 10 GPa, «K|bulk_modulus»: 8 GPa}
sections:
  plank: {shape: «rectangle|rect|rectangular», «b|width|breadth»: 100, «h|depth|height»: 200}
  rod: {shape: «circle|circular|round», «d|diameter»: 50}
  pipe: {shape: «tube|pipe|hollow_circle|hollow circle», d: 60, «t|thickness»: 4}
  bored: {shape: tube, d: 60, d_inner: 40, As: 700}
  box: {shape: «box|hollow_rectangle», b: 100, h: 200, t: 8}
  wedge: {shape: «triangle|triangular», b: 100, h: 150}
  dam: {shape: «trapezium|trapezoid|trapezoidal», b: 100, b_top: 60, h: 150}
  girder: {shape: «I|i|I_beam|I-beam|I_section», b: 150, h: 300, tf: 12, tw: 8, b_bottom: 200, tf_bottom: 16}
  tee: {shape: «T|tee|T_beam|T_section», b: 150, h: 150, tf: 12, tw: 8}
  channel: {shape: channel, b: 75, h: 200, tf: 12, tw: 8}
  angle: {shape: «angle|L», b: 75, h: 100, t: 8}
  kite: {shape: polygon, points: [[0, 0], [40, 60], [0, 80], [-40, 60]]}
  flitch:
    shape: «compound|composite»
    material: timber
    parts:
      - {shape: rectangle, b: 160, h: 250, at: [0, 0]}
      - {shape: rectangle, b: 10, h: 200, at: [75, 25], material: steel}
      - {shape: circle, d: 20, at: [20, 100], hole: true}
calculations:
  mohr: {type: «plane_stress|plane stress», sx: 80, sy: -20, txy: 30, angle: 25}
  plate: {type: section_stress, section: flitch, material: steel, N: 1 kN, V: 20 kN, M: 15 kN*m, between: [0, 50]}
  block: {type: strain, material: steel, sx: 80, sy: -20, sz: 10, txy: 30, size: [100, 50, 20]}
  turned: {type: shaft, section: rod, material: steel, length: 1 m, rpm: 100, torque: 1 kN*m}
  stressed: {type: shaft, section: rod, max_shear: 40}
  twisted: {type: shaft, section: rod, material: steel, length: 1 m, twist: 1 deg}
  driven: {type: shaft, section: rod, rpm: 100, power: 10 kW}
  strut: {type: column, section: pipe, material: steel, length: 3 m, K: 0.8, crushing_stress: 320, «safety_factor|factor_of_safety»: 3}
  pinned: {type: column, section: pipe, material: steel, length: 3 m, ends: «pinned-pinned|hinged-hinged|pin-pin|pinned|hinged»}
  free: {type: column, section: pipe, material: steel, length: 3 m, ends: «fixed-free|free-fixed|cantilever»}
  fixed: {type: column, section: pipe, material: steel, length: 3 m, ends: «fixed-fixed|fixed_fixed»}
  propped: {type: column, section: pipe, material: steel, length: 3 m, ends: «fixed-pinned|pinned-fixed|fixed-hinged|hinged-fixed|fixed-pin»}
  wall:
    type: gravity_wall
    profile: [[0, 0], [4 m, 0], [1 m, 6 m], [0, 6 m]]
    unit_weight: 24 kN/m^3
    liquid: {depth: 5 m, unit_weight: 10 kN/m^3}
    wind: 1 kPa
    friction: 0.7
