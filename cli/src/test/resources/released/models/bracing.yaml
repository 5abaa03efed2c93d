title: One-way members, in second order, without units
materials: {m: {E: 2e8, nu: 0.3}}
sections: {s: {A: 0.01, «I|inertia»: 1e-4, «h|depth|height»: 0.3, «As|shear_area»: 0.004}, rod: {A: 5e-4}}
defaults: {section: s, end_springs: 1e5, k: 10, only: both}
nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
members:
  AB: [A, B]
  BC: [B, C]
  DC: [D, C]
  tie: {nodes: [A, C], type: truss, section: rod, only: tension}
  prop: {nodes: [D, B], type: truss, section: rod, only: compression}
supports: {A: pin, D: pin}
loads: [{node: B, fx: 10, fy: -20}]
analysis: {second_order: true}
