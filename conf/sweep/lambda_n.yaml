# @package _global_
# Figure 1 with λ₁ = 1/n, at which the optimum is a useful model.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: robust_logistic

hydra:
  mode: MULTIRUN

problem:
  lambda1: 1/n

sweep:
  name: lambda_n
  seeds: [0, 1, 2, 3, 4]
  output: null
  variants:
    - algo=stocgda,vragda
    - algo=pvr p=0.001,0.003,0.01,0.03,0.1,0.3,0.8,1
    - algo=zerosarah algo.lam=1/b,null
