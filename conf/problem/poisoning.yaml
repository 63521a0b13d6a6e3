defaults:
  - /schema/poisoning@_here_
  - _self_

n: 1000 # samples, drawn from the run's seed; 70% are for training
features: 100
share: 0.1 # of the training rows, which the attacker shifts
epsilon: 2
ridge: 1e-3
