# Deterministic smoothed GDA. The top-level key `steps` fills in what is null.
defaults:
  - /schema/smoothed_gda@_here_
  - _self_

eta_x: null
eta_y: null
r: null # 0 gives plain GDA
rho: null
