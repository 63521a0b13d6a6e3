# Written by saddlekit-tune.
format: 2
entries:
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 1.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.671, eta_y: 0.0843, batch_size: 64}
  score: 19114.6666667
  at_edge: {}
  fingerprint:
    moves: [0.5252738, 10.6909, 0.03727118, 0.1393692]
  tunings:
  - seed: 100
    settings: {eta_x: 0.741, eta_y: 0.13, batch_size: 64}
    score: 21674.6666667
    widened: []
    at_edge: {}
    progress: {'10': 10240.0, '34': 18432.0, '50': 12800.0}
  - seed: 101
    settings: {eta_x: 0.671, eta_y: 0.0843, batch_size: 64}
    score: 19114.6666667
    widened: []
    at_edge: {}
    progress: {'10': 24064.0, '34': 19456.0, '50': 19456.0}
  - seed: 102
    settings: {eta_x: 0.481, eta_y: 0.226, batch_size: 64}
    score: 23893.3333333
    widened: []
    at_edge: {}
    progress: {'10': 15872.0, '34': 12288.0, '50': 12800.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 10.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.0353, eta_y: 0.0214, batch_size: 64}
  score: 90112.0
  at_edge: {}
  fingerprint:
    moves: [0.08693405, 1.976365, -0.005248594, 0.009855247]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0353, eta_y: 0.0214, batch_size: 64}
    score: 90112.0
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 202752.0, '34': 88064.0, '50': 76800.0}
  - seed: 101
    settings: {eta_x: 0.134, eta_y: 0.00357, batch_size: 64}
    score: 682252.083058
    widened: []
    at_edge: {}
    progress: {'10': 619793.042865, '34': 651122.585205, '50': 575795.190603}
  - seed: 102
    settings: {eta_x: 0.0408, eta_y: 0.0274, batch_size: 64}
    score: 103765.333333
    widened: [eta_x]
    at_edge: {}
    is_improving: true
    progress: {'10': 648977.634239, '34': 212992.0, '50': 58368.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 100.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.00108, eta_y: 0.00036, batch_size: 64}
  score: 821540.912179
  at_edge: {}
  fingerprint:
    moves: [0.01585395, 0.5431301, -0.0002858937, 0.0004279421]
  tunings:
  - seed: 100
    settings: {eta_x: 29.4, eta_y: 0.0688, batch_size: 64}
    score: 976457.951853
    widened: []
    at_edge: {}
    progress: {'10': 1030064.94311, '34': 1041221.59104, '50': 1033614.82982}
  - seed: 101
    settings: {eta_x: 1.57, eta_y: 0.0141, batch_size: 64}
    score: 917486.004289
    widened: []
    at_edge: {}
    progress: {'10': 946632.526025, '34': 945668.0377, '50': 956916.780942}
  - seed: 102
    settings: {eta_x: 0.00108, eta_y: 0.00036, batch_size: 64}
    score: 821540.912179
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 817230.42083, '34': 816005.979806, '50': 806844.441681}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
  score: 14336.0
  at_edge: {}
  fingerprint:
    moves: [0.578378, 13.99269, -0.01436978, 0.168897]
  tunings:
  - seed: 100
    settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
    score: 14336.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 41664.0, '34': 22016.0, '58': 10240.0}
  - seed: 101
    settings: {eta_x: 3.07, eta_y: 0.191, r: 0.0144, rho: 0.383, batch_size: 64, p: 0.131}
    score: 17024.0
    widened: []
    at_edge: {}
    progress: {'10': 63232.0, '34': 19456.0, '58': 16704.0}
  - seed: 102
    settings: {eta_x: 2.56, eta_y: 0.181, r: 0.0465, rho: 0.131, batch_size: 64, p: 0.0412}
    score: 14677.3333333
    widened: []
    at_edge: {}
    progress: {'10': 68032.0, '34': 17216.0, '58': 14336.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 1.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
  score: 14336.0
  at_edge: {}
  fingerprint:
    moves: [0.578378, 13.99269, -0.01436978, 0.168897]
  tunings:
  - seed: 100
    settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
    score: 14336.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 41664.0, '34': 22016.0, '58': 10240.0}
  - seed: 101
    settings: {eta_x: 3.07, eta_y: 0.191, r: 0.0144, rho: 0.383, batch_size: 64, p: 0.131}
    score: 17024.0
    widened: []
    at_edge: {}
    progress: {'10': 63232.0, '34': 19456.0, '58': 16704.0}
  - seed: 102
    settings: {eta_x: 2.56, eta_y: 0.181, r: 0.0465, rho: 0.131, batch_size: 64, p: 0.0412}
    score: 14677.3333333
    widened: []
    at_edge: {}
    progress: {'10': 68032.0, '34': 17216.0, '58': 14336.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 10.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
  score: 14336.0
  at_edge: {}
  fingerprint:
    moves: [0.578378, 13.99269, -0.01436978, 0.168897]
  tunings:
  - seed: 100
    settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
    score: 14336.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 41664.0, '34': 22016.0, '58': 10240.0}
  - seed: 101
    settings: {eta_x: 3.07, eta_y: 0.191, r: 0.0144, rho: 0.383, batch_size: 64, p: 0.131}
    score: 17024.0
    widened: []
    at_edge: {}
    progress: {'10': 63232.0, '34': 19456.0, '58': 16704.0}
  - seed: 102
    settings: {eta_x: 2.56, eta_y: 0.181, r: 0.0465, rho: 0.131, batch_size: 64, p: 0.0412}
    score: 14677.3333333
    widened: []
    at_edge: {}
    progress: {'10': 68032.0, '34': 17216.0, '58': 14336.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 100.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
  score: 14336.0
  at_edge: {}
  fingerprint:
    moves: [0.578378, 13.99269, -0.01436978, 0.168897]
  tunings:
  - seed: 100
    settings: {eta_x: 1.93, eta_y: 0.238, r: 0.0361, rho: 0.292, batch_size: 64, p: 0.062}
    score: 14336.0
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 41664.0, '34': 22016.0, '58': 10240.0}
  - seed: 101
    settings: {eta_x: 3.07, eta_y: 0.191, r: 0.0144, rho: 0.383, batch_size: 64, p: 0.131}
    score: 17024.0
    widened: []
    at_edge: {}
    progress: {'10': 63232.0, '34': 19456.0, '58': 16704.0}
  - seed: 102
    settings: {eta_x: 2.56, eta_y: 0.181, r: 0.0465, rho: 0.131, batch_size: 64, p: 0.0412}
    score: 14677.3333333
    widened: []
    at_edge: {}
    progress: {'10': 68032.0, '34': 17216.0, '58': 14336.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 1.9, eta_y: 0.154, r: 0.0725, rho: 0.195, batch_size: 64, lam: 0.015625}
  score: 15701.3333333
  at_edge: {}
  fingerprint:
    moves: [0.06837527, 3.193184, 0.004827143, 0.02035933]
  tunings:
  - seed: 100
    settings: {eta_x: 2.46, eta_y: 0.12, r: 0.0819, rho: 0.168, batch_size: 64, lam: 0.015625}
    score: 16725.3333333
    widened: []
    at_edge: {}
    progress: {'10': 24064.0, '34': 18432.0, '58': 16384.0}
  - seed: 101
    settings: {eta_x: 1.9, eta_y: 0.154, r: 0.0725, rho: 0.195, batch_size: 64, lam: 0.015625}
    score: 15701.3333333
    widened: []
    at_edge: {}
    progress: {'10': 32256.0, '34': 17408.0, '58': 16896.0}
  - seed: 102
    settings: {eta_x: 4.33, eta_y: 0.0963, r: 0.0268, rho: 0.084, batch_size: 64, lam: 0.015625}
    score: 18090.6666667
    widened: []
    at_edge: {}
    progress: {'10': 34304.0, '34': 17408.0, '58': 18944.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 1.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 1.18, eta_y: 0.189, r: 0.0878, rho: 0.213, batch_size: 64, lam: 0.015625}
  score: 18261.3333333
  at_edge: {}
  fingerprint:
    moves: [0.02506656, 2.477462, 0.02626255, 0.04821849]
  tunings:
  - seed: 100
    settings: {eta_x: 1.18, eta_y: 0.189, r: 0.0878, rho: 0.213, batch_size: 64, lam: 0.015625}
    score: 18261.3333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 23552.0, '34': 19456.0, '58': 18944.0}
  - seed: 101
    settings: {eta_x: 5.88, eta_y: 0.123, r: 0.0148, rho: 0.216, batch_size: 64, lam: 0.015625}
    score: 19797.3333333
    widened: []
    at_edge: {}
    progress: {'10': 32256.0, '34': 17920.0, '58': 16896.0}
  - seed: 102
    settings: {eta_x: 3.63, eta_y: 0.129, r: 0.0556, rho: 0.0635, batch_size: 64, lam: 0.015625}
    score: 18261.3333333
    widened: []
    at_edge: {}
    progress: {'10': 34304.0, '34': 18432.0, '58': 20992.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 10.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 5.41, eta_y: 0.103, r: 0.0215, rho: 0.467, batch_size: 64, lam: 0.015625}
  score: 19114.6666667
  at_edge: {}
  fingerprint:
    moves: [-2.626826, 26.26586, 0.02114726, 0.04141736]
  tunings:
  - seed: 100
    settings: {eta_x: 5.41, eta_y: 0.103, r: 0.0215, rho: 0.467, batch_size: 64, lam: 0.015625}
    score: 19114.6666667
    widened: []
    at_edge: {}
    progress: {'10': 20992.0, '34': 21504.0, '58': 14336.0}
  - seed: 101
    settings: {eta_x: 4.83, eta_y: 0.0803, r: 0.015, rho: 0.139, batch_size: 64, lam: 0.015625}
    score: 20480.0
    widened: []
    at_edge: {}
    progress: {'10': 36864.0, '34': 22016.0, '58': 24576.0}
  - seed: 102
    settings: {eta_x: 2.04, eta_y: 0.102, r: 0.09, rho: 0.116, batch_size: 64, lam: 0.015625}
    score: 19456.0
    widened: []
    at_edge: {}
    progress: {'10': 33792.0, '34': 18432.0, '58': 20480.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 100.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 3.78, eta_y: 0.142, r: 0.0133, rho: 0.0818, batch_size: 64, lam: 0.015625}
  score: 31744.0
  at_edge: {}
  fingerprint:
    moves: [-1.546763, 26.45734, 0.307869, 0.4085876]
  tunings:
  - seed: 100
    settings: {eta_x: 3.12, eta_y: 0.133, r: 0.0277, rho: 0.112, batch_size: 64, lam: 0.015625}
    score: 32768.0
    widened: []
    at_edge: {}
    progress: {'10': 35328.0, '34': 32768.0, '58': 32256.0}
  - seed: 101
    settings: {eta_x: 3.78, eta_y: 0.142, r: 0.0133, rho: 0.0818, batch_size: 64, lam: 0.015625}
    score: 31744.0
    widened: []
    at_edge: {}
    progress: {'10': 54784.0, '34': 34304.0, '58': 31744.0}
  - seed: 102
    settings: {eta_x: 3.93, eta_y: 0.228, r: 0.029, rho: 0.178, batch_size: 64, lam: 0.015625}
    score: .inf
    widened: []
    at_edge: {}
    progress: {'10': 30720.0, '34': 30208.0, '58': 30208.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 1.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.499, eta_y: 0.0956, batch_size: 64}
  score: 16896.0
  at_edge: {}
  fingerprint:
    moves: [0.2806479, 7.411304, 0.0286551, 0.1550116]
  tunings:
  - seed: 100
    settings: {eta_x: 0.499, eta_y: 0.0956, batch_size: 64}
    score: 16896.0
    widened: []
    at_edge: {}
    progress: {'10': 11776.0, '34': 15872.0, '50': 13824.0}
  - seed: 101
    settings: {eta_x: 0.355, eta_y: 0.176, batch_size: 64}
    score: 18261.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 22016.0, '34': 57856.0, '50': 11264.0}
  - seed: 102
    settings: {eta_x: 0.385, eta_y: 0.0925, batch_size: 64}
    score: 18432.0
    widened: []
    at_edge: {}
    progress: {'10': 29184.0, '34': 12800.0, '50': 13312.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 10.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.0592, eta_y: 0.0222, batch_size: 64}
  score: 73898.6666667
  at_edge: {}
  fingerprint:
    moves: [0.05060362, 0.9970654, -0.008745944, 0.01567161]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0592, eta_y: 0.0222, batch_size: 64}
    score: 73898.6666667
    widened: []
    at_edge: {}
    progress: {'10': 176128.0, '34': 75776.0, '50': 51712.0}
  - seed: 101
    settings: {eta_x: 0.0647, eta_y: 0.0519, batch_size: 64}
    score: 83797.3333333
    widened: []
    at_edge: {}
    progress: {'10': 69120.0, '34': 106496.0, '50': 53248.0}
  - seed: 102
    settings: {eta_x: 0.039, eta_y: 0.0168, batch_size: 64}
    score: 89770.6666667
    widened: []
    at_edge: {}
    progress: {'10': 233472.0, '34': 121856.0, '50': 118784.0}
