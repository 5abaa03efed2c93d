title: A sloping bar on props that can lift, held by a raking post
description: >
  Statics fixes the force on top of the post: the props take no horizontal load, and moments about C give the vertical part.
  The post hinges at its foot. The strut beside it adds nothing to that.
units: {force: kN, length: m}
parameters:
  slope: 0.4 rad
  c: cos(slope)
  s: sin(slope)
  H: 3
  V: (10*2.5^2/2*c + 20*1.9*c - H*1.9*s + 25)/(2.5*c) + H*s/c
  Mp: 1307e-6*30000
materials: {soft: {E: 30 GPa, yield: 30 MPa}}
sections: {post: IPE 400, bar: {A: 0.002}}
nodes: {B: [0, 0], C: [2.5*c, -2.5*s], D: [4*c, -4*s], A: [1, -3]}
members:
  rafter: {nodes: [B, C, D], section: bar, type: truss}
  post: {nodes: [B, A], section: post}
  strut: {nodes: [A, B], section: bar, type: truss, only: compression}
supports: {A: fixed, C: {type: roller, only: up}, D: {type: roller, only: up}}
loads:
  - {member: rafter, wy: -10, to: 2.7}
  - {member: rafter, at: 0.6, fx: H, fy: -20, mz: 25}
analysis: {collapse: true}
tolerance: 0.000001%
expect:
  - {get: collapse.factor, equals: Mp/(V - 3*H)}
  - {get: collapse.hinges.0.member, equals: post}
  - {get: collapse.hinges.0.at, equals: sqrt(10)}
