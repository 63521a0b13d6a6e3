# @package _global_
# Figure 2 and Table I. 30 epochs are the paper's 200 iterations of ZeroSARAH-SGDA.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: poisoning

hydra:
  mode: MULTIRUN

sweep:
  name: poisoning
  seeds: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  output: null
  variants:
    - algo=stocgda,vragda
    - algo=pvr p=0.01,0.1,0.3
    - algo=zerosarah algo.lam=1/b,null
