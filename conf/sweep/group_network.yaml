# @package _global_
# A small network, trained for the worst group of a9a.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: group_network

hydra:
  mode: MULTIRUN

epochs: 10
record_every: 0.5

sweep:
  name: group_network
  seeds: [0, 1, 2, 3, 4]
  output: null
  variants:
    - algo=stocgda,vragda,zerosarah
    - algo=pvr p=0.01
