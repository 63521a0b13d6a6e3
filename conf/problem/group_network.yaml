defaults:
  - /schema/group_network@_here_
  - _self_

feature: 73 # counted from 1; in a9a it is sex
hidden: 8
l2: 1e-3
