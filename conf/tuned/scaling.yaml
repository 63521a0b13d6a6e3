# Written by saddlekit-tune.
format: 2
entries:
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.841, eta_y: 0.149, r: 0.102, rho: 0.147}
  score: 3266.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.5356061, 4.203671, 0.003110548, 0.003892385]
  tunings:
  - seed: 100
    settings: {eta_x: 0.841, eta_y: 0.149, r: 0.102, rho: 0.147}
    score: 3266.66666667
    widened: []
    at_edge: {}
    progress: {'10': 3650.0, '34': 4850.0, '58': 3100.0}
  - seed: 101
    settings: {eta_x: 0.788, eta_y: 0.123, r: 0.0594, rho: 0.0965}
    score: 3816.66666667
    widened: []
    at_edge: {}
    progress: {'10': 3950.0, '34': 4950.0, '58': 3800.0}
  - seed: 102
    settings: {eta_x: 0.714, eta_y: 0.178, r: 0.114, rho: 0.186}
    score: 3350.0
    widened: []
    at_edge: {}
    progress: {'10': 7800.0, '34': 4050.0, '58': 3550.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.91, eta_y: 0.119, r: 0.129, rho: 0.151}
  score: 4900.0
  at_edge: {}
  fingerprint:
    moves: [-0.5718814, 4.42568, 0.003498721, 0.004378126]
  tunings:
  - seed: 100
    settings: {eta_x: 0.91, eta_y: 0.119, r: 0.129, rho: 0.151}
    score: 4900.0
    widened: []
    at_edge: {}
    progress: {'10': 6600.0, '34': 6900.0, '58': 4800.0}
  - seed: 101
    settings: {eta_x: 0.851, eta_y: 0.0877, r: 0.0328, rho: 0.107}
    score: 4966.66666667
    widened: []
    at_edge: {}
    progress: {'10': 7200.0, '34': 7200.0, '58': 5000.0}
  - seed: 102
    settings: {eta_x: 0.843, eta_y: 0.169, r: 0.182, rho: 0.222}
    score: 5050.0
    widened: []
    at_edge: {}
    progress: {'10': 12300.0, '34': 5150.0, '58': 6200.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.41, eta_y: 0.141, r: 0.0625, rho: 0.206}
  score: 15400.0
  at_edge: {}
  fingerprint:
    moves: [-1.32549, 7.598069, 0.02973982, 0.03721494]
  tunings:
  - seed: 100
    settings: {eta_x: 1.41, eta_y: 0.141, r: 0.0625, rho: 0.206}
    score: 15400.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 27650.0, '34': 24850.0, '58': 15050.0}
  - seed: 101
    settings: {eta_x: 1.51, eta_y: 0.248, r: 0.0662, rho: 0.141}
    score: 23216.6666667
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 23800.0, '34': 31850.0, '58': 30800.0}
  - seed: 102
    settings: {eta_x: 1.09, eta_y: 0.0244, r: 0.085, rho: 0.0914}
    score: 31850.0
    widened: []
    at_edge: {}
    progress: {'10': 43050.0, '34': 38150.0, '58': 32900.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.3, eta_y: 0.0611, r: 0.0173, rho: 0.102}
  score: 31733.3333333
  at_edge: {}
  fingerprint:
    moves: [-1.270833, 7.352532, 0.01301993, 0.01629249]
  tunings:
  - seed: 100
    settings: {eta_x: 1.2, eta_y: 0.104, r: 0.0714, rho: 0.199}
    score: 34066.6666667
    widened: []
    at_edge: {}
    progress: {'10': 54600.0, '34': 50400.0, '58': 35000.0}
  - seed: 101
    settings: {eta_x: 1.03, eta_y: 0.0482, r: 0.0784, rho: 0.146}
    score: 36283.3333333
    widened: []
    at_edge: {}
    progress: {'10': 50400.0, '34': 36750.0, '58': 36750.0}
  - seed: 102
    settings: {eta_x: 1.3, eta_y: 0.0611, r: 0.0173, rho: 0.102}
    score: 31733.3333333
    widened: []
    at_edge: {}
    progress: {'10': 81900.0, '34': 40250.0, '58': 32200.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.45, eta_y: 0.0632, r: 0.0551, rho: 0.261}
  score: 78400.0
  at_edge: {}
  fingerprint:
    moves: [-1.35893, 7.702537, 0.002995083, 0.003747898]
  tunings:
  - seed: 100
    settings: {eta_x: 1.45, eta_y: 0.0632, r: 0.0551, rho: 0.261}
    score: 78400.0
    widened: []
    at_edge: {}
    progress: {'10': 269500.0, '34': 73500.0, '58': 73500.0}
  - seed: 101
    settings: {eta_x: 0.818, eta_y: 0.0262, r: 0.0793, rho: 0.0381}
    score: 480200.0
    widened: []
    at_edge: {}
    progress: {'10': 960400.0, '34': 475300.0, '58': 705600.0}
  - seed: 102
    settings: {eta_x: 1.31, eta_y: 0.0875, r: 0.053, rho: 0.25}
    score: 85750.0
    widened: []
    at_edge: {}
    progress: {'10': 164150.0, '34': 124950.0, '58': 90650.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.37, eta_y: 0.0515, r: 0.0251, rho: 0.183}
  score: 164966.666667
  at_edge: {}
  fingerprint:
    moves: [-1.315119, 7.482856, 0.00245634, 0.003073742]
  tunings:
  - seed: 100
    settings: {eta_x: 1.37, eta_y: 0.0515, r: 0.0251, rho: 0.183}
    score: 164966.666667
    widened: []
    at_edge: {}
    progress: {'10': 450800.0, '34': 164150.0, '58': 193550.0}
  - seed: 101
    settings: {eta_x: 0.9, eta_y: 0.0218, r: 0.0279, rho: 0.0667}
    score: 364233.333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 3236933.90157, '34': 735000.0, '58': 362600.0}
  - seed: 102
    settings: {eta_x: 1.46, eta_y: 0.0996, r: 0.0387, rho: 0.13}
    score: 196816.666667
    widened: []
    at_edge: {}
    progress: {'10': 245000.0, '34': 208250.0, '58': 198450.0}
- variant: pvr batch_size=20
  algo: pvr
  given: {batch_size: 20}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.623, eta_y: 0.0801, r: 0.0625, rho: 0.304, batch_size: 20, p: 0.533}
  score: 2570.0
  at_edge: {}
  fingerprint:
    moves: [-0.3967941, 3.244748, -0.0008939995, 0.001118706]
  tunings:
  - seed: 100
    settings: {eta_x: 0.623, eta_y: 0.0801, r: 0.0625, rho: 0.304, batch_size: 20, p: 0.533}
    score: 2570.0
    widened: []
    at_edge: {}
    progress: {'10': 2960.0, '34': 2350.0, '58': 2410.0}
  - seed: 101
    settings: {eta_x: 0.72, eta_y: 0.0804, r: 0.0653, rho: 0.353, batch_size: 20, p: 0.462}
    score: 2980.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.11, eta_y: 7.24}
    progress: {'10': 4710.0, '34': 2810.0, '58': 2680.0}
  - seed: 102
    settings: {eta_x: 0.578, eta_y: 0.0914, r: 0.142, rho: 0.19, batch_size: 20, p: 0.343}
    score: 3233.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6200.0, '34': 3270.0, '58': 2750.0}
- variant: pvr batch_size=20
  algo: pvr
  given: {batch_size: 20}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.7, eta_y: 0.209, r: 0.133, rho: 0.174, batch_size: 20, p: 0.557}
  score: 4060.0
  at_edge: {}
  fingerprint:
    moves: [-0.4250705, 3.432408, -0.000505161, 0.0006321333]
  tunings:
  - seed: 100
    settings: {eta_x: 0.639, eta_y: 0.057, r: 0.0614, rho: 0.194, batch_size: 20, p: 0.409}
    score: 4823.33333333
    widened: []
    at_edge: {}
    progress: {'10': 5150.0, '34': 4460.0, '58': 7020.0}
  - seed: 101
    settings: {eta_x: 0.642, eta_y: 0.172, r: 0.0902, rho: 0.142, batch_size: 20, p: 0.376}
    score: 4326.66666667
    widened: []
    at_edge: {}
    scales: {eta_x: 1.11, eta_y: 7.24}
    progress: {'10': 6950.0, '34': 6220.0, '58': 4550.0}
  - seed: 102
    settings: {eta_x: 0.7, eta_y: 0.209, r: 0.133, rho: 0.174, batch_size: 20, p: 0.557}
    score: 4060.0
    widened: []
    at_edge: {}
    progress: {'10': 9860.0, '34': 6060.0, '58': 4630.0}
