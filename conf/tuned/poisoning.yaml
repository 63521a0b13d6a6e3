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
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0329, eta_y: 0.148, batch_size: 20}
  score: -1.34890311693
  at_edge: {}
  fingerprint:
    moves: [0.008405873, 0.8713073, -0.2440042, 1.993647]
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
  - seed: 103
    settings: {eta_x: 0.0521, eta_y: 0.159, batch_size: 29}
    score: -1.34199904679
    widened: []
    at_edge: {}
    progress: {'72': -1.34739333796, '104': -1.35138732056, '120': -1.3587141395, '128': -1.35473952993}
  - seed: 104
    settings: {eta_x: 0.0415, eta_y: 0.0944, batch_size: 22}
    score: -1.34057759378
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -1.32540157412, '104': -1.34042352582, '120': -1.33705984065, '128': -1.3509024844}
  - seed: 105
    settings: {eta_x: 0.0446, eta_y: 0.16, batch_size: 31}
    score: -1.33049028261
    widened: []
    at_edge: {}
    progress: {'72': -1.31896466655, '104': -1.33425082354, '120': -1.3350684391, '128': -1.34455956888}
  - seed: 106
    settings: {eta_x: 0.0316, eta_y: 0.0715, batch_size: 16}
    score: -1.33562967674
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.33550149609, '104': -1.33927128816, '120': -1.33718011283, '128': -1.33880981208}
  - seed: 107
    settings: {eta_x: 0.0329, eta_y: 0.148, batch_size: 20}
    score: -1.34890311693
    widened: []
    at_edge: {}
    progress: {'72': -1.30378332468, '104': -1.33283366662, '120': -1.30826953816, '128': -1.32837169826}
  - seed: 108
    settings: {eta_x: 0.0656, eta_y: 0.12, batch_size: 33}
    score: -1.34676418991
    widened: []
    at_edge: {}
    progress: {'72': -1.33710835325, '104': -1.34073497148, '120': -1.32315751231, '128': -1.3416917452}
  - seed: 109
    settings: {eta_x: 0.0351, eta_y: 0.137, batch_size: 20}
    score: -1.34079980467
    widened: []
    at_edge: {}
    progress: {'72': -1.32472687324, '104': -1.34023174011, '120': -1.34704391026, '128': -1.3433222728}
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
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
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
  - seed: 103
    settings: {eta_x: 0.0749, eta_y: 0.223, batch_size: 25, inner_steps: 17}
    score: -1.29824989181
    widened: []
    at_edge: {}
    progress: {'72': -1.2844512125, '104': -1.30300346304, '128': -1.29183724969, '152': -1.28789182255}
  - seed: 104
    settings: {eta_x: 0.101, eta_y: 0.244, batch_size: 30, inner_steps: 16}
    score: -1.29215698061
    widened: []
    at_edge: {}
    progress: {'72': -1.13132001002, '104': -1.29004807125, '128': -1.27214602805, '152': -1.30063232409}
  - seed: 105
    settings: {eta_x: 0.0876, eta_y: 0.28, batch_size: 22, inner_steps: 14}
    score: -1.28632837238
    widened: []
    at_edge: {}
    progress: {'72': -0.961494516982, '104': -1.27508335661, '128': -1.28163859212, '152': -1.26848845176}
  - seed: 106
    settings: {eta_x: 0.0619, eta_y: 0.206, batch_size: 28, inner_steps: 24}
    score: -1.28586585099
    widened: []
    at_edge: {}
    progress: {'72': -1.30497138052, '104': -1.304720088, '128': -1.31353575404, '152': -1.30500534917}
  - seed: 107
    settings: {eta_x: 0.0455, eta_y: 0.123, batch_size: 17, inner_steps: 107}
    score: -1.30490803879
    widened: []
    at_edge: {}
    progress: {'72': -1.22451917447, '104': -1.28118147974, '128': -1.29201679877, '152': -1.31065830532}
  - seed: 108
    settings: {eta_x: 0.0811, eta_y: 0.137, batch_size: 27, inner_steps: 38}
    score: -1.29171342088
    widened: []
    at_edge: {}
    progress: {'72': -1.23315057972, '104': -1.31075912292, '128': -1.31089410408, '152': -1.31152334261}
  - seed: 109
    settings: {eta_x: 0.0894, eta_y: 0.221, batch_size: 28, inner_steps: 36}
    score: -1.28462833127
    widened: []
    at_edge: {}
    progress: {'72': -1.25124716397, '104': -1.25382187762, '128': -1.28942662641, '152': -1.29473514636}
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
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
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
  - seed: 103
    settings: {eta_x: 0.0593, eta_y: 0.075, r: 0.555, rho: 0.132, batch_size: 16, p: 0.0519}
    score: -1.17378205145
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.16969276703, '120': -1.18431466656, '144': -1.18204770912, '160': -1.2001678352}
  - seed: 104
    settings: {eta_x: 0.323, eta_y: 0.326, r: 0.031, rho: 0.0548, batch_size: 105, p: 0.474}
    score: -1.18816413219
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': -1.19111381661, '120': -1.18304255572, '144': -1.14572245753, '160': -1.18175320004}
  - seed: 105
    settings: {eta_x: 0.429, eta_y: 0.266, r: 0.0233, rho: 0.0548, batch_size: 105, p: 0.474}
    score: -1.1693887377
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': -1.19780511044, '120': -1.11216739093, '144': -1.18291162934, '160': -1.18299909859}
  - seed: 106
    settings: {eta_x: 0.0442, eta_y: 0.0824, r: 0.365, rho: 0.0588, batch_size: 21, p: 0.0457}
    score: -1.21080383466
    widened: []
    at_edge: {}
    progress: {'72': -1.1598264889, '120': -1.23964694588, '144': -1.16424009003, '160': -1.16741807151}
  - seed: 107
    settings: {eta_x: 0.0188, eta_y: 0.051, r: 0.494, rho: 0.0792, batch_size: 14, p: 0.0301}
    score: -1.17351316915
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.17733883561, '120': -1.21743018332, '144': -1.19693356693, '160': -0.983117679604}
  - seed: 108
    settings: {eta_x: 0.114, eta_y: 0.157, r: 0.00524, rho: 0.426, batch_size: 32, p: 0.0997}
    score: -1.12297350892
    widened: []
    at_edge: {}
    progress: {'72': -1.2297100247, '120': -1.20530571675, '144': -1.2081917236, '160': -1.22104487185}
  - seed: 109
    settings: {eta_x: 0.0684, eta_y: 0.0881, r: 0.136, rho: 0.0585, batch_size: 29, p: 0.0588}
    score: -1.20309588036
    widened: []
    at_edge: {}
    progress: {'72': -1.16857228735, '120': -1.20327467148, '144': -1.16803830764, '160': -1.17533198461}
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
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.212, eta_y: 0.0531, r: 0.191, rho: 0.0128, batch_size: 15, lam: 0.06666666666666667}
  score: -1.30903074817
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.3485351, 32.11279, 0.1074215, 4.727048]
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
  - seed: 103
    settings: {eta_x: 0.212, eta_y: 0.0531, r: 0.191, rho: 0.0128, batch_size: 15, lam: 0.06666666666666667}
    score: -1.30903074817
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.23146746458, '120': -1.29066151957, '144': -1.30065943972, '160': -1.27787318455}
  - seed: 104
    settings: {eta_x: 0.039, eta_y: 0.0708, r: 0.0694, rho: 0.0217, batch_size: 14, lam: 0.07142857142857142}
    score: -1.30180035788
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.25098658939, '120': -1.25671283411, '144': -1.28051606378, '160': -1.24940736804}
  - seed: 105
    settings: {eta_x: 0.0541, eta_y: 0.0596, r: 0.119, rho: 0.0492, batch_size: 15, lam: 0.06666666666666667}
    score: -1.30811435378
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.30099761559, '120': -1.30958524127, '144': -1.28688934317, '160': -1.30645001211}
  - seed: 106
    settings: {eta_x: 0.477, eta_y: 0.0294, r: 0.00343, rho: 0.122, batch_size: 15, lam: 0.06666666666666667}
    score: -1.25712334692
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.2819144036, '120': -1.04621037045, '144': -1.30267444306, '160': -1.24339365159}
  - seed: 107
    settings: {eta_x: 0.101, eta_y: 0.0756, r: 0.703, rho: 0.0521, batch_size: 16, lam: 0.0625}
    score: -1.2915973947
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.2910794759, '120': -1.304665606, '144': -1.2927857804, '160': -1.29186244693}
  - seed: 108
    settings: {eta_x: 0.0339, eta_y: 0.0738, r: 0.0664, rho: 0.0686, batch_size: 16, lam: 0.0625}
    score: -1.28423590326
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.28677831064, '120': -1.241532172, '144': -1.28423798294, '160': -1.30086534741}
  - seed: 109
    settings: {eta_x: 0.35, eta_y: 0.0176, r: 0.025, rho: 0.0815, batch_size: 14, lam: 0.07142857142857142}
    score: -1.28302757313
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.27457196756, '120': -1.27832053695, '144': -1.27239580369, '160': -1.27685209575}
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
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0683, eta_y: 0.167, batch_size: 14}
  score: -1.26465142774
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.01911788, 1.805204, -0.1362678, 2.906721]
  tunings:
  - seed: 100
    settings: {eta_x: 0.117, eta_y: 0.288, batch_size: 27}
    score: -1.25543139253
    widened: []
    at_edge: {}
    progress: {'72': -1.23894524436, '104': -1.20831885216, '120': -1.24751094221, '128': -1.25034972163}
  - seed: 101
    settings: {eta_x: 0.0891, eta_y: 0.129, batch_size: 14}
    score: -1.26074586737
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.19540762233, '104': -1.2664248454, '120': -1.25913754484, '128': -1.25683139541}
  - seed: 102
    settings: {eta_x: 0.0683, eta_y: 0.167, batch_size: 14}
    score: -1.26465142774
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.25435845148, '104': -1.22501245526, '120': -1.23723832166, '128': -1.24337306851}
  - seed: 103
    settings: {eta_x: 0.0879, eta_y: 0.109, batch_size: 14}
    score: -1.25567047469
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.26457952345, '104': -1.2355925112, '120': -1.26005372302, '128': -1.26030226051}
  - seed: 104
    settings: {eta_x: 0.0966, eta_y: 0.201, batch_size: 23}
    score: -1.2356360162
    widened: []
    at_edge: {}
    progress: {'72': -1.23620229479, '104': -1.25934599189, '120': -1.24796162554, '128': -1.2591135222}
  - seed: 105
    settings: {eta_x: 0.155, eta_y: 0.21, batch_size: 21}
    score: -1.22731659188
    widened: []
    at_edge: {}
    progress: {'72': -1.247414416, '104': -0.943738446474, '120': -1.15484636557, '128': -1.2117991141}
  - seed: 106
    settings: {eta_x: 0.0685, eta_y: 0.199, batch_size: 17}
    score: -1.23135121224
    widened: []
    at_edge: {}
    progress: {'72': -1.21497821781, '104': -1.23310781298, '120': -1.24102360952, '128': -1.23769566269}
  - seed: 107
    settings: {eta_x: 0.0724, eta_y: 0.183, batch_size: 16}
    score: -1.24282388584
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.23731544529, '104': -1.23718020845, '120': -1.23812651521, '128': -1.23683178317}
  - seed: 108
    settings: {eta_x: 0.074, eta_y: 0.163, batch_size: 16}
    score: -1.23845937116
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.23120960429, '104': -1.24748162615, '120': -1.21781959528, '128': -1.26167937153}
  - seed: 109
    settings: {eta_x: 0.0805, eta_y: 0.168, batch_size: 14}
    score: -1.26008930222
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.26657276767, '104': -1.23287942114, '120': -1.24975544354, '128': -1.24307293866}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0907, eta_y: 0.666, batch_size: 121}
  score: -0.825325129796
  at_edge: {}
  fingerprint:
    moves: [0.1000113, 6.362529, 0.2915186, 8.06612]
  tunings:
  - seed: 100
    settings: {eta_x: 0.007, eta_y: 0.0864, batch_size: 14}
    score: -0.823919901444
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.832233749864, '104': -0.689343891615, '120': -0.511184560988, '128': -0.789202659765}
  - seed: 101
    settings: {eta_x: 0.0113, eta_y: 0.0926, batch_size: 19}
    score: -0.798773230389
    widened: []
    at_edge: {}
    progress: {'72': -0.878300515524, '104': -0.875940104392, '120': -0.877261159211, '128': -0.877783678468}
  - seed: 102
    settings: {eta_x: 0.0104, eta_y: 0.0563, batch_size: 15}
    score: -0.810930234548
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.801591733738, '104': -0.796825735459, '120': -0.792033088889, '128': -0.79505574845}
  - seed: 103
    settings: {eta_x: 0.0138, eta_y: 0.106, batch_size: 21}
    score: -0.825318575605
    widened: []
    at_edge: {}
    progress: {'72': -0.857036983307, '104': -0.85608505333, '120': -0.857185135169, '128': -0.843501699712}
  - seed: 104
    settings: {eta_x: 0.0104, eta_y: 0.109, batch_size: 20}
    score: -0.823354411419
    widened: []
    at_edge: {}
    progress: {'72': -0.755293856281, '104': -0.773419936791, '120': -0.77532892555, '128': -0.767043526042}
  - seed: 105
    settings: {eta_x: 0.0907, eta_y: 0.666, batch_size: 121}
    score: -0.825325129796
    widened: []
    at_edge: {}
    progress: {'72': -0.801609023992, '104': -0.806923550077, '120': -0.800318507293, '128': -0.800518629675}
  - seed: 106
    settings: {eta_x: 0.00844, eta_y: 0.0756, batch_size: 16}
    score: -0.824462226885
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.801458236936, '104': -0.827305616666, '120': -0.827377433422, '128': -0.825786109082}
  - seed: 107
    settings: {eta_x: 0.0911, eta_y: 0.752, batch_size: 148}
    score: -0.824576404978
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.759653018835, '104': -0.755335292552, '120': -0.748213691284, '128': -0.800297841514}
  - seed: 108
    settings: {eta_x: 0.0472, eta_y: 0.258, batch_size: 85}
    score: -0.819392062262
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.777908598711, '104': -0.775389864397, '120': -0.633162300442, '128': -0.786074294723}
  - seed: 109
    settings: {eta_x: 0.013, eta_y: 0.111, batch_size: 22}
    score: -0.823323580696
    widened: [eta_x]
    at_edge: {}
    progress: {'72': -0.802736906769, '104': -0.808489957523, '120': -0.812140247403, '128': -0.802174532659}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.124, eta_y: 0.0226, batch_size: 14}
  score: -0.801553234189
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.0365908, 3.456659, -0.01787507, 0.4165893]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0613, eta_y: 0.241, batch_size: 28}
    score: -0.72234750958
    widened: []
    at_edge: {}
    progress: {'72': -0.76029183291, '104': -0.763761740368, '120': -0.804163054216, '128': -0.757861489965}
  - seed: 101
    settings: {eta_x: 0.278, eta_y: 0.61, batch_size: 105}
    score: -0.629723808437
    widened: []
    at_edge: {}
    progress: {'72': -0.851983571327, '104': -0.809345235455, '120': -0.835271896432, '128': -0.789265752285}
  - seed: 102
    settings: {eta_x: 0.0529, eta_y: 0.183, batch_size: 22}
    score: -0.741337414405
    widened: []
    at_edge: {}
    progress: {'72': -0.634963046836, '104': -0.769013875552, '120': -0.776728696171, '128': -0.770946608006}
  - seed: 103
    settings: {eta_x: 3.12, eta_y: 0.243, batch_size: 158}
    score: -0.786158722804
    widened: []
    at_edge: {}
    progress: {'72': -0.800431536429, '104': -0.710474144728, '120': -0.807788966719, '128': -0.797873500461}
  - seed: 104
    settings: {eta_x: 0.0482, eta_y: 0.106, batch_size: 20}
    score: -0.776412039932
    widened: []
    at_edge: {}
    progress: {'72': -0.733192835027, '104': -0.766819164794, '120': -0.747181782238, '128': -0.607274489046}
  - seed: 105
    settings: {eta_x: 0.225, eta_y: 0.144, batch_size: 36}
    score: -0.764968745339
    widened: []
    at_edge: {}
    progress: {'72': -0.720479276675, '104': -0.788151903226, '120': -0.732476364101, '128': -0.744874088283}
  - seed: 106
    settings: {eta_x: 0.124, eta_y: 0.0226, batch_size: 14}
    score: -0.801553234189
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.783754561775, '104': -0.74729637176, '120': -0.744426499634, '128': -0.74705034354}
  - seed: 107
    settings: {eta_x: 0.0494, eta_y: 0.0573, batch_size: 16}
    score: -0.766185205035
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.706911750211, '104': -0.559611871177, '120': -0.709460807963, '128': -0.709882081483}
  - seed: 108
    settings: {eta_x: 0.0489, eta_y: 0.204, batch_size: 21}
    score: -0.771565441704
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.635394395027, '104': -0.69683255957, '120': -0.59096038705, '128': -0.748091997778}
  - seed: 109
    settings: {eta_x: 0.0622, eta_y: 0.12, batch_size: 20}
    score: -0.781853253072
    widened: []
    at_edge: {}
    progress: {'72': -0.785572242453, '104': -0.79564454353, '120': -0.786438343637, '128': -0.763599156742}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.166, eta_y: 0.109, batch_size: 16, inner_steps: 47}
  score: -1.1459065261
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.7757074, 61.00275, 0.08083367, 20.47872]
  tunings:
  - seed: 100
    settings: {eta_x: 0.253, eta_y: 0.136, batch_size: 27, inner_steps: 16}
    score: -1.13520050741
    widened: []
    at_edge: {}
    progress: {'72': -0.960137577639, '104': -1.13770246998, '128': -1.14762916207, '152': -1.14952502382}
  - seed: 101
    settings: {eta_x: 0.296, eta_y: 0.173, batch_size: 28, inner_steps: 32}
    score: -1.13733076343
    widened: []
    at_edge: {}
    progress: {'72': -1.11532374039, '104': -1.13014666016, '128': -1.12812699155, '152': -1.10935541811}
  - seed: 102
    settings: {eta_x: 0.198, eta_y: 0.159, batch_size: 18, inner_steps: 47}
    score: -1.13138099957
    widened: []
    at_edge: {}
    progress: {'72': -1.06385820363, '104': -1.0963811593, '128': -1.1394968922, '152': -1.10846223162}
  - seed: 103
    settings: {eta_x: 0.166, eta_y: 0.109, batch_size: 16, inner_steps: 47}
    score: -1.1459065261
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.13073660585, '104': -1.14158018927, '128': -1.14831990033, '152': -1.15199881958}
  - seed: 104
    settings: {eta_x: 1.34, eta_y: 0.508, batch_size: 74, inner_steps: 3}
    score: -1.12635001709
    widened: []
    at_edge: {}
    progress: {'72': -1.09577209434, '104': -1.11464797829, '128': -1.11261882891, '152': -1.09156616358}
  - seed: 105
    settings: {eta_x: 0.245, eta_y: 0.0632, batch_size: 14, inner_steps: 18}
    score: -1.11047479026
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.839870365616, '104': -1.08049599809, '128': -1.07569928194, '152': -0.866336638727}
  - seed: 106
    settings: {eta_x: 0.131, eta_y: 0.0909, batch_size: 17, inner_steps: 34}
    score: -1.1416314717
    widened: []
    at_edge: {}
    progress: {'72': -1.11408962169, '104': -1.13851769604, '128': -1.16641236531, '152': -1.14586891304}
  - seed: 107
    settings: {eta_x: 0.13, eta_y: 0.075, batch_size: 16, inner_steps: 42}
    score: -1.13854080548
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.16351076074, '104': -1.15086502991, '128': -1.15045148363, '152': -1.16346514067}
  - seed: 108
    settings: {eta_x: 0.193, eta_y: 0.0868, batch_size: 17, inner_steps: 30}
    score: -1.13794391441
    widened: []
    at_edge: {}
    progress: {'72': -1.14087140755, '104': -1.14190711099, '128': -1.12637956042, '152': -1.09474606237}
  - seed: 109
    settings: {eta_x: 0.287, eta_y: 0.268, batch_size: 25, inner_steps: 14}
    score: -1.14091545875
    widened: []
    at_edge: {}
    progress: {'72': -1.09801805697, '104': -1.11539843415, '128': -1.13688210675, '152': -1.12267972081}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 2.0, eta_y: 0.812, batch_size: 69, inner_steps: 3}
  score: -0.829786503995
  at_edge: {}
  fingerprint:
    moves: [0.2714166, 19.31829, 1.840645, 35.00617]
  tunings:
  - seed: 100
    settings: {eta_x: 1.55, eta_y: 0.579, batch_size: 105, inner_steps: 7}
    score: -0.828676645393
    widened: []
    at_edge: {}
    progress: {'72': -0.8944123554, '104': -0.919832405401, '128': -0.913311196313, '152': -0.91767776609}
  - seed: 101
    settings: {eta_x: 0.228, eta_y: 0.285, batch_size: 32, inner_steps: 15}
    score: -0.827534152156
    widened: []
    at_edge: {}
    progress: {'72': -0.804065522234, '104': -0.803587727943, '128': -0.802865771808, '152': -0.802170381106}
  - seed: 102
    settings: {eta_x: 1.41, eta_y: 0.535, batch_size: 54, inner_steps: 5}
    score: -0.829077984595
    widened: []
    at_edge: {}
    progress: {'72': -0.880207726821, '104': -0.883867229744, '128': -0.885392943702, '152': -0.885244271732}
  - seed: 103
    settings: {eta_x: 0.284, eta_y: 0.149, batch_size: 21, inner_steps: 18}
    score: -0.828094951473
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -0.786643321204, '104': -0.782342424176, '128': -0.783765808532, '152': -0.784884273033}
  - seed: 104
    settings: {eta_x: 0.453, eta_y: 0.373, batch_size: 49, inner_steps: 12}
    score: -0.827921135497
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.816885792364, '104': -0.816534165968, '128': -0.814789662191, '152': -0.82121289927}
  - seed: 105
    settings: {eta_x: 0.155, eta_y: 0.21, batch_size: 21, inner_steps: 18}
    score: -0.827227159379
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -0.78100778194, '104': -0.776641092001, '128': -0.778718799905, '152': -0.78124814526}
  - seed: 106
    settings: {eta_x: 0.498, eta_y: 0.191, batch_size: 21, inner_steps: 18}
    score: -0.820139013921
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -0.887525689114, '104': -0.871057213221, '128': -0.869521470329, '152': -0.870286319428}
  - seed: 107
    settings: {eta_x: 2.0, eta_y: 0.812, batch_size: 69, inner_steps: 3}
    score: -0.829786503995
    widened: []
    at_edge: {}
    progress: {'72': -0.835111827941, '104': -0.834984324757, '128': -0.839708009903, '152': -0.840354009467}
  - seed: 108
    settings: {eta_x: 0.503, eta_y: 0.594, batch_size: 61, inner_steps: 7}
    score: -0.827561112205
    widened: []
    at_edge: {}
    progress: {'72': -0.843160119456, '104': -0.844070746149, '128': -0.845948358881, '152': -0.844658739747}
  - seed: 109
    settings: {eta_x: 0.434, eta_y: 0.0919, batch_size: 14, inner_steps: 26}
    score: -0.828386767218
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.825300957763, '104': -0.825852936191, '128': -0.823622854257, '152': -0.774308130076}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.753, eta_y: 0.144, batch_size: 18, inner_steps: 14}
  score: -0.789895248076
  at_edge: {}
  fingerprint:
    moves: [-0.1950224, 19.73112, 0.3121223, 21.88723]
  tunings:
  - seed: 100
    settings: {eta_x: 0.169, eta_y: 0.114, batch_size: 23, inner_steps: 130}
    score: -0.780675341056
    widened: []
    at_edge: {}
    progress: {'72': -0.840954180835, '104': -0.866949480768, '128': -0.844950868974, '152': -0.837005951338}
  - seed: 101
    settings: {eta_x: 2.84, eta_y: 0.971, batch_size: 114, inner_steps: 5}
    score: -0.781084039917
    widened: []
    at_edge: {}
    progress: {'72': -0.742894562119, '104': -0.758567336003, '128': -0.745010285197, '152': -0.742035747037}
  - seed: 102
    settings: {eta_x: 8.39, eta_y: 0.736, batch_size: 105, inner_steps: 4}
    score: -0.771763032915
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -0.822575901812, '104': -0.817315146099, '128': -0.809083135825, '152': -0.793850983635}
  - seed: 103
    settings: {eta_x: 1.3, eta_y: 0.117, batch_size: 16, inner_steps: 16}
    score: -0.789106862468
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.717626644309, '104': -0.735520206716, '128': -0.741621063421, '152': -0.733647937685}
  - seed: 104
    settings: {eta_x: 2.23, eta_y: 0.0633, batch_size: 19, inner_steps: 40}
    score: -0.777259085646
    widened: []
    at_edge: {}
    progress: {'72': -0.737415583322, '104': -0.749327728681, '128': -0.751728851195, '152': -0.754650302588}
  - seed: 105
    settings: {eta_x: 6.43, eta_y: 0.341, batch_size: 62, inner_steps: 10}
    score: -0.784826704659
    widened: []
    at_edge: {}
    progress: {'72': -0.689711458718, '104': -0.736114804022, '128': -0.743872357376, '152': -0.735737144157}
  - seed: 106
    settings: {eta_x: 0.753, eta_y: 0.144, batch_size: 18, inner_steps: 14}
    score: -0.789895248076
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.792128979537, '104': -0.682246911821, '128': -0.807697591578, '152': -0.834012956917}
  - seed: 107
    settings: {eta_x: 3.13, eta_y: 0.796, batch_size: 105, inner_steps: 4}
    score: -0.775206117461
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -0.789617660868, '104': -0.784922121467, '128': -0.785925399917, '152': -0.778713111858}
  - seed: 108
    settings: {eta_x: 0.404, eta_y: 0.0846, batch_size: 14, inner_steps: 27}
    score: -0.785866581493
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'72': -0.789920228901, '104': -0.795669747522, '128': -0.774318152422, '152': -0.785987332125}
  - seed: 109
    settings: {eta_x: 0.177, eta_y: 0.14, batch_size: 16, inner_steps: 32}
    score: -0.781751659836
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.746724451908, '104': -0.74569073975, '128': -0.754768018425, '152': -0.757902270607}
- variant: vragda_4b
  algo: vragda_4b
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0794, eta_y: 0.139, batch_size: 17, inner_steps: 46}
  score: -1.27794906832
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.03176118, 2.856831, 0.04652938, 1.370648]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0462, eta_y: 0.226, batch_size: 18, inner_steps: 23}
    score: -1.2369508122
    widened: []
    at_edge: {}
    progress: {'72': -1.25672327148, '104': -1.24052319633, '128': -1.27435299957, '152': -1.27203031001}
  - seed: 101
    settings: {eta_x: 0.087, eta_y: 0.225, batch_size: 18, inner_steps: 22}
    score: -1.26916588872
    widened: []
    at_edge: {}
    progress: {'72': -1.18458129666, '104': -1.23469923671, '128': -1.27330794604, '152': -1.23885634048}
  - seed: 102
    settings: {eta_x: 0.0794, eta_y: 0.139, batch_size: 17, inner_steps: 46}
    score: -1.27794906832
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.23619916703, '104': -1.22497201063, '128': -1.22243490327, '152': -1.23833620637}
  - seed: 103
    settings: {eta_x: 0.136, eta_y: 0.362, batch_size: 25, inner_steps: 10}
    score: -1.22656504139
    widened: []
    at_edge: {}
    progress: {'72': -1.25355642333, '104': -1.25251085025, '128': -1.26130976508, '152': -1.21335923612}
  - seed: 104
    settings: {eta_x: 0.0692, eta_y: 0.176, batch_size: 16, inner_steps: 29}
    score: -1.25902415583
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.25276691718, '104': -1.24257348653, '128': -1.25967124944, '152': -1.24990858011}
  - seed: 105
    settings: {eta_x: 0.184, eta_y: 0.25, batch_size: 27, inner_steps: 8}
    score: -1.19422425105
    widened: []
    at_edge: {}
    progress: {'72': -1.25591922072, '104': -1.2160118794, '128': -1.25358100403, '152': -1.24443292171}
  - seed: 106
    settings: {eta_x: 0.0509, eta_y: 0.245, batch_size: 19, inner_steps: 16}
    score: -1.23439284088
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0423, eta_y: 1.67}
    progress: {'72': -1.25197541941, '104': -1.23759677951, '128': -1.26950541974, '152': -1.26440961881}
  - seed: 107
    settings: {eta_x: 0.168, eta_y: 0.411, batch_size: 37, inner_steps: 8}
    score: -1.25535327043
    widened: []
    at_edge: {}
    progress: {'72': -1.26507170279, '104': -1.24237572138, '128': -1.26753942869, '152': -1.23935472698}
  - seed: 108
    settings: {eta_x: 0.0728, eta_y: 0.178, batch_size: 20, inner_steps: 35}
    score: -1.24971858031
    widened: []
    at_edge: {}
    progress: {'72': -1.25349205409, '104': -1.24647839391, '128': -1.26649301749, '152': -1.27341452517}
  - seed: 109
    settings: {eta_x: 0.0848, eta_y: 0.259, batch_size: 22, inner_steps: 49}
    score: -1.23708716355
    widened: []
    at_edge: {}
    progress: {'72': -1.24947788807, '104': -1.22390272104, '128': -1.27146821321, '152': -1.21476339582}
