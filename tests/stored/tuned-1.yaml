format: 1
subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  settings: {eta_x: 0.07, eta_y: 0.4, batch_size: 53}
  score: -1.3
  at_edge: []
  search: {trials: 120, seeds: [100, 101], epochs: 30.0}
