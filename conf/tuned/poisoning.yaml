# Written by saddlekit-tune.
format: 1
subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.0738, eta_y: 0.374, batch_size: 53}
  score: -1.328960979
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.126, eta_y: 0.309, batch_size: 53, inner_steps: 47}
  score: -1.30706717
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.0633, eta_y: 0.0966, r: 0.422, rho: 0.0428, batch_size: 53, p: 0.01}
  score: -1.168047044
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  settings: {eta_x: 0.164, eta_y: 0.247, r: 0.0601, rho: 0.09, batch_size: 53, p: 0.1}
  score: -1.254917886
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  settings: {eta_x: 0.2, eta_y: 0.203, r: 0.0249, rho: 0.0456, batch_size: 53, p: 0.3}
  score: -1.205016041
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  settings: {eta_x: 0.171, eta_y: 0.0539, r: 0.635, rho: 0.0872, batch_size: 53, lam: 0.018867924528301886}
  score: -1.177125637
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.0962, eta_y: 0.114, r: 0.0272, rho: 0.0555, batch_size: 53, lam: 0.0639}
  score: -1.227004783
  at_edge: []
  search:
    trials: 120
    seeds: [100, 101]
    epochs: 30.0
