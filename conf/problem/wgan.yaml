defaults:
  - /schema/wgan@_here_
  - _self_

n: 1000
mean: 0 # of the real points
std: 0.1
penalty: 1e-3 # on the critic's squared weights
