# Written by saddlekit-tune.
format: 1
subject: {problem: group_network, feature: 73, hidden: 8, l2: 0.001, data: a9a 32561×123 f5d5ffd8d865}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.0337, eta_y: 0.0208, batch_size: 361}
  score: 0.4537755847
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
- variant: vragda
  algo: vragda
  given: {}
  settings: {eta_x: 0.28, eta_y: 0.043, batch_size: 361, inner_steps: 82}
  score: 0.4357003868
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
- variant: zerosarah
  algo: zerosarah
  given: {}
  settings: {eta_x: 0.411, eta_y: 0.546, r: 0.127, rho: 0.0761, batch_size: 361, lam: 0.0582}
  score: 0.4367928207
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
- variant: pvr p=0.01
  algo: pvr
  given: {p: 0.01}
  settings: {eta_x: 0.394, eta_y: 0.00719, r: 0.0254, rho: 0.0548, batch_size: 361, p: 0.01}
  score: 0.4395188391
  at_edge: []
  search:
    trials: 24
    seeds: [100, 101]
    epochs: 10.0