- variant: vragda_4b
  algo: vragda_4b
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.246, eta_y: 0.129, batch_size: 16, inner_steps: 51}
  score: -1.12208926129
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [1.704127, 119.6669, -0.04007576, 50.10058]
  tunings:
  - seed: 100
    settings: {eta_x: 0.389, eta_y: 0.35, batch_size: 37, inner_steps: 25}
    score: -1.10411112099
    widened: []
    at_edge: {}
    progress: {'72': -1.09544857385, '104': -1.15907720439, '128': -1.13640447912, '152': -1.1005616188}
  - seed: 101
    settings: {eta_x: 0.32, eta_y: 0.297, batch_size: 23, inner_steps: 29}
    score: -1.08443694026
    widened: []
    at_edge: {}
    progress: {'72': -0.836966437261, '104': -1.07302735756, '128': -1.10740724228, '152': -1.10723636789}
  - seed: 102
    settings: {eta_x: 0.301, eta_y: 0.301, batch_size: 14, inner_steps: 27}
    score: -1.1068113009
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'72': -1.05403399611, '104': -0.913601033384, '128': -0.896721714549, '152': -0.993902983402}
  - seed: 103
    settings: {eta_x: 0.246, eta_y: 0.129, batch_size: 16, inner_steps: 51}
    score: -1.12208926129
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.94396135303, '104': -1.1178563887, '128': -1.1212503754, '152': -1.11680204109}
  - seed: 104
    settings: {eta_x: 0.5, eta_y: 0.195, batch_size: 25, inner_steps: 19}
    score: -1.10599537965
    widened: []
    at_edge: {}
    progress: {'72': -1.07129426417, '104': -1.09449299675, '128': -1.10845176505, '152': -1.10220253026}
  - seed: 105
    settings: {eta_x: 2.02, eta_y: 0.0578, batch_size: 25, inner_steps: 4}
    score: -1.04688068983
    widened: []
    at_edge: {}
    progress: {'72': -1.05978579051, '104': -0.81595952589, '128': -1.03448680958, '152': -0.851427895069}
  - seed: 106
    settings: {eta_x: 0.338, eta_y: 0.0184, batch_size: 21, inner_steps: 97}
    score: -1.06512060278
    widened: [eta_x]
    at_edge: {}
    scales: {eta_x: 0.0423, eta_y: 1.67}
    progress: {'72': -0.900384719228, '104': -1.06787783009, '128': -1.02572869766, '152': -1.07625247778}
  - seed: 107
    settings: {eta_x: 1.12, eta_y: 0.201, batch_size: 62, inner_steps: 8}
    score: -1.0796058026
    widened: []
    at_edge: {}
    progress: {'72': -1.13534029688, '104': -1.10012767469, '128': -1.12203623775, '152': -1.12146654268}
  - seed: 108
    settings: {eta_x: 0.407, eta_y: 0.127, batch_size: 21, inner_steps: 15}
    score: -1.1173481531
    widened: []
    at_edge: {}
    progress: {'72': -1.12449860301, '104': -1.13673170082, '128': -0.933354691439, '152': -0.887662372441}
  - seed: 109
    settings: {eta_x: 0.425, eta_y: 0.091, batch_size: 22, inner_steps: 15}
    score: -1.09616222545
    widened: []
    at_edge: {}
    progress: {'72': -1.02747545759, '104': -1.06368163281, '128': -1.0689701616, '152': -1.05359978072}
