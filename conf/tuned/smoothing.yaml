# Written by saddlekit-tune.
format: 2
entries:
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.82, eta_y: 0.143, r: 0.115, rho: 0.182, batch_size: 32, p: 0.256}
  score: 8192.0
  at_edge: {}
  fingerprint:
    moves: [-1.101044, 6.897234, 0.1207431, 0.1510919]
  tunings:
  - seed: 100
    settings: {eta_x: 0.755, eta_y: 0.107, r: 0.241, rho: 0.175, batch_size: 32, p: 0.175}
    score: 8661.33333333
    widened: []
    at_edge: {}
    progress: {'10': 11936.0, '34': 10208.0, '58': 9568.0}
  - seed: 101
    settings: {eta_x: 0.82, eta_y: 0.143, r: 0.115, rho: 0.182, batch_size: 32, p: 0.256}
    score: 8192.0
    widened: []
    at_edge: {}
    progress: {'10': 12992.0, '34': 8512.0, '58': 8608.0}
  - seed: 102
    settings: {eta_x: 0.687, eta_y: 0.051, r: 0.105, rho: 0.151, batch_size: 32, p: 0.132}
    score: 10272.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 29344.0, '34': 13760.0, '58': 8512.0}
- variant: pvr r=6.7 batch_size=32
  algo: pvr
  given: {r: 6.7, batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.248, eta_y: 0.713, r: 6.7, rho: 0.371, batch_size: 32, p: 0.0891}
  score: 24490.6666667
  at_edge: {}
  fingerprint:
    moves: [-0.03735558, 0.7409058, 0.6068364, 0.7593649]
  tunings:
  - seed: 100
    settings: {eta_x: 0.216, eta_y: 0.216, r: 6.7, rho: 0.21, batch_size: 32, p: 0.0354}
    score: 38400.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 96352.0, '34': 68608.0, '58': 39424.0}
  - seed: 101
    settings: {eta_x: 0.255, eta_y: 2.1, r: 6.7, rho: 0.384, batch_size: 32, p: 0.728}
    score: 45514.6666667
    widened: []
    at_edge: {}
    progress: {'10': 99488.0, '34': 47168.0, '58': 45728.0}
  - seed: 102
    settings: {eta_x: 0.248, eta_y: 0.713, r: 6.7, rho: 0.371, batch_size: 32, p: 0.0891}
    score: 24490.6666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 102464.0, '34': 39008.0, '58': 22016.0}
- variant: pvr batch_size=32
  algo: pvr
  given: {batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.597, eta_y: 0.107, r: 0.185, rho: 0.0713, batch_size: 32, p: 0.0905}
  score: 34197.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.03569857, 2.312285, -0.02197635, 0.02750012]
  tunings:
  - seed: 100
    settings: {eta_x: 0.38, eta_y: 0.503, r: 0.438, rho: 0.0714, batch_size: 32, p: 0.182}
    score: 80213.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.1, eta_y: 7.54}
    progress: {'10': 151584.0, '34': 78880.0, '58': 163936.0}
  - seed: 101
    settings: {eta_x: 0.516, eta_y: 0.408, r: 0.316, rho: 0.0837, batch_size: 32, p: 0.499}
    score: 82656.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 19.9}
    is_improving: true
    progress: {'10': 529186.003585, '34': 524227.790054, '58': 83008.0}
  - seed: 102
    settings: {eta_x: 0.597, eta_y: 0.107, r: 0.185, rho: 0.0713, batch_size: 32, p: 0.0905}
    score: 34197.3333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.12, eta_y: 9.53}
    is_improving: true
    progress: {'10': 116736.0, '34': 51808.0, '58': 33024.0}
