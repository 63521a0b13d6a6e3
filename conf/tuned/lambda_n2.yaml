# Written by saddlekit-tune.
format: 2
entries:
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.0356, eta_y: 1.37e-08, batch_size: 67}
  score: 0.956592419386
  at_edge: {}
  fingerprint:
    moves: [-0.08304589, 1.78035, -0.0001886967, 0.01021588]
  tunings:
  - seed: 100
    settings: {eta_x: 0.461, eta_y: 2.98e-07, batch_size: 974}
    score: 0.965217635147
    widened: []
    at_edge: {}
    progress: {'72': 1.0377988357, '104': 1.03899663396, '120': 0.978561400552, '128': 0.917692467066}
  - seed: 101
    settings: {eta_x: 0.00908, eta_y: 5.07e-09, batch_size: 20}
    score: 0.958379435724
    widened: [eta_y]
    at_edge: {}
    progress: {'72': 0.989135073018, '104': 0.987850921842, '120': 0.987570131315, '128': 0.995754437141}
  - seed: 102
    settings: {eta_x: 0.0468, eta_y: 4.75e-08, batch_size: 143}
    score: 0.979773012498
    widened: []
    at_edge: {}
    progress: {'72': 0.94619861619, '104': 1.00240240365, '120': 0.962441816082, '128': 0.940270123153}
  - seed: 103
    settings: {eta_x: 0.457, eta_y: 1.34e-07, batch_size: 718}
    score: 0.959587032084
    widened: []
    at_edge: {}
    progress: {'72': 0.985454080778, '104': 1.00735839797, '120': 1.04360327417, '128': 1.00748597884}
  - seed: 104
    settings: {eta_x: 0.0221, eta_y: 1.37e-08, batch_size: 38}
    score: 0.998970194372
    widened: [eta_y]
    at_edge: {}
    progress: {'72': 1.17598287443, '104': 1.09518077065, '120': 0.974199429107, '128': 1.01382992007}
  - seed: 105
    settings: {eta_x: 0.0412, eta_y: 3.58e-08, batch_size: 143}
    score: 0.990838253893
    widened: []
    at_edge: {}
    progress: {'72': 0.956792730903, '104': 0.96291739322, '120': 0.962784758872, '128': 0.962956340503}
  - seed: 106
    settings: {eta_x: 0.182, eta_y: 1.62e-07, batch_size: 574}
    score: 0.977497880116
    widened: []
    at_edge: {}
    progress: {'72': 0.987570797194, '104': 0.990286286433, '120': 0.966892537447, '128': 0.955832139871}
  - seed: 107
    settings: {eta_x: 0.268, eta_y: 1.2e-07, batch_size: 546}
    score: 0.971724860595
    widened: []
    at_edge: {}
    progress: {'72': 0.989674940184, '104': 0.968612553702, '120': 0.985264829794, '128': 0.934244921221}
  - seed: 108
    settings: {eta_x: 0.0187, eta_y: 7.06e-09, batch_size: 31}
    score: 0.970761526819
    widened: [eta_y]
    at_edge: {}
    progress: {'72': 0.980302562418, '104': 1.00547359953, '120': 0.973236181302, '128': 0.940579621298}
  - seed: 109
    settings: {eta_x: 0.058, eta_y: 2.09e-08, batch_size: 117}
    score: 0.96517305998
    widened: [eta_y]
    at_edge: {}
    progress: {'72': 1.04260500277, '104': 1.00589659395, '120': 0.952651197713, '128': 0.98607518408}
  - seed: 110
    settings: {eta_x: 0.0553, eta_y: 4.2e-08, batch_size: 143}
    score: 0.970875946044
    widened: []
    at_edge: {}
    progress: {'72': 0.948666157948, '104': 0.95143133357, '120': 0.985426994742, '128': 0.967633945988}
  - seed: 111
    settings: {eta_x: 0.0356, eta_y: 1.37e-08, batch_size: 67}
    score: 0.956592419386
    widened: [eta_y]
    at_edge: {}
    progress: {'72': 1.00815098625, '104': 0.93932891068, '120': 1.00616086522, '128': 0.952122328245}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.052, eta_y: 1.18e-08, batch_size: 23}
  score: 1.1089174731
  at_edge: {}
  fingerprint:
    moves: [-0.1449858, 2.309485, 3.504245e-05, 0.008758056]
  tunings:
  - seed: 100
    settings: {eta_x: 0.208, eta_y: 2.11e-07, batch_size: 289}
    score: 1.17782194383
    widened: []
    at_edge: {}
    progress: {'72': 1.22671668253, '104': 1.1472688412, '120': 1.2579262946, '128': 1.18731452294}
  - seed: 101
    settings: {eta_x: 0.052, eta_y: 1.18e-08, batch_size: 23}
    score: 1.1089174731
    widened: []
    at_edge: {}
    progress: {'72': 1.26803433145, '104': 1.22837513871, '120': 1.17364985565, '128': 1.18637769008}
  - seed: 102
    settings: {eta_x: 0.0145, eta_y: 1.85e-08, batch_size: 18}
    score: 1.20833588801
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': 1.27261524518, '104': 1.14833868399, '120': 1.18148520433, '128': 1.18431397671}
- variant: stocgda batch_size=361
  algo: stocgda
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.292, eta_y: 8.22e-08, batch_size: 361}
  score: 0.982226811827
  at_edge: {}
  fingerprint:
    moves: [-0.2501131, 5.981094, 5.36095e-05, 0.04147792]
  tunings:
  - seed: 100
    settings: {eta_x: 0.138, eta_y: 9.05e-08, batch_size: 361}
    score: 0.98698615981
    widened: []
    at_edge: {}
    progress: {'24': 1.00968702004, '48': 0.960292344827, '64': 1.00034668721}
  - seed: 101
    settings: {eta_x: 0.292, eta_y: 8.22e-08, batch_size: 361}
    score: 0.982226811827
    widened: []
    at_edge: {}
    progress: {'24': 1.02860279616, '48': 1.02027294269, '64': 1.00901638268}
  - seed: 102
    settings: {eta_x: 0.255, eta_y: 5.74e-08, batch_size: 361}
    score: 0.988586611099
    widened: []
    at_edge: {}
    progress: {'24': 1.10129864127, '48': 1.13428887494, '64': 1.0768760128}