- variant: vragda_4b
  algo: vragda_4b
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.569, eta_y: 0.579, batch_size: 27, inner_steps: 4}
  score: -0.82648564889
  at_edge: {}
  fingerprint:
    moves: [0.1116641, 19.71244, 1.893827, 30.83136]
  tunings:
  - seed: 100
    settings: {eta_x: 5.41, eta_y: 1.24, batch_size: 118, inner_steps: 2}
    score: -0.822784215059
    widened: []
    at_edge: {}
    progress: {'72': -0.909479181569, '104': -0.889556441653, '128': -0.880639422512, '152': -0.910830957747}
  - seed: 101
    settings: {eta_x: 1.31, eta_y: 0.281, batch_size: 18, inner_steps: 8}
    score: -0.815971467342
    widened: []
    at_edge: {}
    progress: {'72': -0.796315849178, '104': -0.799134218695, '128': -0.797831036742, '152': -0.794387209664}
  - seed: 102
    settings: {eta_x: 0.0422, eta_y: 0.145, batch_size: 15, inner_steps: 40}
    score: -0.812405038405
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.847078967934, '104': -0.85962290967, '128': -0.856058150635, '152': -0.832535835929}
  - seed: 103
    settings: {eta_x: 0.569, eta_y: 0.579, batch_size: 27, inner_steps: 4}
    score: -0.82648564889
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.769340154496, '104': -0.767265567873, '128': -0.762319506536, '152': -0.780497922929}
  - seed: 104
    settings: {eta_x: 0.927, eta_y: 1.03, batch_size: 80, inner_steps: 3}
    score: -0.820333518344
    widened: []
    at_edge: {}
    progress: {'72': -0.807084337784, '104': -0.798682357764, '128': -0.805323594225, '152': -0.81143451094}
  - seed: 105
    settings: {eta_x: 2.74, eta_y: 0.153, batch_size: 17, inner_steps: 14}
    score: -0.787119302488
    widened: []
    at_edge: {}
    progress: {'72': -0.765277752853, '104': -0.75792545932, '128': -0.775651912843, '152': -0.777011557171}
  - seed: 106
    settings: {eta_x: 0.0833, eta_y: 0.152, batch_size: 14, inner_steps: 19}
    score: -0.811358224046
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 0.0423, eta_y: 1.67}
    progress: {'72': -0.860291372795, '104': -0.843788948664, '128': -0.80769222965, '152': -0.856688544006}
  - seed: 107
    settings: {eta_x: 1.99, eta_y: 0.894, batch_size: 85, inner_steps: 3}
    score: -0.822040079102
    widened: []
    at_edge: {}
    progress: {'72': -0.820505164614, '104': -0.834904726193, '128': -0.804694880241, '152': -0.83501511245}
  - seed: 108
    settings: {eta_x: 0.404, eta_y: 0.0846, batch_size: 14, inner_steps: 27}
    score: -0.817742387115
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'72': -0.837454694355, '104': -0.829540062809, '128': -0.825020191746, '152': -0.833659282511}
  - seed: 109
    settings: {eta_x: 0.553, eta_y: 0.178, batch_size: 19, inner_steps: 13}
    score: -0.821926963159
    widened: []
    at_edge: {}
    progress: {'72': -0.798276982847, '104': -0.814660741911, '128': -0.81534717579, '152': -0.797566285646}
