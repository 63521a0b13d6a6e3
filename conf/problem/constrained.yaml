# @package _global_
defaults:
  - /schema/constrained@problem
  - _self_
  - override /algo: multipliers

problem:
  demographic_parity: null # upper bounds on the largest gap between the groups of data.group
  equal_opportunity: null
  equalized_odds: null
  false_positive_rate: null # upper bounds on a rate of all rows
  false_negative_rate: null
  false_discovery_rate: null
  selection_rate: null
  cv: 5 # folds, by which the limits hold on new rows on average; null fits the training rows
  confidence: null # such as 0.95: the probability that they hold on new rows, in place of cv
  pos_label: null # the positive class; by default the later in sorted order
  l2: 1e-3
  class_weight: null # or balanced

epochs: null # the fit ends by itself
