# @package _global_
defaults:
  - /schema/classifier@problem
  - _self_
  - override /algo: multipliers

problem:
  # chi2, kl, cvar, spectral, wasserstein, group or regret
  uncertainty: null # follows from the keys that are set, or the data's groups
  penalty: null # of chi2 or kl; 1, or more for imbalanced classes
  radius: null # of chi2 or kl, in place of penalty; or of wasserstein, 0.001
  tail: null # of cvar; 0.75, or more if that gives the zero model
  spectrum: null # of spectral: extremile, or else exponential
  aversion: null # of spectral; 1.2
  l2: null # 1e-3, adapted to the units of the columns and the target
  l1: null # 0
  fit_intercept: true
  by_label: false # split each group by class
  class_weight: null # or balanced
  loss: null # if the target is a quantity, the regressor is fitted, and these three are its keys
  delta: null
  quantile: null

epochs: null # until the duality gap is within tol