- variant: vragda_4b
  algo: vragda_4b
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.933, eta_y: 0.135, batch_size: 16, inner_steps: 22}
  score: -0.788907310464
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.251565, 19.92249, -0.1101691, 22.39843]
  tunings:
  - seed: 100
    settings: {eta_x: 4.85, eta_y: 0.385, batch_size: 67, inner_steps: 9}
    score: -0.769448017624
    widened: []
    at_edge: {}
    progress: {'72': -0.831138936044, '104': -0.852806037244, '128': -0.845303219655, '152': -0.844626099797}
  - seed: 101
    settings: {eta_x: 0.328, eta_y: 0.102, batch_size: 16, inner_steps: 29}
    score: -0.771396182987
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.746235993737, '104': -0.742471435403, '128': -0.744284338499, '152': -0.743205663068}
  - seed: 102
    settings: {eta_x: 0.885, eta_y: 0.108, batch_size: 14, inner_steps: 27}
    score: -0.775404445693
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'72': -0.81978066434, '104': -0.813609592829, '128': -0.821657388571, '152': -0.806853691012}
  - seed: 103
    settings: {eta_x: 3.79, eta_y: 0.21, batch_size: 21, inner_steps: 18}
    score: -0.769935243776
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': -0.741284322084, '104': -0.720597194181, '128': -0.658072326934, '152': -0.721476208154}
  - seed: 104
    settings: {eta_x: 0.933, eta_y: 0.135, batch_size: 16, inner_steps: 22}
    score: -0.788907310464
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.729914957433, '104': -0.753879748542, '128': -0.737639966818, '152': -0.73559865341}
  - seed: 105
    settings: {eta_x: 0.638, eta_y: 0.0774, batch_size: 14, inner_steps: 27}
    score: -0.772980508778
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'72': -0.71175910782, '104': -0.572214566346, '128': -0.578252065562, '152': -0.559905956991}
  - seed: 106
    settings: {eta_x: 4.67, eta_y: 0.0522, batch_size: 78, inner_steps: 7}
    score: -0.769400967647
    widened: [eta_x]
    at_edge: {}
    scales: {eta_x: 0.0423, eta_y: 1.67}
    progress: {'72': -0.681129183124, '104': -0.798973375708, '128': -0.799063380997, '152': -0.798973375708}
  - seed: 107
    settings: {eta_x: 0.432, eta_y: 0.165, batch_size: 14, inner_steps: 27}
    score: -0.778387647055
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'72': -0.790394467384, '104': -0.772881530178, '128': -0.772780545116, '152': -0.763342291726}
  - seed: 108
    settings: {eta_x: 0.445, eta_y: 0.0999, batch_size: 15, inner_steps: 52}
    score: -0.763568096436
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.772528701533, '104': -0.782186394407, '128': -0.771647132087, '152': -0.765670891627}
  - seed: 109
    settings: {eta_x: 0.876, eta_y: 0.194, batch_size: 16, inner_steps: 12}
    score: -0.774335272609
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.744896152847, '104': -0.717614961971, '128': -0.746114593819, '152': -0.736929552791}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.484, eta_y: 0.251, r: 0.0122, rho: 0.148, batch_size: 61, p: 0.0578}
  score: -1.10195261279
  at_edge: {}
  fingerprint:
    moves: [1.58272, 129.0031, -0.5744324, 24.50354]
  tunings:
  - seed: 100
    settings: {eta_x: 0.484, eta_y: 0.251, r: 0.0122, rho: 0.148, batch_size: 61, p: 0.0578}
    score: -1.10195261279
    widened: []
    at_edge: {}
    progress: {'72': -1.05971939551, '120': -1.10404581205, '144': -0.98987236076, '160': -1.11255574409}
  - seed: 101
    settings: {eta_x: 1.64, eta_y: 0.675, r: 0.01, rho: 0.0268, batch_size: 100, p: 0.237}
    score: -1.09790148552
    widened: []
    at_edge: {}
    progress: {'72': -1.11402400289, '120': -0.981475029768, '144': -1.10364202747, '160': -1.09376119807}
  - seed: 102
    settings: {eta_x: 0.213, eta_y: 0.00147, r: 0.00295, rho: 0.0514, batch_size: 18, p: 0.0479}
    score: -0.910762502008
    widened: [eta_y]
    at_edge: {}
    progress: {'72': -1.03811591593, '120': -1.05863982457, '144': -1.05007510584, '160': -1.01666076962}
  - seed: 103
    settings: {eta_x: 0.393, eta_y: 0.0171, r: 0.0221, rho: 0.0606, batch_size: 14, p: 0.0445}
    score: -1.060987652
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.07909042931, '120': -1.06309437226, '144': -0.876971790825, '160': -0.928770099339}
  - seed: 104
    settings: {eta_x: 0.412, eta_y: 0.00223, r: 0.0598, rho: 0.0214, batch_size: 40, p: 0.0193}
    score: -1.06671589779
    widened: [eta_y]
    at_edge: {}
    progress: {'72': -1.03375743314, '120': -1.04435704522, '144': -1.07288748276, '160': -1.07640505162}
  - seed: 105
    settings: {eta_x: 0.514, eta_y: 0.00255, r: 0.0195, rho: 0.0548, batch_size: 14, p: 0.0632}
    score: -1.06093160362
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, p]
    progress: {'72': -1.04751312243, '120': -0.940097696935, '144': -0.87309482413, '160': -1.05869759394}
  - seed: 106
    settings: {eta_x: 3.0, eta_y: 0.399, r: 0.00112, rho: 0.0179, batch_size: 276, p: 0.742}
    score: -1.07106368583
    widened: [batch_size]
    at_edge: {}
    progress: {'72': -1.02452580517, '120': -1.05199967661, '144': -0.989229187816, '160': -0.776870553468}
  - seed: 107
    settings: {eta_x: 1.37, eta_y: 0.606, r: 0.0151, rho: 0.389, batch_size: 105, p: 0.652}
    score: -0.922825236199
    widened: []
    at_edge: {}
    progress: {'72': -1.08406104979, '120': -1.09152722805, '144': -1.09709772059, '160': -1.12486590478}
  - seed: 108
    settings: {eta_x: 0.262, eta_y: 0.0428, r: 0.0382, rho: 0.0548, batch_size: 14, p: 0.0632}
    score: -1.02104551447
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, p]
    progress: {'72': -1.08084168955, '120': -1.04049573712, '144': -1.00494410782, '160': -1.00182529048}
  - seed: 109
    settings: {eta_x: 0.338, eta_y: 0.0226, r: 0.115, rho: 0.0952, batch_size: 18, p: 0.061}
    score: -0.897374208078
    widened: []
    at_edge: {}
    progress: {'72': -1.03422934056, '120': -0.918590272936, '144': -1.04840853337, '160': -0.620388827963}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 1.04, eta_y: 2.44, r: 0.00753, rho: 0.0246, batch_size: 274, p: 0.964}
  score: -0.829241688449
  at_edge: {p: it is the largest valid value}
  fingerprint:
    moves: [0.3167873, 20.0, 1.034519, 14.52425]
  tunings:
  - seed: 100
    settings: {eta_x: 1.04, eta_y: 2.44, r: 0.00753, rho: 0.0246, batch_size: 274, p: 0.964}
    score: -0.829241688449
    widened: [batch_size]
    at_edge: {p: it is the largest valid value}
    progress: {'72': -0.886276000752, '120': -0.88634318157, '144': -0.883518897679, '160': -0.888145011905}
  - seed: 101
    settings: {eta_x: 0.661, eta_y: 0.154, r: 0.014, rho: 0.012, batch_size: 16, p: 0.0805}
    score: -0.767642606292
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'72': -0.851139042339, '120': -0.852569499859, '144': -0.847625711422, '160': -0.861028397067}
  - seed: 102
    settings: {eta_x: 0.86, eta_y: 1.48, r: 0.0079, rho: 0.102, batch_size: 81, p: 0.612}
    score: -0.826900933708
    widened: []
    at_edge: {}
    progress: {'72': -0.829570992889, '120': -0.832911262625, '144': -0.841588490764, '160': -0.843819681479}
  - seed: 103
    settings: {eta_x: 0.709, eta_y: 0.501, r: 0.0529, rho: 0.0364, batch_size: 41, p: 0.201}
    score: -0.827133508085
    widened: []
    at_edge: {}
    progress: {'72': -0.764028526504, '120': -0.757699333534, '144': -0.748928858048, '160': -0.76461772827}
  - seed: 104
    settings: {eta_x: 0.289, eta_y: 0.388, r: 0.0671, rho: 0.0728, batch_size: 39, p: 0.199}
    score: -0.8219228955
    widened: []
    at_edge: {}
    progress: {'72': -0.767078948346, '120': -0.782580451857, '144': -0.787561080332, '160': -0.780086425702}
  - seed: 105
    settings: {eta_x: 0.646, eta_y: 0.118, r: 0.0437, rho: 0.0198, batch_size: 16, p: 0.0514}
    score: -0.787343576425
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.671216182274, '120': -0.818734292531, '144': -0.818898309259, '160': -0.818288216438}
  - seed: 106
    settings: {eta_x: 0.1, eta_y: 0.0595, r: 0.328, rho: 0.0262, batch_size: 23, p: 0.0172}
    score: -0.813342864747
    widened: []
    at_edge: {}
    progress: {'72': -0.77233706944, '120': -0.784332736106, '144': -0.773541740208, '160': -0.783111621036}
  - seed: 107
    settings: {eta_x: 0.604, eta_y: 0.301, r: 0.112, rho: 0.0476, batch_size: 34, p: 0.0941}
    score: -0.812606820434
    widened: []
    at_edge: {}
    progress: {'72': -0.826222375117, '120': -0.812551934054, '144': -0.825193146725, '160': -0.824690931626}
  - seed: 108
    settings: {eta_x: 1.03, eta_y: 1.13, r: 0.0454, rho: 0.0568, batch_size: 190, p: 0.451}
    score: -0.826655707618
    widened: []
    at_edge: {}
    progress: {'72': -0.853430932831, '120': -0.839517742597, '144': -0.855263506533, '160': -0.857375609243}
  - seed: 109
    settings: {eta_x: 1.2, eta_y: 2.01, r: 0.000457, rho: 0.0385, batch_size: 251, p: 0.893}
    score: -0.826334472246
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'72': -0.789564802766, '120': -0.789112183361, '144': -0.794474508122, '160': -0.793203956349}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 4.55, eta_y: 4.72, r: 0.00111, rho: 0.0305, batch_size: 53, p: 0.983}
  score: -0.790338512239
  at_edge: {p: it is the largest valid value}
  fingerprint:
    moves: [0.862877, 19.2358, 2.60339, 53.46917]
  tunings:
  - seed: 100
    settings: {eta_x: 0.221, eta_y: 0.00401, r: 0.0452, rho: 0.0548, batch_size: 14, p: 0.0632}
    score: -0.707139102259
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, p]
    progress: {'72': -0.810143648759, '120': -0.810143648759, '144': -0.810143648759, '160': -0.810143648759}
  - seed: 101
    settings: {eta_x: 0.601, eta_y: 0.00467, r: 0.0166, rho: 0.0548, batch_size: 14, p: 0.0632}
    score: -0.769400967647
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, p]
    progress: {'72': -0.802513215225, '120': -0.802513215225, '144': -0.802513215225, '160': -0.802513215225}
  - seed: 102
    settings: {eta_x: 33.7, eta_y: 1.43, r: 0.00127, rho: 0.0647, batch_size: 384, p: 0.591}
    score: -0.777085479311
    widened: [batch_size, eta_x]
    at_edge: {}
    progress: {'72': -0.761020157039, '120': -0.763740789685, '144': -0.767579530428, '160': -0.775838591069}
  - seed: 103
    settings: {eta_x: 3.25, eta_y: 0.101, r: 0.00342, rho: 0.14, batch_size: 44, p: 0.113}
    score: -0.724374190108
    widened: []
    at_edge: {}
    progress: {'72': -0.689639506223, '120': -0.444390082481, '144': -0.702172530944, '160': -0.570382326575}
  - seed: 104
    settings: {eta_x: 0.859, eta_y: 0.0587, r: 0.0116, rho: 0.0548, batch_size: 21, p: 0.0949}
    score: -0.76374728151
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': -0.732887387817, '120': -0.732273562207, '144': -0.732273562207, '160': -0.732273562207}
  - seed: 105
    settings: {eta_x: 0.746, eta_y: 0.0109, r: 0.0146, rho: 0.0243, batch_size: 14, p: 0.0239}
    score: -0.75490898767
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.748642284116, '120': -0.749198923855, '144': -0.749198923855, '160': -0.749198923855}
  - seed: 106
    settings: {eta_x: 0.137, eta_y: 0.0364, r: 0.0396, rho: 0.114, batch_size: 18, p: 0.0177}
    score: -0.769879371494
    widened: []
    at_edge: {}
    progress: {'72': -0.736063337522, '120': -0.712174157796, '144': -0.738205902732, '160': -0.736063337522}
  - seed: 107
    settings: {eta_x: 4.55, eta_y: 4.72, r: 0.00111, rho: 0.0305, batch_size: 53, p: 0.983}
    score: -0.790338512239
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'72': -0.762380944714, '120': -0.773312828778, '144': -0.801875503694, '160': -0.459445015394}
  - seed: 108
    settings: {eta_x: 0.292, eta_y: 0.00209, r: 0.0805, rho: 0.114, batch_size: 19, p: 0.00825}
    score: -0.769400967647
    widened: [eta_y]
    at_edge: {}
    progress: {'72': -0.790393750156, '120': -0.78633705338, '144': -0.791501167534, '160': -0.791501167534}
  - seed: 109
    settings: {eta_x: 1.07, eta_y: 0.00781, r: 0.00935, rho: 0.0548, batch_size: 14, p: 0.0632}
    score: -0.769326065589
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, p]
    progress: {'72': -0.726379538813, '120': -0.726379538813, '144': -0.726379538813, '160': -0.726379538813}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0727, eta_y: 0.0755, r: 0.138, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
  score: -1.15148878252
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.006904951, 0.6633146, -0.02217142, 0.5703673]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0752, eta_y: 0.0157, r: 0.133, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -1.11494995248
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -1.12080087098, '120': -1.0748709466, '144': -1.09057208859, '160': -1.10015794899}
  - seed: 101
    settings: {eta_x: 0.597, eta_y: 0.0303, r: 0.456, rho: 0.0172, batch_size: 17, lam: 0.058823529411764705}
    score: -1.14052910249
    widened: []
    at_edge: {}
    progress: {'72': -1.05428919195, '120': -1.1087730927, '144': -1.16685129498, '160': -1.118910839}
  - seed: 102
    settings: {eta_x: 0.0848, eta_y: 0.0717, r: 0.158, rho: 0.109, batch_size: 18, lam: 0.05555555555555555}
    score: -1.1080752122
    widened: []
    at_edge: {}
    progress: {'72': -1.09849955403, '120': -1.11050272588, '144': -1.12065942291, '160': -1.10611854679}
  - seed: 103
    settings: {eta_x: 0.0813, eta_y: 0.0788, r: 0.12, rho: 0.0613, batch_size: 14, lam: 0.07142857142857142}
    score: -1.15021330877
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.132081141, '120': -1.12838703733, '144': -1.13413343886, '160': -1.11352181909}
  - seed: 104
    settings: {eta_x: 0.0727, eta_y: 0.0755, r: 0.138, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -1.15148878252
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -1.13319552551, '120': -1.1239738973, '144': -1.08982979931, '160': -1.10991911938}
  - seed: 105
    settings: {eta_x: 0.0771, eta_y: 0.0636, r: 0.168, rho: 0.034, batch_size: 15, lam: 0.06666666666666667}
    score: -0.99725574138
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.14458499011, '120': -1.14408839348, '144': -1.13193851955, '160': -1.15340544254}
  - seed: 106
    settings: {eta_x: 0.0914, eta_y: 0.0268, r: 0.859, rho: 0.215, batch_size: 15, lam: 0.06666666666666667}
    score: -1.1152532598
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.09096669546, '120': -1.11749869599, '144': -1.09755059618, '160': -1.10419903336}
  - seed: 107
    settings: {eta_x: 0.0675, eta_y: 0.0777, r: 0.0874, rho: 0.0621, batch_size: 16, lam: 0.0625}
    score: -1.11513331228
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.974649817341, '120': -0.8844916813, '144': -1.10908379484, '160': -1.15470530429}
  - seed: 108
    settings: {eta_x: 0.106, eta_y: 0.0825, r: 0.0431, rho: 0.0309, batch_size: 18, lam: 0.05555555555555555}
    score: -1.10853657115
    widened: []
    at_edge: {}
    progress: {'72': -1.06642615169, '120': -1.13350181363, '144': -1.12815462579, '160': -1.13258901583}
  - seed: 109
    settings: {eta_x: 0.103, eta_y: 0.0362, r: 0.143, rho: 0.0341, batch_size: 15, lam: 0.06666666666666667}
    score: -1.12443210163
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -1.08321722489, '120': -1.09666296874, '144': -1.12737842464, '160': -0.852326637114}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0914, eta_y: 0.055, r: 0.109, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
  score: -0.833703738438
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.009721889, 0.9293455, -0.01591079, 0.4191283]
  tunings:
  - seed: 100
    settings: {eta_x: 0.134, eta_y: 0.0693, r: 0.0973, rho: 0.0328, batch_size: 20, lam: 0.05}
    score: -0.81161822697
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'72': -0.871370506753, '120': -0.878623039341, '144': -0.87525952928, '160': -0.884916405763}
  - seed: 101
    settings: {eta_x: 0.0613, eta_y: 0.0763, r: 0.0938, rho: 0.246, batch_size: 17, lam: 0.058823529411764705}
    score: -0.796642261419
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.845518088854, '120': -0.849035970809, '144': -0.830929818593, '160': -0.850687529696}
  - seed: 102
    settings: {eta_x: 0.469, eta_y: 0.0484, r: 0.0269, rho: 0.0425, batch_size: 16, lam: 0.0625}
    score: -0.797285497874
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.694211648644, '120': -0.844721768295, '144': -0.858344979936, '160': -0.71099630668}
  - seed: 103
    settings: {eta_x: 0.135, eta_y: 0.0278, r: 0.0741, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -0.83142624524
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -0.779388291722, '120': -0.759593729979, '144': -0.760791932463, '160': -0.779418334655}
  - seed: 104
    settings: {eta_x: 0.362, eta_y: 0.0825, r: 0.0276, rho: 0.0548, batch_size: 21, lam: 0.047619047619047616}
    score: -0.776425707321
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': -0.788537478885, '120': -0.786726077202, '144': -0.781584849261, '160': -0.774680161149}
  - seed: 105
    settings: {eta_x: 0.0914, eta_y: 0.055, r: 0.109, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -0.833703738438
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -0.823361763173, '120': -0.810987556007, '144': -0.811167637639, '160': -0.80451694061}
  - seed: 106
    settings: {eta_x: 0.0375, eta_y: 0.054, r: 0.829, rho: 0.0266, batch_size: 16, lam: 0.0625}
    score: -0.808347603966
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.761355579267, '120': -0.76732855209, '144': -0.80164447597, '160': -0.78564206823}
  - seed: 107
    settings: {eta_x: 0.0845, eta_y: 0.0909, r: 0.118, rho: 0.0548, batch_size: 21, lam: 0.047619047619047616}
    score: -0.7969117011
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': -0.820016115802, '120': -0.812225665228, '144': -0.806629196578, '160': -0.808244625137}
  - seed: 108
    settings: {eta_x: 0.0333, eta_y: 0.0925, r: 0.3, rho: 0.0548, batch_size: 21, lam: 0.047619047619047616}
    score: -0.79302297306
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': -0.854171578131, '120': -0.853150456904, '144': -0.847122089169, '160': -0.848876059244}
  - seed: 109
    settings: {eta_x: 0.365, eta_y: 0.043, r: 0.0274, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -0.833028534801
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -0.79475101539, '120': -0.782028389604, '144': -0.78415234115, '160': -0.765665446475}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 0.2, ridge: 0.001}
  budget: {epochs: 5.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.193, eta_y: 0.0395, r: 0.151, rho: 0.0347, batch_size: 14, lam: 0.07142857142857142}
  score: -0.786560864463
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.05380883, 5.099213, -0.02348032, 0.6184102]
  tunings:
  - seed: 100
    settings: {eta_x: 0.423, eta_y: 0.0437, r: 0.0236, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -0.781556814659
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -0.823690089564, '120': -0.734290631731, '144': -0.738848249298, '160': -0.738848249298}
  - seed: 101
    settings: {eta_x: 0.407, eta_y: 0.0397, r: 0.142, rho: 0.114, batch_size: 15, lam: 0.06666666666666667}
    score: -0.78446628565
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.727626595615, '120': -0.731863118741, '144': -0.778253678584, '160': -0.73278937767}
  - seed: 102
    settings: {eta_x: 0.615, eta_y: 0.043, r: 0.0215, rho: 0.111, batch_size: 15, lam: 0.06666666666666667}
    score: -0.770461699593
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.798384177981, '120': -0.790340695805, '144': -0.793296331018, '160': -0.788749627692}
  - seed: 103
    settings: {eta_x: 0.0879, eta_y: 0.109, r: 0.114, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -0.774828624207
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -0.711703443059, '120': -0.659767140281, '144': -0.639750918601, '160': -0.669702348825}
  - seed: 104
    settings: {eta_x: 0.351, eta_y: 0.0427, r: 0.0507, rho: 0.099, batch_size: 14, lam: 0.07142857142857142}
    score: -0.776926901034
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.742772256574, '120': -0.740120948132, '144': -0.74478061217, '160': -0.735288673633}
  - seed: 105
    settings: {eta_x: 0.552, eta_y: 0.00287, r: 0.0845, rho: 0.0366, batch_size: 14, lam: 0.07142857142857142}
    score: -0.769400967647
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.703074053296, '120': -0.695629484831, '144': -0.753418945325, '160': -0.749198923855}
  - seed: 106
    settings: {eta_x: 0.365, eta_y: 0.0447, r: 0.0274, rho: 0.0548, batch_size: 14, lam: 0.07142857142857142}
    score: -0.773804378946
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho]
    progress: {'72': -0.735896884819, '120': -0.707671529871, '144': -0.614123184026, '160': -0.725025902299}
  - seed: 107
    settings: {eta_x: 0.114, eta_y: 0.0954, r: 0.0213, rho: 0.108, batch_size: 15, lam: 0.06666666666666667}
    score: -0.755687335962
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.725652367975, '120': -0.729970073204, '144': -0.764847999127, '160': -0.766354764588}
  - seed: 108
    settings: {eta_x: 0.193, eta_y: 0.0395, r: 0.151, rho: 0.0347, batch_size: 14, lam: 0.07142857142857142}
    score: -0.786560864463
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.724011635677, '120': -0.800240059819, '144': -0.800350584365, '160': -0.770806428642}
  - seed: 109
    settings: {eta_x: 0.189, eta_y: 0.0429, r: 0.0247, rho: 0.0813, batch_size: 14, lam: 0.07142857142857142}
    score: -0.784914092481
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': -0.722045076048, '120': -0.729197181821, '144': -0.725085618898, '160': -0.730955823935}
- variant: stocgda batch_size=53
  algo: stocgda
  given: {batch_size: 53}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {iterations: 200}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.111, eta_y: 0.359, batch_size: 53}
  score: -1.32776081227
  at_edge: {}
  fingerprint:
    moves: [0.4161375, 28.32201, -0.7313257, 20.40744]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0945, eta_y: 0.436, batch_size: 53}
    score: -1.32362498728
    widened: []
    at_edge: {}
    progress: {'24': -1.28018015462, '48': -1.31463708126, '64': -1.32636871619}
  - seed: 101
    settings: {eta_x: 0.147, eta_y: 0.184, batch_size: 53}
    score: -1.2926596921
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'24': -0.957561024567, '48': -1.17944510076, '64': -1.29564454921}
  - seed: 102
    settings: {eta_x: 0.104, eta_y: 0.296, batch_size: 53}
    score: -1.32288629077
    widened: []
    at_edge: {}
    progress: {'24': -1.32953480764, '48': -1.32520760115, '64': -1.32584338092}
  - seed: 103
    settings: {eta_x: 0.111, eta_y: 0.359, batch_size: 53}
    score: -1.32776081227
    widened: []
    at_edge: {}
    progress: {'24': -1.31864693858, '48': -1.32122001306, '64': -1.31946613406}
  - seed: 104
    settings: {eta_x: 0.0857, eta_y: 0.311, batch_size: 53}
    score: -1.31371469144
    widened: []
    at_edge: {}
    progress: {'24': -1.29528262911, '48': -1.31073586003, '64': -1.29363882491}
  - seed: 105
    settings: {eta_x: 0.107, eta_y: 0.303, batch_size: 53}
    score: -1.32443323171
    widened: []
    at_edge: {}
    progress: {'24': -1.29481154695, '48': -1.32125422694, '64': -1.31365926903}
  - seed: 106
    settings: {eta_x: 0.102, eta_y: 0.34, batch_size: 53}
    score: -1.32517814472
    widened: []
    at_edge: {}
    progress: {'24': -1.31482686092, '48': -1.30624109743, '64': -1.31561852777}
  - seed: 107
    settings: {eta_x: 0.0858, eta_y: 0.507, batch_size: 53}
    score: -1.31757984246
    widened: []
    at_edge: {}
    progress: {'24': -1.22839849413, '48': -1.32381429034, '64': -1.33037265003}
  - seed: 108
    settings: {eta_x: 0.0778, eta_y: 0.395, batch_size: 53}
    score: -1.31140449981
    widened: []
    at_edge: {}
    progress: {'24': -1.25153961206, '48': -1.30902818457, '64': -1.31724657613}
  - seed: 109
    settings: {eta_x: 0.125, eta_y: 0.309, batch_size: 53}
    score: -1.32029360976
    widened: []
    at_edge: {}
    progress: {'24': -1.24042008917, '48': -1.30484115727, '64': -1.32386040912}
