# Written by saddlekit-tune.
format: 1
subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.0773, eta_y: 0.283, batch_size: 53}
  score: -1.321467912
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.147, eta_y: 0.503, batch_size: 53, inner_steps: 13}
  score: -1.292725676
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.0749, eta_y: 0.0382, r: 0.659, rho: 0.027, batch_size: 53, p: 0.01}
  score: -1.145242009
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 0.146, eta_y: 0.114, r: 0.272, rho: 0.0906, batch_size: 53, p: 0.1}
  score: -1.165334889
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 0.131, eta_y: 0.263, r: 0.01, rho: 0.045, batch_size: 53, p: 0.3}
  score: -1.17922258
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.0492, eta_y: 0.12, r: 0.39, rho: 0.249, batch_size: 53, lam: 0.018867924528301886}
  score: -1.160324056
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.0973, eta_y: 0.21, r: 0.0545, rho: 0.124, batch_size: 53, lam: 0.16}
  score: -1.258103636
  at_edge: []
  search:
    trials: 150
    seeds: [100, 101, 102, 103]
    epochs: 30.0
