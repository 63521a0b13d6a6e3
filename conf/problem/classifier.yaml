# @package _global_
defaults:
  - /schema/classifier@problem
  - _self_
  - override /algo: multipliers

problem:
  uncertainty: null # chi2, kl, cvar or group; null follows from penalty, tail or the data's groups
  penalty: null # of chi2 or kl; 1
  tail: null # of cvar; 0.75
  l2: 1e-3
  fit_intercept: true
  by_label: false # split each group by class
  class_weight: null # or balanced
  loss: null # if the target is a quantity, the regressor is fitted, and these two are its keys
  delta: null

epochs: null # until the duality gap is within tol
