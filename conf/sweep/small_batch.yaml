# @package _global_
# PVR-SGDA across p at a batch of 32, in the paper's setting.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: robust_logistic

hydra:
  mode: MULTIRUN

sweep:
  name: small_batch
  seeds: [0, 1, 2, 3, 4]
  output: null
  variants:
    - algo=pvr algo.batch_size=32 p=0.0001,0.001,0.003,0.01,0.1,0.3,0.8,1
