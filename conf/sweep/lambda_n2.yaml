# @package _global_
# Figure 1 with λ₁ = 1/n^2, as the paper states it.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: robust_logistic

hydra:
  mode: MULTIRUN

problem:
  lambda1: 1/n^2

sweep:
  name: lambda_n2
  seeds: [0, 1, 2, 3, 4]
  output: null
  variants:
    - algo=stocgda,vragda
    - algo=pvr p=0.001,0.003,0.01,0.03,0.1,0.3,0.8,1
    - algo=zerosarah algo.lam=1/b,null
