# Written by saddlekit-tune.
format: 1
subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.153, eta_y: 4.31e-08, batch_size: 361}
  score: 0.4391308192
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 1.48, eta_y: 2.25e-07, batch_size: 361, inner_steps: 173}
  score: 0.4361073372
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.001
  algo: pvr
  given: {p: 0.001}
  settings: {eta_x: 0.341, eta_y: 2.99e-07, r: 0.00995, rho: 0.289, batch_size: 361, p: 0.001}
  score: 0.4436053844
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.003
  algo: pvr
  given: {p: 0.003}
  settings: {eta_x: 1.23, eta_y: 1.13e-07, r: 0.0173, rho: 0.187, batch_size: 361, p: 0.003}
  score: 0.4363018211
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 1.25, eta_y: 2.16e-07, r: 0.00647, rho: 0.463, batch_size: 361, p: 0.01}
  score: 0.4361178568
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.03
  algo: pvr
  given: {p: 0.03}
  settings: {eta_x: 1.55, eta_y: 5.35e-07, r: 0.0101, rho: 0.561, batch_size: 361, p: 0.03}
  score: 0.4361180396
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 1.55, eta_y: 1.67e-06, r: 0.000536, rho: 0.0413, batch_size: 361, p: 0.1}
  score: 0.4403807891
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 1.69, eta_y: 1.07e-06, r: 0.000389, rho: 0.0882, batch_size: 361, p: 0.3}
  score: 0.447593639
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  settings: {eta_x: 1.61, eta_y: 1.23e-06, r: 0.000406, rho: 0.0917, batch_size: 361, p: 0.8}
  score: 0.4618736431
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  settings: {eta_x: 1.83, eta_y: 1.05e-06, r: 0.00394, rho: 0.102, batch_size: 361, p: 1.0}
  score: 0.4682119635
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 1.09, eta_y: 1.13e-07, r: 0.087, rho: 0.492, batch_size: 361, lam: 0.002770083102493075}
  score: 0.4370357997
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 1.09, eta_y: 2.17e-07, r: 0.00503, rho: 0.468, batch_size: 361, lam: 0.0255}
  score: 0.4361074103
  at_edge: []
  search:
    trials: 60
    seeds: [100, 101]
    epochs: 30.0
