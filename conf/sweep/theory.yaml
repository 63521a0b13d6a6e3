# @package _global_
# The propositions' step sizes, on a problem with L near 1, which is where they are largest.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: power_control

hydra:
  mode: MULTIRUN

problem:
  users: 3
  channels: 16
  noise: 8

steps: theory
epochs: null
iterations: 100000
record_every: 200
start_scale: 0.02

sweep:
  name: theory
  seeds: [0, 1, 2, 3, 4]
  output: null
  variants:
    - algo=pvr p=0.5
    - algo=zerosarah
