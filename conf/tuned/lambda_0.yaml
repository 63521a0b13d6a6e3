# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 0, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.141, eta_y: 8.08e-08, batch_size: 361}
  score: 1.16133418
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.686, eta_y: 1.62e-06, batch_size: 361, inner_steps: 156}
  score: 0.7255243537
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.001
  algo: pvr
  given: {p: 0.001}
  settings: {eta_x: 0.00281, eta_y: 0.000243, r: 24.1, rho: 0.716, batch_size: 361, p: 0.001}
  score: 1.713377621
  at_edge: [eta_x]
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.003
  algo: pvr
  given: {p: 0.003}
  settings: {eta_x: 0.00323, eta_y: 0.000225, r: 21.5, rho: 0.149, batch_size: 361, p: 0.003}
  score: 1.692892644
  at_edge: [eta_x]
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.388, eta_y: 5.46e-07, r: 0.072, rho: 0.443, batch_size: 361, p: 0.01}
  score: 0.9413579056
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.03
  algo: pvr
  given: {p: 0.03}
  settings: {eta_x: 0.0979, eta_y: 3.7e-05, r: 0.134, rho: 0.121, batch_size: 361, p: 0.03}
  score: 1.008627602
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 0.653, eta_y: 3.74e-06, r: 0.00331, rho: 0.0816, batch_size: 361, p: 0.1}
  score: 1.077050231
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 0.36, eta_y: 5.28e-05, r: 0.0548, rho: 0.304, batch_size: 361, p: 0.3}
  score: 1.392858289
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  settings: {eta_x: 0.411, eta_y: 0.000267, r: 0.113, rho: 0.395, batch_size: 361, p: 0.8}
  score: 1.513001826
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  settings: {eta_x: 0.274, eta_y: 0.000424, r: 0.881, rho: 0.268, batch_size: 361, p: 1.0}
  score: 1.558062622
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.512, eta_y: 3.92e-06, r: 0.0082, rho: 0.163, batch_size: 361, lam: 0.002770083102493075}
  score: 0.7940279002
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.582, eta_y: 1.85e-06, r: 0.00297, rho: 0.0482, batch_size: 361, lam: 0.0242}
  score: 0.7232039966
  at_edge: []
  search:
    trials: 72
    seeds: [100, 101, 102, 103]
    epochs: 30.0
