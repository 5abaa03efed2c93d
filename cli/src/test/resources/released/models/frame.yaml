# yaml-language-server: $schema=gusset.schema.json
$schema: gusset.schema.json
version: 1
«title|Title|TITLE»: Every key of a frame
source: none
description: |
  Two lines
  of text.
units: {«force|forces»: «kN|KN|kilonewtons», «length|lengths»: «m|metres»}
display:
  «displacement|displacements|deflection»: mm
  «stress|stresses»: N/mm^2
  «force|forces»: kN
  «moment|moments»: kN*m
  «rotation|rotations»: deg
anchors:
  steel: &steel {«E|youngs_modulus|Youngs Modulus»: 200 GPa, «nu|ν|poisson|poissons_ratio|poissons-ratio»: 0.3}
parameters: {L: 6 m, w: 10 kN/m, m: 2, half: L/m}
materials:
  steel: {<<: *steel, «alpha|α»: 12e-6, density: 7850 kg/m^3, allowable: {tension: 150 MPa, compression: 140 MPa, shear: 90 MPa}}
  timber: {E: 10 GPa, «unit_weight|unit weight|unit-weight»: 5, allowable: 10 MPa}
sections:
  beam: {shape: I, b: 200 mm, h: 400 mm, tf: 16 mm, tw: 10 mm}
  bar: {«A|area»: 2000 mm2}
defaults: {type: «frame|beam|Frame», material: steel, section: beam, «hinges|hinge»: none}
«nodes|joints»:
  A: [0, 0]
  B: {x: 0, y: 4}
  C: [half, 5]
  D: [L, 4]
  E: [L, 0]
  N: [9, 4]
  no: [9, 0]
  007: [12, 4]
  1.10: [12, 0]
  tip: [13, 4]
«members|elements»:
  AB: «[A, B]|{nodes: [A, B]}|{start: A, end: B}»
  BC: {nodes: [B, C], «end_springs|end springs»: {start: 5e4, end: 6e4 kN*m/rad}}
  CD: {nodes: [C, D], end_springs: 5e4}
  ED: {nodes: [E, D], «hinges|hinge»: start}
  DN: {nodes: [D, N], hinges: end, material: timber, section: {shape: rectangle, b: 0.2, h: 0.4}}
  post: {nodes: [no, N], hinges: both, material: {E: 70 GPa, density: 2700 kg/m^3}}
  link: {nodes: [N, 007], type: truss, section: bar, only: «both|none»}
  mast: [1.10, 007]
  arm: {nodes: [007, tip], type: rigid}
  coil: {nodes: [no, 007], type: spring, k: 500}
hinges: [C]
supports:
  A: «fixed|fix|clamped|built_in|built-in|Built In|encastre|encastré»
  E: «pin|pinned|hinge|hinged|PIN»
  no: {x: «fixed|held|restrained», y: 1e5, rz: free}
  1.10: {type: fixed, rz: 1e5, angle: 10}
loads:
  - {self_weight: «true|yes|on|True», «case|load_case»: dead}
  - {«node|nodes|joint»: [B, D], fx: 2, fy: «-5|−5|-5 kN|-5000 N», «mz|moment»: «1|1 kN*m|1 kN.m|1 kN·m|1 kN-m|1 kNm», case: live}
  - {node: tip, force: 3, angle: -60, case: live}
  - {«member|members|element»: [BC, CD], wy: -w, «axes|axis»: projected, case: live}
  - {member: AB, wx: [1, 2], from: 25%, to: 3, axes: global, case: live}
  - {member: DN, wy: [0, -2, 0], axes: local, case: live}
  - {member: DN, at: 50%, fx: 1, fy: -4, mz: 1, axes: local, case: live}
  - {member: DN, at: 1, force: 2, angle: 270 deg, case: live}
  - {node: A, dx: 1 mm, dy: -2 mm, drz: 1 mrad, case: strain}
  - {member: AB, temperature: 20, gradient: 9 degF, misfit: 1 mm, case: strain}
combinations:
  1.2D+1.6L: {dead: 1.2, live: 1.6}
  all: {dead: 1, live: 1, strain: 1}
masses: {B: 500 kg}
analysis: {buckling: 1, vibration: 1, «second_order|second-order|Second Order»: «false|no|off»}
