# PVR-SGDA. The top-level key `steps` fills in what is null.
defaults:
  - /schema/pvr@_here_
  - _self_

eta_x: null
eta_y: null
r: null
rho: null
batch_size: null # 2√n
p: ${p}