- variant: pvr r=6.7 batch_size=32
  algo: pvr
  given: {r: 6.7, batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.254, eta_y: 1.15, r: 6.7, rho: 0.455, batch_size: 32, p: 0.188}
  score: 112640.0
  at_edge: {}
  fingerprint:
    moves: [-0.01360497, 0.5112328, -0.2927388, 0.3663188]
  tunings:
  - seed: 100
    settings: {eta_x: 0.202, eta_y: 1.6, r: 6.7, rho: 0.351, batch_size: 32, p: 0.072}
    score: 127029.333333
    widened: []
    at_edge: {}
    scales: {eta_x: 1.02, eta_y: 7.53}
    is_improving: true
    progress: {'10': 1070286.5246, '34': 471530.298279, '58': 122880.0}
  - seed: 101
    settings: {eta_x: 0.254, eta_y: 1.15, r: 6.7, rho: 0.455, batch_size: 32, p: 0.188}
    score: 112640.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.03, eta_y: 20.0}
    is_improving: true
    progress: {'10': 1166862.92606, '34': 233504.0, '58': 108544.0}
  - seed: 102
    settings: {eta_x: 0.149, eta_y: 1.46, r: 6.7, rho: 0.384, batch_size: 32, p: 0.0408}
    score: 117760.0
    widened: []
    at_edge: {}
    scales: {eta_x: 1.03, eta_y: 9.51}
    is_improving: true
    progress: {'10': 1057548.16775, '34': 237632.0, '58': 116736.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.559, eta_y: 0.0251, r: 0.0702, rho: 0.0914, batch_size: 32, lam: 0.03125}
  score: 13824.0
  at_edge: {}
  fingerprint:
    moves: [-0.4783383, 2.554608, 1.892348e-05, 2.36799e-05]
  tunings:
  - seed: 100
    settings: {eta_x: 0.535, eta_y: 0.126, r: 0.15, rho: 0.276, batch_size: 32, lam: 0.03125}
    score: 13952.0
    widened: []
    at_edge: {}
    progress: {'10': 14336.0, '34': 14080.0, '58': 14080.0}
  - seed: 101
    settings: {eta_x: 0.677, eta_y: 0.0653, r: 0.213, rho: 0.178, batch_size: 32, lam: 0.03125}
    score: 13909.3333333
    widened: []
    at_edge: {}
    progress: {'10': 13696.0, '34': 14848.0, '58': 13568.0}
  - seed: 102
    settings: {eta_x: 0.559, eta_y: 0.0251, r: 0.0702, rho: 0.0914, batch_size: 32, lam: 0.03125}
    score: 13824.0
    widened: []
    at_edge: {}
    progress: {'10': 14336.0, '34': 13568.0, '58': 13312.0}
- variant: zerosarah r=6.7 batch_size=32 lam=1/b
  algo: zerosarah
  given: {r: 6.7, batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.266, eta_y: 1.03, r: 6.7, rho: 0.416, batch_size: 32, lam: 0.03125}
  score: 21248.0
  at_edge: {}
  fingerprint:
    moves: [-0.0495176, 0.4054817, -0.03396227, 0.04249869]
  tunings:
  - seed: 100
    settings: {eta_x: 0.266, eta_y: 1.03, r: 6.7, rho: 0.416, batch_size: 32, lam: 0.03125}
    score: 21248.0
    widened: []
    at_edge: {}
    progress: {'10': 48128.0, '34': 26368.0, '58': 20992.0}
  - seed: 101
    settings: {eta_x: 0.2, eta_y: 1.57, r: 6.7, rho: 0.317, batch_size: 32, lam: 0.03125}
    score: 23552.0
    widened: []
    at_edge: {}
    progress: {'10': 48128.0, '34': 25088.0, '58': 24832.0}
  - seed: 102
    settings: {eta_x: 0.229, eta_y: 2.28, r: 6.7, rho: 0.367, batch_size: 32, lam: 0.03125}
    score: 22272.0
    widened: []
    at_edge: {}
    progress: {'10': 48128.0, '34': 28928.0, '58': 21504.0}
- variant: zerosarah batch_size=32 lam=1/b
  algo: zerosarah
  given: {batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.591, eta_y: 0.0864, r: 0.258, rho: 0.0917, batch_size: 32, lam: 0.03125}
  score: 30976.0
  at_edge: {}
  fingerprint:
    moves: [-0.03816758, 0.9367203, -0.117845, 0.1474654]
  tunings:
  - seed: 100
    settings: {eta_x: 0.59, eta_y: 0.0959, r: 0.262, rho: 0.0549, batch_size: 32, lam: 0.03125}
    score: 40277.3333333
    widened: []
    at_edge: {}
    progress: {'10': 180224.0, '34': 37888.0, '58': 47616.0}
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
    progress: {'10': 419283.88853, '34': 30208.0, '58': 30208.0}