- variant: stocgda batch_size=361
  algo: stocgda
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.418, eta_y: 2.23e-07, batch_size: 361}
  score: 1.1552817738
  at_edge: {}
  fingerprint:
    moves: [-0.314327, 7.246442, 9.792022e-05, 0.1080952]
  tunings:
  - seed: 100
    settings: {eta_x: 0.372, eta_y: 3.41e-07, batch_size: 361}
    score: 1.1745835739
    widened: []
    at_edge: {}
    progress: {'24': 1.280626723, '48': 1.15116523263, '64': 1.14163634466}
  - seed: 101
    settings: {eta_x: 0.418, eta_y: 2.23e-07, batch_size: 361}
    score: 1.1552817738
    widened: []
    at_edge: {}
    progress: {'24': 1.42542496587, '48': 1.15462159814, '64': 1.35473528757}
  - seed: 102
    settings: {eta_x: 0.264, eta_y: 3.02e-07, batch_size: 361}
    score: 1.17883334165
    widened: []
    at_edge: {}
    progress: {'24': 1.23732567214, '48': 1.20806061663, '64': 1.18246903851}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.16, eta_y: 1.11e-07, batch_size: 19, inner_steps: 801}
  score: 0.699670591868
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.1951765, 4.384097, 0.0009929963, 0.01735623]
  tunings:
  - seed: 100
    settings: {eta_x: 0.187, eta_y: 1.61e-07, batch_size: 25, inner_steps: 722}
    score: 0.70035866104
    widened: []
    at_edge: {}
    progress: {'72': 0.701183692765, '104': 0.701051052064, '128': 0.70028084946, '152': 0.699713260502}
  - seed: 101
    settings: {eta_x: 0.102, eta_y: 1.56e-07, batch_size: 19, inner_steps: 915}
    score: 0.700003888845
    widened: []
    at_edge: {}
    progress: {'72': 0.704336761319, '104': 0.708028285376, '128': 0.700648302164, '152': 0.699651662452}
  - seed: 102
    settings: {eta_x: 0.625, eta_y: 1.02e-06, batch_size: 143, inner_steps: 125}
    score: 0.702537919147
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': 0.700107555185, '104': 0.701591006416, '128': 0.701593716573, '152': 0.701291275855}
  - seed: 103
    settings: {eta_x: 0.363, eta_y: 5.31e-07, batch_size: 59, inner_steps: 181}
    score: 0.701270097479
    widened: []
    at_edge: {}
    progress: {'72': 0.706098262581, '104': 0.709907306728, '128': 0.700953425242, '152': 0.701371621402}
  - seed: 104
    settings: {eta_x: 0.16, eta_y: 1.11e-07, batch_size: 19, inner_steps: 801}
    score: 0.699670591868
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': 0.699310209955, '104': 0.700392149727, '128': 0.700625499531, '152': 0.69942923674}
  - seed: 105
    settings: {eta_x: 0.141, eta_y: 2.18e-07, batch_size: 24, inner_steps: 636}
    score: 0.701709749348
    widened: []
    at_edge: {}
    progress: {'72': 0.703950557298, '104': 0.701135099811, '128': 0.700195244996, '152': 0.701670195629}
  - seed: 106
    settings: {eta_x: 0.189, eta_y: 2.27e-07, batch_size: 29, inner_steps: 615}
    score: 0.700358121826
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': 0.699527941713, '104': 0.699391048787, '128': 0.70145152579, '152': 0.700255250798}
  - seed: 107
    settings: {eta_x: 0.265, eta_y: 1.46e-07, batch_size: 31, inner_steps: 692}
    score: 0.699917941675
    widened: []
    at_edge: {}
    progress: {'72': 0.701753280663, '104': 0.704213373815, '128': 0.703475116368, '152': 0.700895504123}
  - seed: 108
    settings: {eta_x: 0.149, eta_y: 2.96e-07, batch_size: 30, inner_steps: 560}
    score: 0.700311283331
    widened: []
    at_edge: {}
    progress: {'72': 0.700371774896, '104': 0.703618228973, '128': 0.700490865245, '152': 0.700830563264}
  - seed: 109
    settings: {eta_x: 0.227, eta_y: 3.3e-07, batch_size: 51, inner_steps: 557}
    score: 0.70216003577
    widened: []
    at_edge: {}
    progress: {'72': 0.708257571644, '104': 0.703016316042, '128': 0.701518499782, '152': 0.701030194472}
  - seed: 110
    settings: {eta_x: 0.257, eta_y: 9.55e-08, batch_size: 25, inner_steps: 622}
    score: 0.701074419339
    widened: []
    at_edge: {}
    progress: {'72': 0.701803728636, '104': 0.699345077548, '128': 0.700829002678, '152': 0.700559178801}
  - seed: 111
    settings: {eta_x: 0.307, eta_y: 6.7e-07, batch_size: 70, inner_steps: 238}
    score: 0.701103608137
    widened: []
    at_edge: {}
    progress: {'72': 0.702070174134, '104': 0.699769249969, '128': 0.701535799453, '152': 0.698304767105}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.148, eta_y: 1.21e-07, batch_size: 23, inner_steps: 772}
  score: 0.808461289037
  at_edge: {}
  fingerprint:
    moves: [-0.1970162, 4.143447, 0.0003899797, 0.02143285]
  tunings:
  - seed: 100
    settings: {eta_x: 0.148, eta_y: 1.21e-07, batch_size: 23, inner_steps: 772}
    score: 0.808461289037
    widened: []
    at_edge: {}
    progress: {'72': 0.890633496697, '104': 0.830718283311, '128': 0.884534596538, '152': 0.855409822901}
  - seed: 101
    settings: {eta_x: 0.227, eta_y: 2.29e-07, batch_size: 29, inner_steps: 615}
    score: 0.815301879301
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': 0.822101829822, '104': 0.935941075905, '128': 0.908519387873, '152': 0.869495539015}
  - seed: 102
    settings: {eta_x: 0.136, eta_y: 1.18e-07, batch_size: 18, inner_steps: 649}
    score: 0.81839029407
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': 0.81393963613, '104': 0.848807375642, '128': 0.814845850314, '152': 0.79840784858}
- variant: vragda batch_size=361
  algo: vragda
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.856, eta_y: 1.33e-06, batch_size: 361, inner_steps: 86}
  score: 0.708242542946
  at_edge: {}
  fingerprint:
    moves: [-0.4047937, 9.88784, -0.001710878, 0.2854946]
  tunings:
  - seed: 100
    settings: {eta_x: 0.891, eta_y: 1.35e-06, batch_size: 361, inner_steps: 65}
    score: 0.709994715809
    widened: []
    at_edge: {}
    progress: {'24': 0.715308088197, '56': 0.712135781894, '80': 0.708319003105}
  - seed: 101
    settings: {eta_x: 0.856, eta_y: 1.33e-06, batch_size: 361, inner_steps: 86}
    score: 0.708242542946
    widened: []
    at_edge: {}
    progress: {'24': 0.73567306805, '56': 0.722199681019, '80': 0.709581241056}
  - seed: 102
    settings: {eta_x: 0.819, eta_y: 2.3e-06, batch_size: 361, inner_steps: 75}
    score: 0.708365765894
    widened: []
    at_edge: {}
    progress: {'24': 0.717647657853, '56': 0.705918469449, '80': 0.709059152699}
