# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 0, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.131, eta_y: 8.5e-08, batch_size: 361}
  score: 1.163726881
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.533, eta_y: 1.14e-06, batch_size: 361, inner_steps: 227}
  score: 0.7473484095
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.001
  algo: pvr
  given: {p: 0.001}
  settings: {eta_x: 0.00384, eta_y: 3.64e-05, r: 0.0671, rho: 0.0658, batch_size: 361, p: 0.001}
  score: 1.726115928
  at_edge: [eta_x]
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.003
  algo: pvr
  given: {p: 0.003}
  settings: {eta_x: 0.91, eta_y: 1.46e-07, r: 0.00145, rho: 0.153, batch_size: 361, p: 0.003}
  score: 1.033686481
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.631, eta_y: 8.29e-07, r: 0.000262, rho: 0.261, batch_size: 361, p: 0.01}
  score: 0.7776862157
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.03
  algo: pvr
  given: {p: 0.03}
  settings: {eta_x: 0.331, eta_y: 1.18e-05, r: 0.0303, rho: 0.0548, batch_size: 361, p: 0.03}
  score: 0.8469591112
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 0.272, eta_y: 4.31e-05, r: 0.0175, rho: 0.523, batch_size: 361, p: 0.1}
  score: 1.207084959
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 0.581, eta_y: 3.81e-05, r: 0.0598, rho: 0.297, batch_size: 361, p: 0.3}
  score: 1.181998071
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  settings: {eta_x: 0.896, eta_y: 0.000123, r: 0.0752, rho: 0.14, batch_size: 361, p: 0.8}
  score: 1.337676658
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  settings: {eta_x: 0.581, eta_y: 3.81e-05, r: 0.0598, rho: 0.297, batch_size: 361, p: 1.0}
  score: 1.516982136
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.52, eta_y: 3.54e-06, r: 0.00275, rho: 0.1, batch_size: 361, lam: 0.002770083102493075}
  score: 0.7964497769
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.771, eta_y: 1.82e-06, r: 0.0009, rho: 0.0176, batch_size: 361, lam: 0.0164}
  score: 0.7148506738
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