- variant: zerosarah batch_size=20 lam=1/b
  algo: zerosarah
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.545, eta_y: 0.087, r: 0.263, rho: 0.237, batch_size: 20, lam: 0.05}
  score: 4226.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.2234551, 1.523133, -0.03861764, 0.0483242]
  tunings:
  - seed: 100
    settings: {eta_x: 0.545, eta_y: 0.087, r: 0.263, rho: 0.237, batch_size: 20, lam: 0.05}
    score: 4226.66666667
    widened: []
    at_edge: {}
    scales: {eta_x: 1.46, eta_y: 5.58}
    progress: {'10': 6960.0, '34': 4460.0, '58': 6360.0}
  - seed: 101
    settings: {eta_x: 0.287, eta_y: 0.032, r: 0.371, rho: 0.122, batch_size: 20, lam: 0.05}
    score: 6386.66666667
    widened: [eta_y]
    at_edge: {}
    scales: {eta_x: 1.45, eta_y: 12.7}
    progress: {'10': 14800.0, '34': 5900.0, '58': 5520.0}
  - seed: 102
    settings: {eta_x: 0.634, eta_y: 0.157, r: 0.253, rho: 0.209, batch_size: 20, lam: 0.05}
    score: 4340.0
    widened: []
    at_edge: {}
    progress: {'10': 5060.0, '34': 4420.0, '58': 4420.0}
- variant: zerosarah batch_size=20 lam=1/b
  algo: zerosarah
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.414, eta_y: 0.0449, r: 0.113, rho: 0.238, batch_size: 20, lam: 0.05}
  score: 6173.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.1784158, 1.302886, -0.02242856, 0.02806599]
  tunings:
  - seed: 100
    settings: {eta_x: 0.501, eta_y: 0.204, r: 0.274, rho: 0.18, batch_size: 20, lam: 0.05}
    score: 6360.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.46, eta_y: 5.58}
    progress: {'10': 9700.0, '34': 6060.0, '58': 5960.0}
  - seed: 101
    settings: {eta_x: 0.551, eta_y: 0.0395, r: 0.233, rho: 0.18, batch_size: 20, lam: 0.05}
    score: 6180.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.45, eta_y: 12.7}
    progress: {'10': 18600.0, '34': 6660.0, '58': 6800.0}
  - seed: 102
    settings: {eta_x: 0.414, eta_y: 0.0449, r: 0.113, rho: 0.238, batch_size: 20, lam: 0.05}
    score: 6173.33333333
    widened: []
    at_edge: {}
    progress: {'10': 7000.0, '34': 6300.0, '58': 6260.0}
- variant: zerosarah batch_size=20
  algo: zerosarah
  given: {batch_size: 20}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.499, eta_y: 0.0862, r: 0.111, rho: 0.17, batch_size: 20, lam: 0.262}
  score: 3093.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.8908584, 4.821633, -0.08440634, 0.1056219]
  tunings:
  - seed: 100
    settings: {eta_x: 0.532, eta_y: 0.0621, r: 0.142, rho: 0.196, batch_size: 20, lam: 0.109}
    score: 3433.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6060.0, '34': 3800.0, '58': 4360.0}
  - seed: 101
    settings: {eta_x: 0.436, eta_y: 0.0752, r: 0.0548, rho: 0.185, batch_size: 20, lam: 0.207}
    score: 3193.33333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 8800.0, '34': 4660.0, '58': 3020.0}
  - seed: 102
    settings: {eta_x: 0.499, eta_y: 0.0862, r: 0.111, rho: 0.17, batch_size: 20, lam: 0.262}
    score: 3093.33333333
    widened: []
    at_edge: {}
    progress: {'10': 5360.0, '34': 3320.0, '58': 2760.0}
- variant: zerosarah batch_size=20
  algo: zerosarah
  given: {batch_size: 20}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.573, eta_y: 0.178, r: 0.352, rho: 0.179, batch_size: 20, lam: 0.168}
  score: 4393.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.6286295, 3.409154, -0.1511368, 0.1891251]
  tunings:
  - seed: 100
    settings: {eta_x: 0.539, eta_y: 0.0916, r: 0.117, rho: 0.18, batch_size: 20, lam: 0.157}
    score: 4700.0
    widened: []
    at_edge: {}
    progress: {'10': 8900.0, '34': 4620.0, '58': 4560.0}
  - seed: 101
    settings: {eta_x: 0.573, eta_y: 0.178, r: 0.352, rho: 0.179, batch_size: 20, lam: 0.168}
    score: 4393.33333333
    widened: []
    at_edge: {}
    progress: {'10': 12700.0, '34': 4160.0, '58': 4520.0}
  - seed: 102
    settings: {eta_x: 0.593, eta_y: 0.137, r: 0.347, rho: 0.109, batch_size: 20, lam: 0.157}
    score: 4546.66666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 8400.0, '34': 6800.0, '58': 4400.0}
- variant: zerosarah_full_start batch_size=20 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.531, eta_y: 0.0595, r: 0.142, rho: 0.16, batch_size: 20, lam: 0.05}
  score: 3946.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.9095295, 5.865974, 0.03357771, 0.04201748]
  tunings:
  - seed: 100
    settings: {eta_x: 0.531, eta_y: 0.0595, r: 0.142, rho: 0.16, batch_size: 20, lam: 0.05}
    score: 3946.66666667
    widened: []
    at_edge: {}
    progress: {'10': 4160.0, '34': 4060.0, '58': 4060.0}
  - seed: 101
    settings: {eta_x: 0.55, eta_y: 0.167, r: 0.165, rho: 0.178, batch_size: 20, lam: 0.05}
    score: 3960.0
    widened: []
    at_edge: {}
    progress: {'10': 6620.0, '34': 3800.0, '58': 4760.0}
  - seed: 102
    settings: {eta_x: 0.47, eta_y: 0.0517, r: 0.204, rho: 0.31, batch_size: 20, lam: 0.05}
    score: 4293.33333333
    widened: []
    at_edge: {}
    progress: {'10': 3860.0, '34': 3960.0, '58': 3760.0}
- variant: zerosarah_full_start batch_size=20 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_regression, n: 100, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.502, eta_y: 0.129, r: 0.22, rho: 0.188, batch_size: 20, lam: 0.05}
  score: 5946.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.7754246, 5.224276, 0.06418698, 0.0803204]
  tunings:
  - seed: 100
    settings: {eta_x: 0.502, eta_y: 0.129, r: 0.22, rho: 0.188, batch_size: 20, lam: 0.05}
    score: 5946.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6260.0, '34': 6120.0, '58': 5800.0}
  - seed: 101
    settings: {eta_x: 0.333, eta_y: 0.115, r: 0.154, rho: 0.0755, batch_size: 20, lam: 0.05}
    score: 6233.33333333
    widened: []
    at_edge: {}
    progress: {'10': 9920.0, '34': 6260.0, '58': 8720.0}
  - seed: 102
    settings: {eta_x: 0.523, eta_y: 0.0558, r: 0.188, rho: 0.28, batch_size: 20, lam: 0.05}
    score: 6146.66666667
    widened: []
    at_edge: {}
    progress: {'10': 5860.0, '34': 6460.0, '58': 5660.0}
- variant: pvr batch_size=53
  algo: pvr
  given: {batch_size: 53}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.05, eta_y: 0.0398, r: 0.0787, rho: 0.109, batch_size: 53, p: 0.154}
  score: 10667.0
  at_edge: {}
  fingerprint:
    moves: [-1.920934, 10.44478, -0.01904561, 0.02383273]
  tunings:
  - seed: 100
    settings: {eta_x: 0.814, eta_y: 0.0731, r: 0.158, rho: 0.2, batch_size: 53, p: 0.182}
    score: 12512.3333333
    widened: []
    at_edge: {}
    progress: {'10': 12640.0, '34': 10604.0, '58': 13785.0}
  - seed: 101
    settings: {eta_x: 0.636, eta_y: 0.0391, r: 0.0402, rho: 0.174, batch_size: 53, p: 0.0542}
    score: 13280.3333333
    widened: []
    at_edge: {}
    progress: {'10': 79350.0, '34': 13244.0, '58': 12245.0}
  - seed: 102
    settings: {eta_x: 1.05, eta_y: 0.0398, r: 0.0787, rho: 0.109, batch_size: 53, p: 0.154}
    score: 10667.0
    widened: []
    at_edge: {}
    progress: {'10': 15471.0, '34': 10763.0, '58': 10042.0}
- variant: pvr batch_size=53
  algo: pvr
  given: {batch_size: 53}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.784, eta_y: 0.158, r: 0.272, rho: 0.184, batch_size: 53, p: 0.105}
  score: 15458.6666667
  at_edge: {}
  fingerprint:
    moves: [-1.531989, 8.190999, 0.05091518, 0.06371272]
  tunings:
  - seed: 100
    settings: {eta_x: 0.784, eta_y: 0.158, r: 0.272, rho: 0.184, batch_size: 53, p: 0.105}
    score: 15458.6666667
    widened: []
    at_edge: {}
    progress: {'10': 25800.0, '34': 16086.0, '58': 15840.0}
  - seed: 101
    settings: {eta_x: 0.415, eta_y: 0.0463, r: 0.507, rho: 0.403, batch_size: 53, p: 0.174}
    score: 36423.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 120632.0, '34': 69361.0, '58': 33835.0}
  - seed: 102
    settings: {eta_x: 0.95, eta_y: 0.0411, r: 0.121, rho: 0.124, batch_size: 53, p: 0.182}
    score: 18033.3333333
    widened: []
    at_edge: {}
    progress: {'10': 26064.0, '34': 19278.0, '58': 20632.0}