- variant: vragda batch_size=361
  algo: vragda
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.645, eta_y: 5.68e-06, batch_size: 361, inner_steps: 49}
  score: 0.940829379042
  at_edge: {}
  fingerprint:
    moves: [-0.3187793, 8.207788, -0.002530974, 0.3552324]
  tunings:
  - seed: 100
    settings: {eta_x: 0.545, eta_y: 5.82e-06, batch_size: 361, inner_steps: 43}
    score: 0.945776897408
    widened: []
    at_edge: {}
    progress: {'24': 1.02143968224, '56': 0.940975835273, '80': 1.00285239699}
  - seed: 101
    settings: {eta_x: 0.645, eta_y: 4.44e-06, batch_size: 361, inner_steps: 49}
    score: 0.956099163448
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'24': 0.89460298154, '56': 0.956061171903, '80': 0.900316303132}
  - seed: 102
    settings: {eta_x: 0.645, eta_y: 5.68e-06, batch_size: 361, inner_steps: 49}
    score: 0.940829379042
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'24': 0.894029093623, '56': 0.994732485586, '80': 0.953249571911}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.0872, eta_y: 3.23e-08, r: 0.0195, rho: 0.0458, batch_size: 21, p: 0.00112}
  score: 0.716860395867
  at_edge: {}
  fingerprint:
    moves: [-0.06303018, 3.154483, -0.0001540771, 0.005354633]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0872, eta_y: 3.23e-08, r: 0.0195, rho: 0.0458, batch_size: 21, p: 0.00112}
    score: 0.716860395867
    widened: []
    at_edge: {}
    progress: {'72': 0.76608555108, '120': 0.720408169187, '144': 0.727332420019, '160': 0.72389483699}
  - seed: 101
    settings: {eta_x: 0.625, eta_y: 3.61e-07, r: 0.016, rho: 0.0548, batch_size: 143, p: 0.0139}
    score: 0.727681975286
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': 0.718047204111, '120': 0.87504895707, '144': 1.03082210471, '160': 0.934089637765}
  - seed: 102
    settings: {eta_x: 0.0455, eta_y: 4.55e-07, r: 0.0632, rho: 0.0529, batch_size: 29, p: 0.00238}
    score: 0.890882943081
    widened: []
    at_edge: {}
    progress: {'72': 64.5577947581, '120': 0.775447594905, '144': 0.762259555762, '160': 0.825090846703}
  - seed: 103
    settings: {eta_x: 0.102, eta_y: 8.39e-08, r: 0.098, rho: 0.0548, batch_size: 29, p: 0.00282}
    score: 0.74387173141
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': 0.715077913239, '120': 1.0587711686, '144': 148.147234925, '160': 20.7187899834}
  - seed: 104
    settings: {eta_x: 0.228, eta_y: 8.19e-08, r: 0.0525, rho: 0.0537, batch_size: 24, p: 0.00554}
    score: 0.750096588241
    widened: []
    at_edge: {}
    progress: {'72': 1.49470766143, '120': 0.73460716082, '144': 0.914241493953, '160': 0.785125812921}
  - seed: 105
    settings: {eta_x: 0.251, eta_y: 3.86e-07, r: 0.0032, rho: 0.0401, batch_size: 65, p: 0.00807}
    score: 0.728755687762
    widened: []
    at_edge: {}
    progress: {'72': 0.82399830125, '120': 1.28273484475, '144': 1.23899016422, '160': 0.744583770461}
  - seed: 106
    settings: {eta_x: 0.123, eta_y: 5.79e-08, r: 0.0813, rho: 0.0548, batch_size: 29, p: 0.00282}
    score: 0.740692022617
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': 0.724120915542, '120': 0.727447200487, '144': 0.750255644526, '160': 0.74488439626}
  - seed: 107
    settings: {eta_x: 0.14, eta_y: 9.23e-08, r: 0.091, rho: 0.0475, batch_size: 34, p: 0.00354}
    score: 0.749436609276
    widened: []
    at_edge: {}
    progress: {'72': 0.79170706513, '120': 0.719770703592, '144': 0.710603950924, '160': 6.04129690145}
  - seed: 108
    settings: {eta_x: 0.141, eta_y: 1.16e-07, r: 0.025, rho: 0.0352, batch_size: 42, p: 0.0047}
    score: 0.748895267434
    widened: []
    at_edge: {}
    progress: {'72': 0.739918160516, '120': 0.731107367183, '144': 0.713509160737, '160': 10.5773433611}
  - seed: 109
    settings: {eta_x: 0.0996, eta_y: 9.6e-08, r: 0.181, rho: 0.0473, batch_size: 24, p: 0.00177}
    score: 0.732606594405
    widened: []
    at_edge: {}
    progress: {'72': 0.817237740796, '120': 0.71752353699, '144': 0.818486362502, '160': 0.732680962454}
  - seed: 110
    settings: {eta_x: 0.397, eta_y: 1.02e-06, r: 0.0148, rho: 0.107, batch_size: 152, p: 0.0233}
    score: 0.77230268068
    widened: []
    at_edge: {}
    progress: {'72': 0.716426380254, '120': 0.820688045805, '144': 0.794699889881, '160': 0.810725847704}
  - seed: 111
    settings: {eta_x: 0.0919, eta_y: 2.31e-07, r: 0.023, rho: 0.0929, batch_size: 54, p: 0.00276}
    score: 0.761186470695
    widened: []
    at_edge: {}
    progress: {'72': 0.859228894635, '120': 0.772546207932, '144': 0.793000396888, '160': 1.28629386233}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.389, eta_y: 1.07e-06, r: 0.0257, rho: 0.0548, batch_size: 143, p: 0.0139}
  score: 1.12826939852
  at_edge: {}
  fingerprint:
    moves: [-0.222818, 6.787627, -0.006353916, 0.1464181]
  tunings:
  - seed: 100
    settings: {eta_x: 0.389, eta_y: 1.07e-06, r: 0.0257, rho: 0.0548, batch_size: 143, p: 0.0139}
    score: 1.12826939852
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': 1.24518076665, '120': 1.25735966371, '144': 1.4029215651, '160': 2.6525126692}
  - seed: 101
    settings: {eta_x: 0.237, eta_y: 1.26e-06, r: 0.0422, rho: 0.0548, batch_size: 143, p: 0.0139}
    score: 1.2381427141
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': 1.41608153475, '120': 2.4589043099, '144': 1.7079723497, '160': 1.45084530459}
  - seed: 102
    settings: {eta_x: 0.0667, eta_y: 8.93e-07, r: 0.132, rho: 0.0807, batch_size: 80, p: 0.00878}
    score: 1.4083017606
    widened: []
    at_edge: {}
    progress: {'72': 1.45319636555, '120': 1.47515738971, '144': 1.36910271801, '160': 1.31188420301}
