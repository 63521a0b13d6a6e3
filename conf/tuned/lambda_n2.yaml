# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.187, eta_y: 7.32e-08, batch_size: 361}
  score: 1.03744355
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.691, eta_y: 1.56e-06, batch_size: 361, inner_steps: 164}
  score: 0.7064769966
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.001
  algo: pvr
  given: {p: 0.001}
  settings: {eta_x: 0.00494, eta_y: 2.93e-05, r: 0.113, rho: 0.0449, batch_size: 361, p: 0.001}
  score: 1.483732653
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.003
  algo: pvr
  given: {p: 0.003}
  settings: {eta_x: 0.524, eta_y: 1.46e-07, r: 0.0191, rho: 0.0548, batch_size: 361, p: 0.003}
  score: 0.923722691
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.171, eta_y: 7.71e-06, r: 0.264, rho: 0.136, batch_size: 361, p: 0.01}
  score: 0.8826471838
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.03
  algo: pvr
  given: {p: 0.03}
  settings: {eta_x: 0.798, eta_y: 1.48e-06, r: 0.0118, rho: 0.00771, batch_size: 361, p: 0.03}
  score: 0.7653879698
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 0.411, eta_y: 2.21e-06, r: 0.00688, rho: 0.0158, batch_size: 361, p: 0.1}
  score: 1.139105775
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 0.581, eta_y: 3.81e-05, r: 0.0598, rho: 0.297, batch_size: 361, p: 0.3}
  score: 1.080759559
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  settings: {eta_x: 0.845, eta_y: 4.58e-05, r: 0.00965, rho: 0.0312, batch_size: 361, p: 0.8}
  score: 1.222223491
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  settings: {eta_x: 0.799, eta_y: 5.61e-05, r: 0.549, rho: 0.309, batch_size: 361, p: 1.0}
  score: 1.319971279
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.358, eta_y: 5.28e-06, r: 0.0194, rho: 0.195, batch_size: 361, lam: 0.002770083102493075}
  score: 0.737029793
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.983, eta_y: 7.42e-07, r: 0.00189, rho: 0.0436, batch_size: 361, lam: 0.0485}
  score: 0.7014470494
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