- variant: zerosarah r=6.7 batch_size=32 lam=1/b
  algo: zerosarah
  given: {r: 6.7, batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.317, eta_y: 2.59, r: 6.7, rho: 0.424, batch_size: 32, lam: 0.03125}
  score: 79189.3333333
  at_edge: {}
  fingerprint:
    moves: [-0.07732239, 0.445508, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 0.217, eta_y: 1.76, r: 6.7, rho: 0.382, batch_size: 32, lam: 0.03125}
    score: 97621.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 537900.372442, '34': 208896.0, '58': 94208.0}
  - seed: 101
    settings: {eta_x: 0.195, eta_y: 1.51, r: 6.7, rho: 0.356, batch_size: 32, lam: 0.03125}
    score: 105130.666667
    widened: []
    at_edge: {}
    progress: {'10': 503459.497903, '34': 109568.0, '58': 106496.0}
  - seed: 102
    settings: {eta_x: 0.317, eta_y: 2.59, r: 6.7, rho: 0.424, batch_size: 32, lam: 0.03125}
    score: 79189.3333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 617548.907654, '34': 151552.0, '58': 80896.0}
- variant: pvr r=6.7 rho=0.00333 batch_size=32
  algo: pvr
  given: {r: 6.7, rho: 0.00333, batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 3.77, eta_y: 0.246, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.991}
  score: 1589356.98135
  at_edge: {p: it is the largest valid value}
  fingerprint:
    moves: [1.947434, 28.96467, 0.155042, 0.1940119]
  tunings:
  - seed: 100
    settings: {eta_x: 2.18, eta_y: 27.0, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.954}
    score: 1595435.68333
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'10': 1669487.40194, '34': 1620130.72045, '58': 1623863.60353}
  - seed: 101
    settings: {eta_x: 3.77, eta_y: 0.246, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.991}
    score: 1589356.98135
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'10': 1680513.22161, '34': 1617381.33146, '58': 1682986.27053}
  - seed: 102
    settings: {eta_x: 0.832, eta_y: 0.373, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.987}
    score: 1591506.14528
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'10': 1673001.42997, '34': 1676641.98323, '58': 1677784.00021}
- variant: pvr r=6.7 rho=0.00333 batch_size=32
  algo: pvr
  given: {r: 6.7, rho: 0.00333, batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 24.6, eta_y: 0.853, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.376}
  score: 1600281.16416
  at_edge: {}
  fingerprint:
    moves: [-0.40831, 27.42678, -0.7358006, 0.9207442]
  tunings:
  - seed: 100
    settings: {eta_x: 24.6, eta_y: 0.853, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.376}
    score: 1600281.16416
    widened: []
    at_edge: {}
    scales: {eta_x: 1.91, eta_y: 7.55}
    progress: {'10': 1627746.48228, '34': 1611011.98704, '58': 1586887.44444}
  - seed: 101
    settings: {eta_x: 2.19, eta_y: 1.36, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.395}
    score: 1612337.68023
    widened: []
    at_edge: {}
    scales: {eta_x: 1.6, eta_y: 20.0}
    unmoved: [p]
    progress: {'10': 1648434.47578, '34': 1609690.72022, '58': 1696735.41682}
  - seed: 102
    settings: {eta_x: 0.97, eta_y: 0.0409, r: 6.7, rho: 0.00333, batch_size: 32, p: 0.849}
    score: 1630685.28837
    widened: []
    at_edge: {p: it is the largest valid value}
    scales: {eta_x: 1.82, eta_y: 9.55}
    progress: {'10': 1654335.10237, '34': 1675791.05545, '58': 1596092.07745}