- variant: vragda batch_size=53 inner_steps=14
  algo: vragda
  given: {batch_size: 53, inner_steps: 14}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {iterations: 200}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.123, eta_y: 0.323, batch_size: 53, inner_steps: 14}
  score: -1.32649683742
  at_edge: {}
  fingerprint:
    moves: [0.09693463, 10.76051, -0.2091417, 9.741212]
  tunings:
  - seed: 100
    settings: {eta_x: 0.118, eta_y: 0.292, batch_size: 53, inner_steps: 14}
    score: -1.31937019559
    widened: []
    at_edge: {}
    progress: {'24': -1.28019933897, '48': -1.31848052414, '64': -1.33023646525}
  - seed: 101
    settings: {eta_x: 0.0923, eta_y: 0.337, batch_size: 53, inner_steps: 14}
    score: -1.30042746647
    widened: []
    at_edge: {}
    progress: {'24': -1.27244051007, '48': -1.19958779957, '64': -1.30362008263}
  - seed: 102
    settings: {eta_x: 0.104, eta_y: 0.296, batch_size: 53, inner_steps: 14}
    score: -1.31445852033
    widened: []
    at_edge: {}
    progress: {'24': -1.32368532552, '48': -1.30866569272, '64': -1.32238459582}
  - seed: 103
    settings: {eta_x: 0.104, eta_y: 0.362, batch_size: 53, inner_steps: 14}
    score: -1.32354160244
    widened: []
    at_edge: {}
    progress: {'24': -1.31357267849, '48': -1.3259167975, '64': -1.32090834331}
  - seed: 104
    settings: {eta_x: 0.113, eta_y: 0.309, batch_size: 53, inner_steps: 14}
    score: -1.3239249577
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'24': -1.29464460382, '48': -1.30911946138, '64': -1.33832896748}
  - seed: 105
    settings: {eta_x: 0.0932, eta_y: 0.284, batch_size: 53, inner_steps: 14}
    score: -1.29644448213
    widened: []
    at_edge: {}
    progress: {'24': -1.27971176751, '48': -1.28608968897, '64': -1.30398044429}
  - seed: 106
    settings: {eta_x: 0.102, eta_y: 0.34, batch_size: 53, inner_steps: 14}
    score: -1.32099681647
    widened: []
    at_edge: {}
    progress: {'24': -1.32552313443, '48': -1.32730301319, '64': -1.32129431384}
  - seed: 107
    settings: {eta_x: 0.123, eta_y: 0.323, batch_size: 53, inner_steps: 14}
    score: -1.32649683742
    widened: []
    at_edge: {}
    progress: {'24': -1.23637795322, '48': -1.32348496516, '64': -1.32480220797}
  - seed: 108
    settings: {eta_x: 0.111, eta_y: 0.208, batch_size: 53, inner_steps: 14}
    score: -1.29986242637
    widened: []
    at_edge: {}
    progress: {'24': -1.22344079416, '48': -1.30164309374, '64': -1.30568469111}
  - seed: 109
    settings: {eta_x: 0.116, eta_y: 0.396, batch_size: 53, inner_steps: 14}
    score: -1.3234691707
    widened: []
    at_edge: {}
    progress: {'24': -1.32225761954, '48': -1.30702129005, '64': -1.31877249935}
