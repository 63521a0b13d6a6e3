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
    # The batch is tuned, or else is the theorem's 2√n.
    - algo=stocgda,vragda,pvr algo.batch_size=null,361 epochs=10
    - algo=zerosarah algo.lam=1/b,null algo.batch_size=null,361 epochs=10
    - algo=pvr p=0.1,0.3,0.8,1 epochs=10
    - algo=vragda_4b epochs=10
