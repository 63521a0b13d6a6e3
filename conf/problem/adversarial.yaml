defaults:
  - /schema/adversarial@_here_
  - _self_

gamma: 2 # the price of a row's squared shift; the lower, the stronger the adversary