- variant: zerosarah batch_size=53 lam=1/b
  algo: zerosarah
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.621, eta_y: 0.0199, r: 0.131, rho: 0.179, batch_size: 53, lam: 0.018867924528301886}
  score: 21058.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.4675431, 2.9858, 0.00621424, 0.007776191]
  tunings:
  - seed: 100
    settings: {eta_x: 1.06, eta_y: 0.241, r: 0.0943, rho: 0.141, batch_size: 53, lam: 0.018867924528301886}
    score: 22330.6666667
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 23108.0, '34': 23850.0, '58': 22790.0}
  - seed: 101
    settings: {eta_x: 0.621, eta_y: 0.0199, r: 0.131, rho: 0.179, batch_size: 53, lam: 0.018867924528301886}
    score: 21058.6666667
    widened: []
    at_edge: {}
    progress: {'10': 29415.0, '34': 23850.0, '58': 21730.0}
  - seed: 102
    settings: {eta_x: 0.522, eta_y: 0.059, r: 0.111, rho: 0.0934, batch_size: 53, lam: 0.018867924528301886}
    score: 22560.3333333
    widened: []
    at_edge: {}
    progress: {'10': 23479.0, '34': 23161.0, '58': 23479.0}
- variant: zerosarah batch_size=53 lam=1/b
  algo: zerosarah
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.68, eta_y: 0.0352, r: 0.115, rho: 0.141, batch_size: 53, lam: 0.018867924528301886}
  score: 34909.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.5179899, 3.282071, 0.01168308, 0.01461963]
  tunings:
  - seed: 100
    settings: {eta_x: 0.68, eta_y: 0.0352, r: 0.115, rho: 0.141, batch_size: 53, lam: 0.018867924528301886}
    score: 34909.3333333
    widened: []
    at_edge: {}
    progress: {'10': 36093.0, '34': 34344.0, '58': 35404.0}
  - seed: 101
    settings: {eta_x: 0.833, eta_y: 0.0203, r: 0.217, rho: 0.0769, batch_size: 53, lam: 0.018867924528301886}
    score: 35739.6666667
    widened: []
    at_edge: {}
    progress: {'10': 46269.0, '34': 36782.0, '58': 36464.0}
  - seed: 102
    settings: {eta_x: 0.531, eta_y: 0.0244, r: 0.18, rho: 0.151, batch_size: 53, lam: 0.018867924528301886}
    score: 35845.6666667
    widened: []
    at_edge: {}
    progress: {'10': 36464.0, '34': 36093.0, '58': 36411.0}
- variant: zerosarah batch_size=53
  algo: zerosarah
  given: {batch_size: 53}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.978, eta_y: 0.034, r: 0.0351, rho: 0.582, batch_size: 53, lam: 0.0594}
  score: 9752.0
  at_edge: {}
  fingerprint:
    moves: [-1.914994, 10.49549, 0.03304673, 0.04135303]
  tunings:
  - seed: 100
    settings: {eta_x: 0.807, eta_y: 0.0704, r: 0.2, rho: 0.181, batch_size: 53, lam: 0.0717}
    score: 10794.3333333
    widened: []
    at_edge: {}
    progress: {'10': 15105.0, '34': 9858.0, '58': 10176.0}
  - seed: 101
    settings: {eta_x: 0.978, eta_y: 0.034, r: 0.0351, rho: 0.582, batch_size: 53, lam: 0.0594}
    score: 9752.0
    widened: []
    at_edge: {}
    progress: {'10': 18232.0, '34': 13727.0, '58': 9858.0}
  - seed: 102
    settings: {eta_x: 0.693, eta_y: 0.141, r: 0.162, rho: 0.14, batch_size: 53, lam: 0.0874}
    score: 10670.6666667
    widened: []
    at_edge: {}
    progress: {'10': 15105.0, '34': 8798.0, '58': 9116.0}
- variant: zerosarah batch_size=53
  algo: zerosarah
  given: {batch_size: 53}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.809, eta_y: 0.0824, r: 0.0686, rho: 0.137, batch_size: 53, lam: 0.103}
  score: 14522.0
  at_edge: {}
  fingerprint:
    moves: [-1.806519, 10.60859, 0.07896746, 0.09881596]
  tunings:
  - seed: 100
    settings: {eta_x: 0.623, eta_y: 0.0689, r: 0.171, rho: 0.372, batch_size: 53, lam: 0.105}
    score: 16253.3333333
    widened: []
    at_edge: {}
    progress: {'10': 22472.0, '34': 16483.0, '58': 16165.0}
  - seed: 101
    settings: {eta_x: 0.585, eta_y: 0.0296, r: 0.0683, rho: 0.31, batch_size: 53, lam: 0.178}
    score: 16748.0
    widened: []
    at_edge: {}
    progress: {'10': 26288.0, '34': 16536.0, '58': 15423.0}
  - seed: 102
    settings: {eta_x: 0.809, eta_y: 0.0824, r: 0.0686, rho: 0.137, batch_size: 53, lam: 0.103}
    score: 14522.0
    widened: []
    at_edge: {}
    progress: {'10': 22472.0, '34': 14734.0, '58': 12985.0}
- variant: zerosarah_full_start batch_size=53 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.506, eta_y: 0.0413, r: 0.218, rho: 0.122, batch_size: 53, lam: 0.018867924528301886}
  score: 18490.3333333
  at_edge: {}
  fingerprint:
    moves: [-1.736645, 9.853248, 0.03689479, 0.04616831]
  tunings:
  - seed: 100
    settings: {eta_x: 0.506, eta_y: 0.0413, r: 0.218, rho: 0.122, batch_size: 53, lam: 0.018867924528301886}
    score: 18490.3333333
    widened: []
    at_edge: {}
    progress: {'10': 19674.0, '34': 17554.0, '58': 17925.0}
  - seed: 101
    settings: {eta_x: 0.542, eta_y: 0.0926, r: 0.203, rho: 0.0896, batch_size: 53, lam: 0.018867924528301886}
    score: 18826.0
    widened: []
    at_edge: {}
    progress: {'10': 22430.0, '34': 19303.0, '58': 18243.0}
  - seed: 102
    settings: {eta_x: 0.501, eta_y: 0.119, r: 0.2, rho: 0.141, batch_size: 53, lam: 0.018867924528301886}
    score: 19055.6666667
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 17554.0, '34': 18296.0, '58': 18614.0}
- variant: zerosarah_full_start batch_size=53 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_regression, n: 700, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.303, eta_y: 0.0549, r: 0.215, rho: 0.0667, batch_size: 53, lam: 0.018867924528301886}
  score: 31652.0
  at_edge: {}
  fingerprint:
    moves: [-1.092781, 6.501147, 0.05285295, 0.06613755]
  tunings:
  - seed: 100
    settings: {eta_x: 0.303, eta_y: 0.0549, r: 0.215, rho: 0.0667, batch_size: 53, lam: 0.018867924528301886}
    score: 31652.0
    widened: []
    at_edge: {}
    progress: {'10': 32606.0, '34': 31175.0, '58': 30857.0}
  - seed: 101
    settings: {eta_x: 0.662, eta_y: 0.016, r: 0.258, rho: 0.0994, batch_size: 53, lam: 0.018867924528301886}
    score: 32941.6666667
    widened: []
    at_edge: {}
    progress: {'10': 35044.0, '34': 32235.0, '58': 31917.0}
  - seed: 102
    settings: {eta_x: 0.481, eta_y: 0.0836, r: 0.291, rho: 0.147, batch_size: 53, lam: 0.018867924528301886}
    score: 31793.3333333
    widened: []
    at_edge: {}
    progress: {'10': 30115.0, '34': 31917.0, '58': 32924.0}
- variant: pvr batch_size=140
  algo: pvr
  given: {batch_size: 140}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.761, eta_y: 0.0589, r: 0.147, rho: 0.146, batch_size: 140, p: 0.093}
  score: 44426.6666667
  at_edge: {}
  fingerprint:
    moves: [-1.963481, 10.74133, 0.01736246, 0.02172651]
  tunings:
  - seed: 100
    settings: {eta_x: 0.761, eta_y: 0.0589, r: 0.147, rho: 0.146, batch_size: 140, p: 0.093}
    score: 44426.6666667
    widened: []
    at_edge: {}
    progress: {'10': 57890.0, '34': 41440.0, '58': 45290.0}
  - seed: 101
    settings: {eta_x: 0.466, eta_y: 0.0652, r: 0.123, rho: 0.319, batch_size: 140, p: 0.03}
    score: 48253.3333333
    widened: []
    at_edge: {}
    progress: {'10': 177100.0, '34': 56000.0, '58': 61390.0}
  - seed: 102
    settings: {eta_x: 0.279, eta_y: 0.0125, r: 0.334, rho: 0.299, batch_size: 140, p: 0.037}
    score: 52640.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 76020.0, '34': 78540.0, '58': 51520.0}
