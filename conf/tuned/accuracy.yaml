# Written by saddlekit-tune.
format: 2
entries:
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.787, eta_y: 0.134, r: 0.253, rho: 0.0867, batch_size: 32, p: 0.0807}
  score: 29504.0
  at_edge: {}
  fingerprint:
    moves: [-0.05693938, 2.551868, -0.02620287, 0.03278897]
  tunings:
  - seed: 100
    settings: {eta_x: 0.503, eta_y: 0.0762, r: 0.16, rho: 0.0485, batch_size: 32, p: 0.0667}
    score: 38741.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.1, eta_y: 7.54}
    progress: {'10': 151584.0, '34': 43520.0, '58': 101376.0}
  - seed: 101
    settings: {eta_x: 0.0805, eta_y: 0.921, r: 1.02, rho: 0.13, batch_size: 32, p: 0.216}
    score: 189813.333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 19.9}
    progress: {'10': 286816.0, '34': 409792.0, '58': 194656.0}
  - seed: 102
    settings: {eta_x: 0.787, eta_y: 0.134, r: 0.253, rho: 0.0867, batch_size: 32, p: 0.0807}
    score: 29504.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 9.53}
    is_improving: true
    progress: {'10': 116736.0, '34': 59456.0, '58': 29696.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.864, eta_y: 0.0952, r: 0.251, rho: 0.0947, batch_size: 32, p: 0.114}
  score: 39125.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.08005204, 2.744638, -0.02026347, 0.02535669]
  tunings:
  - seed: 100
    settings: {eta_x: 0.818, eta_y: 0.135, r: 0.45, rho: 0.132, batch_size: 32, p: 0.128}
    score: 45941.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.1, eta_y: 7.54}
    is_improving: true
    progress: {'10': 200800.0, '34': 114688.0, '58': 48128.0}
  - seed: 101
    settings: {eta_x: 0.0805, eta_y: 0.921, r: 1.02, rho: 0.13, batch_size: 32, p: 0.216}
    score: 255402.666667
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 19.9}
    is_improving: true
    progress: {'10': 389248.0, '34': 565344.0, '58': 258048.0}
  - seed: 102
    settings: {eta_x: 0.864, eta_y: 0.0952, r: 0.251, rho: 0.0947, batch_size: 32, p: 0.114}
    score: 39125.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 9.53}
    is_improving: true
    progress: {'10': 159744.0, '34': 80960.0, '58': 40448.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.591, eta_y: 0.0864, r: 0.258, rho: 0.0917, batch_size: 32, lam: 0.03125}
  score: 30976.0
  at_edge: {}
  fingerprint:
    moves: [-0.03816758, 0.9367203, -0.117845, 0.1474654]
  tunings:
  - seed: 100
    settings: {eta_x: 0.358, eta_y: 0.455, r: 0.654, rho: 0.0496, batch_size: 32, lam: 0.03125}
    score: 94549.3333333
    widened: []
    at_edge: {}
    progress: {'10': 180224.0, '34': 95232.0, '58': 123904.0}
  - seed: 101
    settings: {eta_x: 0.359, eta_y: 0.119, r: 0.195, rho: 0.0523, batch_size: 32, lam: 0.03125}
    score: 40789.3333333
    widened: []
    at_edge: {}
    progress: {'10': 92160.0, '34': 38400.0, '58': 41472.0}
  - seed: 102
    settings: {eta_x: 0.591, eta_y: 0.0864, r: 0.258, rho: 0.0917, batch_size: 32, lam: 0.03125}
    score: 30976.0
    widened: []
    at_edge: {}
    progress: {'10': 233472.0, '34': 30208.0, '58': 30208.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.716, eta_y: 0.065, r: 0.139, rho: 0.0619, batch_size: 32, lam: 0.03125}
  score: 40277.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.03423737, 1.273472, -0.08822045, 0.1103947]
  tunings:
  - seed: 100
    settings: {eta_x: 0.512, eta_y: 0.317, r: 0.396, rho: 0.121, batch_size: 32, lam: 0.03125}
    score: 41557.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 241664.0, '34': 200704.0, '58': 39424.0}
  - seed: 101
    settings: {eta_x: 0.716, eta_y: 0.065, r: 0.139, rho: 0.0619, batch_size: 32, lam: 0.03125}
    score: 40277.3333333
    widened: []
    at_edge: {}
    progress: {'10': 119808.0, '34': 52736.0, '58': 38400.0}
  - seed: 102
    settings: {eta_x: 0.591, eta_y: 0.0815, r: 0.26, rho: 0.0897, batch_size: 32, lam: 0.03125}
    score: 40618.6666667
    widened: []
    at_edge: {}
    progress: {'10': 346112.0, '34': 39936.0, '58': 38400.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.504, eta_y: 0.265, r: 0.246, rho: 0.09}
  score: 109226.666667
  at_edge: {}
  fingerprint:
    moves: [-0.02736039, 1.252589, -0.03796993, 0.04751369]
  tunings:
  - seed: 100
    settings: {eta_x: 0.238, eta_y: 0.104, r: 0.417, rho: 0.0947}
    score: 202752.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 737280.0, '34': 434176.0, '58': 200704.0}
  - seed: 101
    settings: {eta_x: 1.39, eta_y: 0.112, r: 0.2, rho: 0.0518}
    score: 112640.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 268288.0, '34': 169984.0, '58': 111616.0}
  - seed: 102
    settings: {eta_x: 0.504, eta_y: 0.265, r: 0.246, rho: 0.09}
    score: 109226.666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 638976.0, '34': 194560.0, '58': 110592.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.989, eta_y: 0.149, r: 0.226, rho: 0.117}
  score: 91818.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.05519009, 2.210164, -0.01866542, 0.02335698]
  tunings:
  - seed: 100
    settings: {eta_x: 1.17, eta_y: 0.152, r: 0.196, rho: 0.0954}
    score: 94208.0
    widened: []
    at_edge: {}
    progress: {'10': 2470088.52358, '34': 94208.0, '58': 233472.0}
  - seed: 101
    settings: {eta_x: 0.851, eta_y: 0.102, r: 0.367, rho: 0.102}
    score: 148138.666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 389120.0, '34': 239616.0, '58': 147456.0}
  - seed: 102
    settings: {eta_x: 0.989, eta_y: 0.149, r: 0.226, rho: 0.117}
    score: 91818.6666667
    widened: []
    at_edge: {}
    progress: {'10': 1890250.26304, '34': 133120.0, '58': 93184.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.82, eta_y: 0.34, r: 0.0206, rho: 0.127, batch_size: 32, p: 0.131}
  score: 13888.0
  at_edge: {}
  fingerprint:
    moves: [0.6017566, 2.992118, -0.06684364, 0.0836448]
  tunings:
  - seed: 100
    settings: {eta_x: 1.64, eta_y: 0.183, r: 0.0361, rho: 0.187, batch_size: 32, p: 0.185}
    score: 17280.0
    widened: []
    at_edge: {}
    progress: {'10': 17984.0, '34': 18464.0, '58': 16992.0}
  - seed: 101
    settings: {eta_x: 2.43, eta_y: 0.0154, r: 0.0356, rho: 0.145, batch_size: 32, p: 0.28}
    score: 18400.0
    widened: []
    at_edge: {}
    progress: {'10': 26624.0, '34': 24320.0, '58': 19136.0}
  - seed: 102
    settings: {eta_x: 1.82, eta_y: 0.34, r: 0.0206, rho: 0.127, batch_size: 32, p: 0.131}
    score: 13888.0
    widened: []
    at_edge: {}
    progress: {'10': 33312.0, '34': 17408.0, '58': 16992.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.44, eta_y: 0.22, r: 0.0411, rho: 0.551, batch_size: 32, p: 0.198}
  score: 190464.0
  at_edge: {}
  fingerprint:
    moves: [0.447231, 3.152453, -0.0935983, 0.1171243]
  tunings:
  - seed: 100
    settings: {eta_x: 2.59, eta_y: 0.17, r: 0.0503, rho: 0.209, batch_size: 32, p: 0.211}
    score: 246517.333333
    widened: []
    at_edge: {}
    progress: {'10': 258080.0, '34': 178176.0, '58': 213056.0}
  - seed: 101
    settings: {eta_x: 1.83, eta_y: 0.0814, r: 0.091, rho: 0.659, batch_size: 32, p: 0.0526}
    score: 211637.333333
    widened: []
    at_edge: {}
    progress: {'10': 163936.0, '34': 155776.0, '58': 140288.0}
  - seed: 102
    settings: {eta_x: 2.44, eta_y: 0.22, r: 0.0411, rho: 0.551, batch_size: 32, p: 0.198}
    score: 190464.0
    widened: []
    at_edge: {}
    progress: {'10': 413696.0, '34': 143424.0, '58': 153600.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.58, eta_y: 0.23, r: 0.0273, rho: 0.222, batch_size: 32, lam: 0.03125}
  score: 13141.3333333
  at_edge: {}
  fingerprint:
    moves: [0.3753244, 2.255678, 0.3553546, 0.444673]
  tunings:
  - seed: 100
    settings: {eta_x: 2.1, eta_y: 0.113, r: 0.0286, rho: 0.307, batch_size: 32, lam: 0.03125}
    score: 13354.6666667
    widened: []
    at_edge: {}
    progress: {'10': 14592.0, '34': 14208.0, '58': 14336.0}
  - seed: 101
    settings: {eta_x: 2.58, eta_y: 0.23, r: 0.0273, rho: 0.222, batch_size: 32, lam: 0.03125}
    score: 13141.3333333
    widened: []
    at_edge: {}
    progress: {'10': 13696.0, '34': 12928.0, '58': 13056.0}
  - seed: 102
    settings: {eta_x: 2.9, eta_y: 0.195, r: 0.0303, rho: 0.254, batch_size: 32, lam: 0.03125}
    score: 13184.0
    widened: []
    at_edge: {}
    progress: {'10': 16768.0, '34': 13824.0, '58': 13440.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.41, eta_y: 0.3, r: 0.00476, rho: 0.186, batch_size: 32, lam: 0.03125}
  score: 100010.666667
  at_edge: {}
  fingerprint:
    moves: [0.5531508, 2.47904, 0.4286546, 0.5363971]
  tunings:
  - seed: 100
    settings: {eta_x: 3.41, eta_y: 0.3, r: 0.00476, rho: 0.186, batch_size: 32, lam: 0.03125}
    score: 100010.666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 117760.0, '34': 101376.0, '58': 55296.0}
  - seed: 101
    settings: {eta_x: 3.1, eta_y: 0.0125, r: 0.0323, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 144384.0
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 77824.0, '34': 122880.0, '58': 398326.980189}
  - seed: 102
    settings: {eta_x: 2.57, eta_y: 0.151, r: 0.0272, rho: 0.326, batch_size: 32, lam: 0.03125}
    score: 114517.333333
    widened: []
    at_edge: {}
    progress: {'10': 184320.0, '34': 109568.0, '58': 84992.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.83, eta_y: 0.0688, r: 0.0273, rho: 0.362}
  score: 22698.6666667
  at_edge: {}
  fingerprint:
    moves: [0.6899055, 2.824417, -0.0103455, 0.01294585]
  tunings:
  - seed: 100
    settings: {eta_x: 2.47, eta_y: 0.381, r: 0.00987, rho: 0.112}
    score: 27904.0
    widened: []
    at_edge: {}
    progress: {'10': 39424.0, '34': 29184.0, '58': 28672.0}
  - seed: 101
    settings: {eta_x: 3.1, eta_y: 0.0125, r: 0.0323, rho: 0.141}
    score: 39253.3333333
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 40448.0, '34': 854690.12663, '58': 86016.0}
  - seed: 102
    settings: {eta_x: 2.83, eta_y: 0.0688, r: 0.0273, rho: 0.362}
    score: 22698.6666667
    widened: []
    at_edge: {}
    progress: {'10': 60416.0, '34': 37376.0, '58': 25600.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.57, eta_y: 0.16, r: 0.0263, rho: 0.322}
  score: 460117.333333
  at_edge: {}
  fingerprint:
    moves: [0.7415803, 2.762418, -0.01777429, 0.02224186]
  tunings:
  - seed: 100
    settings: {eta_x: 2.34, eta_y: 0.179, r: 0.0175, rho: 0.168}
    score: 532480.0
    widened: []
    at_edge: {}
    progress: {'10': 450560.0, '34': 356352.0, '58': 393216.0}
  - seed: 101
    settings: {eta_x: 3.1, eta_y: 0.0125, r: 0.0323, rho: 0.141}
    score: 536576.0
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 331776.0, '34': 606208.0, '58': 368640.0}
  - seed: 102
    settings: {eta_x: 2.57, eta_y: 0.16, r: 0.0263, rho: 0.322}
    score: 460117.333333
    widened: []
    at_edge: {}
    progress: {'10': 1003489.04811, '34': 450560.0, '58': 356352.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.48, eta_y: 0.117, r: 0.0136, rho: 0.109, batch_size: 64, p: 0.0639}
  score: 36992.0
  at_edge: {}
  fingerprint:
    moves: [0.8116945, 19.39569, 0.01623632, 0.1000713]
  tunings:
  - seed: 100
    settings: {eta_x: 3.48, eta_y: 0.117, r: 0.0136, rho: 0.109, batch_size: 64, p: 0.0639}
    score: 36992.0
    widened: []
    at_edge: {}
    progress: {'10': 196928.0, '34': 45568.0, '58': 35328.0}
  - seed: 101
    settings: {eta_x: 3.56, eta_y: 0.12, r: 0.0032, rho: 0.138, batch_size: 64, p: 0.0872}
    score: 38912.0
    widened: []
    at_edge: {r: tune.space.r ends there}
    is_improving: true
    progress: {'10': 145728.0, '34': 74432.0, '58': 33152.0}
  - seed: 102
    settings: {eta_x: 5.58, eta_y: 0.285, r: 0.0245, rho: 0.148, batch_size: 64, p: 0.196}
    score: 40128.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 134336.0, '34': 35136.0, '58': 37888.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.0001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.35, eta_y: 0.133, r: 0.00746, rho: 0.144, batch_size: 64, p: 0.0842}
  score: 45098.6666667
  at_edge: {}
  fingerprint:
    moves: [0.8246223, 19.57099, 0.0492048, 0.09333671]
  tunings:
  - seed: 100
    settings: {eta_x: 4.51, eta_y: 0.15, r: 0.0379, rho: 0.138, batch_size: 64, p: 0.034}
    score: 53525.3333333
    widened: []
    at_edge: {}
    progress: {'10': 335936.0, '34': 83392.0, '58': 100160.0}
  - seed: 101
    settings: {eta_x: 3.36, eta_y: 0.103, r: 0.00541, rho: 0.116, batch_size: 64, p: 0.0883}
    score: 59584.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 169984.0, '34': 105344.0, '58': 56320.0}
  - seed: 102
    settings: {eta_x: 5.35, eta_y: 0.133, r: 0.00746, rho: 0.144, batch_size: 64, p: 0.0842}
    score: 45098.6666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 184768.0, '34': 66560.0, '58': 41984.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.73, eta_y: 0.123, r: 0.0262, rho: 0.416, batch_size: 64, lam: 0.015625}
  score: 42837.3333333
  at_edge: {}
  fingerprint:
    moves: [0.007636601, 4.966435, -0.004768519, 0.02451958]
  tunings:
  - seed: 100
    settings: {eta_x: 2.73, eta_y: 0.123, r: 0.0262, rho: 0.416, batch_size: 64, lam: 0.015625}
    score: 42837.3333333
    widened: []
    at_edge: {}
    progress: {'10': 90112.0, '34': 41984.0, '58': 43520.0}
  - seed: 101
    settings: {eta_x: 2.85, eta_y: 0.084, r: 0.0223, rho: 0.21, batch_size: 64, lam: 0.015625}
    score: 44202.6666667
    widened: []
    at_edge: {}
    progress: {'10': 72704.0, '34': 49152.0, '58': 48128.0}
  - seed: 102
    settings: {eta_x: 3.14, eta_y: 0.0956, r: 0.00673, rho: 0.196, batch_size: 64, lam: 0.015625}
    score: 43690.6666667
    widened: []
    at_edge: {}
    progress: {'10': 67072.0, '34': 41472.0, '58': 41472.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.0001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.15, eta_y: 0.0988, r: 0.0269, rho: 0.11, batch_size: 64, lam: 0.015625}
  score: 62464.0
  at_edge: {}
  fingerprint:
    moves: [0.124589, 5.636567, 0.009445712, 0.04451677]
  tunings:
  - seed: 100
    settings: {eta_x: 3.21, eta_y: 0.0804, r: 0.0348, rho: 0.142, batch_size: 64, lam: 0.015625}
    score: 64853.3333333
    widened: []
    at_edge: {}
    progress: {'10': 151552.0, '34': 65536.0, '58': 64000.0}
  - seed: 101
    settings: {eta_x: 3.96, eta_y: 0.107, r: 0.0372, rho: 0.106, batch_size: 64, lam: 0.015625}
    score: 63146.6666667
    widened: []
    at_edge: {}
    progress: {'10': 97280.0, '34': 91136.0, '58': 63488.0}
  - seed: 102
    settings: {eta_x: 5.15, eta_y: 0.0988, r: 0.0269, rho: 0.11, batch_size: 64, lam: 0.015625}
    score: 62464.0
    widened: []
    at_edge: {}
    progress: {'10': 90112.0, '34': 66048.0, '58': 62464.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 6.65, eta_y: 0.266, r: 0.0059, rho: 0.18}
  score: 89429.3333333
  at_edge: {}
  fingerprint:
    moves: [0.3633975, 14.60646, 0.02840686, 0.1201963]
  tunings:
  - seed: 100
    settings: {eta_x: 4.62, eta_y: 0.23, r: 0.02, rho: 0.276}
    score: 108544.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 647168.0, '34': 167936.0, '58': 112640.0}
  - seed: 101
    settings: {eta_x: 3.31, eta_y: 0.16, r: 0.0137, rho: 0.0996}
    score: 155648.0
    widened: []
    at_edge: {}
    progress: {'10': 491520.0, '34': 155648.0, '58': 159744.0}
  - seed: 102
    settings: {eta_x: 6.65, eta_y: 0.266, r: 0.0059, rho: 0.18}
    score: 89429.3333333
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 466944.0, '34': 163840.0, '58': 91136.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.0001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 7.28, eta_y: 0.22, r: 0.00419, rho: 0.0776}
  score: 139264.0
  at_edge: {}
  fingerprint:
    moves: [0.3835973, 15.50331, 0.02910932, 0.1083364]
  tunings:
  - seed: 100
    settings: {eta_x: 5.79, eta_y: 0.166, r: 0.0154, rho: 0.268}
    score: 164522.666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 1969613.57372, '34': 253952.0, '58': 163840.0}
  - seed: 101
    settings: {eta_x: 7.28, eta_y: 0.22, r: 0.00419, rho: 0.0776}
    score: 139264.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 598016.0, '34': 360448.0, '58': 141312.0}
  - seed: 102
    settings: {eta_x: 6.74, eta_y: 0.147, r: 0.0102, rho: 0.0736}
    score: 204800.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 606208.0, '34': 507904.0, '58': 208896.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.699, eta_y: 0.0565, r: 0.124, rho: 0.12, batch_size: 32, p: 0.392}
  score: 7616.0
  at_edge: {}
  fingerprint:
    moves: [-0.0492952, 2.942522, -0.01297649, 0.01623814]
  tunings:
  - seed: 100
    settings: {eta_x: 0.699, eta_y: 0.0565, r: 0.124, rho: 0.12, batch_size: 32, p: 0.392}
    score: 7616.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.1, eta_y: 7.54}
    progress: {'10': 15840.0, '34': 8160.0, '58': 10656.0}
  - seed: 101
    settings: {eta_x: 0.234, eta_y: 1.95, r: 0.941, rho: 0.142, batch_size: 32, p: 0.265}
    score: 29909.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 19.9}
    is_improving: true
    progress: {'10': 48672.0, '34': 94304.0, '58': 27648.0}
  - seed: 102
    settings: {eta_x: 1.15, eta_y: 0.214, r: 0.17, rho: 0.0994, batch_size: 32, p: 0.643}
    score: 10560.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 9.53}
    is_improving: true
    progress: {'10': 25984.0, '34': 235097.204106, '58': 10912.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.718, eta_y: 0.189, r: 0.264, rho: 0.104, batch_size: 32, p: 0.208}
  score: 21920.0
  at_edge: {}
  fingerprint:
    moves: [-0.05307401, 2.432733, -0.03868141, 0.04840399]
  tunings:
  - seed: 100
    settings: {eta_x: 0.905, eta_y: 0.339, r: 0.444, rho: 0.235, batch_size: 32, p: 0.0414}
    score: 22208.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.1, eta_y: 7.54}
    progress: {'10': 103584.0, '34': 30464.0, '58': 21760.0}
  - seed: 101
    settings: {eta_x: 0.156, eta_y: 0.862, r: 0.789, rho: 0.0947, batch_size: 32, p: 0.292}
    score: 93920.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 19.9}
    is_improving: true
    progress: {'10': 169984.0, '34': 243808.0, '58': 95328.0}
  - seed: 102
    settings: {eta_x: 0.718, eta_y: 0.189, r: 0.264, rho: 0.104, batch_size: 32, p: 0.208}
    score: 21920.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 9.53}
    progress: {'10': 66656.0, '34': 32864.0, '58': 22784.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.587, eta_y: 0.162, r: 0.21, rho: 0.0796, batch_size: 32, lam: 0.03125}
  score: 8533.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.05780768, 0.983757, -0.2127586, 0.2662355]
  tunings:
  - seed: 100
    settings: {eta_x: 0.305, eta_y: 0.0146, r: 0.328, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 949122.492939
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 11648.0, '34': 11520.0, '58': 19968.0}
  - seed: 101
    settings: {eta_x: 0.494, eta_y: 0.0273, r: 0.153, rho: 0.0778, batch_size: 32, lam: 0.03125}
    score: 1638199.71987
    widened: []
    at_edge: {}
    progress: {'10': 17152.0, '34': 11392.0, '58': 12800.0}
  - seed: 102
    settings: {eta_x: 0.587, eta_y: 0.162, r: 0.21, rho: 0.0796, batch_size: 32, lam: 0.03125}
    score: 8533.33333333
    widened: []
    at_edge: {}
    progress: {'10': 36608.0, '34': 11008.0, '58': 8576.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.2, eta_y: 0.0752, r: 0.207, rho: 0.0871, batch_size: 32, lam: 0.03125}
  score: 15488.0
  at_edge: {}
  fingerprint:
    moves: [-0.02472757, 1.544861, -0.1036316, 0.1296794]
  tunings:
  - seed: 100
    settings: {eta_x: 1.02, eta_y: 0.177, r: 0.285, rho: 0.0954, batch_size: 32, lam: 0.03125}
    score: 16810.6666667
    widened: []
    at_edge: {}
    progress: {'10': 108544.0, '34': 24832.0, '58': 16768.0}
  - seed: 101
    settings: {eta_x: 0.475, eta_y: 0.132, r: 0.277, rho: 0.0742, batch_size: 32, lam: 0.03125}
    score: 22272.0
    widened: []
    at_edge: {}
    progress: {'10': 47616.0, '34': 24576.0, '58': 21248.0}
  - seed: 102
    settings: {eta_x: 1.2, eta_y: 0.0752, r: 0.207, rho: 0.0871, batch_size: 32, lam: 0.03125}
    score: 15488.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 123904.0, '34': 27648.0, '58': 13952.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.94, eta_y: 0.209, r: 0.0596, rho: 0.493}
  score: 2986.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.6595488, 7.762516, -0.01370702, 0.01715228]
  tunings:
  - seed: 100
    settings: {eta_x: 2.33, eta_y: 0.11, r: 0.00692, rho: 0.201}
    score: 3669.33333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 6016.0, '34': 9728.0, '58': 2816.0}
  - seed: 101
    settings: {eta_x: 2.94, eta_y: 0.209, r: 0.0596, rho: 0.493}
    score: 2986.66666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 6912.0, '34': 7168.0, '58': 3200.0}
  - seed: 102
    settings: {eta_x: 1.97, eta_y: 0.0684, r: 0.0393, rho: 0.182}
    score: 4906.66666667
    widened: []
    at_edge: {}
    progress: {'10': 21760.0, '34': 7552.0, '58': 5248.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.797, eta_y: 0.0654, r: 0.181, rho: 0.0705}
  score: 52906.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.04214113, 1.927189, -0.008640071, 0.01081176]
  tunings:
  - seed: 100
    settings: {eta_x: 0.346, eta_y: 0.272, r: 0.408, rho: 0.105}
    score: 90453.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 409600.0, '34': 194560.0, '58': 89088.0}
  - seed: 101
    settings: {eta_x: 1.01, eta_y: 0.0562, r: 0.203, rho: 0.06}
    score: 60074.6666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 180224.0, '34': 119808.0, '58': 59392.0}
  - seed: 102
    settings: {eta_x: 0.797, eta_y: 0.0654, r: 0.181, rho: 0.0705}
    score: 52906.6666667
    widened: []
    at_edge: {}
    progress: {'10': 344064.0, '34': 60416.0, '58': 54272.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.52, eta_y: 0.0923, batch_size: 253}
  score: 4596.16666667
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [-0.294543, 5.496391, -0.01016079, 0.01271471]
  tunings:
  - seed: 100
    settings: {eta_x: 1.52, eta_y: 0.0923, batch_size: 253}
    score: 4596.16666667
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 2956136.45764, '46': 2447519.55171, '54': 1461360.00766, '62': 6578.0}
  - seed: 101
    settings: {eta_x: 0.696, eta_y: 0.076, batch_size: 244}
    score: 8743.33333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 13841.5, '46': 10224.0, '54': 10370.0, '62': 5612.0}
  - seed: 102
    settings: {eta_x: 1.42, eta_y: 0.0723, batch_size: 232}
    score: 4910.66666667
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 992343.696872, '46': 1246248.73386, '54': 5104.0, '62': 26809.5062094}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.0134, eta_y: 0.222, batch_size: 126}
  score: 2794040.56679
  at_edge: {}
  fingerprint:
    moves: [-0.002267945, 0.07989343, -0.1795185, 0.2246406]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0228, eta_y: 0.372, batch_size: 119}
    score: 3076549.77971
    widened: [eta_x]
    at_edge: {}
    progress: {'30': 3591040.69408, '46': 3705809.44735, '54': 2831419.35717, '62': 3438061.94961}
  - seed: 101
    settings: {eta_x: 0.0134, eta_y: 0.222, batch_size: 126}
    score: 2794040.56679
    widened: [eta_x]
    at_edge: {}
    progress: {'30': 3563130.02039, '46': 3011107.57318, '54': 3262779.03429, '62': 2543272.93403}
  - seed: 102
    settings: {eta_x: 31.9, eta_y: 35.5, batch_size: 256}
    score: 3542663.16803
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 3615879.1113, '46': 3168323.35784, '54': 3372832.95012, '62': 3563466.77746}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.0207, eta_y: 0.341, batch_size: 126}
  score: 4682579.8004
  at_edge: {}
  fingerprint:
    moves: [-0.004454016, 0.1232105, -0.2739112, 0.3427589]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0228, eta_y: 0.372, batch_size: 119}
    score: 4788518.47273
    widened: [eta_x]
    at_edge: {}
    progress: {'30': 5342027.62441, '46': 5459058.58704, '54': 4548536.04009, '62': 5184850.6919}
  - seed: 101
    settings: {eta_x: 0.0207, eta_y: 0.341, batch_size: 126}
    score: 4682579.8004
    widened: [eta_x]
    at_edge: {}
    progress: {'30': 5313440.74426, '46': 4729458.85884, '54': 5003744.35268, '62': 4211769.93872}
  - seed: 102
    settings: {eta_x: 31.9, eta_y: 35.5, batch_size: 256}
    score: 5291100.88965
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 5366840.1084, '46': 4905735.83589, '54': 5117141.21351, '62': 5313382.50283}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.013, eta_y: 0.724, batch_size: 130}
  score: 6681521.29522
  at_edge: {}
  fingerprint:
    moves: [-0.005143191, 0.07431338, -0.4734716, 0.5924789]
  tunings:
  - seed: 100
    settings: {eta_x: 0.013, eta_y: 0.724, batch_size: 130}
    score: 6681521.29522
    widened: [eta_x]
    at_edge: {}
    progress: {'30': 7109023.01633, '46': 7226037.72621, '54': 6701470.21516, '62': 6700443.04312}
  - seed: 101
    settings: {eta_x: 0.0196, eta_y: 0.321, batch_size: 121}
    score: 6935381.19314
    widened: [eta_x]
    at_edge: {}
    progress: {'30': 7080366.69231, '46': 6492846.62378, '54': 6774441.81082, '62': 7179235.22768}
  - seed: 102
    settings: {eta_x: 31.9, eta_y: 35.5, batch_size: 256}
    score: 7057459.9127
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 7133516.01298, '46': 6670954.07384, '54': 6883099.89532, '62': 7079982.47666}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.132, eta_y: 0.694, batch_size: 32}
  score: 13653.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.1807788, 1.821649, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 0.132, eta_y: 0.694, batch_size: 32}
    score: 13653.3333333
    widened: []
    at_edge: {}
    progress: {'10': 17024.0, '34': 9216.0, '50': 37191.9105316}
  - seed: 101
    settings: {eta_x: 0.0845, eta_y: 0.732, batch_size: 32}
    score: 15104.0
    widened: []
    at_edge: {}
    progress: {'10': 15104.0, '34': 11520.0, '50': 14208.0}
  - seed: 102
    settings: {eta_x: 0.0779, eta_y: 0.0038, batch_size: 32}
    score: 442623.46887
    widened: []
    at_edge: {}
    progress: {'10': 36864.0, '34': 148178.523716, '50': 178935.145595}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.03}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.0229, eta_y: 2.43, batch_size: 32}
  score: 1195143.36015
  at_edge: {}
  fingerprint:
    moves: [-0.0007741583, 0.3285919, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0229, eta_y: 2.43, batch_size: 32}
    score: 1195143.36015
    widened: []
    at_edge: {}
    progress: {'10': 168960.0, '34': 1823513.29512, '50': 292238.415095}
  - seed: 101
    settings: {eta_x: 0.0051, eta_y: 1.39, batch_size: 32}
    score: 1444804.36894
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 2940841.94071, '34': 2532980.37874, '50': 2203886.03724}
  - seed: 102
    settings: {eta_x: 0.0114, eta_y: 0.703, batch_size: 32}
    score: 1287131.61922
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 2184110.95067, '34': 1206494.60838, '50': 1623462.6458}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.0284, eta_y: 0.259, batch_size: 32}
  score: 2835866.23953
  at_edge: {}
  fingerprint:
    moves: [-0.02645521, 0.4117503, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0529, eta_y: 0.575, batch_size: 32}
    score: 3315216.50912
    widened: []
    at_edge: {}
    progress: {'10': 3511360.59218, '34': 3103396.12836, '50': 2949585.07852}
  - seed: 101
    settings: {eta_x: 0.371, eta_y: 3.52, batch_size: 32}
    score: 3589772.03782
    widened: []
    at_edge: {}
    progress: {'10': 3753725.58091, '34': 3433406.18336, '50': 3757373.37319}
  - seed: 102
    settings: {eta_x: 0.0284, eta_y: 0.259, batch_size: 32}
    score: 2835866.23953
    widened: []
    at_edge: {}
    progress: {'10': 2914406.88393, '34': 2519454.12135, '50': 3024255.78358}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.93, eta_y: 0.0291, r: 0.0719, rho: 0.146, batch_size: 32, p: 0.274}
  score: 1002.66666667
  at_edge: {}
  fingerprint:
    moves: [0.6552107, 2.730223, 0.001700742, 0.002128223]
  tunings:
  - seed: 100
    settings: {eta_x: 1.93, eta_y: 0.0291, r: 0.0719, rho: 0.146, batch_size: 32, p: 0.274}
    score: 1002.66666667
    widened: []
    at_edge: {}
    progress: {'10': 2336.0, '34': 1280.0, '58': 1216.0}
  - seed: 101
    settings: {eta_x: 1.69, eta_y: 0.157, r: 0.0128, rho: 0.326, batch_size: 32, p: 0.203}
    score: 1440.0
    widened: []
    at_edge: {}
    progress: {'10': 1280.0, '34': 1024.0, '58': 1216.0}
  - seed: 102
    settings: {eta_x: 1.61, eta_y: 0.226, r: 0.0364, rho: 0.104, batch_size: 32, p: 0.231}
    score: 1312.0
    widened: []
    at_edge: {}
    progress: {'10': 1248.0, '34': 1216.0, '58': 1216.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.98, eta_y: 0.231, r: 0.0239, rho: 0.18, batch_size: 32, p: 0.244}
  score: 3562.66666667
  at_edge: {}
  fingerprint:
    moves: [0.5862898, 3.043779, -0.04767644, 0.05965993]
  tunings:
  - seed: 100
    settings: {eta_x: 2.17, eta_y: 0.138, r: 0.034, rho: 0.236, batch_size: 32, p: 0.38}
    score: 3957.33333333
    widened: []
    at_edge: {}
    progress: {'10': 5120.0, '34': 4416.0, '58': 4256.0}
  - seed: 101
    settings: {eta_x: 1.73, eta_y: 0.127, r: 0.013, rho: 0.374, batch_size: 32, p: 0.121}
    score: 3914.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6144.0, '34': 3328.0, '58': 5696.0}
  - seed: 102
    settings: {eta_x: 1.98, eta_y: 0.231, r: 0.0239, rho: 0.18, batch_size: 32, p: 0.244}
    score: 3562.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6944.0, '34': 5056.0, '58': 4000.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.47, eta_y: 0.476, r: 0.0405, rho: 0.141, batch_size: 32, lam: 0.03125}
  score: 3584.0
  at_edge: {}
  fingerprint:
    moves: [0.7041734, 2.083737, 0.4326003, 0.5413345]
  tunings:
  - seed: 100
    settings: {eta_x: 2.47, eta_y: 0.476, r: 0.0405, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 3584.0
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 3584.0, '34': 3584.0, '58': 3584.0}
  - seed: 101
    settings: {eta_x: 2.22, eta_y: 0.0404, r: 0.018, rho: 0.101, batch_size: 32, lam: 0.03125}
    score: 3626.66666667
    widened: []
    at_edge: {}
    progress: {'10': 3840.0, '34': 3456.0, '58': 3584.0}
  - seed: 102
    settings: {eta_x: 2.3, eta_y: 0.0996, r: 0.0362, rho: 0.273, batch_size: 32, lam: 0.03125}
    score: 3584.0
    widened: []
    at_edge: {}
    progress: {'10': 3712.0, '34': 3584.0, '58': 3200.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.47, eta_y: 0.476, r: 0.0405, rho: 0.141, batch_size: 32, lam: 0.03125}
  score: 8320.0
  at_edge: {}
  fingerprint:
    moves: [0.7041734, 2.083737, 0.4326003, 0.5413345]
  tunings:
  - seed: 100
    settings: {eta_x: 2.47, eta_y: 0.476, r: 0.0405, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 8320.0
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 8192.0, '34': 8320.0, '58': 8448.0}
  - seed: 101
    settings: {eta_x: 2.01, eta_y: 0.192, r: 0.0498, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 8490.66666667
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 7936.0, '34': 8064.0, '58': 8064.0}
  - seed: 102
    settings: {eta_x: 2.19, eta_y: 0.157, r: 0.0494, rho: 0.313, batch_size: 32, lam: 0.03125}
    score: 8362.66666667
    widened: []
    at_edge: {}
    progress: {'10': 8448.0, '34': 8192.0, '58': 8192.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.97, eta_y: 0.639, r: 0.0137, rho: 0.204}
  score: 853.333333333
  at_edge: {}
  fingerprint:
    moves: [0.5231094, 2.787898, -0.1426225, 0.1784707]
  tunings:
  - seed: 100
    settings: {eta_x: 2.62, eta_y: 0.475, r: 0.0279, rho: 0.152}
    score: 938.666666667
    widened: []
    at_edge: {}
    progress: {'10': 896.0, '34': 896.0, '58': 896.0}
  - seed: 101
    settings: {eta_x: 2.97, eta_y: 0.639, r: 0.0137, rho: 0.204}
    score: 853.333333333
    widened: []
    at_edge: {}
    progress: {'10': 1280.0, '34': 1536.0, '58': 896.0}
  - seed: 102
    settings: {eta_x: 2.79, eta_y: 0.0838, r: 0.0504, rho: 0.251}
    score: 1024.0
    widened: []
    at_edge: {}
    progress: {'10': 1536.0, '34': 1024.0, '58': 1024.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.9, eta_y: 0.271, r: 0.00406, rho: 0.0857}
  score: 5034.66666667
  at_edge: {r: tune.space.r ends there}
  fingerprint:
    moves: [0.6398793, 2.872181, -0.06122816, 0.07661787]
  tunings:
  - seed: 100
    settings: {eta_x: 2.9, eta_y: 0.271, r: 0.00406, rho: 0.0857}
    score: 5034.66666667
    widened: []
    at_edge: {r: tune.space.r ends there}
    progress: {'10': 8320.0, '34': 6272.0, '58': 4864.0}
  - seed: 101
    settings: {eta_x: 2.67, eta_y: 0.334, r: 0.029, rho: 0.479}
    score: 5290.66666667
    widened: []
    at_edge: {}
    progress: {'10': 9856.0, '34': 6016.0, '58': 5120.0}
  - seed: 102
    settings: {eta_x: 3.01, eta_y: 0.154, r: 0.0255, rho: 0.331}
    score: 5034.66666667
    widened: []
    at_edge: {}
    progress: {'10': 12416.0, '34': 7424.0, '58': 5120.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.11, eta_y: 0.441, batch_size: 56}
  score: 578.666666667
  at_edge: {}
  fingerprint:
    moves: [0.6240508, 3.742552, 0.0487693, 0.06102748]
  tunings:
  - seed: 100
    settings: {eta_x: 1.26, eta_y: 0.0268, batch_size: 47}
    score: 916.5
    widened: []
    at_edge: {}
    progress: {'30': 658.0, '46': 918.0, '54': 648.0, '62': 780.0}
  - seed: 101
    settings: {eta_x: 2.11, eta_y: 0.441, batch_size: 56}
    score: 578.666666667
    widened: []
    at_edge: {}
    progress: {'30': 399.5, '46': 300.0, '54': 280.0, '62': 288.0}
  - seed: 102
    settings: {eta_x: 1.37, eta_y: 0.0909, batch_size: 33}
    score: 654.5
    widened: []
    at_edge: {batch_size: tune.space.batch_size ends there}
    is_improving: true
    progress: {'30': 1433.5, '46': 645.0, '54': 770.0, '62': 396.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.48, eta_y: 0.382, batch_size: 256}
  score: 5290.66666667
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.7191586, 2.759755, -0.06727337, 0.08418256]
  tunings:
  - seed: 100
    settings: {eta_x: 2.48, eta_y: 0.382, batch_size: 256}
    score: 5290.66666667
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 16182.0, '46': 11055.0, '54': 7375.0, '62': 5888.0}
  - seed: 101
    settings: {eta_x: 2.4, eta_y: 0.026, batch_size: 201}
    score: 7571.0
    widened: []
    at_edge: {}
    progress: {'30': 7440.0, '46': 7537.5, '54': 8704.0, '62': 8704.0}
  - seed: 102
    settings: {eta_x: 2.67, eta_y: 0.0496, batch_size: 186}
    score: 7409.0
    widened: []
    at_edge: {}
    progress: {'30': 10230.0, '46': 25790.6144226, '54': 15225.0, '62': 9024.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.78, eta_y: 0.0746, batch_size: 256}
  score: 20309.3333333
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.6930572, 2.901024, -0.01353122, 0.0169323]
  tunings:
  - seed: 100
    settings: {eta_x: 1.64, eta_y: 0.0636, batch_size: 256}
    score: 34389.3333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 84992.0, '46': 68722.5, '54': 428661.423773, '62': 33536.0}
  - seed: 101
    settings: {eta_x: 2.78, eta_y: 0.0746, batch_size: 256}
    score: 20309.3333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 75776.0, '46': 43008.0, '54': 69828.0, '62': 22016.0}
  - seed: 102
    settings: {eta_x: 1.68, eta_y: 0.0222, batch_size: 256}
    score: 33877.3333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 36864.0, '46': 183787.272871, '54': 46592.0, '62': 35840.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.0001}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.39, eta_y: 0.0157, batch_size: 256}
  score: 432810.666667
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.752855, 2.776843, -0.001190768, 0.001490068]
  tunings:
  - seed: 100
    settings: {eta_x: 1.48, eta_y: 0.0625, batch_size: 256}
    score: 771939.685433
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 1333264.31559, '46': 981257.774991, '54': 4056016.83143, '62': 614400.0}
  - seed: 101
    settings: {eta_x: 2.06, eta_y: 0.0955, batch_size: 256}
    score: 501077.333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 1321810.22019, '46': 1305151.85831, '54': 4396154.3145, '62': 614400.0}
  - seed: 102
    settings: {eta_x: 2.39, eta_y: 0.0157, batch_size: 256}
    score: 432810.666667
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 544768.0, '46': 4507024.07032, '54': 606208.0, '62': 368640.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.1}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.47, eta_y: 0.0464, batch_size: 32}
  score: 725.333333333
  at_edge: {}
  fingerprint:
    moves: [0.1072536, 3.548607, -0.03750335, 0.04692983]
  tunings:
  - seed: 100
    settings: {eta_x: 1.47, eta_y: 0.0464, batch_size: 32}
    score: 725.333333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 1024.0, '34': 768.0, '50': 256.0}
  - seed: 101
    settings: {eta_x: 1.41, eta_y: 0.000834, batch_size: 32}
    score: 768.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 640.0, '34': 640.0, '50': 384.0}
  - seed: 102
    settings: {eta_x: 0.826, eta_y: 0.00708, batch_size: 32}
    score: 853.333333333
    widened: []
    at_edge: {}
    progress: {'10': 1664.0, '34': 768.0, '50': 768.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.03}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.614, eta_y: 0.0894, batch_size: 32}
  score: 2474.66666667
  at_edge: {}
  fingerprint:
    moves: [0.39902, 3.033292, -0.105874, 0.1324855]
  tunings:
  - seed: 100
    settings: {eta_x: 0.44, eta_y: 0.171, batch_size: 32}
    score: 2816.0
    widened: []
    at_edge: {}
    progress: {'10': 2560.0, '34': 10824.4345244, '50': 2688.0}
  - seed: 101
    settings: {eta_x: 1.47, eta_y: 0.0406, batch_size: 32}
    score: 4010.66666667
    widened: []
    at_edge: {}
    progress: {'10': 3712.0, '34': 1024.0, '50': 2304.0}
  - seed: 102
    settings: {eta_x: 0.614, eta_y: 0.0894, batch_size: 32}
    score: 2474.66666667
    widened: []
    at_edge: {}
    progress: {'10': 3072.0, '34': 2816.0, '50': 2816.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 0.0001, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.01}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.318, eta_y: 0.0139, batch_size: 32}
  score: 9600.0
  at_edge: {}
  fingerprint:
    moves: [0.7778806, 2.51937, 0.0004705053, 0.0005887669]
  tunings:
  - seed: 100
    settings: {eta_x: 0.318, eta_y: 0.0139, batch_size: 32}
    score: 9600.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 115712.0, '34': 30208.0, '50': 16000.0}
  - seed: 101
    settings: {eta_x: 0.29, eta_y: 0.00988, batch_size: 32}
    score: 13269.3333333
    widened: []
    at_edge: {}
    progress: {'10': 108544.0, '34': 10112.0, '50': 46906.4991175}
  - seed: 102
    settings: {eta_x: 0.718, eta_y: 0.0407, batch_size: 32}
    score: 40832.0
    widened: []
    at_edge: {}
    progress: {'10': 8960.0, '34': 20911.6107015, '50': 19395.363088}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.1}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.15, eta_y: 0.0918, r: 0.0226, rho: 0.0837, batch_size: 64, p: 0.146}
  score: 3413.33333333
  at_edge: {}
  fingerprint:
    moves: [0.4469568, 12.97284, 0.01449156, 0.09189079]
  tunings:
  - seed: 100
    settings: {eta_x: 3.67, eta_y: 0.049, r: 0.027, rho: 0.0997, batch_size: 64, p: 0.185}
    score: 3690.66666667
    widened: []
    at_edge: {}
    progress: {'10': 5312.0, '34': 4032.0, '58': 4608.0}
  - seed: 101
    settings: {eta_x: 1.42, eta_y: 0.0923, r: 0.0455, rho: 0.0698, batch_size: 64, p: 0.109}
    score: 3989.33333333
    widened: []
    at_edge: {}
    progress: {'10': 8960.0, '34': 2944.0, '58': 2944.0}
  - seed: 102
    settings: {eta_x: 3.15, eta_y: 0.0918, r: 0.0226, rho: 0.0837, batch_size: 64, p: 0.146}
    score: 3413.33333333
    widened: []
    at_edge: {}
    progress: {'10': 3392.0, '34': 2688.0, '58': 8768.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.83, eta_y: 0.231, r: 0.0235, rho: 0.149, batch_size: 64, p: 0.157}
  score: 20565.3333333
  at_edge: {}
  fingerprint:
    moves: [0.5111398, 12.73509, -0.007818743, 0.1688719]
  tunings:
  - seed: 100
    settings: {eta_x: 2.83, eta_y: 0.231, r: 0.0235, rho: 0.149, batch_size: 64, p: 0.157}
    score: 20565.3333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 63488.0, '34': 18944.0, '58': 34816.0}
  - seed: 101
    settings: {eta_x: 3.66, eta_y: 0.195, r: 0.00612, rho: 0.151, batch_size: 64, p: 0.175}
    score: 22869.3333333
    widened: []
    at_edge: {}
    progress: {'10': 113856.0, '34': 27584.0, '58': 22720.0}
  - seed: 102
    settings: {eta_x: 3.58, eta_y: 0.275, r: 0.0288, rho: 0.11, batch_size: 64, p: 0.0902}
    score: 21760.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 116736.0, '34': 20544.0, '58': 16896.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.1}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.46, eta_y: 0.000886, r: 0.0109, rho: 0.218, batch_size: 64, lam: 0.015625}
  score: 3413.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.1100812, 6.16273, 0.0007632504, 0.001580675]
  tunings:
  - seed: 100
    settings: {eta_x: 4.46, eta_y: 0.000886, r: 0.0109, rho: 0.218, batch_size: 64, lam: 0.015625}
    score: 3413.33333333
    widened: []
    at_edge: {}
    progress: {'10': 3584.0, '34': 3072.0, '58': 3584.0}
  - seed: 101
    settings: {eta_x: 5.73, eta_y: 0.000466, r: 0.0175, rho: 0.141, batch_size: 64, lam: 0.015625}
    score: 3413.33333333
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 29184.0, '34': 29696.0, '58': 35840.0}
  - seed: 102
    settings: {eta_x: 4.18, eta_y: 5.16e-06, r: 0.0117, rho: 0.232, batch_size: 64, lam: 0.015625}
    score: 3413.33333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 4096.0, '34': 3072.0, '58': 3072.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.75, eta_y: 0.151, r: 0.0906, rho: 0.195, batch_size: 64, lam: 0.015625}
  score: 23722.6666667
  at_edge: {}
  fingerprint:
    moves: [0.07354928, 2.863436, 0.0119284, 0.02491248]
  tunings:
  - seed: 100
    settings: {eta_x: 1.89, eta_y: 0.144, r: 0.0667, rho: 0.207, batch_size: 64, lam: 0.015625}
    score: 24234.6666667
    widened: []
    at_edge: {}
    progress: {'10': 34816.0, '34': 30208.0, '58': 22528.0}
  - seed: 101
    settings: {eta_x: 1.75, eta_y: 0.151, r: 0.0906, rho: 0.195, batch_size: 64, lam: 0.015625}
    score: 23722.6666667
    widened: []
    at_edge: {}
    progress: {'10': 53760.0, '34': 29696.0, '58': 24576.0}
  - seed: 102
    settings: {eta_x: 1.93, eta_y: 0.107, r: 0.0645, rho: 0.106, batch_size: 64, lam: 0.015625}
    score: 26794.6666667
    widened: []
    at_edge: {}
    progress: {'10': 55296.0, '34': 26624.0, '58': 25600.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.1}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 7.68, eta_y: 0.00729, r: 0.0208, rho: 0.196}
  score: 5461.33333333
  at_edge: {}
  fingerprint:
    moves: [0.2990344, 14.12121, 0.00164846, 0.004236506]
  tunings:
  - seed: 100
    settings: {eta_x: 11.5, eta_y: 6.07e-05, r: 0.00425, rho: 0.166}
    score: 1389984.02112
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 589824.0, '34': 339968.0, '58': 7680.0}
  - seed: 101
    settings: {eta_x: 7.49, eta_y: 0.000137, r: 0.0176, rho: 0.251}
    score: 90112.0
    widened: []
    at_edge: {}
    progress: {'10': 1029678.17923, '34': 32982.1886979, '58': 55846.7575694}
  - seed: 102
    settings: {eta_x: 7.68, eta_y: 0.00729, r: 0.0208, rho: 0.196}
    score: 5461.33333333
    widened: []
    at_edge: {}
    progress: {'10': 3584.0, '34': 27630.3486259, '58': 4608.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 5.45, eta_y: 0.258, r: 0.0206, rho: 0.126}
  score: 51541.3333333
  at_edge: {}
  fingerprint:
    moves: [0.2786023, 11.66482, 0.02385207, 0.1019124]
  tunings:
  - seed: 100
    settings: {eta_x: 2.94, eta_y: 0.327, r: 0.0756, rho: 0.372}
    score: 62293.3333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 223232.0, '34': 68608.0, '58': 71680.0}
  - seed: 101
    settings: {eta_x: 5.45, eta_y: 0.258, r: 0.0206, rho: 0.126}
    score: 51541.3333333
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 368640.0, '34': 132096.0, '58': 53760.0}
  - seed: 102
    settings: {eta_x: 4.87, eta_y: 0.26, r: 0.0341, rho: 0.148}
    score: 53077.3333333
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 401408.0, '34': 143360.0, '58': 55296.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.1}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.39, eta_y: 0.0246, batch_size: 83}
  score: 2434.66666667
  at_edge: {}
  fingerprint:
    moves: [0.0007873473, 19.0918, 0.04163345, 0.1003996]
  tunings:
  - seed: 100
    settings: {eta_x: 1.32, eta_y: 8.68e-05, batch_size: 93}
    score: 6231.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'30': 13312.0, '46': 5120.0, '54': 8235.5, '62': 2650.5}
  - seed: 101
    settings: {eta_x: 3.1, eta_y: 0.0115, batch_size: 98}
    score: 3805.66666667
    widened: []
    at_edge: {}
    progress: {'30': 5766.0, '46': 3186.0, '54': 3136.0, '62': 2635.0}
  - seed: 102
    settings: {eta_x: 2.39, eta_y: 0.0246, batch_size: 83}
    score: 2434.66666667
    widened: []
    at_edge: {}
    progress: {'30': 3087.5, '46': 3135.0, '54': 2106.0, '62': 2116.5}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.02, eta_y: 0.0866, batch_size: 336}
  score: 75432.0
  at_edge: {}
  fingerprint:
    moves: [0.3240386, 8.915986, 0.01751846, 0.08148056]
  tunings:
  - seed: 100
    settings: {eta_x: 1.12, eta_y: 0.155, batch_size: 403}
    score: 91010.8333333
    widened: []
    at_edge: {}
    progress: {'30': 78492.0, '46': 70022.0, '54': 57024.5, '62': 47215.0}
  - seed: 101
    settings: {eta_x: 1.02, eta_y: 0.0866, batch_size: 336}
    score: 75432.0
    widened: []
    at_edge: {}
    progress: {'30': 108810.0, '46': 72408.0, '54': 107737.5, '62': 175432.5}
  - seed: 102
    settings: {eta_x: 1.13, eta_y: 0.0748, batch_size: 196}
    score: 102965.333333
    widened: []
    at_edge: {}
    progress: {'30': 215202.0, '46': 99459.0, '54': 60074.0, '62': 149644.702359}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 2.14, eta_y: 0.143, batch_size: 1024}
  score: 187733.333333
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.1380269, 6.295708, 0.01245523, 0.03530375]
  tunings:
  - seed: 100
    settings: {eta_x: 5.66, eta_y: 0.0476, batch_size: 1024}
    score: 458752.0
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 458752.0, '46': 3486839.21973, '54': 4368827.96519, '62': 4041342.93297}
  - seed: 101
    settings: {eta_x: 2.14, eta_y: 0.143, batch_size: 1024}
    score: 187733.333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 589824.0, '46': 417792.0, '54': 301056.0, '62': 190464.0}
  - seed: 102
    settings: {eta_x: 2.59, eta_y: 0.0494, batch_size: 1018}
    score: 407539.333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 450560.0, '46': 447108.0, '54': 3224665.88859, '62': 252464.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.0001}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 3.82, eta_y: 0.153, batch_size: 1024}
  score: 219136.0
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.2277492, 10.23724, 0.01800066, 0.0568743]
  tunings:
  - seed: 100
    settings: {eta_x: 3.82, eta_y: 0.153, batch_size: 1024}
    score: 219136.0
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 491520.0, '46': 6125269.84318, '54': 5275448.54815, '62': 217088.0}
  - seed: 101
    settings: {eta_x: 0.938, eta_y: 0.0495, batch_size: 1024}
    score: 688128.0
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 925696.0, '46': 4438283.12411, '54': 3104649.15444, '62': 712704.0}
  - seed: 102
    settings: {eta_x: 0.86, eta_y: 0.0597, batch_size: 1024}
    score: 704512.0
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 712704.0, '46': 4878728.40699, '54': 5507136.90472, '62': 4616474.75626}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.1}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.748, eta_y: 0.031, batch_size: 64}
  score: 2218.66666667
  at_edge: {}
  fingerprint:
    moves: [0.4998046, 9.921233, 0.03644126, 0.08614412]
  tunings:
  - seed: 100
    settings: {eta_x: 0.563, eta_y: 0.000831, batch_size: 64}
    score: 6997.33333333
    widened: []
    at_edge: {}
    progress: {'10': 8192.0, '34': 4608.0, '50': 8704.0}
  - seed: 101
    settings: {eta_x: 0.748, eta_y: 0.031, batch_size: 64}
    score: 2218.66666667
    widened: []
    at_edge: {}
    progress: {'10': 3584.0, '34': 3072.0, '50': 2560.0}
  - seed: 102
    settings: {eta_x: 1.24, eta_y: 3.55e-06, batch_size: 64}
    score: 5973.33333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 2560.0, '34': 2560.0, '50': 2048.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.918, eta_y: 0.0788, batch_size: 64}
  score: 15530.6666667
  at_edge: {}
  fingerprint:
    moves: [0.5849894, 11.56414, 0.04044357, 0.154101]
  tunings:
  - seed: 100
    settings: {eta_x: 0.667, eta_y: 0.113, batch_size: 64}
    score: 16042.6666667
    widened: []
    at_edge: {}
    progress: {'10': 10240.0, '34': 9728.0, '50': 12800.0}
  - seed: 101
    settings: {eta_x: 0.918, eta_y: 0.0788, batch_size: 64}
    score: 15530.6666667
    widened: []
    at_edge: {}
    progress: {'10': 21504.0, '34': 17408.0, '50': 13824.0}
  - seed: 102
    settings: {eta_x: 0.38, eta_y: 0.212, batch_size: 64}
    score: 20821.3333333
    widened: []
    at_edge: {}
    progress: {'10': 29184.0, '34': 12800.0, '50': 11776.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.01}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.175, eta_y: 0.0158, batch_size: 64}
  score: 86698.6666667
  at_edge: {}
  fingerprint:
    moves: [0.1807134, 2.762612, 0.006098995, 0.01677347]
  tunings:
  - seed: 100
    settings: {eta_x: 0.203, eta_y: 0.00601, batch_size: 64}
    score: 225962.666667
    widened: []
    at_edge: {}
    progress: {'10': 157696.0, '34': 156672.0, '50': 714720.806715}
  - seed: 101
    settings: {eta_x: 0.418, eta_y: 0.00915, batch_size: 64}
    score: 151893.333333
    widened: []
    at_edge: {}
    progress: {'10': 301056.0, '34': 143360.0, '50': 183296.0}
  - seed: 102
    settings: {eta_x: 0.175, eta_y: 0.0158, batch_size: 64}
    score: 86698.6666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 1468490.60269, '34': 251904.0, '50': 87040.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 1.0e-05}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.811, eta_y: 0.07, r: 0.223, rho: 0.0838, batch_size: 32, p: 0.119}
  score: 54165.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.07398818, 2.734238, -0.01521722, 0.01904207]
  tunings:
  - seed: 100
    settings: {eta_x: 0.416, eta_y: 0.168, r: 0.301, rho: 0.103, batch_size: 32, p: 0.187}
    score: 82304.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.1, eta_y: 7.54}
    progress: {'10': 253952.0, '34': 81920.0, '58': 124992.0}
  - seed: 101
    settings: {eta_x: 0.0851, eta_y: 0.802, r: 0.917, rho: 0.129, batch_size: 32, p: 0.22}
    score: 301770.666667
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 19.9}
    is_improving: true
    progress: {'10': 491680.0, '34': 696352.0, '58': 299040.0}
  - seed: 102
    settings: {eta_x: 0.811, eta_y: 0.07, r: 0.223, rho: 0.0838, batch_size: 32, p: 0.119}
    score: 54165.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 9.53}
    is_improving: true
    progress: {'10': 212992.0, '34': 99424.0, '58': 54784.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 1.0e-05}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 1.05, eta_y: 0.206, r: 0.323, rho: 0.143, batch_size: 32, lam: 0.03125}
  score: 38229.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.0748697, 1.294809, -0.2607242, 0.3262573]
  tunings:
  - seed: 100
    settings: {eta_x: 0.502, eta_y: 0.321, r: 0.411, rho: 0.123, batch_size: 32, lam: 0.03125}
    score: 52224.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 299008.0, '34': 253952.0, '58': 52224.0}
  - seed: 101
    settings: {eta_x: 1.02, eta_y: 0.0413, r: 0.217, rho: 0.0446, batch_size: 32, lam: 0.03125}
    score: 67754.6666667
    widened: []
    at_edge: {}
    progress: {'10': 151552.0, '34': 69632.0, '58': 67072.0}
  - seed: 102
    settings: {eta_x: 1.05, eta_y: 0.206, r: 0.323, rho: 0.143, batch_size: 32, lam: 0.03125}
    score: 38229.3333333
    widened: []
    at_edge: {}
    progress: {'10': 446464.0, '34': 48128.0, '58': 35840.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 1.0e-05}
  budget: {epochs: 3000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 0.989, eta_y: 0.149, r: 0.226, rho: 0.117}
  score: 116394.666667
  at_edge: {}
  fingerprint:
    moves: [-0.05519009, 2.210164, -0.01866542, 0.02335698]
  tunings:
  - seed: 100
    settings: {eta_x: 1.14, eta_y: 0.144, r: 0.223, rho: 0.0928}
    score: 135168.0
    widened: []
    at_edge: {}
    progress: {'10': 4159027.3663, '34': 135168.0, '58': 172032.0}
  - seed: 101
    settings: {eta_x: 1.39, eta_y: 0.0328, r: 0.19, rho: 0.039}
    score: 252586.666667
    widened: []
    at_edge: {}
    progress: {'10': 524288.0, '34': 294912.0, '58': 251904.0}
  - seed: 102
    settings: {eta_x: 0.989, eta_y: 0.149, r: 0.226, rho: 0.117}
    score: 116394.666667
    widened: []
    at_edge: {}
    progress: {'10': 3458865.77495, '34': 169984.0, '58': 117760.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 1.0e-05}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.78, eta_y: 0.136, r: 0.0272, rho: 0.427, batch_size: 64, p: 0.0548}
  score: 65898.6666667
  at_edge: {}
  fingerprint:
    moves: [0.9193101, 19.39278, 0.04420831, 0.08450666]
  tunings:
  - seed: 100
    settings: {eta_x: 4.72, eta_y: 0.131, r: 0.0185, rho: 0.127, batch_size: 64, p: 0.125}
    score: 73280.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 475392.0, '34': 116800.0, '58': 77568.0}
  - seed: 101
    settings: {eta_x: 4.78, eta_y: 0.136, r: 0.0272, rho: 0.427, batch_size: 64, p: 0.0548}
    score: 65898.6666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 186560.0, '34': 92608.0, '58': 59264.0}
  - seed: 102
    settings: {eta_x: 4.7, eta_y: 0.107, r: 0.0156, rho: 0.123, batch_size: 64, p: 0.0565}
    score: 67626.6666667
    widened: []
    at_edge: {}
    progress: {'10': 240064.0, '34': 57408.0, '58': 72704.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 1.0e-05}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.15, eta_y: 0.116, r: 0.0547, rho: 0.292, batch_size: 64, lam: 0.015625}
  score: 83626.6666667
  at_edge: {}
  fingerprint:
    moves: [0.1098748, 5.3499, 0.01032947, 0.04072891]
  tunings:
  - seed: 100
    settings: {eta_x: 4.15, eta_y: 0.116, r: 0.0547, rho: 0.292, batch_size: 64, lam: 0.015625}
    score: 83626.6666667
    widened: []
    at_edge: {}
    progress: {'10': 212992.0, '34': 80896.0, '58': 79872.0}
  - seed: 101
    settings: {eta_x: 2.93, eta_y: 0.0886, r: 0.0287, rho: 0.215, batch_size: 64, lam: 0.015625}
    score: 86698.6666667
    widened: []
    at_edge: {}
    progress: {'10': 114688.0, '34': 82944.0, '58': 86016.0}
  - seed: 102
    settings: {eta_x: 5.29, eta_y: 0.092, r: 0.0088, rho: 0.0832, batch_size: 64, lam: 0.015625}
    score: 86016.0
    widened: []
    at_edge: {}
    progress: {'10': 109568.0, '34': 81920.0, '58': 88064.0}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 1.0e-05}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 7.3, eta_y: 0.272, r: 0.0142, rho: 0.195}
  score: 172032.0
  at_edge: {}
  fingerprint:
    moves: [0.3728605, 14.53374, 0.02706842, 0.1224906]
  tunings:
  - seed: 100
    settings: {eta_x: 6.0, eta_y: 0.123, r: 0.0149, rho: 0.154}
    score: 253269.333333
    widened: []
    at_edge: {}
    progress: {'10': 3874500.46932, '34': 327680.0, '58': 256000.0}
  - seed: 101
    settings: {eta_x: 7.52, eta_y: 0.231, r: 0.00262, rho: 0.0927}
    score: 180224.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 663552.0, '34': 344064.0, '58': 182272.0}
  - seed: 102
    settings: {eta_x: 7.3, eta_y: 0.272, r: 0.0142, rho: 0.195}
    score: 172032.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 753664.0, '34': 217088.0, '58': 172032.0}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 1.0e-05}
  budget: {epochs: 1000.0}
  protocol:
    version: 2
    trials: 64
    seeds: [100, 101, 102]
    start_scale: 0.1
    space:
      batch_size: [2, 100]
      r: [0.01, 1]
      rho: [0.02, 1]
  settings: {eta_x: 4.05, eta_y: 0.132, batch_size: 1024}
  score: 300373.333333
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.2390706, 10.70487, 0.01650945, 0.05145028]
  tunings:
  - seed: 100
    settings: {eta_x: 4.05, eta_y: 0.132, batch_size: 1024}
    score: 300373.333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 557056.0, '46': 8476189.05515, '54': 7614537.8492, '62': 303104.0}
  - seed: 101
    settings: {eta_x: 0.938, eta_y: 0.0495, batch_size: 1024}
    score: 928426.666667
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    is_improving: true
    progress: {'30': 2395290.46569, '46': 6744882.84595, '54': 5332474.32399, '62': 925696.0}
  - seed: 102
    settings: {eta_x: 0.86, eta_y: 0.0597, batch_size: 1024}
    score: 963925.333333
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'30': 958464.0, '46': 7212737.8206, '54': 8076168.77636, '62': 6947517.98858}