- variant: pvr batch_size=361
  algo: pvr
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.443, eta_y: 2.0e-06, r: 0.00351, rho: 0.274, batch_size: 361, p: 0.0301}
  score: 0.783039622589
  at_edge: {}
  fingerprint:
    moves: [-0.2148025, 7.139068, -0.004773217, 0.3975619]
  tunings:
  - seed: 100
    settings: {eta_x: 0.443, eta_y: 2.0e-06, r: 0.00351, rho: 0.274, batch_size: 361, p: 0.0301}
    score: 0.783039622589
    widened: []
    at_edge: {}
    progress: {'24': 0.75388037814, '72': 0.782456581904, '120': 0.723644539582}
  - seed: 101
    settings: {eta_x: 0.801, eta_y: 8.06e-07, r: 0.0125, rho: 0.0548, batch_size: 361, p: 0.0351}
    score: 0.853374795551
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'24': 0.834684931636, '72': 0.889343430409, '120': 2.0904496102}
  - seed: 102
    settings: {eta_x: 0.8, eta_y: 7.34e-07, r: 0.0125, rho: 0.0548, batch_size: 361, p: 0.0351}
    score: 0.862490279764
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'24': 0.808398587915, '72': 0.834548646756, '120': 0.788309415399}
- variant: pvr batch_size=361
  algo: pvr
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.273, eta_y: 1.35e-06, r: 0.0141, rho: 0.0722, batch_size: 361, p: 0.00965}
  score: 1.28189224621
  at_edge: {}
  fingerprint:
    moves: [-0.2163875, 5.500001, 0.0001822861, 0.2406516]
  tunings:
  - seed: 100
    settings: {eta_x: 0.314, eta_y: 2.06e-06, r: 0.0209, rho: 0.00665, batch_size: 361, p: 0.0168}
    score: 1.30361438824
    widened: []
    at_edge: {}
    progress: {'24': 1.24893930468, '72': 1.26964352998, '120': 0.986400806605}
  - seed: 101
    settings: {eta_x: 0.0543, eta_y: 2.02e-05, r: 0.132, rho: 0.0872, batch_size: 361, p: 0.0268}
    score: 1.45319873236
    widened: []
    at_edge: {}
    progress: {'24': 1.5989674599, '72': 1.58091891025, '120': 1.69443345397}
  - seed: 102
    settings: {eta_x: 0.273, eta_y: 1.35e-06, r: 0.0141, rho: 0.0722, batch_size: 361, p: 0.00965}
    score: 1.28189224621
    widened: []
    at_edge: {}
    progress: {'24': 1.58231689977, '72': 1.23407483738, '120': 1.20982619979}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.554, eta_y: 4.48e-07, r: 0.00464, rho: 0.0849, batch_size: 108, lam: 0.009259259259259259}
  score: 0.697435274562
  at_edge: {}
  fingerprint:
    moves: [-0.007954287, 0.8604712, 0.0003470112, 0.0216713]
  tunings:
  - seed: 100
    settings: {eta_x: 0.42, eta_y: 6.29e-07, r: 0.00646, rho: 0.0478, batch_size: 122, lam: 0.00819672131147541}
    score: 0.69807814076
    widened: []
    at_edge: {}
    progress: {'72': 0.698328252769, '120': 0.699079305462, '144': 0.698958040866, '160': 0.698543446282}
  - seed: 101
    settings: {eta_x: 0.19, eta_y: 6.92e-08, r: 0.0299, rho: 0.227, batch_size: 37, lam: 0.02702702702702703}
    score: 0.699691290094
    widened: []
    at_edge: {}
    progress: {'72': 0.701025593086, '120': 0.7000769279, '144': 0.69830845625, '160': 0.698393686316}
  - seed: 102
    settings: {eta_x: 0.554, eta_y: 4.48e-07, r: 0.00464, rho: 0.0849, batch_size: 108, lam: 0.009259259259259259}
    score: 0.697435274562
    widened: []
    at_edge: {}
    progress: {'72': 0.698830337962, '120': 0.699575995815, '144': 0.697757719402, '160': 0.698965385157}
  - seed: 103
    settings: {eta_x: 0.557, eta_y: 5.49e-07, r: 0.0034, rho: 0.0769, batch_size: 118, lam: 0.00847457627118644}
    score: 0.698156722308
    widened: []
    at_edge: {}
    progress: {'72': 0.70207874648, '120': 0.697763825266, '144': 0.697652326849, '160': 0.697825243909}
  - seed: 104
    settings: {eta_x: 0.556, eta_y: 5.46e-07, r: 0.0051, rho: 0.0571, batch_size: 118, lam: 0.00847457627118644}
    score: 0.698190223021
    widened: []
    at_edge: {}
    progress: {'72': 0.697418244845, '120': 0.696963809253, '144': 0.69723991279, '160': 0.696978686179}
  - seed: 105
    settings: {eta_x: 0.388, eta_y: 1.51e-07, r: 0.0167, rho: 0.11, batch_size: 67, lam: 0.014925373134328358}
    score: 0.698828085447
    widened: []
    at_edge: {}
    progress: {'72': 0.699401876016, '120': 0.698872972366, '144': 0.698658239031, '160': 0.699183063507}
  - seed: 106
    settings: {eta_x: 0.341, eta_y: 1.57e-07, r: 0.0215, rho: 0.0241, batch_size: 57, lam: 0.017543859649122806}
    score: 0.699101883951
    widened: []
    at_edge: {}
    progress: {'72': 0.698760275024, '120': 0.700425763994, '144': 0.70089028971, '160': 0.698199346671}
  - seed: 107
    settings: {eta_x: 0.498, eta_y: 3.87e-07, r: 0.0118, rho: 0.0476, batch_size: 89, lam: 0.011235955056179775}
    score: 0.698226523503
    widened: []
    at_edge: {}
    progress: {'72': 0.706060644375, '120': 0.698679711102, '144': 0.698259234657, '160': 0.69876389877}
  - seed: 108
    settings: {eta_x: 0.421, eta_y: 3.44e-07, r: 0.0451, rho: 0.0655, batch_size: 81, lam: 0.012345679012345678}
    score: 0.698676970249
    widened: []
    at_edge: {}
    progress: {'72': 0.699123785837, '120': 0.698029890308, '144': 0.699404676964, '160': 0.701293053504}
  - seed: 109
    settings: {eta_x: 0.595, eta_y: 2.79e-07, r: 0.02, rho: 0.109, batch_size: 100, lam: 0.01}
    score: 0.698438718995
    widened: []
    at_edge: {}
    progress: {'72': 0.701434257651, '120': 0.698866365872, '144': 0.698847453625, '160': 0.69836674311}
  - seed: 110
    settings: {eta_x: 0.574, eta_y: 6.05e-07, r: 0.00926, rho: 0.0816, batch_size: 140, lam: 0.007142857142857143}
    score: 0.697551164138
    widened: []
    at_edge: {}
    progress: {'72': 0.699441204595, '120': 0.701205555431, '144': 0.698145516911, '160': 0.697646654519}
  - seed: 111
    settings: {eta_x: 0.377, eta_y: 1.93e-07, r: 0.0256, rho: 0.0646, batch_size: 94, lam: 0.010638297872340425}
    score: 0.700188772224
    widened: []
    at_edge: {}
    progress: {'72': 0.701763687073, '120': 0.698463576246, '144': 0.6988200698, '160': 0.698516984001}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.33, eta_y: 6.45e-07, r: 0.0306, rho: 0.168, batch_size: 118, lam: 0.00847457627118644}
  score: 0.793872161387
  at_edge: {}
  fingerprint:
    moves: [-0.0321595, 0.6127576, 0.0002167843, 0.02991674]
  tunings:
  - seed: 100
    settings: {eta_x: 0.33, eta_y: 6.45e-07, r: 0.0306, rho: 0.168, batch_size: 118, lam: 0.00847457627118644}
    score: 0.793872161387
    widened: []
    at_edge: {}
    progress: {'72': 0.810499947935, '120': 0.787849631084, '144': 0.795619970504, '160': 0.804710681452}
  - seed: 101
    settings: {eta_x: 0.489, eta_y: 4.74e-07, r: 0.0155, rho: 0.0569, batch_size: 106, lam: 0.009433962264150943}
    score: 0.798973407272
    widened: []
    at_edge: {}
    progress: {'72': 0.826016294038, '120': 0.811629981732, '144': 0.823121094109, '160': 0.805136856604}
  - seed: 102
    settings: {eta_x: 0.331, eta_y: 3.43e-07, r: 0.00904, rho: 0.0446, batch_size: 81, lam: 0.012345679012345678}
    score: 0.814704799601
    widened: []
    at_edge: {}
    progress: {'72': 0.829708822803, '120': 0.828517048546, '144': 0.848414498459, '160': 0.841118112812}