- variant: pvr batch_size=140
  algo: pvr
  given: {batch_size: 140}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.824, eta_y: 0.2, r: 0.348, rho: 0.291, batch_size: 140, p: 0.0582}
  score: 63420.0
  at_edge: {}
  fingerprint:
    moves: [-2.026041, 10.89196, -0.01717936, 0.0214974]
  tunings:
  - seed: 100
    settings: {eta_x: 0.825, eta_y: 0.114, r: 0.0784, rho: 0.0896, batch_size: 140, p: 0.0648}
    score: 64073.3333333
    widened: []
    at_edge: {}
    progress: {'10': 89390.0, '34': 65450.0, '58': 64050.0}
  - seed: 101
    settings: {eta_x: 0.824, eta_y: 0.2, r: 0.348, rho: 0.291, batch_size: 140, p: 0.0582}
    score: 63420.0
    widened: []
    at_edge: {}
    progress: {'10': 274190.0, '34': 85820.0, '58': 80220.0}
  - seed: 102
    settings: {eta_x: 0.635, eta_y: 0.104, r: 0.25, rho: 0.104, batch_size: 140, p: 0.0576}
    score: 66546.6666667
    widened: []
    at_edge: {}
    progress: {'10': 115780.0, '34': 59920.0, '58': 63700.0}
- variant: zerosarah batch_size=140 lam=1/b
  algo: zerosarah
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.723, eta_y: 0.0524, r: 0.153, rho: 0.0966, batch_size: 140, lam: 0.007142857142857143}
  score: 146253.333333
  at_edge: {}
  fingerprint:
    moves: [-0.2189332, 1.123187, 0.001705397, 0.002134049]
  tunings:
  - seed: 100
    settings: {eta_x: 0.723, eta_y: 0.0524, r: 0.153, rho: 0.0966, batch_size: 140, lam: 0.007142857142857143}
    score: 146253.333333
    widened: []
    at_edge: {}
    progress: {'10': 144620.0, '34': 147000.0, '58': 144620.0}
  - seed: 101
    settings: {eta_x: 1.21, eta_y: 0.0502, r: 0.167, rho: 0.374, batch_size: 140, lam: 0.007142857142857143}
    score: 146253.333333
    widened: []
    at_edge: {}
    progress: {'10': 151900.0, '34': 147000.0, '58': 142240.0}
  - seed: 102
    settings: {eta_x: 0.588, eta_y: 0.0293, r: 0.19, rho: 0.137, batch_size: 140, lam: 0.007142857142857143}
    score: 147046.666667
    widened: []
    at_edge: {}
    progress: {'10': 147000.0, '34': 139720.0, '58': 147000.0}
- variant: zerosarah batch_size=140 lam=1/b
  algo: zerosarah
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.723, eta_y: 0.0138, r: 0.134, rho: 0.104, batch_size: 140, lam: 0.007142857142857143}
  score: 236086.666667
  at_edge: {}
  fingerprint:
    moves: [-0.2345377, 1.194985, 0.0004838881, 0.0006055135]
  tunings:
  - seed: 100
    settings: {eta_x: 0.396, eta_y: 0.113, r: 0.253, rho: 0.141, batch_size: 140, lam: 0.007142857142857143}
    score: 239400.0
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 235200.0, '34': 237720.0, '58': 235340.0}
  - seed: 101
    settings: {eta_x: 0.556, eta_y: 0.0106, r: 0.317, rho: 0.0441, batch_size: 140, lam: 0.007142857142857143}
    score: 240986.666667
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 242620.0, '34': 237720.0, '58': 237720.0}
  - seed: 102
    settings: {eta_x: 0.723, eta_y: 0.0138, r: 0.134, rho: 0.104, batch_size: 140, lam: 0.007142857142857143}
    score: 236086.666667
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 235200.0, '34': 235200.0, '58': 235200.0}
- variant: zerosarah batch_size=140
  algo: zerosarah
  given: {batch_size: 140}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.09, eta_y: 0.0265, r: 0.0311, rho: 0.0844, batch_size: 140, lam: 0.0436}
  score: 35980.0
  at_edge: {}
  fingerprint:
    moves: [-2.089472, 10.45665, 0.01539254, 0.01926146]
  tunings:
  - seed: 100
    settings: {eta_x: 0.978, eta_y: 0.0394, r: 0.12, rho: 0.217, batch_size: 140, lam: 0.0804}
    score: 40086.6666667
    widened: []
    at_edge: {}
    progress: {'10': 39340.0, '34': 39200.0, '58': 44100.0}
  - seed: 101
    settings: {eta_x: 0.843, eta_y: 0.0444, r: 0.0589, rho: 0.668, batch_size: 140, lam: 0.0475}
    score: 37613.3333333
    widened: []
    at_edge: {}
    progress: {'10': 66220.0, '34': 34440.0, '58': 34300.0}
  - seed: 102
    settings: {eta_x: 1.09, eta_y: 0.0265, r: 0.0311, rho: 0.0844, batch_size: 140, lam: 0.0436}
    score: 35980.0
    widened: []
    at_edge: {}
    progress: {'10': 41720.0, '34': 39340.0, '58': 39340.0}
- variant: zerosarah batch_size=140
  algo: zerosarah
  given: {batch_size: 140}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.965, eta_y: 0.223, r: 0.104, rho: 0.141, batch_size: 140, lam: 0.0316}
  score: 84186.6666667
  at_edge: {}
  fingerprint:
    moves: [-1.48097, 7.402162, 0.04836811, 0.06052545]
  tunings:
  - seed: 100
    settings: {eta_x: 0.92, eta_y: 0.0219, r: 0.21, rho: 0.439, batch_size: 140, lam: 0.0416}
    score: 84980.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 100520.0, '34': 95620.0, '58': 90720.0}
  - seed: 101
    settings: {eta_x: 0.683, eta_y: 0.0138, r: 0.0596, rho: 0.286, batch_size: 140, lam: 0.11}
    score: 89133.3333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 112700.0, '34': 85820.0, '58': 83440.0}
  - seed: 102
    settings: {eta_x: 0.965, eta_y: 0.223, r: 0.104, rho: 0.141, batch_size: 140, lam: 0.0316}
    score: 84186.6666667
    widened: []
    at_edge: {}
    unmoved: [r, rho, lam]
    progress: {'10': 93100.0, '34': 93240.0, '58': 93100.0}
- variant: zerosarah_full_start batch_size=140 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.441, eta_y: 0.123, r: 0.534, rho: 0.0984, batch_size: 140, lam: 0.007142857142857143}
  score: 99680.0
  at_edge: {}
  fingerprint:
    moves: [-1.004441, 5.559086, -0.007120099, 0.008909738]
  tunings:
  - seed: 100
    settings: {eta_x: 0.281, eta_y: 0.075, r: 0.419, rho: 0.185, batch_size: 140, lam: 0.007142857142857143}
    score: 100520.0
    widened: []
    at_edge: {}
    progress: {'10': 115220.0, '34': 88200.0, '58': 95620.0}
  - seed: 101
    settings: {eta_x: 0.288, eta_y: 0.0152, r: 0.723, rho: 0.199, batch_size: 140, lam: 0.007142857142857143}
    score: 99726.6666667
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 88340.0, '34': 83300.0, '58': 100520.0}
  - seed: 102
    settings: {eta_x: 0.441, eta_y: 0.123, r: 0.534, rho: 0.0984, batch_size: 140, lam: 0.007142857142857143}
    score: 99680.0
    widened: []
    at_edge: {}
    progress: {'10': 102900.0, '34': 90720.0, '58': 83300.0}
