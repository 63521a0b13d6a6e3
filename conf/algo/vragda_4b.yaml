# VR-AGDA at 4b calls an iteration. The top-level key `steps` fills in what is null.
defaults:
  - /schema/vragda_4b@_here_
  - _self_

eta_x: null
eta_y: null
batch_size: null # 2√n
inner_steps: null
