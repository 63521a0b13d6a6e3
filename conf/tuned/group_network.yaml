# Written by saddlekit-tune.
format: 1
subject: {problem: group_network, feature: 73, hidden: 8, l2: 0.001, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.0394, eta_y: 0.000142, batch_size: 361}
  score: 0.4616422057
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.394, eta_y: 0.00216, batch_size: 361, inner_steps: 50}
  score: 0.4422164559
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.38, eta_y: 0.00362, r: 0.00366, rho: 0.0856, batch_size: 361, lam: 0.278}
  score: 0.4366883039
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.3, eta_y: 0.226, r: 0.00147, rho: 0.0427, batch_size: 361, p: 0.01}
  score: 0.4390416741
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
