# Doubly smoothed GDA. The top-level key `steps` fills in what is null.
defaults:
  - /schema/doubly_smoothed_gda@_here_
  - _self_

eta_x: null
eta_y: null
r: null
rho: null
r_y: null # r η_x/η_y
rho_y: null # rho
