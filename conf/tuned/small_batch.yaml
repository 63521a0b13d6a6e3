# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: pvr batch_size=32 p=0.0001
  algo: pvr
  given: {batch_size: 32, p: 0.0001}
  settings: {eta_x: 0.00341, eta_y: 1.58e-06, r: 101.0, rho: 0.0487, batch_size: 32, p: 0.0001}
  score: 1.602887431
  at_edge: [eta_x]
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.001
  algo: pvr
  given: {batch_size: 32, p: 0.001}
  settings: {eta_x: 0.0366, eta_y: 2.01e-07, r: 0.0157, rho: 0.0138, batch_size: 32, p: 0.001}
  score: 0.9593349605
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.003
  algo: pvr
  given: {batch_size: 32, p: 0.003}
  settings: {eta_x: 0.104, eta_y: 8.47e-08, r: 0.0569, rho: 0.749, batch_size: 32, p: 0.003}
  score: 0.7207180693
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.01
  algo: pvr
  given: {batch_size: 32, p: 0.01}
  settings: {eta_x: 0.348, eta_y: 1.65e-07, r: 0.0319, rho: 0.0318, batch_size: 32, p: 0.01}
  score: 0.7416130021
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.1
  algo: pvr
  given: {batch_size: 32, p: 0.1}
  settings: {eta_x: 0.243, eta_y: 1.7e-06, r: 0.0117, rho: 0.0347, batch_size: 32, p: 0.1}
  score: 1.313004169
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.3
  algo: pvr
  given: {batch_size: 32, p: 0.3}
  settings: {eta_x: 0.56, eta_y: 4.51e-06, r: 0.0687, rho: 0.157, batch_size: 32, p: 0.3}
  score: 1.554291499
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=0.8
  algo: pvr
  given: {batch_size: 32, p: 0.8}
  settings: {eta_x: 0.162, eta_y: 2.98e-05, r: 0.474, rho: 0.722, batch_size: 32, p: 0.8}
  score: 1.942564411
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr batch_size=32 p=1
  algo: pvr
  given: {batch_size: 32, p: 1.0}
  settings: {eta_x: 1.58, eta_y: 3.7e-05, r: 0.0243, rho: 0.157, batch_size: 32, p: 1.0}
  score: 1.352079582
  at_edge: []
  search:
    trials: 45
    seeds: [100, 101, 102, 103]
    epochs: 30.0