- variant: zerosarah r=6.7 rho=0.00333 batch_size=32 lam=1/b
  algo: zerosarah
  given: {r: 6.7, rho: 0.00333, batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 9.08, eta_y: 0.0131, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
  score: 1579703.05907
  at_edge: {}
  fingerprint:
    moves: [2.698657, 23.17669, -0.4104567, 0.5136251]
  tunings:
  - seed: 100
    settings: {eta_x: 0.542, eta_y: 0.179, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
    score: 1599873.79707
    widened: []
    at_edge: {}
    progress: {'10': 1657629.47397, '34': 1665429.8986, '50': 1665385.87049}
  - seed: 101
    settings: {eta_x: 9.08, eta_y: 0.0131, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
    score: 1579703.05907
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 1585775.34876, '34': 1596288.73423, '50': 1585733.93214}
  - seed: 102
    settings: {eta_x: 4.32, eta_y: 129.0, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
    score: 1648878.64021
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 1589283.13455, '34': 1587754.51804, '50': 1592344.27836}
- variant: zerosarah r=6.7 rho=0.00333 batch_size=32 lam=1/b
  algo: zerosarah
  given: {r: 6.7, rho: 0.00333, batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 4.9, eta_y: 1.41, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
  score: 1576202.93705
  at_edge: {}
  fingerprint:
    moves: [0.9251289, 26.90501, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 0.724, eta_y: 0.314, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
    score: 1605094.19332
    widened: []
    at_edge: {}
    progress: {'10': 1569932.70566, '34': 1582208.55889, '50': 1582508.60912}
  - seed: 101
    settings: {eta_x: 4.9, eta_y: 1.41, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
    score: 1576202.93705
    widened: []
    at_edge: {}
    progress: {'10': 1595049.7748, '34': 1601116.36322, '50': 1601681.60533}
  - seed: 102
    settings: {eta_x: 3.18, eta_y: 0.0167, r: 6.7, rho: 0.00333, batch_size: 32, lam: 0.03125}
    score: 1578575.42666
    widened: []
    at_edge: {}
    progress: {'10': 1575776.79685, '34': 1560072.94857, '50': 1564474.81559}
- variant: pvr r=0 rho=1 batch_size=32
  algo: pvr
  given: {r: 0.0, rho: 1.0, batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.753, eta_y: 0.0439, r: 0.0, rho: 1.0, batch_size: 32, p: 0.183}
  score: 8245.33333333
  at_edge: {}
  fingerprint:
    moves: [-1.218903, 7.388862, 0.03847593, 0.04814687]
  tunings:
  - seed: 100
    settings: {eta_x: 0.753, eta_y: 0.0439, r: 0.0, rho: 1.0, batch_size: 32, p: 0.183}
    score: 8245.33333333
    widened: []
    at_edge: {}
    progress: {'10': 24928.0, '34': 9728.0, '58': 9920.0}
  - seed: 101
    settings: {eta_x: 1.02, eta_y: 0.0674, r: 0.0, rho: 1.0, batch_size: 32, p: 0.78}
    score: 11370.6666667
    widened: []
    at_edge: {}
    progress: {'10': 151584.0, '34': 11936.0, '58': 12608.0}
  - seed: 102
    settings: {eta_x: 0.863, eta_y: 0.0672, r: 0.0, rho: 1.0, batch_size: 32, p: 0.215}
    score: 9461.33333333
    widened: []
    at_edge: {}
    progress: {'10': 30400.0, '34': 9760.0, '58': 8320.0}
- variant: pvr r=0 rho=1 batch_size=32
  algo: pvr
  given: {r: 0.0, rho: 1.0, batch_size: 32}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 531.0, eta_y: 0.689, r: 0.0, rho: 1.0, batch_size: 32, p: 0.653}
  score: 1633776.14662
  at_edge: {}
  fingerprint:
    moves: [-8.212835, 25.32271, -0.5206981, 0.6515757]
  tunings:
  - seed: 100
    settings: {eta_x: 20.2, eta_y: 0.441, r: 0.0, rho: 1.0, batch_size: 32, p: 0.395}
    score: 1826376.03676
    widened: []
    at_edge: {}
    unmoved: [p]
    progress: {'10': 1669154.59161, '34': 1813824.27151, '58': 1753783.35081}
  - seed: 101
    settings: {eta_x: 531.0, eta_y: 0.689, r: 0.0, rho: 1.0, batch_size: 32, p: 0.653}
    score: 1633776.14662
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 1677109.10015, '34': 1669335.21412, '58': 1649617.36031}
  - seed: 102
    settings: {eta_x: 42.1, eta_y: 0.892, r: 0.0, rho: 1.0, batch_size: 32, p: 0.249}
    score: 1705017.0574
    widened: []
    at_edge: {}
    progress: {'10': 1693916.53932, '34': 1709023.47779, '58': 1746379.68836}
- variant: zerosarah r=0 rho=1 batch_size=32 lam=1/b
  algo: zerosarah
  given: {r: 0.0, rho: 1.0, batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 1.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 0.526, eta_y: 0.116, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
  score: 14080.0
  at_edge: {}
  fingerprint:
    moves: [-0.5201272, 2.748045, 0.0001570804, 0.0001965627]
  tunings:
  - seed: 100
    settings: {eta_x: 0.58, eta_y: 0.0684, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
    score: 14122.6666667
    widened: []
    at_edge: {}
    progress: {'10': 15232.0, '34': 13696.0, '50': 13440.0}
  - seed: 101
    settings: {eta_x: 0.335, eta_y: 0.00819, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
    score: 16128.0
    widened: [eta_y]
    at_edge: {}
    scales: {eta_x: 1.35, eta_y: 11.2}
    progress: {'10': 830343.285049, '34': 15360.0, '50': 151011.327373}
  - seed: 102
    settings: {eta_x: 0.526, eta_y: 0.116, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
    score: 14080.0
    widened: []
    at_edge: {}
    progress: {'10': 16128.0, '34': 13440.0, '50': 13696.0}
- variant: zerosarah r=0 rho=1 batch_size=32 lam=1/b
  algo: zerosarah
  given: {r: 0.0, rho: 1.0, batch_size: 32, lam: 1/b}
  subject: {problem: group_regression, n: 256, features: 10, groups: 2, spread: 4.0, least_scale: 1.0, radius: 10.0, additive_noise: 0.0, curved_noise: 0.0, tol: 0.001}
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
  settings: {eta_x: 110.0, eta_y: 0.827, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
  score: 1621856.5568
  at_edge: {}
  fingerprint:
    moves: [-9.487726, 27.96307, -0.7991367, 1.0]
  tunings:
  - seed: 100
    settings: {eta_x: 5.65, eta_y: 0.0196, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
    score: 1646491.8411
    widened: []
    at_edge: {}
    progress: {'10': 1665508.56041, '34': 1596031.80335, '50': 1616422.29182}
  - seed: 101
    settings: {eta_x: 110.0, eta_y: 0.827, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
    score: 1621856.5568
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 1642891.98052, '34': 1629706.03335, '50': 1608838.39621}
  - seed: 102
    settings: {eta_x: 1.57, eta_y: 0.539, r: 0.0, rho: 1.0, batch_size: 32, lam: 0.03125}
    score: 1651990.61782
    widened: []
    at_edge: {}
    progress: {'10': 1589434.52808, '34': 1680474.43239, '50': 1601031.53371}
- variant: pvr batch_size=64
  algo: pvr
  given: {batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 3.77, eta_y: 0.161, r: 0.0103, rho: 0.445, batch_size: 64, p: 0.0483}
  score: 33472.0
  at_edge: {}
  fingerprint:
    moves: [0.8716282, 19.40086, 0.02898036, 0.06161299]
  tunings:
  - seed: 100
    settings: {eta_x: 3.48, eta_y: 0.117, r: 0.0136, rho: 0.109, batch_size: 64, p: 0.0639}
    score: 36992.0
    widened: []
    at_edge: {}
    progress: {'10': 196928.0, '34': 45568.0, '58': 35328.0}
  - seed: 101
    settings: {eta_x: 3.77, eta_y: 0.161, r: 0.0103, rho: 0.445, batch_size: 64, p: 0.0483}
    score: 33472.0
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 145728.0, '34': 41472.0, '58': 26112.0}
  - seed: 102
    settings: {eta_x: 3.55, eta_y: 0.104, r: 0.0308, rho: 0.133, batch_size: 64, p: 0.0658}
    score: 41386.6666667
    widened: []
    at_edge: {}
    progress: {'10': 134336.0, '34': 46592.0, '58': 33792.0}
- variant: pvr r=2.7 batch_size=64
  algo: pvr
  given: {r: 2.7, batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 1.88, eta_y: 0.334, r: 2.7, rho: 0.833, batch_size: 64, p: 0.29}
  score: 130346.666667
  at_edge: {}
  fingerprint:
    moves: [0.1134629, 4.541227, -0.001813515, 0.09525384]
  tunings:
  - seed: 100
    settings: {eta_x: 0.166, eta_y: 0.356, r: 2.7, rho: 0.158, batch_size: 64, p: 0.0523}
    score: 997646.795021
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 1283682.27866, '34': 1031690.74401, '58': 998028.450374}
  - seed: 101
    settings: {eta_x: 0.818, eta_y: 0.0578, r: 2.7, rho: 0.556, batch_size: 64, p: 0.0186}
    score: 151573.333333
    widened: []
    at_edge: {}
    progress: {'10': 1154697.86026, '34': 159744.0, '58': 213376.0}
  - seed: 102
    settings: {eta_x: 1.88, eta_y: 0.334, r: 2.7, rho: 0.833, batch_size: 64, p: 0.29}
    score: 130346.666667
    widened: [eta_y]
    at_edge: {}
    is_improving: true
    progress: {'10': 1121423.31485, '34': 565441.674495, '58': 122880.0}
- variant: zerosarah batch_size=64 lam=1/b
  algo: zerosarah
  given: {batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
- variant: zerosarah r=2.7 batch_size=64 lam=1/b
  algo: zerosarah
  given: {r: 2.7, batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 0.724, eta_y: 0.294, r: 2.7, rho: 0.647, batch_size: 64, lam: 0.015625}
  score: 117077.333333
  at_edge: {}
  fingerprint:
    moves: [0.0500156, 0.9235446, -0.004838541, 0.04759925]
  tunings:
  - seed: 100
    settings: {eta_x: 0.45, eta_y: 0.106, r: 2.7, rho: 0.583, batch_size: 64, lam: 0.015625}
    score: 166570.666667
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 1029414.11956, '34': 585094.148019, '58': 159744.0}
  - seed: 101
    settings: {eta_x: 0.724, eta_y: 0.294, r: 2.7, rho: 0.647, batch_size: 64, lam: 0.015625}
    score: 117077.333333
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 947415.174465, '34': 121856.0, '58': 625218.990799}
  - seed: 102
    settings: {eta_x: 0.655, eta_y: 0.0701, r: 2.7, rho: 0.587, batch_size: 64, lam: 0.015625}
    score: 142677.333333
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'10': 897525.639956, '34': 549648.791392, '58': 141312.0}
- variant: pvr r=2.7 rho=0.00333 batch_size=64
  algo: pvr
  given: {r: 2.7, rho: 0.00333, batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 0.0364, eta_y: 0.0103, r: 2.7, rho: 0.00333, batch_size: 64, p: 0.0037}
  score: 1785041.73451
  at_edge: {}
  fingerprint:
    moves: [0.00586555, 0.258187, 0.0003503224, 0.0011064]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0364, eta_y: 0.0103, r: 2.7, rho: 0.00333, batch_size: 64, p: 0.0037}
    score: 1785041.73451
    widened: [eta_x, p]
    at_edge: {}
    progress: {'10': 1799434.81265, '34': 1795385.3388, '58': 1792451.44281}
  - seed: 101
    settings: {eta_x: 0.0907, eta_y: 1.29e-05, r: 2.7, rho: 0.00333, batch_size: 64, p: 0.0129}
    score: 1801759.71138
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 1800476.86105, '34': 1799326.11574, '58': 1790922.13132}
  - seed: 102
    settings: {eta_x: 0.0225, eta_y: 1.92e-05, r: 2.7, rho: 0.00333, batch_size: 64, p: 0.0146}
    score: 1801419.0591
    widened: [eta_x, eta_y]
    at_edge: {}
    progress: {'10': 1797860.93951, '34': 1799010.33568, '58': 1790142.81453}
- variant: zerosarah r=2.7 rho=0.00333 batch_size=64 lam=1/b
  algo: zerosarah
  given: {r: 2.7, rho: 0.00333, batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 0.281, eta_y: 0.693, r: 2.7, rho: 0.00333, batch_size: 64, lam: 0.015625}
  score: 1780748.85113
  at_edge: {}
  fingerprint:
    moves: [0.01192034, 0.09682913, -0.02899001, 0.08949181]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0757, eta_y: 0.0102, r: 2.7, rho: 0.00333, batch_size: 64, lam: 0.015625}
    score: 1784391.21525
    widened: [eta_x]
    at_edge: {}
    progress: {'10': 1791888.75993, '34': 1788406.55076, '50': 1789098.42584}
  - seed: 101
    settings: {eta_x: 1.51, eta_y: 0.0001, r: 2.7, rho: 0.00333, batch_size: 64, lam: 0.015625}
    score: 2296584.78293
    widened: [eta_x]
    at_edge: {}
    scales: {eta_x: 95.5, eta_y: 0.252}
    progress: {'10': 2116693.04746, '34': 2314260.58261, '50': 2068223.9356}
  - seed: 102
    settings: {eta_x: 0.281, eta_y: 0.693, r: 2.7, rho: 0.00333, batch_size: 64, lam: 0.015625}
    score: 1780748.85113
    widened: [eta_y]
    at_edge: {}
    progress: {'10': 1805997.23872, '34': 2063484.03513, '50': 1803452.21962}
- variant: pvr r=0 rho=1 batch_size=64
  algo: pvr
  given: {r: 0.0, rho: 1.0, batch_size: 64}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 3.08, eta_y: 0.127, r: 0.0, rho: 1.0, batch_size: 64, p: 0.0681}
  score: 32469.3333333
  at_edge: {}
  fingerprint:
    moves: [0.8158351, 19.37874, 0.01045899, 0.114633]
  tunings:
  - seed: 100
    settings: {eta_x: 3.68, eta_y: 0.173, r: 0.0, rho: 1.0, batch_size: 64, p: 0.0469}
    score: 33237.3333333
    widened: []
    at_edge: {}
    progress: {'10': 75136.0, '34': 37504.0, '58': 31744.0}
  - seed: 101
    settings: {eta_x: 3.08, eta_y: 0.127, r: 0.0, rho: 1.0, batch_size: 64, p: 0.0681}
    score: 32469.3333333
    widened: []
    at_edge: {}
    progress: {'10': 164096.0, '34': 38976.0, '58': 36864.0}
  - seed: 102
    settings: {eta_x: 5.52, eta_y: 0.24, r: 0.0, rho: 1.0, batch_size: 64, p: 0.213}
    score: 36928.0
    widened: []
    at_edge: {}
    progress: {'10': 61632.0, '34': 39360.0, '58': 39616.0}
- variant: zerosarah r=0 rho=1 batch_size=64 lam=1/b
  algo: zerosarah
  given: {r: 0.0, rho: 1.0, batch_size: 64, lam: 1/b}
  subject: {problem: group_sigmoid, feature: 73, radius: 3.0, additive_noise: 0.0, curved_noise: 0.0, data: a9a_part 1024×123 f5d5ffd8d865, tol: 0.001}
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
  settings: {eta_x: 2.95, eta_y: 0.125, r: 0.0, rho: 1.0, batch_size: 64, lam: 0.015625}
  score: 42496.0
  at_edge: {}
  fingerprint:
    moves: [-0.02589377, 5.417565, -0.01101357, 0.03521939]
  tunings:
  - seed: 100
    settings: {eta_x: 2.95, eta_y: 0.125, r: 0.0, rho: 1.0, batch_size: 64, lam: 0.015625}
    score: 42496.0
    widened: []
    at_edge: {}
    progress: {'10': 86016.0, '34': 41472.0, '50': 41984.0}
  - seed: 101
    settings: {eta_x: 2.18, eta_y: 0.0875, r: 0.0, rho: 1.0, batch_size: 64, lam: 0.015625}
    score: 43861.3333333
    widened: []
    at_edge: {}
    progress: {'10': 79872.0, '34': 48128.0, '50': 44544.0}
  - seed: 102
    settings: {eta_x: 3.87, eta_y: 0.0897, r: 0.0, rho: 1.0, batch_size: 64, lam: 0.015625}
    score: 46421.3333333
    widened: []
    at_edge: {}
    progress: {'10': 53248.0, '34': 62464.0, '50': 55808.0}
