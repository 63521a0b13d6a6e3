# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.167, eta_y: 7.67e-08, batch_size: 361}
  score: 1.031448481
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.901, eta_y: 1.35e-06, batch_size: 361, inner_steps: 126}
  score: 0.7051553381
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.001
  algo: pvr
  given: {p: 0.001}
  settings: {eta_x: 0.00301, eta_y: 0.000223, r: 45.5, rho: 0.263, batch_size: 361, p: 0.001}
  score: 1.616674092
  at_edge: [eta_x]
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.003
  algo: pvr
  given: {p: 0.003}
  settings: {eta_x: 0.0027, eta_y: 0.000303, r: 14.2, rho: 0.444, batch_size: 361, p: 0.003}
  score: 1.60255806
  at_edge: [eta_x]
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.19, eta_y: 6.54e-06, r: 0.104, rho: 0.304, batch_size: 361, p: 0.01}
  score: 0.8563066636
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.03
  algo: pvr
  given: {p: 0.03}
  settings: {eta_x: 0.191, eta_y: 1.78e-05, r: 0.0413, rho: 0.292, batch_size: 361, p: 0.03}
  score: 0.9044126012
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 0.447, eta_y: 8.27e-06, r: 0.016, rho: 0.0734, batch_size: 361, p: 0.1}
  score: 1.10885502
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 0.569, eta_y: 2.85e-05, r: 0.168, rho: 0.424, batch_size: 361, p: 0.3}
  score: 1.134659529
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  settings: {eta_x: 1.1, eta_y: 2.15e-05, r: 0.015, rho: 0.717, batch_size: 361, p: 0.8}
  score: 1.31680787
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  settings: {eta_x: 0.36, eta_y: 8.7e-05, r: 1.28, rho: 0.901, batch_size: 361, p: 1.0}
  score: 1.339050857
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.488, eta_y: 6.15e-06, r: 0.0151, rho: 0.0637, batch_size: 361, lam: 0.002770083102493075}
  score: 0.7403754351
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.901, eta_y: 1.36e-06, r: 0.0564, rho: 0.702, batch_size: 361, lam: 0.0155}
  score: 0.700092748
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
