defaults:
  - /schema/auc@_here_
  - _self_

l2: 1e-3
