# ZeroSARAH-SGDA after a full pass. The top-level key `steps` fills in what is null.
defaults:
  - /schema/zerosarah_full_start@_here_
  - _self_

eta_x: null
eta_y: null
r: null
rho: null
batch_size: null # 2√n
lam: null # a number, or a ratio such as the paper's 1/b