- variant: zerosarah_full_start batch_size=140 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_regression, n: 4900, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.329, eta_y: 0.0924, r: 0.35, rho: 0.0547, batch_size: 140, lam: 0.007142857142857143}
  score: 185406.666667
  at_edge: {}
  fingerprint:
    moves: [-0.912555, 5.098892, -0.00139633, 0.001747298]
  tunings:
  - seed: 100
    settings: {eta_x: 0.338, eta_y: 0.106, r: 0.299, rho: 0.116, batch_size: 140, lam: 0.007142857142857143}
    score: 188720.0
    widened: []
    at_edge: {}
    progress: {'10': 208320.0, '34': 178920.0, '58': 186340.0}
  - seed: 101
    settings: {eta_x: 0.329, eta_y: 0.0924, r: 0.35, rho: 0.0547, batch_size: 140, lam: 0.007142857142857143}
    score: 185406.666667
    widened: []
    at_edge: {}
    progress: {'10': 181300.0, '34': 171640.0, '58': 164220.0}
  - seed: 102
    settings: {eta_x: 0.289, eta_y: 0.219, r: 0.29, rho: 0.122, batch_size: 140, lam: 0.007142857142857143}
    score: 191193.333333
    widened: []
    at_edge: {}
    progress: {'10': 191100.0, '34': 176400.0, '58': 193620.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.14, eta_y: 0.23, r: 0.0147, rho: 0.123}
  score: 2733.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.151114, 13.04883, -0.02203827, 0.08271993]
  tunings:
  - seed: 100
    settings: {eta_x: 3.35, eta_y: 0.112, r: 0.0221, rho: 0.288}
    score: 4250.0
    widened: []
    at_edge: {}
    progress: {'10': 52717.2670908, '34': 4400.0, '58': 4950.0}
  - seed: 101
    settings: {eta_x: 5.14, eta_y: 0.23, r: 0.0147, rho: 0.123}
    score: 2733.33333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 11300.0, '34': 2800.0, '58': 3900.0}
  - seed: 102
    settings: {eta_x: 4.74, eta_y: 0.175, r: 0.00653, rho: 0.168}
    score: 2766.66666667
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 17600.0, '34': 3550.0, '58': 2800.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.3, eta_y: 0.193, r: 0.0357, rho: 0.41}
  score: 6416.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.1507039, 12.97705, -0.01792248, 0.06924456]
  tunings:
  - seed: 100
    settings: {eta_x: 4.05, eta_y: 0.193, r: 0.017, rho: 0.342}
    score: 9133.33333333
    widened: []
    at_edge: {}
    progress: {'10': 105341.753982, '34': 10900.0, '58': 9800.0}
  - seed: 101
    settings: {eta_x: 5.3, eta_y: 0.193, r: 0.0357, rho: 0.41}
    score: 6416.66666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 19800.0, '34': 9900.0, '58': 6400.0}
  - seed: 102
    settings: {eta_x: 5.2, eta_y: 0.162, r: 0.0248, rho: 0.203}
    score: 7900.0
    widened: []
    at_edge: {}
    progress: {'10': 27600.0, '34': 8100.0, '58': 8000.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 6.11, eta_y: 0.288, r: 0.00945, rho: 0.233}
  score: 32433.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.04482328, 13.76629, 0.02579708, 0.1229421]
  tunings:
  - seed: 100
    settings: {eta_x: 2.9, eta_y: 0.236, r: 0.0281, rho: 0.49}
    score: 44566.6666667
    widened: []
    at_edge: {}
    progress: {'10': 373646.10861, '34': 53200.0, '58': 47600.0}
  - seed: 101
    settings: {eta_x: 4.19, eta_y: 0.425, r: 0.0501, rho: 0.212}
    score: 35700.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 134400.0, '34': 58100.0, '58': 33250.0}
  - seed: 102
    settings: {eta_x: 6.11, eta_y: 0.288, r: 0.00945, rho: 0.233}
    score: 32433.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 161000.0, '34': 56000.0, '58': 33950.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.92, eta_y: 0.264, r: 0.0134, rho: 0.143}
  score: 92400.0
  at_edge: {}
  fingerprint:
    moves: [-0.0465559, 11.57982, 0.02251593, 0.1015747]
  tunings:
  - seed: 100
    settings: {eta_x: 3.18, eta_y: 0.2, r: 0.0546, rho: 0.447}
    score: 119933.333333
    widened: []
    at_edge: {}
    progress: {'10': 745237.882425, '34': 121800.0, '58': 154000.0}
  - seed: 101
    settings: {eta_x: 4.4, eta_y: 0.115, r: 0.0137, rho: 0.162}
    score: 103133.333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 496454.93353, '34': 564072.212072, '58': 105000.0}
  - seed: 102
    settings: {eta_x: 4.92, eta_y: 0.264, r: 0.0134, rho: 0.143}
    score: 92400.0
    widened: []
    at_edge: {}
    progress: {'10': 509277.17878, '34': 124600.0, '58': 95200.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 8.11, eta_y: 0.308, r: 0.0106, rho: 0.0816}
  score: 149450.0
  at_edge: {}
  fingerprint:
    moves: [0.4030007, 14.61111, 0.008816709, 0.1712159]
  tunings:
  - seed: 100
    settings: {eta_x: 3.69, eta_y: 0.185, r: 0.0414, rho: 0.475}
    score: 247450.0
    widened: []
    at_edge: {}
    progress: {'10': 1293600.0, '34': 259700.0, '58': 303800.0}
  - seed: 101
    settings: {eta_x: 8.11, eta_y: 0.308, r: 0.0106, rho: 0.0816}
    score: 149450.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 793800.0, '34': 328300.0, '58': 149450.0}
  - seed: 102
    settings: {eta_x: 6.84, eta_y: 0.261, r: 0.0176, rho: 0.193}
    score: 170683.333333
    widened: []
    at_edge: {}
    progress: {'10': 891800.0, '34': 205800.0, '58': 171500.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 10.6, eta_y: 0.328, r: 0.00967, rho: 0.108}
  score: 346266.666667
  at_edge: {}
  fingerprint:
    moves: [0.4773558, 16.64076, 0.00457751, 0.1940778]
  tunings:
  - seed: 100
    settings: {eta_x: 3.22, eta_y: 0.2, r: 0.0287, rho: 0.212}
    score: 777466.666667
    widened: []
    at_edge: {}
    progress: {'10': 4846533.49124, '34': 833000.0, '58': 784000.0}
  - seed: 101
    settings: {eta_x: 7.5, eta_y: 0.199, r: 0.0508, rho: 0.412}
    score: 527566.666667
    widened: []
    at_edge: {}
    progress: {'10': 3085354.88192, '34': 592900.0, '58': 534100.0}
  - seed: 102
    settings: {eta_x: 10.6, eta_y: 0.328, r: 0.00967, rho: 0.108}
    score: 346266.666667
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 4444468.81375, '34': 470400.0, '58': 343000.0}
- variant: pvr batch_size=20
  algo: pvr
  given: {batch_size: 20}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.98, eta_y: 0.163, r: 0.0052, rho: 0.216, batch_size: 20, p: 0.65}
  score: 2500.0
  at_edge: {}
  fingerprint:
    moves: [-0.1495839, 11.63894, -0.009003038, 0.05092339]
  tunings:
  - seed: 100
    settings: {eta_x: 3.98, eta_y: 0.163, r: 0.0052, rho: 0.216, batch_size: 20, p: 0.65}
    score: 2500.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 24410.0, '34': 6850.0, '58': 2650.0}
  - seed: 101
    settings: {eta_x: 4.25, eta_y: 0.11, r: 0.0155, rho: 0.178, batch_size: 20, p: 0.25}
    score: 2510.0
    widened: []
    at_edge: {}
    progress: {'10': 8950.0, '34': 2670.0, '58': 2540.0}
  - seed: 102
    settings: {eta_x: 4.06, eta_y: 0.184, r: 0.0129, rho: 0.0946, batch_size: 20, p: 0.545}
    score: 2580.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 13860.0, '34': 3640.0, '58': 2460.0}
- variant: pvr batch_size=20
  algo: pvr
  given: {batch_size: 20}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.44, eta_y: 0.184, r: 0.0192, rho: 0.149, batch_size: 20, p: 0.233}
  score: 5396.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.9669399, 14.54505, -0.09263796, 0.1752416]
  tunings:
  - seed: 100
    settings: {eta_x: 4.18, eta_y: 0.339, r: 0.0358, rho: 0.363, batch_size: 20, p: 0.572}
    score: 6873.33333333
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 95428.6856647, '34': 11340.0, '58': 6680.0}
  - seed: 101
    settings: {eta_x: 3.29, eta_y: 0.182, r: 0.0334, rho: 0.248, batch_size: 20, p: 0.25}
    score: 6526.66666667
    widened: []
    at_edge: {}
    progress: {'10': 15080.0, '34': 6360.0, '58': 8230.0}
  - seed: 102
    settings: {eta_x: 4.44, eta_y: 0.184, r: 0.0192, rho: 0.149, batch_size: 20, p: 0.233}
    score: 5396.66666667
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 21450.0, '34': 5550.0, '58': 6270.0}
- variant: zerosarah batch_size=20 lam=1/b
  algo: zerosarah
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.3, eta_y: 0.0609, r: 0.0514, rho: 0.215, batch_size: 20, lam: 0.05}
  score: 4053.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.1025306, 5.316826, 0.0086449, 0.03923945]
  tunings:
  - seed: 100
    settings: {eta_x: 3.3, eta_y: 0.0609, r: 0.0514, rho: 0.215, batch_size: 20, lam: 0.05}
    score: 4053.33333333
    widened: []
    at_edge: {}
    progress: {'10': 13200.0, '34': 3720.0, '58': 4060.0}
  - seed: 101
    settings: {eta_x: 2.41, eta_y: 0.104, r: 0.0133, rho: 0.117, batch_size: 20, lam: 0.05}
    score: 4060.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 5960.0, '34': 5600.0, '58': 3500.0}
  - seed: 102
    settings: {eta_x: 2.72, eta_y: 0.111, r: 0.1, rho: 0.263, batch_size: 20, lam: 0.05}
    score: 4160.0
    widened: []
    at_edge: {}
    progress: {'10': 8300.0, '34': 3960.0, '58': 3620.0}