- variant: zerosarah batch_size=361 lam=1/b
  algo: zerosarah
  given: {batch_size: 361, lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.414, eta_y: 4.0e-06, r: 0.00711, rho: 0.412, batch_size: 361, lam: 0.002770083102493075}
  score: 0.739951323972
  at_edge: {}
  fingerprint:
    moves: [-0.01131671, 0.1972814, 2.815175e-05, 0.05654939]
  tunings:
  - seed: 100
    settings: {eta_x: 0.323, eta_y: 5.95e-06, r: 0.031, rho: 0.0548, batch_size: 361, lam: 0.002770083102493075}
    score: 0.743483429185
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'24': 0.7464010959, '64': 0.750151973929, '104': 0.749444393375}
  - seed: 101
    settings: {eta_x: 0.645, eta_y: 4.44e-06, r: 0.0155, rho: 0.0548, batch_size: 361, lam: 0.002770083102493075}
    score: 0.745236616581
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'24': 0.747309605552, '64': 0.750112550076, '104': 0.751581569066}
  - seed: 102
    settings: {eta_x: 0.414, eta_y: 4.0e-06, r: 0.00711, rho: 0.412, batch_size: 361, lam: 0.002770083102493075}
    score: 0.739951323972
    widened: []
    at_edge: {}
    progress: {'24': 0.739784258665, '64': 0.729075061065, '104': 0.728517171916}
- variant: zerosarah batch_size=361 lam=1/b
  algo: zerosarah
  given: {batch_size: 361, lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.925, eta_y: 3.96e-06, r: 0.0142, rho: 0.0592, batch_size: 361, lam: 0.002770083102493075}
  score: 1.02411739054
  at_edge: {}
  fingerprint:
    moves: [-0.01567022, 0.2656414, 0.0001865643, 0.05323257]
  tunings:
  - seed: 100
    settings: {eta_x: 0.784, eta_y: 5.2e-06, r: 0.00328, rho: 0.0212, batch_size: 361, lam: 0.002770083102493075}
    score: 1.0252487293
    widened: []
    at_edge: {}
    progress: {'24': 1.02699955225, '64': 1.06419276276, '104': 0.997447727481}
  - seed: 101
    settings: {eta_x: 0.925, eta_y: 3.96e-06, r: 0.0142, rho: 0.0592, batch_size: 361, lam: 0.002770083102493075}
    score: 1.02411739054
    widened: []
    at_edge: {}
    progress: {'24': 1.03932336323, '64': 1.04979838097, '104': 1.02608471591}
  - seed: 102
    settings: {eta_x: 0.559, eta_y: 5.98e-06, r: 0.00313, rho: 0.0223, batch_size: 361, lam: 0.002770083102493075}
    score: 1.02523130765
    widened: []
    at_edge: {}
    progress: {'24': 0.992772181415, '64': 0.98341194034, '104': 0.984303209416}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.559, eta_y: 2.78e-07, r: 0.0187, rho: 0.182, batch_size: 86, lam: 0.0093}
  score: 0.698006848088
  at_edge: {}
  fingerprint:
    moves: [-0.01328402, 0.8677712, 1.250929e-06, 0.01267606]
  tunings:
  - seed: 100
    settings: {eta_x: 0.447, eta_y: 2.2e-07, r: 0.0187, rho: 0.111, batch_size: 82, lam: 0.0477}
    score: 0.699312138469
    widened: []
    at_edge: {}
    progress: {'72': 0.700775699301, '120': 0.701615243061, '144': 0.700442458339, '160': 0.699568734964}
  - seed: 101
    settings: {eta_x: 0.559, eta_y: 2.78e-07, r: 0.0187, rho: 0.182, batch_size: 86, lam: 0.0093}
    score: 0.698006848088
    widened: []
    at_edge: {}
    progress: {'72': 0.698802885709, '120': 0.69806659163, '144': 0.6979465334, '160': 0.697179324905}
  - seed: 102
    settings: {eta_x: 0.33, eta_y: 9.94e-07, r: 0.00788, rho: 0.0628, batch_size: 133, lam: 0.00771}
    score: 0.698461317121
    widened: []
    at_edge: {}
    progress: {'72': 0.701389227786, '120': 0.698238324427, '144': 0.700430457587, '160': 0.700112270627}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.229, eta_y: 1.0e-07, r: 0.0686, rho: 0.0512, batch_size: 25, lam: 0.00164}
  score: 0.79633498656
  at_edge: {}
  fingerprint:
    moves: [-0.007845221, 0.1022721, 2.702105e-05, 0.0009814909]
  tunings:
  - seed: 100
    settings: {eta_x: 0.451, eta_y: 5.62e-07, r: 0.00989, rho: 0.0931, batch_size: 165, lam: 0.0363}
    score: 0.842419340125
    widened: []
    at_edge: {}
    progress: {'72': 0.825056282482, '120': 0.841362434626, '144': 0.839732017833, '160': 0.826121695108}
  - seed: 101
    settings: {eta_x: 0.229, eta_y: 1.0e-07, r: 0.0686, rho: 0.0512, batch_size: 25, lam: 0.00164}
    score: 0.79633498656
    widened: []
    at_edge: {}
    progress: {'72': 0.83661069166, '120': 0.85863312424, '144': 0.792009537843, '160': 0.809109058629}
  - seed: 102
    settings: {eta_x: 0.187, eta_y: 1.86e-07, r: 0.00322, rho: 0.0982, batch_size: 70, lam: 0.0627}
    score: 0.847110767463
    widened: []
    at_edge: {}
    progress: {'72': 0.919834809593, '120': 0.853300464446, '144': 0.84323698715, '160': 0.83997501541}