- variant: stocgda batch_size=64
  algo: stocgda
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 100.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.00281, eta_y: 0.00103, batch_size: 64}
  score: 742626.434557
  at_edge: {}
  fingerprint:
    moves: [0.002817959, 0.04640626, -0.0009157048, 0.001365809]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0024, eta_y: 1.22, batch_size: 64}
    score: 1062937.42367
    widened: []
    at_edge: {}
    progress: {'10': 1029389.19048, '34': 979512.59531, '50': 1009679.204}
  - seed: 101
    settings: {eta_x: 0.00218, eta_y: 0.00111, batch_size: 64}
    score: 748354.860947
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 783419.990183, '34': 786560.163745, '50': 762299.162438}
  - seed: 102
    settings: {eta_x: 0.00281, eta_y: 0.00103, batch_size: 64}
    score: 742626.434557
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 967519.185626, '34': 932096.207802, '50': 715139.883206}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 1.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 3.43, eta_y: 0.23, r: 0.0323, rho: 0.0893, batch_size: 64, p: 0.0739}
  score: 13674.6666667
  at_edge: {}
  fingerprint:
    moves: [0.657455, 17.00975, 0.005574815, 0.06588376]
  tunings:
  - seed: 100
    settings: {eta_x: 3.73, eta_y: 0.295, r: 0.0218, rho: 0.0869, batch_size: 64, p: 0.111}
    score: 14592.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 39488.0, '34': 15360.0, '58': 11968.0}
  - seed: 101
    settings: {eta_x: 4.08, eta_y: 0.234, r: 0.00403, rho: 0.503, batch_size: 64, p: 0.18}
    score: 18133.3333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 63232.0, '34': 23552.0, '58': 17408.0}
  - seed: 102
    settings: {eta_x: 3.43, eta_y: 0.23, r: 0.0323, rho: 0.0893, batch_size: 64, p: 0.0739}
    score: 13674.6666667
    widened: []
    at_edge: {}
    progress: {'10': 67200.0, '34': 11264.0, '58': 17408.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 10.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.672, eta_y: 0.195, r: 0.0733, rho: 0.24, batch_size: 64, p: 0.0966}
  score: 21333.3333333
  at_edge: {}
  fingerprint:
    moves: [0.2055382, 5.37464, -0.003684787, 0.1048745]
  tunings:
  - seed: 100
    settings: {eta_x: 0.555, eta_y: 0.137, r: 0.072, rho: 0.132, batch_size: 64, p: 0.045}
    score: 22314.6666667
    widened: []
    at_edge: {}
    progress: {'10': 178304.0, '34': 22016.0, '58': 30208.0}
  - seed: 101
    settings: {eta_x: 0.672, eta_y: 0.195, r: 0.0733, rho: 0.24, batch_size: 64, p: 0.0966}
    score: 21333.3333333
    widened: []
    at_edge: {}
    progress: {'10': 61632.0, '34': 20480.0, '58': 18432.0}
  - seed: 102
    settings: {eta_x: 0.962, eta_y: 0.184, r: 0.159, rho: 0.22, batch_size: 64, p: 0.139}
    score: 22400.0
    widened: []
    at_edge: {}
    progress: {'10': 98048.0, '34': 29952.0, '58': 31936.0}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 100.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.123, eta_y: 0.0923, r: 0.471, rho: 0.135, batch_size: 64, p: 0.173}
  score: 126698.666667
  at_edge: {}
  fingerprint:
    moves: [0.03007715, 0.8851871, 0.002442844, 0.008524182]
  tunings:
  - seed: 100
    settings: {eta_x: 0.123, eta_y: 0.0923, r: 0.471, rho: 0.135, batch_size: 64, p: 0.173}
    score: 126698.666667
    widened: []
    at_edge: {}
    progress: {'10': 563368.395644, '34': 133888.0, '58': 145408.0}
  - seed: 101
    settings: {eta_x: 0.0646, eta_y: 0.0328, r: 1.18, rho: 0.3, batch_size: 64, p: 0.0661}
    score: 133930.666667
    widened: []
    at_edge: {}
    progress: {'10': 562185.5938, '34': 188672.0, '58': 145920.0}
  - seed: 102
    settings: {eta_x: 0.208, eta_y: 0.216, r: 0.21, rho: 0.185, batch_size: 64, p: 0.28}
    score: 246538.516445
    widened: []
    at_edge: {}
    progress: {'10': 225536.0, '34': 96384.0, '58': 170560.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 1.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 2.0, eta_y: 0.134, r: 0.0589, rho: 0.37, batch_size: 64, lam: 0.015625}
  score: 15189.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.01802646, 4.064442, 0.01482184, 0.0272055]
  tunings:
  - seed: 100
    settings: {eta_x: 4.78, eta_y: 0.143, r: 0.0128, rho: 0.131, batch_size: 64, lam: 0.015625}
    score: .inf
    widened: []
    at_edge: {}
    progress: {'10': 26112.0, '34': 17408.0, '58': 22016.0}
  - seed: 101
    settings: {eta_x: 2.0, eta_y: 0.134, r: 0.0589, rho: 0.37, batch_size: 64, lam: 0.015625}
    score: 15189.3333333
    widened: []
    at_edge: {}
    progress: {'10': 31232.0, '34': 16384.0, '58': 17408.0}
  - seed: 102
    settings: {eta_x: 2.95, eta_y: 0.0821, r: 0.0224, rho: 0.129, batch_size: 64, lam: 0.015625}
    score: 17920.0
    widened: []
    at_edge: {}
    progress: {'10': 34816.0, '34': 18432.0, '58': 19456.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 10.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.298, eta_y: 0.181, r: 0.22, rho: 0.286, batch_size: 64, lam: 0.015625}
  score: 32085.3333333
  at_edge: {}
  fingerprint:
    moves: [0.00450645, 0.7120529, 0.005833846, 0.03340301]
  tunings:
  - seed: 100
    settings: {eta_x: 0.41, eta_y: 0.238, r: 0.24, rho: 0.194, batch_size: 64, lam: 0.015625}
    score: 33792.0
    widened: []
    at_edge: {}
    progress: {'10': 81920.0, '34': 34304.0, '58': 26624.0}
  - seed: 101
    settings: {eta_x: 0.392, eta_y: 0.188, r: 0.269, rho: 0.185, batch_size: 64, lam: 0.015625}
    score: 32426.6666667
    widened: []
    at_edge: {}
    progress: {'10': 37376.0, '34': 30720.0, '58': 29696.0}
  - seed: 102
    settings: {eta_x: 0.298, eta_y: 0.181, r: 0.22, rho: 0.286, batch_size: 64, lam: 0.015625}
    score: 32085.3333333
    widened: []
    at_edge: {}
    progress: {'10': 40448.0, '34': 34304.0, '58': 37376.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 100.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.03}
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
  settings: {eta_x: 0.0415, eta_y: 0.872, r: 3.44, rho: 0.195, batch_size: 64, lam: 0.015625}
  score: 200704.0
  at_edge: {}
  fingerprint:
    moves: [0.004832828, 0.1142729, -0.02013786, 0.1112131]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0279, eta_y: 0.0311, r: 4.9, rho: 0.435, batch_size: 64, lam: 0.015625}
    score: 212992.0
    widened: []
    at_edge: {}
    progress: {'10': 564214.462683, '34': 299008.0, '58': 215040.0}
  - seed: 101
    settings: {eta_x: 0.0364, eta_y: 4.02, r: 2.75, rho: 0.141, batch_size: 64, lam: 0.015625}
    score: 263509.333333
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 262144.0, '34': 632918.687149, '58': 427640.318979}
  - seed: 102
    settings: {eta_x: 0.0415, eta_y: 0.872, r: 3.44, rho: 0.195, batch_size: 64, lam: 0.015625}
    score: 200704.0
    widened: []
    at_edge: {}
    progress: {'10': 554754.601692, '34': 202752.0, '58': 196608.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.0281, eta_y: 0.00528, batch_size: 32}
  score: 40448.0
  at_edge: {}
  fingerprint:
    moves: [-0.1005593, 0.6640942, -0.005423996, 0.006787319]
  tunings:
  - seed: 100
    settings: {eta_x: 0.018, eta_y: 0.0275, batch_size: 32}
    score: 46848.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 609890.982482, '34': 572480.660703, '50': 77312.0}
  - seed: 101
    settings: {eta_x: 0.0281, eta_y: 0.00528, batch_size: 32}
    score: 40448.0
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 83968.0, '34': 24064.0, '50': 26880.0}
  - seed: 102
    settings: {eta_x: 0.0158, eta_y: 0.0212, batch_size: 32}
    score: 48128.0
    widened: []
    at_edge: {}
    progress: {'10': 828401.208657, '34': 154624.0, '50': 237643.653035}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 1.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.0243, eta_y: 0.00575, batch_size: 32}
  score: 54101.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.08473279, 0.5638724, -0.005972809, 0.007474076]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0026, eta_y: 11.3, batch_size: 32}
    score: 599375.954266
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 323665.755415, '34': 206848.0, '50': 225280.0}
  - seed: 101
    settings: {eta_x: 0.0243, eta_y: 0.00575, batch_size: 32}
    score: 54101.3333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 95232.0, '34': 54272.0, '50': 356211.712774}
  - seed: 102
    settings: {eta_x: 0.0166, eta_y: 0.0125, batch_size: 32}
    score: 98474.6666667
    widened: []
    at_edge: {}
    progress: {'10': 86016.0, '34': 46080.0, '50': 46080.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 10.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.00259, eta_y: 0.000832, batch_size: 32}
  score: 542706.765104
  at_edge: {}
  fingerprint:
    moves: [-0.007321423, 0.05547979, -0.0008968028, 0.001122214]
  tunings:
  - seed: 100
    settings: {eta_x: 4.05, eta_y: 64.5, batch_size: 32}
    score: 820502.566273
    widened: []
    at_edge: {}
    progress: {'10': 853260.729958, '34': 816982.274406, '50': 831017.6729}
  - seed: 101
    settings: {eta_x: 0.00608, eta_y: 0.0121, batch_size: 32}
    score: 645428.714978
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 729932.341252, '34': 709175.237202, '50': 707078.748275}
  - seed: 102
    settings: {eta_x: 0.00259, eta_y: 0.000832, batch_size: 32}
    score: 542706.765104
    widened: [eta_x, eta_y]
    at_edge: {}
    progress: {'10': 648982.722043, '34': 516526.339603, '50': 577690.757002}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 100.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.2, eta_y: 4.33, batch_size: 32}
  score: 786158.093819
  at_edge: {}
  fingerprint:
    moves: [0.4819401, 22.54014, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 0.2, eta_y: 4.33, batch_size: 32}
    score: 786158.093819
    widened: []
    at_edge: {}
    progress: {'10': 868608.253443, '34': 840071.418188, '50': 841432.865288}
  - seed: 101
    settings: {eta_x: 5.79, eta_y: 0.152, batch_size: 32}
    score: 809314.763454
    widened: []
    at_edge: {}
    progress: {'10': 819102.065817, '34': 772395.601631, '50': 775537.996898}
  - seed: 102
    settings: {eta_x: 0.682, eta_y: 0.0015, batch_size: 32}
    score: 811844.445962
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 842236.37083, '34': 825406.129011, '50': 837650.719722}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
  score: 4885.33333333
  at_edge: {}
  fingerprint:
    moves: [-1.396357, 8.043535, 0.06646476, 0.0831707]
  tunings:
  - seed: 100
    settings: {eta_x: 0.495, eta_y: 0.073, r: 0.104, rho: 0.176, batch_size: 32, p: 0.114}
    score: 5162.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6944.0, '34': 5888.0, '58': 5248.0}
  - seed: 101
    settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6720.0, '34': 3168.0, '58': 4000.0}
  - seed: 102
    settings: {eta_x: 0.854, eta_y: 0.0429, r: 0.0807, rho: 0.117, batch_size: 32, p: 0.141}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 14304.0, '34': 3232.0, '58': 3872.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 1.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
  score: 4885.33333333
  at_edge: {}
  fingerprint:
    moves: [-1.396357, 8.043535, 0.06646476, 0.0831707]
  tunings:
  - seed: 100
    settings: {eta_x: 0.495, eta_y: 0.073, r: 0.104, rho: 0.176, batch_size: 32, p: 0.114}
    score: 5162.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6944.0, '34': 5888.0, '58': 5248.0}
  - seed: 101
    settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6720.0, '34': 3168.0, '58': 3776.0}
  - seed: 102
    settings: {eta_x: 0.854, eta_y: 0.0429, r: 0.0807, rho: 0.117, batch_size: 32, p: 0.141}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 14304.0, '34': 3232.0, '58': 3872.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 10.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
  score: 4885.33333333
  at_edge: {}
  fingerprint:
    moves: [-1.396357, 8.043535, 0.06646476, 0.0831707]
  tunings:
  - seed: 100
    settings: {eta_x: 0.495, eta_y: 0.073, r: 0.104, rho: 0.176, batch_size: 32, p: 0.114}
    score: 5162.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6944.0, '34': 5888.0, '58': 5248.0}
  - seed: 101
    settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6720.0, '34': 3168.0, '58': 4000.0}
  - seed: 102
    settings: {eta_x: 0.854, eta_y: 0.0429, r: 0.0807, rho: 0.117, batch_size: 32, p: 0.141}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 14304.0, '34': 3232.0, '58': 3872.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 100.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
  score: 4885.33333333
  at_edge: {}
  fingerprint:
    moves: [-1.396357, 8.043535, 0.06646476, 0.0831707]
  tunings:
  - seed: 100
    settings: {eta_x: 0.495, eta_y: 0.073, r: 0.104, rho: 0.176, batch_size: 32, p: 0.114}
    score: 5162.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6944.0, '34': 5888.0, '58': 5248.0}
  - seed: 101
    settings: {eta_x: 0.933, eta_y: 0.0731, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6720.0, '34': 3168.0, '58': 3776.0}
  - seed: 102
    settings: {eta_x: 0.854, eta_y: 0.0429, r: 0.0807, rho: 0.117, batch_size: 32, p: 0.141}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 14304.0, '34': 3232.0, '58': 3872.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.602, eta_y: 0.19, r: 0.166, rho: 0.141, batch_size: 32, lam: 0.03125}
  score: 6741.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.4546058, 2.422987, -0.002123678, 0.002657465]
  tunings:
  - seed: 100
    settings: {eta_x: 0.389, eta_y: 0.0821, r: 0.114, rho: 0.171, batch_size: 32, lam: 0.03125}
    score: 6869.33333333
    widened: []
    at_edge: {}
    progress: {'10': 7552.0, '34': 6912.0, '58': 7296.0}
  - seed: 101
    settings: {eta_x: 0.602, eta_y: 0.19, r: 0.166, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 6741.33333333
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 6528.0, '34': 6528.0, '58': 6656.0}
  - seed: 102
    settings: {eta_x: 0.646, eta_y: 0.0499, r: 0.149, rho: 0.107, batch_size: 32, lam: 0.03125}
    score: 6741.33333333
    widened: []
    at_edge: {}
    progress: {'10': 9088.0, '34': 6272.0, '58': 6400.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 1.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.572, eta_y: 0.024, r: 0.0843, rho: 0.237, batch_size: 32, lam: 0.03125}
  score: 6741.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.5307165, 2.713473, -0.0003711597, 0.0004644508]
  tunings:
  - seed: 100
    settings: {eta_x: 0.572, eta_y: 0.024, r: 0.0843, rho: 0.237, batch_size: 32, lam: 0.03125}
    score: 6741.33333333
    widened: []
    at_edge: {}
    progress: {'10': 7424.0, '34': 7040.0, '58': 6912.0}
  - seed: 101
    settings: {eta_x: 0.927, eta_y: 0.0124, r: 0.108, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 8277.33333333
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 6912.0, '34': 6528.0, '58': 6912.0}
  - seed: 102
    settings: {eta_x: 0.716, eta_y: 0.0691, r: 0.145, rho: 0.151, batch_size: 32, lam: 0.03125}
    score: 6912.0
    widened: []
    at_edge: {}
    progress: {'10': 9344.0, '34': 6400.0, '58': 6400.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 10.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.693, eta_y: 0.0312, r: 0.167, rho: 0.14, batch_size: 32, lam: 0.03125}
  score: 6997.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.706812, 2.414663, -0.006333287, 0.007925161]
  tunings:
  - seed: 100
    settings: {eta_x: 0.704, eta_y: 0.104, r: 0.171, rho: 0.131, batch_size: 32, lam: 0.03125}
    score: 7082.66666667
    widened: []
    at_edge: {}
    progress: {'10': 7040.0, '34': 7040.0, '58': 6912.0}
  - seed: 101
    settings: {eta_x: 0.602, eta_y: 0.19, r: 0.166, rho: 0.141, batch_size: 32, lam: 0.03125}
    score: 7424.0
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'10': 6400.0, '34': 7168.0, '58': 7296.0}
  - seed: 102
    settings: {eta_x: 0.693, eta_y: 0.0312, r: 0.167, rho: 0.14, batch_size: 32, lam: 0.03125}
    score: 6997.33333333
    widened: []
    at_edge: {}
    progress: {'10': 9600.0, '34': 7168.0, '58': 6400.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 100.0, curved_noise: 0.0, tol: 0.03}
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
  settings: {eta_x: 0.274, eta_y: 0.183, r: 0.699, rho: 0.0891, batch_size: 32, lam: 0.03125}
  score: 15061.3333333
  at_edge: {}
  fingerprint:
    moves: [-1.386694, 3.992461, -0.2985151, 0.3735469]
  tunings:
  - seed: 100
    settings: {eta_x: 0.199, eta_y: 0.16, r: 0.545, rho: 0.0753, batch_size: 32, lam: 0.03125}
    score: 15488.0
    widened: []
    at_edge: {}
    progress: {'10': 20736.0, '34': 20736.0, '58': 19072.0}
  - seed: 101
    settings: {eta_x: 0.274, eta_y: 0.183, r: 0.699, rho: 0.0891, batch_size: 32, lam: 0.03125}
    score: 15061.3333333
    widened: []
    at_edge: {}
    progress: {'10': 19456.0, '34': 15104.0, '58': 14080.0}
  - seed: 102
    settings: {eta_x: 0.203, eta_y: 0.241, r: 0.432, rho: 0.0934, batch_size: 32, lam: 0.03125}
    score: 15146.6666667
    widened: []
    at_edge: {}
    progress: {'10': 11904.0, '34': 13440.0, '58': 11776.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 1.0, tol: 0.03}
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
  settings: {eta_x: 0.0175, eta_y: 0.0177, batch_size: 32}
  score: 42837.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.06096525, 0.4106789, -0.01852518, 0.02318149]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0175, eta_y: 0.0177, batch_size: 32}
    score: 42837.3333333
    widened: []
    at_edge: {}
    progress: {'10': 608865.62862, '34': 59904.0, '50': 61440.0}
  - seed: 101
    settings: {eta_x: 0.0211, eta_y: 0.024, batch_size: 32}
    score: 136401.193924
    widened: []
    at_edge: {}
    progress: {'10': 79360.0, '34': 41216.0, '50': 31232.0}
  - seed: 102
    settings: {eta_x: 0.00983, eta_y: 0.0216, batch_size: 32}
    score: 80896.0
    widened: []
    at_edge: {}
    progress: {'10': 814100.382094, '34': 50432.0, '50': 73728.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 10.0, tol: 0.03}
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
  settings: {eta_x: 0.00722, eta_y: 0.00597, batch_size: 32}
  score: 117418.666667
  at_edge: {}
  fingerprint:
    moves: [-0.02444636, 0.168662, -0.006356871, 0.007954673]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00722, eta_y: 0.00597, batch_size: 32}
    score: 117418.666667
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 704840.506781, '34': 660183.571724, '50': 96256.0}
  - seed: 101
    settings: {eta_x: 0.00623, eta_y: 0.00771, batch_size: 32}
    score: 141312.0
    widened: [eta_x, eta_y]
    at_edge: {}
    progress: {'10': 354156.726416, '34': 206848.0, '50': 227328.0}
  - seed: 102
    settings: {eta_x: 0.00957, eta_y: 0.0155, batch_size: 32}
    score: 365496.256766
    widened: []
    at_edge: {}
    progress: {'10': 110592.0, '34': 128000.0, '50': 116224.0}