- variant: zerosarah batch_size=20 lam=1/b
  algo: zerosarah
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.05, eta_y: 0.125, r: 0.0206, rho: 0.181, batch_size: 20, lam: 0.05}
  score: 6040.0
  at_edge: {}
  fingerprint:
    moves: [-0.4287383, 6.909721, 0.01621993, 0.1498352]
  tunings:
  - seed: 100
    settings: {eta_x: 2.69, eta_y: 0.0725, r: 0.0498, rho: 0.412, batch_size: 20, lam: 0.05}
    score: 6666.66666667
    widened: []
    at_edge: {}
    progress: {'10': 57070.3429428, '34': 7160.0, '58': 8100.0}
  - seed: 101
    settings: {eta_x: 4.05, eta_y: 0.125, r: 0.0206, rho: 0.181, batch_size: 20, lam: 0.05}
    score: 6040.0
    widened: []
    at_edge: {}
    progress: {'10': 8700.0, '34': 6000.0, '58': 5860.0}
  - seed: 102
    settings: {eta_x: 4.32, eta_y: 0.118, r: 0.0361, rho: 0.131, batch_size: 20, lam: 0.05}
    score: 6773.33333333
    widened: []
    at_edge: {}
    progress: {'10': 12600.0, '34': 6800.0, '58': 7600.0}
- variant: zerosarah batch_size=20
  algo: zerosarah
  given: {batch_size: 20}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.38, eta_y: 0.0604, r: 0.0152, rho: 0.25, batch_size: 20, lam: 0.335}
  score: 3413.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.8247297, 19.77268, 0.01601, 0.1654691]
  tunings:
  - seed: 100
    settings: {eta_x: 1.82, eta_y: 0.0705, r: 0.0409, rho: 0.18, batch_size: 20, lam: 0.0441}
    score: 4593.33333333
    widened: []
    at_edge: {}
    progress: {'10': 20000.0, '34': 4360.0, '58': 6600.0}
  - seed: 101
    settings: {eta_x: 4.38, eta_y: 0.0604, r: 0.0152, rho: 0.25, batch_size: 20, lam: 0.335}
    score: 3413.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6800.0, '34': 4360.0, '58': 3320.0}
  - seed: 102
    settings: {eta_x: 2.1, eta_y: 0.101, r: 0.0374, rho: 0.235, batch_size: 20, lam: 0.0538}
    score: 4173.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6100.0, '34': 3620.0, '58': 3660.0}
- variant: zerosarah batch_size=20
  algo: zerosarah
  given: {batch_size: 20}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.76, eta_y: 0.0665, r: 0.0171, rho: 0.552, batch_size: 20, lam: 0.285}
  score: 5313.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.8980214, 18.27285, 0.01433314, 0.1800686]
  tunings:
  - seed: 100
    settings: {eta_x: 2.54, eta_y: 0.0757, r: 0.162, rho: 0.413, batch_size: 20, lam: 0.0657}
    score: 8266.66666667
    widened: []
    at_edge: {}
    progress: {'10': 26400.0, '34': 9400.0, '58': 7400.0}
  - seed: 101
    settings: {eta_x: 3.76, eta_y: 0.0665, r: 0.0171, rho: 0.552, batch_size: 20, lam: 0.285}
    score: 5313.33333333
    widened: []
    at_edge: {}
    progress: {'10': 10300.0, '34': 6900.0, '58': 6060.0}
  - seed: 102
    settings: {eta_x: 4.55, eta_y: 0.0657, r: 0.0129, rho: 0.295, batch_size: 20, lam: 0.0638}
    score: 6013.33333333
    widened: []
    at_edge: {}
    progress: {'10': 13600.0, '34': 6700.0, '58': 6700.0}
- variant: zerosarah_full_start batch_size=20 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.2, eta_y: 0.181, r: 0.0236, rho: 0.124, batch_size: 20, lam: 0.05}
  score: 3460.0
  at_edge: {}
  fingerprint:
    moves: [-0.06062362, 14.36844, -0.07018628, 0.1951382]
  tunings:
  - seed: 100
    settings: {eta_x: 3.8, eta_y: 0.0609, r: 0.06, rho: 0.147, batch_size: 20, lam: 0.05}
    score: 3893.33333333
    widened: []
    at_edge: {}
    progress: {'10': 7720.0, '34': 4300.0, '58': 3460.0}
  - seed: 101
    settings: {eta_x: 3.2, eta_y: 0.181, r: 0.0236, rho: 0.124, batch_size: 20, lam: 0.05}
    score: 3460.0
    widened: []
    at_edge: {}
    progress: {'10': 4020.0, '34': 3060.0, '58': 4160.0}
  - seed: 102
    settings: {eta_x: 2.85, eta_y: 0.114, r: 0.0193, rho: 0.149, batch_size: 20, lam: 0.05}
    score: 3606.66666667
    widened: []
    at_edge: {}
    progress: {'10': 4920.0, '34': 4160.0, '58': 2960.0}
- variant: zerosarah_full_start batch_size=20 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 20, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 100×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.93, eta_y: 0.111, r: 0.0227, rho: 0.401, batch_size: 20, lam: 0.05}
  score: 5660.0
  at_edge: {}
  fingerprint:
    moves: [-0.04074906, 17.49721, -0.05008111, 0.1476418]
  tunings:
  - seed: 100
    settings: {eta_x: 3.73, eta_y: 0.158, r: 0.0201, rho: 0.162, batch_size: 20, lam: 0.05}
    score: 5906.66666667
    widened: []
    at_edge: {}
    progress: {'10': 15620.0, '34': 5620.0, '58': 6520.0}
  - seed: 101
    settings: {eta_x: 3.24, eta_y: 0.163, r: 0.0206, rho: 0.271, batch_size: 20, lam: 0.05}
    score: 6093.33333333
    widened: []
    at_edge: {}
    progress: {'10': 8220.0, '34': 5260.0, '58': 5420.0}
  - seed: 102
    settings: {eta_x: 3.93, eta_y: 0.111, r: 0.0227, rho: 0.401, batch_size: 20, lam: 0.05}
    score: 5660.0
    widened: []
    at_edge: {}
    progress: {'10': 12420.0, '34': 6520.0, '58': 5920.0}
- variant: pvr batch_size=53
  algo: pvr
  given: {batch_size: 53}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.53, eta_y: 0.214, r: 0.0263, rho: 0.111, batch_size: 53, p: 0.0745}
  score: 12874.3333333
  at_edge: {}
  fingerprint:
    moves: [9.676412e-06, 12.45089, -0.01563156, 0.1937841]
  tunings:
  - seed: 100
    settings: {eta_x: 2.44, eta_y: 0.187, r: 0.0419, rho: 0.171, batch_size: 53, p: 0.196}
    score: 18779.3333333
    widened: []
    at_edge: {}
    progress: {'10': 87738.0, '34': 21017.0, '58': 25532.0}
  - seed: 101
    settings: {eta_x: 3.44, eta_y: 0.214, r: 0.01, rho: 0.23, batch_size: 53, p: 0.0962}
    score: 14599.6666667
    widened: []
    at_edge: {}
    progress: {'10': 47909.0, '34': 16785.0, '58': 14197.0}
  - seed: 102
    settings: {eta_x: 2.53, eta_y: 0.214, r: 0.0263, rho: 0.111, batch_size: 53, p: 0.0745}
    score: 12874.3333333
    widened: []
    at_edge: {}
    progress: {'10': 53401.0, '34': 14080.0, '58': 16383.0}
- variant: pvr batch_size=53
  algo: pvr
  given: {batch_size: 53}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.47, eta_y: 0.228, r: 0.00901, rho: 0.216, batch_size: 53, p: 0.137}
  score: 28151.0
  at_edge: {}
  fingerprint:
    moves: [0.02505616, 19.38614, 0.005348679, 0.1766314]
  tunings:
  - seed: 100
    settings: {eta_x: 3.78, eta_y: 0.216, r: 0.0333, rho: 0.201, batch_size: 53, p: 0.101}
    score: 31171.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 456707.933409, '34': 90741.0, '58': 35436.0}
  - seed: 101
    settings: {eta_x: 4.47, eta_y: 0.228, r: 0.00901, rho: 0.216, batch_size: 53, p: 0.137}
    score: 28151.0
    widened: []
    at_edge: {}
    progress: {'10': 109678.0, '34': 31449.0, '58': 36850.0}
  - seed: 102
    settings: {eta_x: 3.48, eta_y: 0.194, r: 0.00844, rho: 0.076, batch_size: 53, p: 0.157}
    score: 35019.0
    widened: []
    at_edge: {}
    progress: {'10': 131935.0, '34': 43009.0, '58': 40272.0}
