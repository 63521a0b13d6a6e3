# Written by saddlekit-tune.
format: 2
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0317, eta_y: 0.0624, batch_size: 14}
  score: -1.34612421175
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.005417026, 0.5155906, -0.03024639, 0.8014896]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0394, eta_y: 0.0614, batch_size: 14}
    score: -1.3334639949
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.3250546103, '104': -1.2799708675, '120': -1.31716821917, '128': -1.31935539148}
  - seed: 101
    settings: {eta_x: 0.0317, eta_y: 0.0624, batch_size: 14}
    score: -1.34612421175
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.34843895684, '104': -1.34988867481, '120': -1.35403949579, '128': -1.35214397393}
  - seed: 102
    settings: {eta_x: 0.0257, eta_y: 0.0919, batch_size: 17}
    score: -1.3364837329
    widened: []
    at_edge: {}
    progress: {'72': -1.33440209934, '104': -1.32093033925, '120': -1.33070147168, '128': -1.33583604808}
- variant: stocgda batch_size=53
  algo: stocgda
  given: {batch_size: 53}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0753, eta_y: 0.264, batch_size: 53}
  score: -1.3512349985
  at_edge: {}
  fingerprint:
    moves: [0.09660826, 9.894904, -0.5879126, 8.20779]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0656, eta_y: 0.328, batch_size: 53}
    score: -1.34905891833
    widened: []
    at_edge: {}
    progress: {'24': -1.33936214563, '48': -1.33319949982, '64': -1.34455757385}
  - seed: 101
    settings: {eta_x: 0.0753, eta_y: 0.264, batch_size: 53}
    score: -1.3512349985
    widened: []
    at_edge: {}
    progress: {'24': -1.29166554206, '48': -1.29687839665, '64': -1.33709752256}
  - seed: 102
    settings: {eta_x: 0.0285, eta_y: 1.55, batch_size: 53}
    score: -1.32228973504
    widened: []
    at_edge: {}
    progress: {'24': -1.31692582065, '48': -1.32741015531, '64': -1.32287547057}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0578, eta_y: 0.127, batch_size: 14, inner_steps: 45}
  score: -1.31002435726
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.01910263, 1.795898, -0.04657478, 1.321016]
  tunings:
  - seed: 100
    settings: {eta_x: 0.103, eta_y: 0.167, batch_size: 21, inner_steps: 18}
    score: -1.24344451318
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -1.32577143757, '104': -1.31771346064, '128': -1.30925880403, '152': -1.32792453271}
  - seed: 101
    settings: {eta_x: 0.0452, eta_y: 0.166, batch_size: 14, inner_steps: 62}
    score: -1.29725267783
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.24416849153, '104': -1.28495559135, '128': -1.28305297133, '152': -1.27535747518}
  - seed: 102
    settings: {eta_x: 0.0578, eta_y: 0.127, batch_size: 14, inner_steps: 45}
    score: -1.31002435726
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.27275409662, '104': -1.27008965053, '128': -1.28115143311, '152': -1.28404483456}
- variant: vragda batch_size=53
  algo: vragda
  given: {batch_size: 53}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.162, eta_y: 0.389, batch_size: 53, inner_steps: 9}
  score: -1.29563217488
  at_edge: {}
  fingerprint:
    moves: [0.4152512, 29.22835, 0.04257319, 18.67177]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0932, eta_y: 0.456, batch_size: 53, inner_steps: 29}
    score: -1.27498562698
    widened: []
    at_edge: {}
    progress: {'24': -0.914739589334, '56': -0.991255644859, '80': -1.26018899868}
  - seed: 101
    settings: {eta_x: 0.153, eta_y: 0.456, batch_size: 53, inner_steps: 14}
    score: -1.28943854761
    widened: []
    at_edge: {}
    progress: {'24': -1.25632803553, '56': -1.26799895035, '80': -1.27045899592}
  - seed: 102
    settings: {eta_x: 0.162, eta_y: 0.389, batch_size: 53, inner_steps: 9}
    score: -1.29563217488
    widened: []
    at_edge: {}
    progress: {'24': -1.29432122831, '56': -1.31229847993, '80': -1.29827186388}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.278, eta_y: 0.61, r: 0.036, rho: 0.0548, batch_size: 105, p: 0.474}
  score: -1.23188292888
  at_edge: {}
  fingerprint:
    moves: [0.0150516, 1.420801, 0.02041927, 0.2184008]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0394, eta_y: 0.0614, r: 0.254, rho: 0.0548, batch_size: 14, p: 0.0632}
    score: -1.20870529298
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, p]
    progress: {'72': -1.22178264968, '120': -1.23543649572, '144': -1.12862045598, '160': -1.21708591115}
  - seed: 101
    settings: {eta_x: 0.278, eta_y: 0.61, r: 0.036, rho: 0.0548, batch_size: 105, p: 0.474}
    score: -1.23188292888
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': -1.26999656024, '120': -1.22010012669, '144': -1.22214533905, '160': -1.20649384976}
  - seed: 102
    settings: {eta_x: 0.0717, eta_y: 0.065, r: 0.307, rho: 0.0259, batch_size: 21, p: 0.0836}
    score: -1.19795097241
    widened: []
    at_edge: {}
    progress: {'72': -1.16452419007, '120': -1.03483946778, '144': -1.13076169376, '160': -1.20242604156}