- variant: zerosarah batch_size=361
  algo: zerosarah
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.791, eta_y: 2.29e-06, r: 0.00659, rho: 0.185, batch_size: 361, lam: 0.0212}
  score: 0.700416782965
  at_edge: {}
  fingerprint:
    moves: [-0.08882902, 1.898344, 0.000265761, 0.2019291]
  tunings:
  - seed: 100
    settings: {eta_x: 0.848, eta_y: 1.63e-06, r: 0.00413, rho: 0.237, batch_size: 361, lam: 0.0153}
    score: 0.701244782298
    widened: []
    at_edge: {}
    progress: {'24': 0.701141168427, '72': 0.699294693376, '120': 0.697954638589}
  - seed: 101
    settings: {eta_x: 0.791, eta_y: 2.29e-06, r: 0.00659, rho: 0.185, batch_size: 361, lam: 0.0212}
    score: 0.700416782965
    widened: []
    at_edge: {}
    progress: {'24': 0.70391808738, '72': 0.703534289439, '120': 0.69997029161}
  - seed: 102
    settings: {eta_x: 0.795, eta_y: 2.5e-06, r: 0.00303, rho: 0.0862, batch_size: 361, lam: 0.0186}
    score: 0.700435756906
    widened: []
    at_edge: {}
    progress: {'24': 0.702576113724, '72': 0.699643394439, '120': 0.698785904548}
- variant: zerosarah batch_size=361
  algo: zerosarah
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.775, eta_y: 2.0e-06, r: 0.00196, rho: 0.212, batch_size: 361, lam: 0.0308}
  score: 0.818630841485
  at_edge: {}
  fingerprint:
    moves: [-0.1186909, 2.634208, 0.0002040466, 0.241494]
  tunings:
  - seed: 100
    settings: {eta_x: 0.775, eta_y: 2.0e-06, r: 0.00196, rho: 0.212, batch_size: 361, lam: 0.0308}
    score: 0.818630841485
    widened: []
    at_edge: {}
    progress: {'24': 0.848486444536, '72': 0.860231063933, '120': 0.820596661994}
  - seed: 101
    settings: {eta_x: 0.808, eta_y: 1.97e-06, r: 0.00466, rho: 0.0434, batch_size: 361, lam: 0.0348}
    score: 0.824922351736
    widened: []
    at_edge: {}
    progress: {'24': 0.917571416663, '72': 0.89198837157, '120': 0.889885798038}
  - seed: 102
    settings: {eta_x: 0.825, eta_y: 1.09e-06, r: 0.00598, rho: 0.0488, batch_size: 361, lam: 0.0453}
    score: 0.847001222754
    widened: []
    at_edge: {}
    progress: {'24': 0.863707281666, '72': 0.838252666089, '120': 0.839401989173}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {seconds: 0.1}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.409, eta_y: 1.63e-07, batch_size: 796}
  score: 0.92227811799
  at_edge: {}
  fingerprint:
    moves: [-0.3648649, 7.083531, 0.0002445424, 0.06402687]
  tunings:
  - seed: 100
    settings: {eta_x: 0.571, eta_y: 7.86e-07, batch_size: 2827}
    score: 0.923095151342
    widened: [batch_size]
    at_edge: {}
    progress: {'72': 1.09708851867, '104': 0.953726996385, '120': 0.922173565835, '128': 0.899190495245}
  - seed: 101
    settings: {eta_x: 0.409, eta_y: 1.63e-07, batch_size: 796}
    score: 0.92227811799
    widened: []
    at_edge: {}
    progress: {'72': 1.03535796894, '104': 0.985695839314, '120': 0.975633201063, '128': 0.968981869829}
  - seed: 102
    settings: {eta_x: 0.249, eta_y: 1.56e-07, batch_size: 741}
    score: 0.956020315552
    widened: []
    at_edge: {}
    progress: {'72': 1.01488969224, '104': 0.998115049737, '120': 0.986252174873, '128': 0.962525197607}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {seconds: 0.1}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.625, eta_y: 1.02e-06, batch_size: 143, inner_steps: 125}
  score: 0.712816630089
  at_edge: {}
  fingerprint:
    moves: [-0.4228009, 8.719851, -0.003581316, 0.1290769]
  tunings:
  - seed: 100
    settings: {eta_x: 0.82, eta_y: 3.13e-06, batch_size: 358, inner_steps: 23}
    score: 0.719556441929
    widened: []
    at_edge: {}
    progress: {'72': 0.705199057733, '104': 0.780740113323, '128': 0.711986726854, '152': 0.710549790969}
  - seed: 101
    settings: {eta_x: 0.695, eta_y: 9.86e-06, batch_size: 718, inner_steps: 25}
    score: 0.748804084335
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': 0.712257389169, '104': 0.751306023723, '128': 0.778227527153, '152': 0.77668982619}
  - seed: 102
    settings: {eta_x: 0.625, eta_y: 1.02e-06, batch_size: 143, inner_steps: 125}
    score: 0.712816630089
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'72': 0.704185200307, '104': 0.7156583407, '128': 0.712251965617, '152': 0.728672575514}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {seconds: 0.1}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.695, eta_y: 9.86e-06, r: 0.0144, rho: 0.0548, batch_size: 718, p: 0.0697}
  score: 0.708683035192
  at_edge: {}
  fingerprint:
    moves: [-0.3886932, 6.130462, -0.02240514, 1.538094]
  tunings:
  - seed: 100
    settings: {eta_x: 0.858, eta_y: 1.14e-05, r: 0.0102, rho: 0.039, batch_size: 773, p: 0.0775}
    score: 0.716330645649
    widened: []
    at_edge: {}
    progress: {'72': 0.711328490072, '120': 0.720769285447, '144': 0.718545733863, '160': 0.739382657761}
  - seed: 101
    settings: {eta_x: 0.695, eta_y: 9.86e-06, r: 0.0144, rho: 0.0548, batch_size: 718, p: 0.0697}
    score: 0.708683035192
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'72': 0.703238684614, '120': 0.731649900557, '144': 0.731270472019, '160': 0.741629020347}
  - seed: 102
    settings: {eta_x: 0.553, eta_y: 1.34e-06, r: 0.0113, rho: 0.0287, batch_size: 548, p: 0.0348}
    score: 0.729147687261
    widened: []
    at_edge: {}
    progress: {'72': 0.762529870284, '120': 0.745564838163, '144': 0.830448301757, '160': 0.90052865655}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {seconds: 0.1}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.706, eta_y: 5.83e-07, r: 0.0217, rho: 0.0634, batch_size: 178, lam: 0.0056179775280898875}
  score: 0.732975183297
  at_edge: {}
  fingerprint:
    moves: [-0.02803619, 0.5270405, 2.345503e-05, 0.01601837]
  tunings:
  - seed: 100
    settings: {eta_x: 0.488, eta_y: 4.13e-06, r: 0.00701, rho: 0.0192, batch_size: 332, lam: 0.0030120481927710845}
    score: 0.820594315748
    widened: []
    at_edge: {}
    progress: {'72': 0.829401801933, '120': 0.847284928261, '144': 0.829593069574, '160': 0.827601013014}
  - seed: 101
    settings: {eta_x: 0.706, eta_y: 5.83e-07, r: 0.0217, rho: 0.0634, batch_size: 178, lam: 0.0056179775280898875}
    score: 0.732975183297
    widened: []
    at_edge: {}
    progress: {'72': 0.782914824975, '120': 0.760201678515, '144': 0.755944444378, '160': 0.728072985178}
  - seed: 102
    settings: {eta_x: 0.468, eta_y: 1.15e-06, r: 0.00676, rho: 0.021, batch_size: 240, lam: 0.004166666666666667}
    score: 0.829381072235
    widened: []
    at_edge: {}
    progress: {'72': 0.760580574183, '120': 0.730681867149, '144': 0.731919376423, '160': 0.73166503681}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {seconds: 0.1}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.647, eta_y: 9.43e-06, r: 0.0144, rho: 0.0288, batch_size: 540, lam: 0.0227}
  score: 0.7018632486
  at_edge: {}
  fingerprint:
    moves: [-0.04815962, 1.479128, 0.001310823, 0.9165466]
  tunings:
  - seed: 100
    settings: {eta_x: 0.803, eta_y: 3.81e-06, r: 0.00141, rho: 0.0311, batch_size: 574, lam: 0.0224}
    score: 0.723309184017
    widened: []
    at_edge: {}
    progress: {'72': 0.722346593065, '120': 0.728784893431, '144': 0.705574971182, '160': 0.702496633746}
  - seed: 101
    settings: {eta_x: 0.647, eta_y: 9.43e-06, r: 0.0144, rho: 0.0288, batch_size: 540, lam: 0.0227}
    score: 0.7018632486
    widened: []
    at_edge: {}
    progress: {'72': 0.713789807262, '120': 0.711344802141, '144': 0.704145152529, '160': 0.711071115645}
  - seed: 102
    settings: {eta_x: 0.743, eta_y: 7.23e-06, r: 0.00181, rho: 0.0999, batch_size: 625, lam: 0.0274}
    score: 0.703823766426
    widened: []
    at_edge: {}
    progress: {'72': 0.722818941462, '120': 0.739270448632, '144': 0.750473599093, '160': 0.710987328756}
