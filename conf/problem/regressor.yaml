# @package _global_
defaults:
  - /schema/regressor@problem
  - _self_
  - override /algo: multipliers

problem:
  uncertainty: null # chi2, kl, cvar or group; null follows from penalty, tail or the data's groups
  penalty: null # of chi2 or kl, in the target's units squared; null follows the size of the errors
  tail: null # of cvar; 0.75
  l2: 1e-3
  fit_intercept: true
  loss: null # squared or huber; null is huber if there is a delta
  delta: null # where huber turns straight, in the target's units; null follows the errors

epochs: null # until the duality gap is within tol