- variant: pvr batch_size=53 p=0.15
  algo: pvr
  given: {batch_size: 53, p: 0.15}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {iterations: 200}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 17.7, eta_y: 0.0276, r: 0.0144, rho: 0.031, batch_size: 53, p: 0.15}
  score: -1.35207281232
  at_edge: {}
  fingerprint:
    moves: [3.167873, 200.0, -0.2410294, 23.92832]
  tunings:
  - seed: 100
    settings: {eta_x: 0.151, eta_y: 0.258, r: 0.415, rho: 0.07, batch_size: 53, p: 0.15}
    score: -1.29543529558
    widened: []
    at_edge: {}
    progress: {'24': -1.25999653833, '64': -1.29527920973, '104': -1.30541978295}
  - seed: 101
    settings: {eta_x: 17.7, eta_y: 0.0276, r: 0.0144, rho: 0.031, batch_size: 53, p: 0.15}
    score: -1.35207281232
    widened: [eta_x]
    at_edge: {}
    progress: {'24': -1.09045765047, '64': -1.35147658272, '104': -1.35021102984}
  - seed: 102
    settings: {eta_x: 0.104, eta_y: 0.296, r: 0.0962, rho: 0.0548, batch_size: 53, p: 0.15}
    score: -1.24352051636
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'24': -1.28834641988, '64': -1.28277912105, '104': -1.00864040547}
  - seed: 103
    settings: {eta_x: 0.106, eta_y: 0.165, r: 0.0737, rho: 0.0697, batch_size: 53, p: 0.15}
    score: -1.26866908211
    widened: []
    at_edge: {}
    progress: {'24': -0.896738879915, '64': -1.24366234416, '104': -1.22588655842}
  - seed: 104
    settings: {eta_x: 0.0799, eta_y: 0.237, r: 0.149, rho: 0.0774, batch_size: 53, p: 0.15}
    score: -1.27675276833
    widened: []
    at_edge: {}
    progress: {'24': -1.22201521944, '64': -1.29661504592, '104': -1.28223038375}
  - seed: 105
    settings: {eta_x: 0.1, eta_y: 0.18, r: 0.00499, rho: 0.0738, batch_size: 53, p: 0.15}
    score: -1.28037173724
    widened: []
    at_edge: {}
    progress: {'24': -1.1993935535, '64': -1.2793050237, '104': -1.27948376819}
  - seed: 106
    settings: {eta_x: 0.086, eta_y: 0.251, r: 0.0504, rho: 0.0171, batch_size: 53, p: 0.15}
    score: -1.28292991024
    widened: []
    at_edge: {}
    progress: {'24': -1.23636499903, '64': -1.23924597786, '104': -1.26562316518}
  - seed: 107
    settings: {eta_x: 0.0824, eta_y: 0.203, r: 0.0698, rho: 0.0254, batch_size: 53, p: 0.15}
    score: -1.27832903047
    widened: []
    at_edge: {}
    progress: {'24': -1.19521360133, '64': -1.19740233323, '104': -1.24562756831}
  - seed: 108
    settings: {eta_x: 0.0963, eta_y: 0.229, r: 0.0373, rho: 0.103, batch_size: 53, p: 0.15}
    score: -1.2937680463
    widened: []
    at_edge: {}
    progress: {'24': -1.18890717975, '64': -1.23422128288, '104': -1.28213831492}
  - seed: 109
    settings: {eta_x: 0.145, eta_y: 0.182, r: 0.0586, rho: 0.0157, batch_size: 53, p: 0.15}
    score: -1.29044043896
    widened: []
    at_edge: {}
    progress: {'24': -1.24411984452, '64': -1.28626969968, '104': -1.29193972864}
