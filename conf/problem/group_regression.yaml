defaults:
  - /schema/group_regression@_here_
  - _self_

n: 256
features: 10
groups: 2
spread: 4 # how far each group's weights lie from the common ones
least_scale: 1 # the columns' scales fall geometrically from 1 to this
radius: 10 # of the ball for x
additive_noise: 0 # this key and the next add variance to the samples, and leave f alone
curved_noise: 0