- variant: pvr p=0.0001
  algo: pvr
  given: {p: 0.0001}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.00614, eta_y: 1.56e-08, r: 1.3, rho: 0.124, batch_size: 20, p: 0.0001}
  score: 1.17831755113
  at_edge: {}
  fingerprint:
    moves: [-0.01515381, 0.395098, 1.215611e-05, 0.0006625709]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00736, eta_y: 5.18e-08, r: 2.74, rho: 0.0314, batch_size: 39, p: 0.0001}
    score: 1.79953929312
    widened: []
    at_edge: {}
    progress: {'72': 16.141962949, '120': 1.9471129318, '144': 1.45207078797, '160': 2.03162967116}
  - seed: 101
    settings: {eta_x: 0.0403, eta_y: 1.06e-08, r: 0.248, rho: 0.0548, batch_size: 29, p: 0.0001}
    score: 1.79853665917
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': 1.33587785695, '120': 2.60827775551, '144': 188.063912485, '160': 25.1508881157}
  - seed: 102
    settings: {eta_x: 0.00614, eta_y: 1.56e-08, r: 1.3, rho: 0.124, batch_size: 20, p: 0.0001}
    score: 1.17831755113
    widened: []
    at_edge: {}
    progress: {'72': 2.03683656682, '120': 1.25007361273, '144': 1.57937899654, '160': 1.51327849211}
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.754, eta_y: 1.63e-05, r: 0.00394, rho: 0.0606, batch_size: 717, p: 0.1}
  score: 0.815843463514
  at_edge: {}
  fingerprint:
    moves: [-0.793794, 5.939126, 0.01587891, 1.608927]
  tunings:
  - seed: 100
    settings: {eta_x: 0.81, eta_y: 1.45e-05, r: 0.00425, rho: 0.0185, batch_size: 965, p: 0.1}
    score: 0.834195631262
    widened: []
    at_edge: {}
    progress: {'72': 0.88698864883, '120': 0.888110801149, '144': 0.874271202438, '160': 0.892714896176}
  - seed: 101
    settings: {eta_x: 0.754, eta_y: 1.63e-05, r: 0.00394, rho: 0.0606, batch_size: 717, p: 0.1}
    score: 0.815843463514
    widened: []
    at_edge: {}
    progress: {'72': 0.884271379254, '120': 0.948592202878, '144': 0.881961132784, '160': 0.862166006074}
  - seed: 102
    settings: {eta_x: 0.53, eta_y: 3.94e-05, r: 0.0189, rho: 0.0548, batch_size: 718, p: 0.1}
    score: 0.910787381157
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': 0.934057529996, '120': 0.952902171901, '144': 0.916805534721, '160': 1.00199995672}
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.716, eta_y: 3.75e-05, r: 0.00648, rho: 0.0307, batch_size: 2373, p: 0.3}
  score: 1.0019840504
  at_edge: {}
  fingerprint:
    moves: [-0.1736238, 4.839781, -0.02140776, 1.636083]
  tunings:
  - seed: 100
    settings: {eta_x: 0.827, eta_y: 2.54e-05, r: 0.0127, rho: 0.0608, batch_size: 774, p: 0.3}
    score: 1.04956154805
    widened: []
    at_edge: {}
    progress: {'72': 1.07973913157, '120': 0.977497280194, '144': 1.08302351979, '160': 0.980064739108}
  - seed: 101
    settings: {eta_x: 0.864, eta_y: 6.94e-06, r: 0.0116, rho: 0.0548, batch_size: 143, p: 0.3}
    score: 1.16636897674
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': 1.13901159935, '120': 1.25941234023, '144': 1.293846032, '160': 1.15077569801}
  - seed: 102
    settings: {eta_x: 0.716, eta_y: 3.75e-05, r: 0.00648, rho: 0.0307, batch_size: 2373, p: 0.3}
    score: 1.0019840504
    widened: [batch_size]
    at_edge: {}
    progress: {'72': 1.11534625432, '120': 1.03240472471, '144': 1.00999197519, '160': 1.01643280661}
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.18, eta_y: 2.76e-05, r: 0.00143, rho: 0.0507, batch_size: 1048, p: 0.8}
  score: 1.16163537656
  at_edge: {}
  fingerprint:
    moves: [-0.160166, 5.029827, -3.517965e-05, 0.6964635]
  tunings:
  - seed: 100
    settings: {eta_x: 0.841, eta_y: 4.2e-05, r: 0.0172, rho: 0.0483, batch_size: 445, p: 0.8}
    score: 1.25310218695
    widened: []
    at_edge: {}
    progress: {'72': 1.65317018291, '120': 1.17020591913, '144': 1.49021534649, '160': 1.17931558846}
  - seed: 101
    settings: {eta_x: 1.18, eta_y: 2.76e-05, r: 0.00143, rho: 0.0507, batch_size: 1048, p: 0.8}
    score: 1.16163537656
    widened: []
    at_edge: {}
    progress: {'72': 1.35981843371, '120': 1.3777168294, '144': 1.24788565584, '160': 1.37740101781}
  - seed: 102
    settings: {eta_x: 0.537, eta_y: 0.000112, r: 0.00126, rho: 0.0564, batch_size: 709, p: 0.8}
    score: 1.28196056955
    widened: []
    at_edge: {}
    progress: {'72': 1.31277389918, '120': 1.29717172447, '144': 1.29958125771, '160': 1.21077026733}
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.22, eta_y: 3.64e-05, r: 0.0082, rho: 0.0548, batch_size: 29, p: 1.0}
  score: 1.23146613211
  at_edge: {}
  fingerprint:
    moves: [-0.1204019, 5.187761, -0.002414347, 0.8249005]
  tunings:
  - seed: 100
    settings: {eta_x: 1.22, eta_y: 3.64e-05, r: 0.0082, rho: 0.0548, batch_size: 29, p: 1.0}
    score: 1.23146613211
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': 1.18881134466, '120': 1.39062218815, '144': 1.74101634211, '160': 1.6502708565}
  - seed: 101
    settings: {eta_x: 1.33, eta_y: 2.72e-05, r: 0.00752, rho: 0.0548, batch_size: 143, p: 1.0}
    score: 1.24948876283
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'72': 1.27612327029, '120': 1.31101639168, '144': 1.38021785471, '160': 1.43701685}
  - seed: 102
    settings: {eta_x: 0.738, eta_y: 5.31e-05, r: 0.0105, rho: 0.029, batch_size: 420, p: 1.0}
    score: 1.2611973582
    widened: []
    at_edge: {}
    progress: {'72': 1.3759539138, '120': 1.28981151633, '144': 1.24497446592, '160': 1.27185472136}
