algo:
  _target_: saddlekit.ZeroSarahSGDA
  name: zerosarah
  eta_x: 0.559
  eta_y: 2.78e-07
  r: 0.0187
  rho: 0.182
  batch_size: 86
  lam: 0.0093
problem:
  _target_: saddlekit.experiment.catalogue.robust_logistic.build
  name: robust_logistic
  lambda1: 1/n^2
  lambda2: 0.001
  alpha: 10.0
data:
  _target_: saddlekit.experiment.catalogue.a9a.build
  name: a9a
  sources:
  - local
  - libsvm
  - adult
  prepared: null
sweep:
  name: null
  variants: []
  algorithms: []
  seeds: []
  output: null
p: null
seed: 0
epochs: 30.0
iterations: null
seconds: null
tol: null
rtol: null
consecutive: null
start_scale: 0.3
record_every: null
steps: tuned
smoothness: null
resume: false
checkpoint: null
checkpoint_every: 30.0