- variant: zerosarah batch_size=53 lam=1/b
  algo: zerosarah
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.72, eta_y: 0.139, r: 0.0475, rho: 0.217, batch_size: 53, lam: 0.018867924528301886}
  score: 18497.0
  at_edge: {}
  fingerprint:
    moves: [-0.1497874, 4.192316, 0.03427146, 0.06563217]
  tunings:
  - seed: 100
    settings: {eta_x: 1.72, eta_y: 0.139, r: 0.0475, rho: 0.217, batch_size: 53, lam: 0.018867924528301886}
    score: 18497.0
    widened: []
    at_edge: {}
    progress: {'10': 46958.0, '34': 18603.0, '58': 19981.0}
  - seed: 101
    settings: {eta_x: 1.58, eta_y: 0.111, r: 0.0543, rho: 0.189, batch_size: 53, lam: 0.018867924528301886}
    score: 19875.0
    widened: []
    at_edge: {}
    progress: {'10': 24221.0, '34': 19292.0, '58': 23532.0}
  - seed: 102
    settings: {eta_x: 2.51, eta_y: 0.14, r: 0.0484, rho: 0.177, batch_size: 53, lam: 0.018867924528301886}
    score: 18620.6666667
    widened: []
    at_edge: {}
    progress: {'10': 28779.0, '34': 17225.0, '58': 17225.0}
- variant: zerosarah batch_size=53 lam=1/b
  algo: zerosarah
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.06, eta_y: 0.119, r: 0.0183, rho: 0.242, batch_size: 53, lam: 0.018867924528301886}
  score: 33407.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.04244559, 6.264862, -0.008832349, 0.05540403]
  tunings:
  - seed: 100
    settings: {eta_x: 1.64, eta_y: 0.134, r: 0.198, rho: 0.376, batch_size: 53, lam: 0.018867924528301886}
    score: 43689.6666667
    widened: []
    at_edge: {}
    progress: {'10': 127465.0, '34': 53265.0, '58': 61639.0}
  - seed: 101
    settings: {eta_x: 3.06, eta_y: 0.119, r: 0.0183, rho: 0.242, batch_size: 53, lam: 0.018867924528301886}
    score: 33407.6666667
    widened: []
    at_edge: {}
    progress: {'10': 41022.0, '34': 36093.0, '58': 32224.0}
  - seed: 102
    settings: {eta_x: 3.7, eta_y: 0.129, r: 0.0176, rho: 0.182, batch_size: 53, lam: 0.018867924528301886}
    score: 36570.0
    widened: []
    at_edge: {}
    progress: {'10': 62328.0, '34': 31535.0, '58': 31217.0}
- variant: zerosarah batch_size=53
  algo: zerosarah
  given: {batch_size: 53}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.94, eta_y: 0.201, r: 0.0046, rho: 0.113, batch_size: 53, lam: 0.165}
  score: 11377.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.6084959, 20.06964, 0.08275297, 0.2004369]
  tunings:
  - seed: 100
    settings: {eta_x: 4.73, eta_y: 0.191, r: 0.0264, rho: 0.136, batch_size: 53, lam: 0.0575}
    score: .inf
    widened: []
    at_edge: {}
    progress: {'10': 34715.0, '34': 13727.0, '58': 25281.0}
  - seed: 101
    settings: {eta_x: 3.94, eta_y: 0.201, r: 0.0046, rho: 0.113, batch_size: 53, lam: 0.165}
    score: 11377.3333333
    widened: []
    at_edge: {}
    progress: {'10': 16854.0, '34': 11607.0, '58': 13727.0}
  - seed: 102
    settings: {eta_x: 4.25, eta_y: 0.144, r: 0.0168, rho: 0.102, batch_size: 53, lam: 0.051}
    score: 13373.6666667
    widened: []
    at_edge: {}
    progress: {'10': 13038.0, '34': 10229.0, '58': 10918.0}
- variant: zerosarah batch_size=53
  algo: zerosarah
  given: {batch_size: 53}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.78, eta_y: 0.15, r: 0.00627, rho: 0.194, batch_size: 53, lam: 0.358}
  score: 22896.0
  at_edge: {}
  fingerprint:
    moves: [-0.3017128, 20.3033, 0.1130195, 0.2152402]
  tunings:
  - seed: 100
    settings: {eta_x: 4.52, eta_y: 0.2, r: 0.00586, rho: 0.301, batch_size: 53, lam: 0.136}
    score: 24433.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 170872.0, '34': 42082.0, '58': 20723.0}
  - seed: 101
    settings: {eta_x: 4.78, eta_y: 0.15, r: 0.00627, rho: 0.194, batch_size: 53, lam: 0.358}
    score: 22896.0
    widened: []
    at_edge: {}
    progress: {'10': 28408.0, '34': 30846.0, '58': 20352.0}
  - seed: 102
    settings: {eta_x: 3.32, eta_y: 0.0931, r: 0.00905, rho: 0.105, batch_size: 53, lam: 0.032}
    score: 27701.3333333
    widened: []
    at_edge: {}
    progress: {'10': 28408.0, '34': 27348.0, '58': 28037.0}
- variant: zerosarah_full_start batch_size=53 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.01, eta_y: 0.224, r: 0.0152, rho: 0.131, batch_size: 53, lam: 0.018867924528301886}
  score: 13225.6666667
  at_edge: {}
  fingerprint:
    moves: [0.08869672, 19.96905, 0.01507033, 0.3428925]
  tunings:
  - seed: 100
    settings: {eta_x: 3.36, eta_y: 0.138, r: 0.03, rho: 0.21, batch_size: 53, lam: 0.018867924528301886}
    score: 14762.6666667
    widened: []
    at_edge: {}
    progress: {'10': 45591.0, '34': 14056.0, '58': 17236.0}
  - seed: 101
    settings: {eta_x: 2.71, eta_y: 0.127, r: 0.0548, rho: 0.111, batch_size: 53, lam: 0.018867924528301886}
    score: 17324.3333333
    widened: []
    at_edge: {}
    progress: {'10': 17925.0, '34': 14056.0, '58': 13738.0}
  - seed: 102
    settings: {eta_x: 5.01, eta_y: 0.224, r: 0.0152, rho: 0.131, batch_size: 53, lam: 0.018867924528301886}
    score: 13225.6666667
    widened: []
    at_edge: {}
    progress: {'10': 13367.0, '34': 13738.0, '58': 14056.0}
- variant: zerosarah_full_start batch_size=53 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 700×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.14, eta_y: 0.121, r: 0.00333, rho: 0.19, batch_size: 53, lam: 0.018867924528301886}
  score: 30609.6666667
  at_edge: {r: tune.space.r ends there}
  fingerprint:
    moves: [0.1210234, 19.61473, 0.01787387, 0.1548893]
  tunings:
  - seed: 100
    settings: {eta_x: 5.09, eta_y: 0.114, r: 0.0136, rho: 0.406, batch_size: 53, lam: 0.018867924528301886}
    score: 30980.6666667
    widened: []
    at_edge: {}
    progress: {'10': 169452.0, '34': 36051.0, '58': 30168.0}
  - seed: 101
    settings: {eta_x: 3.14, eta_y: 0.121, r: 0.00333, rho: 0.19, batch_size: 53, lam: 0.018867924528301886}
    score: 30609.6666667
    widened: []
    at_edge: {r: tune.space.r ends there}
    progress: {'10': 36104.0, '34': 46280.0, '58': 32977.0}
  - seed: 102
    settings: {eta_x: 4.33, eta_y: 0.134, r: 0.0213, rho: 0.166, batch_size: 53, lam: 0.018867924528301886}
    score: 30857.0
    widened: []
    at_edge: {}
    progress: {'10': 31175.0, '34': 29797.0, '58': 30168.0}
- variant: pvr batch_size=140
  algo: pvr
  given: {batch_size: 140}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.03, eta_y: 0.295, r: 0.0208, rho: 0.0954, batch_size: 140, p: 0.0694}
  score: 54623.3333333
  at_edge: {}
  fingerprint:
    moves: [1.182937, 18.88806, 0.04560492, 0.7563413]
  tunings:
  - seed: 100
    settings: {eta_x: 2.57, eta_y: 0.185, r: 0.0213, rho: 0.186, batch_size: 140, p: 0.0163}
    score: 59336.6666667
    widened: []
    at_edge: {}
    progress: {'10': 213010.0, '34': 52150.0, '58': 48300.0}
  - seed: 101
    settings: {eta_x: 6.3, eta_y: 0.182, r: 0.00641, rho: 0.121, batch_size: 140, p: 0.0658}
    score: 57866.6666667
    widened: []
    at_edge: {}
    progress: {'10': 130690.0, '34': 66360.0, '58': 50610.0}
  - seed: 102
    settings: {eta_x: 4.03, eta_y: 0.295, r: 0.0208, rho: 0.0954, batch_size: 140, p: 0.0694}
    score: 54623.3333333
    widened: []
    at_edge: {}
    progress: {'10': 124390.0, '34': 44240.0, '58': 54390.0}