- variant: vragda_4b
  algo: vragda_4b
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n^2, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 160
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.288, eta_y: 1.29e-07, batch_size: 23, inner_steps: 419}
  score: 0.703285758994
  at_edge: {}
  fingerprint:
    moves: [-0.2973376, 6.153228, 0.0006453155, 0.02170758]
  tunings:
  - seed: 100
    settings: {eta_x: 0.288, eta_y: 1.29e-07, batch_size: 23, inner_steps: 419}
    score: 0.703285758994
    widened: []
    at_edge: {}
    progress: {'72': 0.718894561783, '104': 0.704282199992, '128': 0.703953561656, '152': 0.702723382496}
  - seed: 101
    settings: {eta_x: 0.14, eta_y: 7.96e-08, batch_size: 18, inner_steps: 780}
    score: 0.706746589244
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': 0.720141767086, '104': 0.727977549142, '128': 0.706839741552, '152': 0.705409437134}
  - seed: 102
    settings: {eta_x: 0.221, eta_y: 7.23e-08, batch_size: 16, inner_steps: 642}
    score: 0.704927175264
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': 0.713365640836, '104': 0.70712899746, '128': 0.706323621973, '152': 0.703845092477}
  - seed: 103
    settings: {eta_x: 0.191, eta_y: 1.24e-07, batch_size: 20, inner_steps: 675}
    score: 0.70474678233
    widened: []
    at_edge: {}
    progress: {'72': 0.717850667781, '104': 0.737666758273, '128': 0.70638365725, '152': 0.705093909131}
  - seed: 104
    settings: {eta_x: 0.203, eta_y: 1.59e-07, batch_size: 28, inner_steps: 497}
    score: 0.706413543849
    widened: []
    at_edge: {}
    progress: {'72': 0.707014103831, '104': 0.70428741456, '128': 0.706874946024, '152': 0.705345597204}
  - seed: 105
    settings: {eta_x: 0.407, eta_y: 4.01e-07, batch_size: 59, inner_steps: 177}
    score: 0.707309615899
    widened: []
    at_edge: {}
    progress: {'72': 0.715082791687, '104': 0.718335905101, '128': 0.708054153072, '152': 0.711930869002}
  - seed: 106
    settings: {eta_x: 0.522, eta_y: 2.4e-07, batch_size: 35, inner_steps: 174}
    score: 0.705391019239
    widened: []
    at_edge: {}
    progress: {'72': 0.709101624691, '104': 0.709088496435, '128': 0.704625918016, '152': 0.704936503145}
  - seed: 107
    settings: {eta_x: 0.202, eta_y: 2.04e-07, batch_size: 25, inner_steps: 448}
    score: 0.703968282119
    widened: []
    at_edge: {}
    progress: {'72': 0.712288812287, '104': 0.707427375004, '128': 0.706270377295, '152': 0.705854547635}
  - seed: 108
    settings: {eta_x: 0.138, eta_y: 1.37e-07, batch_size: 23, inner_steps: 726}
    score: 0.706663657091
    widened: []
    at_edge: {}
    progress: {'72': 0.709488125141, '104': 0.707829331347, '128': 0.705773930646, '152': 0.706241703153}
  - seed: 109
    settings: {eta_x: 0.285, eta_y: 4.04e-07, batch_size: 57, inner_steps: 262}
    score: 0.709479741308
    widened: []
    at_edge: {}
    progress: {'72': 0.716972507323, '104': 0.711629816827, '128': 0.707573603817, '152': 0.707469109664}
  - seed: 110
    settings: {eta_x: 0.178, eta_y: 1.37e-07, batch_size: 20, inner_steps: 458}
    score: 0.705875873742
    widened: []
    at_edge: {}
    progress: {'72': 0.708862853285, '104': 0.706439757371, '128': 0.70229303129, '152': 0.709179034202}
  - seed: 111
    settings: {eta_x: 0.163, eta_y: 1.23e-07, batch_size: 19, inner_steps: 788}
    score: 0.704567945094
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'72': 0.709024321932, '104': 0.706102356077, '128': 0.704216487265, '152': 0.705025051327}
