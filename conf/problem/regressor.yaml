# @package _global_
defaults:
  - /schema/regressor@problem
  - _self_
  - override /algo: multipliers

problem:
  # chi2, kl, cvar, spectral, wasserstein, group or regret
  uncertainty: null # follows from the keys that are set, or the data's groups
  penalty: null # of chi2 or kl, in the loss's units; null follows the size of the errors
  radius: null # of chi2 or kl, in place of penalty; or of wasserstein, 0.001
  tail: null # of cvar; 0.75
  spectrum: null # of spectral: extremile, or else exponential
  aversion: null # of spectral; 1.2
  l2: null # 1e-3, adapted to the units of the columns and the target
  l1: null # 0
  fit_intercept: true
  loss: null # squared, huber or quantile; null follows from delta or quantile
  delta: null # where huber turns straight, in the target's units; null follows the errors
  quantile: null # of the quantile loss; 0.5

epochs: null # until the duality gap is within tol
