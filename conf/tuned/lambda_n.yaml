# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.263, eta_y: 7.2e-07, batch_size: 361}
  score: 0.4392199653
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 1.38, eta_y: 3.23e-07, batch_size: 361, inner_steps: 342}
  score: 0.436145671
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.001
  algo: pvr
  given: {p: 0.001}
  settings: {eta_x: 0.251, eta_y: 4.12e-07, r: 0.0401, rho: 0.108, batch_size: 361, p: 0.001}
  score: 0.4435557978
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.003
  algo: pvr
  given: {p: 0.003}
  settings: {eta_x: 0.326, eta_y: 4.08e-07, r: 0.00146, rho: 0.0663, batch_size: 361, p: 0.003}
  score: 0.4402630955
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 1.56, eta_y: 1.68e-07, r: 8.47e-05, rho: 0.0429, batch_size: 361, p: 0.01}
  score: 0.4362104146
  at_edge: [r]
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.03
  algo: pvr
  given: {p: 0.03}
  settings: {eta_x: 1.19, eta_y: 4.29e-07, r: 0.00232, rho: 0.0583, batch_size: 361, p: 0.03}
  score: 0.4367030441
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 1.57, eta_y: 4.9e-07, r: 0.0101, rho: 0.162, batch_size: 361, p: 0.1}
  score: 0.4409415173
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 1.63, eta_y: 2.07e-06, r: 0.00136, rho: 0.0706, batch_size: 361, p: 0.3}
  score: 0.448232472
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  settings: {eta_x: 1.71, eta_y: 3.77e-06, r: 0.00335, rho: 0.144, batch_size: 361, p: 0.8}
  score: 0.4596025224
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  settings: {eta_x: 1.71, eta_y: 3.77e-06, r: 0.00335, rho: 0.144, batch_size: 361, p: 1.0}
  score: 0.4694166731
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.968, eta_y: 5.73e-08, r: 0.0139, rho: 0.125, batch_size: 361, lam: 0.002770083102493075}
  score: 0.4367675294
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 1.51, eta_y: 4.38e-07, r: 0.00824, rho: 0.128, batch_size: 361, lam: 0.0285}
  score: 0.4361076238
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