- variant: pvr batch_size=140
  algo: pvr
  given: {batch_size: 140}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.38, eta_y: 0.101, r: 0.017, rho: 0.15, batch_size: 140, p: 0.0497}
  score: 96950.0
  at_edge: {}
  fingerprint:
    moves: [0.7163115, 19.0318, 0.005639354, 0.2490039]
  tunings:
  - seed: 100
    settings: {eta_x: 5.87, eta_y: 0.0891, r: 0.0141, rho: 0.108, batch_size: 140, p: 0.0857}
    score: 105210.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 727230.0, '34': 175210.0, '58': 113470.0}
  - seed: 101
    settings: {eta_x: 4.38, eta_y: 0.101, r: 0.017, rho: 0.15, batch_size: 140, p: 0.0497}
    score: 96950.0
    widened: []
    at_edge: {}
    progress: {'10': 241710.0, '34': 117600.0, '58': 90720.0}
  - seed: 102
    settings: {eta_x: 4.18, eta_y: 0.0948, r: 0.0224, rho: 0.0967, batch_size: 140, p: 0.0369}
    score: 102176.666667
    widened: []
    at_edge: {}
    progress: {'10': 263830.0, '34': 126280.0, '58': 113400.0}
- variant: zerosarah batch_size=140 lam=1/b
  algo: zerosarah
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.71, eta_y: 0.0662, r: 0.0369, rho: 0.0643, batch_size: 140, lam: 0.007142857142857143}
  score: 102993.333333
  at_edge: {}
  fingerprint:
    moves: [0.05715825, 1.789547, -0.0009625479, 0.01596867]
  tunings:
  - seed: 100
    settings: {eta_x: 1.0, eta_y: 0.071, r: 0.109, rho: 0.102, batch_size: 140, lam: 0.007142857142857143}
    score: 106260.0
    widened: []
    at_edge: {}
    progress: {'10': 120120.0, '34': 103040.0, '58': 103040.0}
  - seed: 101
    settings: {eta_x: 3.0, eta_y: 0.0923, r: 0.0705, rho: 0.159, batch_size: 140, lam: 0.007142857142857143}
    score: 105420.0
    widened: []
    at_edge: {}
    progress: {'10': 102900.0, '34': 98140.0, '58': 103040.0}
  - seed: 102
    settings: {eta_x: 2.71, eta_y: 0.0662, r: 0.0369, rho: 0.0643, batch_size: 140, lam: 0.007142857142857143}
    score: 102993.333333
    widened: []
    at_edge: {}
    progress: {'10': 100520.0, '34': 98140.0, '58': 95620.0}
- variant: zerosarah batch_size=140 lam=1/b
  algo: zerosarah
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.4, eta_y: 0.0546, r: 0.0144, rho: 0.176, batch_size: 140, lam: 0.007142857142857143}
  score: 194460.0
  at_edge: {}
  fingerprint:
    moves: [0.08466036, 3.095853, -0.001898828, 0.01680343]
  tunings:
  - seed: 100
    settings: {eta_x: 2.82, eta_y: 0.0425, r: 0.039, rho: 0.425, batch_size: 140, lam: 0.007142857142857143}
    score: 196093.333333
    widened: []
    at_edge: {}
    progress: {'10': 357700.0, '34': 181440.0, '58': 186200.0}
  - seed: 101
    settings: {eta_x: 2.67, eta_y: 0.102, r: 0.0382, rho: 0.439, batch_size: 140, lam: 0.007142857142857143}
    score: 195253.333333
    widened: []
    at_edge: {}
    progress: {'10': 191100.0, '34': 186340.0, '58': 183820.0}
  - seed: 102
    settings: {eta_x: 4.4, eta_y: 0.0546, r: 0.0144, rho: 0.176, batch_size: 140, lam: 0.007142857142857143}
    score: 194460.0
    widened: []
    at_edge: {}
    progress: {'10': 198520.0, '34': 181440.0, '58': 188720.0}
- variant: zerosarah batch_size=140
  algo: zerosarah
  given: {batch_size: 140}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 8.44, eta_y: 0.157, r: 0.00669, rho: 0.108, batch_size: 140, lam: 0.0376}
  score: 29446.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.08606275, 11.83641, 0.002743627, 0.1077304]
  tunings:
  - seed: 100
    settings: {eta_x: 8.44, eta_y: 0.157, r: 0.00669, rho: 0.108, batch_size: 140, lam: 0.0376}
    score: 29446.6666667
    widened: []
    at_edge: {}
    progress: {'10': 83300.0, '34': 41720.0, '58': 31920.0}
  - seed: 101
    settings: {eta_x: 3.23, eta_y: 0.109, r: 0.0149, rho: 0.146, batch_size: 140, lam: 0.188}
    score: 39246.6666667
    widened: []
    at_edge: {}
    progress: {'10': 39340.0, '34': 34440.0, '58': 36820.0}
  - seed: 102
    settings: {eta_x: 3.63, eta_y: 0.16, r: 0.0132, rho: 0.136, batch_size: 140, lam: 0.0392}
    score: 33553.3333333
    widened: []
    at_edge: {}
    progress: {'10': 36820.0, '34': 31920.0, '58': 39340.0}
- variant: zerosarah batch_size=140
  algo: zerosarah
  given: {batch_size: 140}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.59, eta_y: 0.138, r: 0.0179, rho: 0.141, batch_size: 140, lam: 0.0316}
  score: 68646.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.1076979, 8.92978, 0.003273816, 0.1366529]
  tunings:
  - seed: 100
    settings: {eta_x: 4.86, eta_y: 0.167, r: 0.0147, rho: 0.211, batch_size: 140, lam: 0.0225}
    score: 74340.0
    widened: []
    at_edge: {}
    progress: {'10': 142100.0, '34': 88200.0, '58': 83440.0}
  - seed: 101
    settings: {eta_x: 7.66, eta_y: 0.171, r: 0.0145, rho: 0.107, batch_size: 140, lam: 0.0654}
    score: 70280.0
    widened: []
    at_edge: {}
    progress: {'10': 71120.0, '34': 68740.0, '58': 93100.0}
  - seed: 102
    settings: {eta_x: 5.59, eta_y: 0.138, r: 0.0179, rho: 0.141, batch_size: 140, lam: 0.0316}
    score: 68646.6666667
    widened: []
    at_edge: {}
    unmoved: [r, rho, lam]
    progress: {'10': 76020.0, '34': 93100.0, '58': 93100.0}
- variant: zerosarah_full_start batch_size=140 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.13, eta_y: 0.0849, r: 0.0353, rho: 0.0944, batch_size: 140, lam: 0.007142857142857143}
  score: 53993.3333333
  at_edge: {}
  fingerprint:
    moves: [0.6617784, 14.84963, -0.0113997, 0.2135275]
  tunings:
  - seed: 100
    settings: {eta_x: 2.13, eta_y: 0.0849, r: 0.0353, rho: 0.0944, batch_size: 140, lam: 0.007142857142857143}
    score: 53993.3333333
    widened: []
    at_edge: {}
    progress: {'10': 142100.0, '34': 63840.0, '58': 61320.0}
  - seed: 101
    settings: {eta_x: 2.88, eta_y: 0.0747, r: 0.0172, rho: 0.135, batch_size: 140, lam: 0.007142857142857143}
    score: 56466.6666667
    widened: []
    at_edge: {}
    progress: {'10': 71120.0, '34': 66220.0, '58': 85820.0}
  - seed: 102
    settings: {eta_x: 2.84, eta_y: 0.0905, r: 0.0359, rho: 0.0834, batch_size: 140, lam: 0.007142857142857143}
    score: 58053.3333333
    widened: []
    at_edge: {}
    progress: {'10': 71120.0, '34': 63700.0, '58': 51520.0}
- variant: zerosarah_full_start batch_size=140 lam=1/b
  algo: zerosarah_full_start
  given: {batch_size: 140, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 4900×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 300.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.88, eta_y: 0.0521, r: 0.0498, rho: 0.28, batch_size: 140, lam: 0.007142857142857143}
  score: 145366.666667
  at_edge: {}
  fingerprint:
    moves: [0.6644264, 15.8188, 0.002005369, 0.158064]
  tunings:
  - seed: 100
    settings: {eta_x: 1.88, eta_y: 0.0521, r: 0.0498, rho: 0.28, batch_size: 140, lam: 0.007142857142857143}
    score: 145366.666667
    widened: []
    at_edge: {}
    progress: {'10': 279300.0, '34': 154420.0, '58': 147000.0}
  - seed: 101
    settings: {eta_x: 1.63, eta_y: 0.0741, r: 0.017, rho: 0.104, batch_size: 140, lam: 0.007142857142857143}
    score: 151993.333333
    widened: []
    at_edge: {}
    progress: {'10': 164220.0, '34': 161700.0, '58': 159320.0}
  - seed: 102
    settings: {eta_x: 2.37, eta_y: 0.0429, r: 0.0258, rho: 0.123, batch_size: 140, lam: 0.007142857142857143}
    score: 147093.333333
    widened: []
    at_edge: {}
    progress: {'10': 159320.0, '34': 149520.0, '58': 137200.0}