- variant: pvr batch_size=53
  algo: pvr
  given: {batch_size: 53}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.102, eta_y: 0.23, r: 0.168, rho: 0.0712, batch_size: 53, p: 0.194}
  score: -1.20660990581
  at_edge: {}
  fingerprint:
    moves: [0.0174502, 1.627163, 0.03800848, 0.4093717]
  tunings:
  - seed: 100
    settings: {eta_x: 0.102, eta_y: 0.23, r: 0.168, rho: 0.0712, batch_size: 53, p: 0.194}
    score: -1.20660990581
    widened: []
    at_edge: {}
    progress: {'24': -0.927716335938, '72': -0.897812159288, '120': -1.17369172984}
  - seed: 101
    settings: {eta_x: 0.112, eta_y: 0.215, r: 0.0198, rho: 0.0634, batch_size: 53, p: 0.134}
    score: -1.19264106025
    widened: []
    at_edge: {}
    progress: {'24': -1.12647997843, '72': -1.23101369872, '120': -1.14847089817}
  - seed: 102
    settings: {eta_x: 0.116, eta_y: 0.179, r: 0.109, rho: 0.0877, batch_size: 53, p: 0.197}
    score: -1.19788982966
    widened: []
    at_edge: {}
    progress: {'24': -0.944698131965, '72': -1.18721740664, '120': -1.10551024767}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0394, eta_y: 0.0614, r: 0.254, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
  score: -1.29959564016
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.002918117, 0.2802948, -0.01796919, 0.4600089]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0394, eta_y: 0.0614, r: 0.254, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -1.29959564016
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -1.33284848701, '120': -1.34770193494, '144': -1.28809993014, '160': -1.27977514503}
  - seed: 101
    settings: {eta_x: 0.119, eta_y: 0.0512, r: 0.295, rho: 0.0174, batch_size: 16, lam: 0.0625}
    score: -1.28551170735
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.28928361428, '120': -1.31466164578, '144': -1.28951094717, '160': -1.31831517112}
  - seed: 102
    settings: {eta_x: 0.12, eta_y: 0.0387, r: 0.0227, rho: 0.0491, batch_size: 14, lam: 0.07142857142857142}
    score: -1.25130374257
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.26228733808, '120': -1.22907408805, '144': -1.18805235788, '160': -1.14601108363}
- variant: zerosarah batch_size=53 lam=1/b
  algo: zerosarah
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.149, eta_y: 0.056, r: 0.249, rho: 0.0252, batch_size: 53, lam: 0.018867924528301886}
  score: -1.17666507596
  at_edge: {}
  fingerprint:
    moves: [0.01918316, 1.83362, -0.00929546, 0.2148099]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0766, eta_y: 0.12, r: 0.131, rho: 0.0548, batch_size: 53, lam: 0.018867924528301886}
    score: -1.17245753759
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'24': -1.18803592798, '64': -1.2034630152, '104': -1.16881109128}
  - seed: 101
    settings: {eta_x: 0.149, eta_y: 0.056, r: 0.249, rho: 0.0252, batch_size: 53, lam: 0.018867924528301886}
    score: -1.17666507596
    widened: []
    at_edge: {}
    progress: {'24': -1.12121198907, '64': -1.15685696623, '104': -1.13658743869}
  - seed: 102
    settings: {eta_x: 0.0571, eta_y: 0.129, r: 0.243, rho: 0.0711, batch_size: 53, lam: 0.018867924528301886}
    score: -0.989248841764
    widened: []
    at_edge: {}
    progress: {'24': -1.15870343941, '64': -1.16157579695, '104': -1.00455660211}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.189, eta_y: 0.0938, r: 0.0987, rho: 0.0172, batch_size: 28, lam: 0.304}
  score: -1.31417908989
  at_edge: {}
  fingerprint:
    moves: [0.9221158, 59.68371, 0.7736237, 11.12072]
  tunings:
  - seed: 100
    settings: {eta_x: 0.189, eta_y: 0.0938, r: 0.0987, rho: 0.0172, batch_size: 28, lam: 0.304}
    score: -1.31417908989
    widened: []
    at_edge: {}
    progress: {'72': -1.30852767805, '120': -1.34075569912, '144': -1.33772636515, '160': -1.34064023191}
  - seed: 101
    settings: {eta_x: 0.019, eta_y: 0.101, r: 0.526, rho: 0.0548, batch_size: 14, lam: 0.0316}
    score: -1.25220718337
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, lam]
    progress: {'72': -1.28362406145, '120': -1.26782752392, '144': -1.25183079608, '160': -1.2642690247}
  - seed: 102
    settings: {eta_x: 0.562, eta_y: 0.0586, r: 0.46, rho: 0.0369, batch_size: 27, lam: 0.529}
    score: -1.2996227363
    widened: []
    at_edge: {}
    progress: {'72': -1.26099189784, '120': -1.29528217387, '144': -1.21617516003, '160': -1.32917751812}