- variant: stocgda batch_size=32
  algo: stocgda
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 100.0, tol: 0.03}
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
  settings: {eta_x: 3.26, eta_y: 1.43, batch_size: 32}
  score: 786255.749078
  at_edge: {}
  fingerprint:
    moves: [7.678237, 26.92952, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 1.26, eta_y: 0.253, batch_size: 32}
    score: 788683.344255
    widened: []
    at_edge: {}
    progress: {'10': 792270.801598, '34': 828371.794776, '50': 785102.120146}
  - seed: 101
    settings: {eta_x: 3.26, eta_y: 1.43, batch_size: 32}
    score: 786255.749078
    widened: []
    at_edge: {}
    progress: {'10': 793338.430649, '34': 751993.834848, '50': 803112.325385}
  - seed: 102
    settings: {eta_x: 4.5, eta_y: 0.349, batch_size: 32}
    score: 793351.963254
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 757894.069172, '34': 765579.463859, '50': 812786.306114}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 1.0, tol: 0.03}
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
  settings: {eta_x: 0.815, eta_y: 0.034, r: 0.0397, rho: 0.086, batch_size: 32, p: 0.294}
  score: 4554.66666667
  at_edge: {}
  fingerprint:
    moves: [-1.160946, 7.48531, 0.02466832, 0.03086871]
  tunings:
  - seed: 100
    settings: {eta_x: 0.63, eta_y: 0.0407, r: 0.122, rho: 0.118, batch_size: 32, p: 0.156}
    score: 4725.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6944.0, '34': 5568.0, '58': 4736.0}
  - seed: 101
    settings: {eta_x: 0.933, eta_y: 0.0732, r: 0.0881, rho: 0.147, batch_size: 32, p: 0.249}
    score: 4885.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6720.0, '34': 3168.0, '58': 5120.0}
  - seed: 102
    settings: {eta_x: 0.815, eta_y: 0.034, r: 0.0397, rho: 0.086, batch_size: 32, p: 0.294}
    score: 4554.66666667
    widened: []
    at_edge: {}
    progress: {'10': 14304.0, '34': 4960.0, '58': 4608.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 10.0, tol: 0.03}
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
  settings: {eta_x: 0.714, eta_y: 0.0606, r: 0.082, rho: 0.209, batch_size: 32, p: 0.24}
  score: 4000.0
  at_edge: {}
  fingerprint:
    moves: [-0.976644, 6.231771, 0.04977581, 0.06228698]
  tunings:
  - seed: 100
    settings: {eta_x: 0.548, eta_y: 0.0389, r: 0.11, rho: 0.38, batch_size: 32, p: 0.134}
    score: 5760.0
    widened: []
    at_edge: {}
    progress: {'10': 6304.0, '34': 5248.0, '58': 4224.0}
  - seed: 101
    settings: {eta_x: 0.714, eta_y: 0.0606, r: 0.082, rho: 0.209, batch_size: 32, p: 0.24}
    score: 4000.0
    widened: []
    at_edge: {}
    progress: {'10': 6720.0, '34': 5664.0, '58': 3808.0}
  - seed: 102
    settings: {eta_x: 0.816, eta_y: 0.0378, r: 0.118, rho: 0.0893, batch_size: 32, p: 0.13}
    score: 4938.66666667
    widened: []
    at_edge: {}
    progress: {'10': 13984.0, '34': 4992.0, '58': 5376.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 100.0, tol: 0.03}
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
  settings: {eta_x: 0.83, eta_y: 0.0783, r: 0.162, rho: 0.225, batch_size: 32, p: 0.654}
  score: 6346.66666667
  at_edge: {}
  fingerprint:
    moves: [-0.4561162, 3.813876, 0.03526981, 0.04413489]
  tunings:
  - seed: 100
    settings: {eta_x: 0.83, eta_y: 0.0783, r: 0.162, rho: 0.225, batch_size: 32, p: 0.654}
    score: 6346.66666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 9952.0, '34': 8192.0, '58': 4608.0}
  - seed: 101
    settings: {eta_x: 0.841, eta_y: 0.0936, r: 0.0417, rho: 0.106, batch_size: 32, p: 0.676}
    score: 6837.33333333
    widened: []
    at_edge: {}
    progress: {'10': 15936.0, '34': 7648.0, '58': 6208.0}
  - seed: 102
    settings: {eta_x: 0.823, eta_y: 0.0513, r: 0.136, rho: 0.162, batch_size: 32, p: 0.714}
    score: 7306.66666667
    widened: []
    at_edge: {}
    progress: {'10': 14560.0, '34': 9248.0, '58': 7424.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 1.0, tol: 0.03}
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
  settings: {eta_x: 0.645, eta_y: 0.05, r: 0.15, rho: 0.107, batch_size: 32, lam: 0.03125}
  score: 6741.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.4822874, 2.579263, -0.0004303246, 0.0005384868]
  tunings:
  - seed: 100
    settings: {eta_x: 0.781, eta_y: 0.0347, r: 0.0876, rho: 0.134, batch_size: 32, lam: 0.03125}
    score: 7040.0
    widened: []
    at_edge: {}
    progress: {'10': 7552.0, '34': 6784.0, '58': 6912.0}
  - seed: 101
    settings: {eta_x: 0.772, eta_y: 0.0329, r: 0.0821, rho: 0.283, batch_size: 32, lam: 0.03125}
    score: 6954.66666667
    widened: []
    at_edge: {}
    progress: {'10': 6912.0, '34': 6656.0, '58': 6528.0}
  - seed: 102
    settings: {eta_x: 0.645, eta_y: 0.05, r: 0.15, rho: 0.107, batch_size: 32, lam: 0.03125}
    score: 6741.33333333
    widened: []
    at_edge: {}
    progress: {'10': 8960.0, '34': 6272.0, '58': 6400.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 10.0, tol: 0.03}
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
  settings: {eta_x: 0.56, eta_y: 0.036, r: 0.119, rho: 0.175, batch_size: 32, lam: 0.03125}
  score: 6485.33333333
  at_edge: {}
  fingerprint:
    moves: [-0.4784888, 2.742524, -0.000360384, 0.0004509666]
  tunings:
  - seed: 100
    settings: {eta_x: 0.56, eta_y: 0.036, r: 0.119, rho: 0.175, batch_size: 32, lam: 0.03125}
    score: 6485.33333333
    widened: []
    at_edge: {}
    progress: {'10': 7552.0, '34': 7424.0, '58': 6784.0}
  - seed: 101
    settings: {eta_x: 0.664, eta_y: 0.0299, r: 0.178, rho: 0.337, batch_size: 32, lam: 0.03125}
    score: 6741.33333333
    widened: []
    at_edge: {}
    progress: {'10': 6656.0, '34': 6528.0, '58': 6528.0}
  - seed: 102
    settings: {eta_x: 0.964, eta_y: 0.0274, r: 0.0772, rho: 0.111, batch_size: 32, lam: 0.03125}
    score: 7253.33333333
    widened: []
    at_edge: {}
    progress: {'10': 8704.0, '34': 6656.0, '58': 6912.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 100.0, tol: 0.03}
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
  settings: {eta_x: 0.209, eta_y: 0.229, r: 0.623, rho: 0.0827, batch_size: 32, lam: 0.03125}
  score: 14933.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.1069786, 0.8201369, -0.006100084, 0.007633342]
  tunings:
  - seed: 100
    settings: {eta_x: 0.17, eta_y: 0.252, r: 1.52, rho: 0.206, batch_size: 32, lam: 0.03125}
    score: 15061.3333333
    widened: []
    at_edge: {}
    progress: {'10': 24064.0, '34': 16256.0, '58': 16000.0}
  - seed: 101
    settings: {eta_x: 0.184, eta_y: 0.0457, r: 0.399, rho: 0.0573, batch_size: 32, lam: 0.03125}
    score: 17962.6666667
    widened: []
    at_edge: {}
    progress: {'10': 62464.0, '34': 22016.0, '58': 18304.0}
  - seed: 102
    settings: {eta_x: 0.209, eta_y: 0.229, r: 0.623, rho: 0.0827, batch_size: 32, lam: 0.03125}
    score: 14933.3333333
    widened: []
    at_edge: {}
    progress: {'10': 18176.0, '34': 17024.0, '58': 15360.0}
