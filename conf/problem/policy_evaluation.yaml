defaults:
  - /schema/policy_evaluation@_here_
  - _self_

n: 2000 # transitions
states: 100
features: 20 # the first is constant
discount: 0.95
l2: 0