- variant: zerosarah batch_size=53 lam=1/b
  algo: zerosarah
  given: {batch_size: 53, lam: 1/b}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {iterations: 200}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109]
    start_scale: 0.0
  settings: {eta_x: 0.0801, eta_y: 0.0979, r: 0.24, rho: 0.046, batch_size: 53, lam: 0.018867924528301886}
  score: -1.18127458038
  at_edge: {}
  fingerprint:
    moves: [0.004215405, 0.4110978, -0.01399981, 0.2761116]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0515, eta_y: 0.148, r: 0.101, rho: 0.046, batch_size: 53, lam: 0.018867924528301886}
    score: -1.00831152149
    widened: []
    at_edge: {}
    progress: {'24': -1.188132222, '64': -1.19774779807, '104': -1.18729573099}
  - seed: 101
    settings: {eta_x: 0.149, eta_y: 0.056, r: 0.249, rho: 0.0252, batch_size: 53, lam: 0.018867924528301886}
    score: -1.17728820297
    widened: []
    at_edge: {}
    progress: {'24': -1.12685536108, '64': -1.15770430059, '104': -1.13682621019}
  - seed: 102
    settings: {eta_x: 0.0571, eta_y: 0.129, r: 0.243, rho: 0.0711, batch_size: 53, lam: 0.018867924528301886}
    score: -0.989406696388
    widened: []
    at_edge: {}
    progress: {'24': -1.15892403086, '64': -1.16187699735, '104': -1.00546418938}
  - seed: 103
    settings: {eta_x: 0.0612, eta_y: 0.124, r: 0.44, rho: 0.215, batch_size: 53, lam: 0.018867924528301886}
    score: -1.16614845447
    widened: []
    at_edge: {}
    progress: {'24': -0.630212233943, '64': -1.13573898463, '104': -1.1620260137}
  - seed: 104
    settings: {eta_x: 0.121, eta_y: 0.0298, r: 0.114, rho: 0.125, batch_size: 53, lam: 0.018867924528301886}
    score: -1.11712277797
    widened: []
    at_edge: {}
    progress: {'24': -1.08229174419, '64': -1.10492055562, '104': -1.03197720867}
  - seed: 105
    settings: {eta_x: 0.0583, eta_y: 0.0577, r: 0.09, rho: 0.0248, batch_size: 53, lam: 0.018867924528301886}
    score: -1.15976705128
    widened: []
    at_edge: {}
    progress: {'24': -1.13184233372, '64': -1.14655824346, '104': -1.15571289882}
  - seed: 106
    settings: {eta_x: 0.0608, eta_y: 0.122, r: 0.0893, rho: 0.0306, batch_size: 53, lam: 0.018867924528301886}
    score: -1.16713842004
    widened: []
    at_edge: {}
    progress: {'24': -0.912375427092, '64': -1.16262237937, '104': -1.16936607228}
  - seed: 107
    settings: {eta_x: 0.0595, eta_y: 0.111, r: 0.473, rho: 0.0931, batch_size: 53, lam: 0.018867924528301886}
    score: -0.996417749588
    widened: []
    at_edge: {}
    progress: {'24': -1.12446087037, '64': -0.901253762021, '104': -1.15529230251}
  - seed: 108
    settings: {eta_x: 0.0801, eta_y: 0.0979, r: 0.24, rho: 0.046, batch_size: 53, lam: 0.018867924528301886}
    score: -1.18127458038
    widened: []
    at_edge: {}
    progress: {'24': -1.18221296488, '64': -1.18144435206, '104': -1.20334931436}
  - seed: 109
    settings: {eta_x: 0.0581, eta_y: 0.0871, r: 0.102, rho: 0.818, batch_size: 53, lam: 0.018867924528301886}
    score: -1.17382326167
    widened: []
    at_edge: {}
    progress: {'24': -1.17705089694, '64': -1.18878392978, '104': -1.18265997142}
