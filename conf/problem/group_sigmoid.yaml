defaults:
  - /schema/group_sigmoid@_here_
  - _self_

feature: 73 # counted from 1; with the label it makes the groups, and in a9a it is the sex
radius: 3 # of the ball for x
additive_noise: 0 # this key and the next add variance to the samples, and leave f alone
curved_noise: 0
