# @package _global_
defaults:
  - /schema/robust_logistic@problem
  - _self_

problem:
  lambda1: 1/n^2 # a number >= 0, or a ratio such as 1/n
  lambda2: 1e-3
  alpha: 10

# In the paper's setting x = 0 is all but optimal, so a run from there would show nothing.
start_scale: 0.3
