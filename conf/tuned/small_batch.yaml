# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: pvr batch_size=32 p=0.001
  algo: pvr
  given: {batch_size: 32, p: 0.001}
  settings: {eta_x: 0.0089, eta_y: 2.08e-06, r: 2.39, rho: 0.0542, batch_size: 32, p: 0.001}
  score: 0.9691715512
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.003
  algo: pvr
  given: {batch_size: 32, p: 0.003}
  settings: {eta_x: 0.0842, eta_y: 1.06e-07, r: 0.285, rho: 0.0828, batch_size: 32, p: 0.003}
  score: 0.7247876546
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.01
  algo: pvr
  given: {batch_size: 32, p: 0.01}
  settings: {eta_x: 0.311, eta_y: 1.72e-07, r: 0.00114, rho: 0.204, batch_size: 32, p: 0.01}
  score: 0.7345628121
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.1
  algo: pvr
  given: {batch_size: 32, p: 0.1}
  settings: {eta_x: 0.548, eta_y: 1.19e-06, r: 0.00102, rho: 0.0623, batch_size: 32, p: 0.1}
  score: 1.191266426
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.3
  algo: pvr
  given: {batch_size: 32, p: 0.3}
  settings: {eta_x: 0.676, eta_y: 2.78e-06, r: 0.0359, rho: 0.178, batch_size: 32, p: 0.3}
  score: 1.398144667
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.8
  algo: pvr
  given: {batch_size: 32, p: 0.8}
  settings: {eta_x: 0.497, eta_y: 3.42e-05, r: 0.0775, rho: 0.102, batch_size: 32, p: 0.8}
  score: 1.318875003
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr batch_size=32 p=1
  algo: pvr
  given: {batch_size: 32, p: 1.0}
  settings: {eta_x: 0.348, eta_y: 9.4e-05, r: 0.091, rho: 0.376, batch_size: 32, p: 1.0}
  score: 1.296525091
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101]
    epochs: 30.0