- variant: zerosarah batch_size=53
  algo: zerosarah
  given: {batch_size: 53}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.109, eta_y: 0.263, r: 0.00797, rho: 0.0225, batch_size: 53, lam: 0.856}
  score: -1.321692538
  at_edge: {lam: it is the largest valid value}
  fingerprint:
    moves: [0.226299, 21.42156, -0.7180059, 11.48971]
  tunings:
  - seed: 100
    settings: {eta_x: 0.101, eta_y: 0.309, r: 0.00233, rho: 0.0265, batch_size: 53, lam: 0.861}
    score: -1.31353393739
    widened: []
    at_edge: {lam: it is the largest valid value}
    progress: {'24': -1.19226349385, '72': -1.26402059028, '120': -1.29996789675}
  - seed: 101
    settings: {eta_x: 0.126, eta_y: 0.315, r: 0.0384, rho: 0.617, batch_size: 53, lam: 0.908}
    score: -1.31634684618
    widened: []
    at_edge: {lam: it is the largest valid value}
    progress: {'24': -1.21110386253, '72': -1.24308262672, '120': -1.31893520191}
  - seed: 102
    settings: {eta_x: 0.109, eta_y: 0.263, r: 0.00797, rho: 0.0225, batch_size: 53, lam: 0.856}
    score: -1.321692538
    widened: []
    at_edge: {lam: it is the largest valid value}
    progress: {'24': -1.15303959207, '72': -1.28001528707, '120': -1.29866543068}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {seconds: 0.01}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0488, eta_y: 0.594, batch_size: 92}
  score: -1.34654388108
  at_edge: {}
  fingerprint:
    moves: [0.01965897, 2.024877, 0.2808638, 3.9017]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0525, eta_y: 0.129, batch_size: 40}
    score: -1.34579006105
    widened: []
    at_edge: {}
    progress: {'72': -1.29274166378, '104': -1.33617033624, '120': -1.28033630743, '128': -1.34554298086}
  - seed: 101
    settings: {eta_x: 0.0488, eta_y: 0.594, batch_size: 92}
    score: -1.34654388108
    widened: []
    at_edge: {}
    progress: {'72': -1.32381751727, '104': -1.31626850418, '120': -1.35385944667, '128': -1.32964237665}
  - seed: 102
    settings: {eta_x: 0.0411, eta_y: 0.0919, batch_size: 30}
    score: -1.32807109164
    widened: []
    at_edge: {}
    progress: {'72': -1.30264063989, '104': -1.32332595281, '120': -1.32417388529, '128': -1.33099065193}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {seconds: 0.01}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0888, eta_y: 0.231, batch_size: 21, inner_steps: 21}
  score: -1.29693297643
  at_edge: {}
  fingerprint:
    moves: [0.03236724, 3.009784, 0.1728728, 5.884027]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0622, eta_y: 0.254, batch_size: 26, inner_steps: 16}
    score: -1.23574161369
    widened: []
    at_edge: {}
    progress: {'72': -1.29440989908, '104': -1.32843638603, '128': -1.33141178793, '152': -1.34076371386}
  - seed: 101
    settings: {eta_x: 0.0131, eta_y: 12.7, batch_size: 75, inner_steps: 10}
    score: -1.1578409156
    widened: []
    at_edge: {}
    progress: {'72': -1.24349376475, '104': -1.15750607626, '128': -1.23161124238, '152': -1.27189291682}
  - seed: 102
    settings: {eta_x: 0.0888, eta_y: 0.231, batch_size: 21, inner_steps: 21}
    score: -1.29693297643
    widened: []
    at_edge: {}
    progress: {'72': -1.20006662607, '104': -0.98403222953, '128': -1.30355900523, '152': -1.23622502051}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {seconds: 0.01}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 3.7, eta_y: 0.0241, r: 0.014, rho: 0.011, batch_size: 22, p: 0.182}
  score: -1.3542563877
  at_edge: {}
  fingerprint:
    moves: [3.594996, 198.9812, -0.29151, 42.75185]
  tunings:
  - seed: 100
    settings: {eta_x: 0.12, eta_y: 0.525, r: 0.0833, rho: 0.0548, batch_size: 105, p: 0.474}
    score: -1.28751504011
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': -1.33563454956, '120': -1.33311397988, '144': -1.31173338162, '160': -1.28466185521}
  - seed: 101
    settings: {eta_x: 0.218, eta_y: 0.555, r: 0.0261, rho: 0.0377, batch_size: 137, p: 0.723}
    score: -1.28182245441
    widened: []
    at_edge: {}
    progress: {'72': -1.2934445178, '120': -1.31734723254, '144': -1.32577145611, '160': -1.32102662552}
  - seed: 102
    settings: {eta_x: 3.7, eta_y: 0.0241, r: 0.014, rho: 0.011, batch_size: 22, p: 0.182}
    score: -1.3542563877
    widened: []
    at_edge: {}
    progress: {'72': -0.80196753724, '120': -1.18978959299, '144': -1.31531354539, '160': -1.29052407003}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {seconds: 0.01}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.112, eta_y: 0.0534, r: 0.0893, rho: 0.0548, batch_size: 21, lam: 0.047619047619047616}
  score: -1.19137393603
  at_edge: {}
  fingerprint:
    moves: [0.01363247, 1.319908, -0.01689329, 0.3148183]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0592, eta_y: 0.0791, r: 0.0782, rho: 0.0762, batch_size: 16, lam: 0.0625}
    score: -1.17817514486
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.21446610695, '120': -1.23567241873, '144': -1.19894027785, '160': -1.20017984244}
  - seed: 101
    settings: {eta_x: 0.106, eta_y: 0.0764, r: 0.245, rho: 0.0555, batch_size: 15, lam: 0.06666666666666667}
    score: -1.18156783361
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.17016060887, '120': -1.22563413953, '144': -1.19728363701, '160': -1.20944886602}
  - seed: 102
    settings: {eta_x: 0.112, eta_y: 0.0534, r: 0.0893, rho: 0.0548, batch_size: 21, lam: 0.047619047619047616}
    score: -1.19137393603
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': -1.1405440932, '120': -1.11473665305, '144': -1.12379425379, '160': -1.12986922735}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {seconds: 0.01}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.16, eta_y: 0.172, r: 0.184, rho: 0.14, batch_size: 37, lam: 0.319}
  score: -1.26439254439
  at_edge: {}
  fingerprint:
    moves: [0.4352961, 34.73142, -0.07727892, 12.02155]
  tunings:
  - seed: 100
    settings: {eta_x: 0.129, eta_y: 0.0617, r: 0.394, rho: 0.0309, batch_size: 24, lam: 0.0478}
    score: -1.17912749392
    widened: []
    at_edge: {}
    progress: {'72': -1.17590874446, '120': -1.18546170189, '144': -1.25621506898, '160': -1.2416261265}
  - seed: 101
    settings: {eta_x: 0.16, eta_y: 0.172, r: 0.184, rho: 0.14, batch_size: 37, lam: 0.319}
    score: -1.26439254439
    widened: []
    at_edge: {}
    progress: {'72': -1.1258584463, '120': -1.19206192459, '144': -1.26708642859, '160': -1.26393815372}
  - seed: 102
    settings: {eta_x: 0.061, eta_y: 0.138, r: 0.0338, rho: 0.267, batch_size: 52, lam: 0.108}
    score: -1.23029660227
    widened: []
    at_edge: {}
    progress: {'72': -1.13177008462, '120': -1.21693353139, '144': -1.26141730525, '160': -1.2629334446}
