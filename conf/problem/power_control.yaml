defaults:
  - /schema/power_control@_here_
  - _self_

gains: null # [channel, from, to], as nested lists or a .npy file; null draws random fading
users: 4 # this key and the next three describe the fading
channels: 64
crosstalk: 0.3
fading_seed: 0
noise: 0.1
budget: 1
