# @package _global_
# The two main settings on a9a with their default tunings, and the same with r = 0.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: robust_logistic

hydra:
  mode: MULTIRUN

record_every: 1
ablate: true

sweep:
  name: a9a_smoothing
  seeds: [0, 1, 2, 3, 4, 5, 6]
  output: null
  variants:
    - algo=pvr algo.r=null,0 epochs=30
    - algo=pvr algo.r=null,0 problem.lambda1=1/n epochs=10
    - algo=zerosarah algo.lam=1/b algo.r=null,0 epochs=30
    - algo=zerosarah algo.lam=1/b algo.r=null,0 problem.lambda1=1/n epochs=10
