# Written by saddlekit-tune.
format: 2
entries:
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 1.11, eta_y: 1.32e-07, r: 0.00585, rho: 0.0941, batch_size: 103, p: 0.00713}
  score: 0.437636704266
  at_edge: {}
  fingerprint:
    moves: [-0.562125, 16.68604, -0.002309931, 0.0663601]
  tunings:
  - seed: 100
    settings: {eta_x: 0.339, eta_y: 7.61e-08, r: 0.00868, rho: 0.207, batch_size: 44, p: 0.00269}
    score: 0.439120922941
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.444474956501, '77': 0.43827604893, '85': 0.43903175577, '93': 0.43648115999}
  - seed: 101
    settings: {eta_x: 0.625, eta_y: 2.74e-07, r: 0.016, rho: 0.0548, batch_size: 143, p: 0.0139}
    score: 0.443255841757
    widened: []
    at_edge: {}
    unmoved: [r, rho, p]
    progress: {'45': 0.440455527701, '77': 0.464757054606, '85': 0.453095082695, '93': 0.443241863493}
  - seed: 102
    settings: {eta_x: 0.199, eta_y: 4.88e-08, r: 0.0228, rho: 0.0328, batch_size: 22, p: 0.00116}
    score: 0.47773165596
    widened: []
    at_edge: {}
    progress: {'45': 0.437833898655, '77': 0.438063706065, '85': 0.437486228374, '93': 0.438227008324}
  - seed: 103
    settings: {eta_x: 0.318, eta_y: 1.61e-07, r: 0.0135, rho: 0.063, batch_size: 29, p: 0.00666}
    score: 0.441775063622
    widened: []
    at_edge: {}
    progress: {'45': 0.438821503609, '77': 0.438881879531, '85': 0.441776558997, '93': 107.774251559}
  - seed: 104
    settings: {eta_x: 0.24, eta_y: 6.41e-08, r: 0.0176, rho: 0.0955, batch_size: 22, p: 0.00232}
    score: 0.44008129509
    widened: []
    at_edge: {}
    progress: {'45': 0.436694139086, '77': 0.44830251266, '85': 0.438328649621, '93': 0.445599867624}
  - seed: 105
    settings: {eta_x: 0.153, eta_y: 4.09e-08, r: 0.052, rho: 0.028, batch_size: 22, p: 0.00199}
    score: 0.438919742582
    widened: []
    at_edge: {}
    progress: {'45': 0.441654811218, '77': 0.438790181515, '85': 0.439692583668, '93': 0.438917532905}
  - seed: 106
    settings: {eta_x: 0.292, eta_y: 4.91e-08, r: 0.0093, rho: 0.0829, batch_size: 27, p: 0.00187}
    score: 0.438022851677
    widened: []
    at_edge: {}
    progress: {'45': 0.439126288039, '77': 0.436344557498, '85': 0.436387074988, '93': 0.440462101688}
  - seed: 107
    settings: {eta_x: 1.05, eta_y: 2.51e-07, r: 0.018, rho: 0.0321, batch_size: 112, p: 0.0108}
    score: 0.440311675354
    widened: []
    at_edge: {}
    progress: {'45': 0.449407066697, '77': 0.444768591188, '85': 0.439534501455, '93': 0.441292596047}
  - seed: 108
    settings: {eta_x: 1.11, eta_y: 1.32e-07, r: 0.00585, rho: 0.0941, batch_size: 103, p: 0.00713}
    score: 0.437636704266
    widened: []
    at_edge: {}
    progress: {'45': 42.8465485318, '77': 0.438929566668, '85': 0.446040688181, '93': 0.439837489719}
  - seed: 109
    settings: {eta_x: 0.664, eta_y: 1.07e-07, r: 0.00296, rho: 0.0298, batch_size: 91, p: 0.00956}
    score: 0.440663474176
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.442997989059, '77': 0.443459478275, '85': 0.440213149191, '93': 0.437909524589}
  - seed: 110
    settings: {eta_x: 0.219, eta_y: 8.36e-08, r: 0.0529, rho: 0.108, batch_size: 37, p: 0.00215}
    score: 0.441337149357
    widened: []
    at_edge: {}
    progress: {'45': 0.442423898014, '77': 0.439793904901, '85': 0.438006327004, '93': 0.439629220506}
  - seed: 111
    settings: {eta_x: 0.135, eta_y: 2.29e-08, r: 0.0943, rho: 0.0594, batch_size: 38, p: 0.00128}
    score: 0.441821468597
    widened: []
    at_edge: {}
    progress: {'45': 0.442099910712, '77': 0.440628215372, '85': 0.454554337095, '93': 0.445433021474}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.823, eta_y: 5.79e-08, r: 0.0145, rho: 0.0504, batch_size: 68, lam: 0.0224}
  score: 0.436189182717
  at_edge: {}
  fingerprint:
    moves: [-0.1863442, 2.230629, 0.000311959, 0.006270809]
  tunings:
  - seed: 100
    settings: {eta_x: 0.516, eta_y: 1.81e-08, r: 0.0194, rho: 0.0548, batch_size: 29, lam: 0.0316}
    score: 0.436213393103
    widened: []
    at_edge: {}
    unmoved: [r, rho, lam]
    progress: {'45': 0.436190622624, '77': 0.436214158508, '85': 0.43627432893, '93': 0.436188429463}
  - seed: 101
    settings: {eta_x: 0.823, eta_y: 5.79e-08, r: 0.0145, rho: 0.0504, batch_size: 68, lam: 0.0224}
    score: 0.436189182717
    widened: []
    at_edge: {}
    progress: {'45': 0.4362876388, '77': 0.43619712043, '85': 0.436246415387, '93': 0.436176438524}
  - seed: 102
    settings: {eta_x: 0.751, eta_y: 3.13e-07, r: 0.0331, rho: 0.0441, batch_size: 86, lam: 0.0103}
    score: 0.436320992497
    widened: []
    at_edge: {}
    progress: {'45': 0.43630328981, '77': 0.436211680902, '85': 0.436238855573, '93': 0.436211288738}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.253, eta_y: 2.85e-08, batch_size: 143}
  score: 0.438822310561
  at_edge: {}
  fingerprint:
    moves: [-0.1970595, 5.562698, -0.0002043829, 0.01674003]
  tunings:
  - seed: 100
    settings: {eta_x: 0.253, eta_y: 2.85e-08, batch_size: 143}
    score: 0.438822310561
    widened: []
    at_edge: {}
    progress: {'45': 0.43898612421, '77': 0.438997296871, '85': 0.439609407135, '93': 0.439665833093}
  - seed: 101
    settings: {eta_x: 0.0447, eta_y: 1.1e-08, batch_size: 25}
    score: 0.43981576371
    widened: []
    at_edge: {}
    progress: {'45': 0.440341878834, '77': 0.441019636016, '85': 0.441051399935, '93': 0.43938379405}
  - seed: 102
    settings: {eta_x: 0.265, eta_y: 1.38e-07, batch_size: 127}
    score: 0.439929326864
    widened: []
    at_edge: {}
    progress: {'45': 0.440092496054, '77': 0.438616332541, '85': 0.438387273906, '93': 0.439075302164}
  - seed: 103
    settings: {eta_x: 0.0586, eta_y: 1.49e-08, batch_size: 46}
    score: 0.440768320841
    widened: []
    at_edge: {}
    progress: {'45': 0.441665298262, '77': 0.440724538964, '85': 0.439096092036, '93': 0.440260606479}
  - seed: 104
    settings: {eta_x: 0.0326, eta_y: 1.78e-08, batch_size: 22}
    score: 0.439605095785
    widened: []
    at_edge: {}
    progress: {'45': 0.443509524787, '77': 0.440409992076, '85': 0.440344189454, '93': 0.440336370577}
  - seed: 105
    settings: {eta_x: 0.0589, eta_y: 1.13e-08, batch_size: 47}
    score: 0.44085415454
    widened: []
    at_edge: {}
    progress: {'45': 0.442552536965, '77': 0.440118517174, '85': 0.441243038529, '93': 0.439717543278}
  - seed: 106
    settings: {eta_x: 0.158, eta_y: 2.9e-08, batch_size: 98}
    score: 0.440448992085
    widened: []
    at_edge: {}
    progress: {'45': 0.439817236942, '77': 0.438736963665, '85': 0.444711163738, '93': 0.440771505945}
  - seed: 107
    settings: {eta_x: 0.164, eta_y: 3.82e-08, batch_size: 102}
    score: 0.44095394865
    widened: []
    at_edge: {}
    progress: {'45': 0.439732449695, '77': 0.439024018185, '85': 0.439654972636, '93': 0.439679644118}
  - seed: 108
    settings: {eta_x: 0.101, eta_y: 1.04e-07, batch_size: 59}
    score: 0.439392702946
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.442535076696, '77': 0.441043757396, '85': 0.442928840552, '93': 0.439250883467}
  - seed: 109
    settings: {eta_x: 0.0743, eta_y: 1.44e-08, batch_size: 43}
    score: 0.439105050885
    widened: []
    at_edge: {}
    progress: {'45': 0.440252541757, '77': 0.440836191588, '85': 0.440404518628, '93': 0.439347606778}
  - seed: 110
    settings: {eta_x: 0.224, eta_y: 5.63e-08, batch_size: 122}
    score: 0.439040109698
    widened: []
    at_edge: {}
    progress: {'45': 0.440173680118, '77': 0.441535047484, '85': 0.438636550453, '93': 0.439286407177}
  - seed: 111
    settings: {eta_x: 0.296, eta_y: 2.51e-07, batch_size: 186}
    score: 0.439486115836
    widened: []
    at_edge: {}
    progress: {'45': 0.439511164429, '77': 0.439451970953, '85': 0.441662986055, '93': 0.439223445643}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.643, eta_y: 2.86e-08, batch_size: 30, inner_steps: 651}
  score: 0.436157966409
  at_edge: {}
  fingerprint:
    moves: [0.04938814, 8.860035, 0.0001496737, 0.01278903]
  tunings:
  - seed: 100
    settings: {eta_x: 0.518, eta_y: 4.58e-08, batch_size: 23, inner_steps: 570}
    score: 0.436211498895
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.436482951296, '77': 0.436301228646, '85': 0.436249600675, '93': 0.436168898414}
  - seed: 101
    settings: {eta_x: 0.4, eta_y: 5.62e-08, batch_size: 26, inner_steps: 540}
    score: 0.436288247375
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.43696759122, '77': 0.436693564412, '85': 0.436569437285, '93': 0.436189990668}
  - seed: 102
    settings: {eta_x: 0.283, eta_y: 5.44e-08, batch_size: 19, inner_steps: 836}
    score: 0.436268839002
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'45': 0.436230495344, '77': 0.436708951455, '85': 0.436376896773, '93': 0.436157566798}
  - seed: 103
    settings: {eta_x: 0.488, eta_y: 1.23e-07, batch_size: 32, inner_steps: 275}
    score: 0.43642711203
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.436839391548, '77': 0.43615544488, '85': 0.436166017768, '93': 0.436133678133}
  - seed: 104
    settings: {eta_x: 0.33, eta_y: 2.74e-08, batch_size: 18, inner_steps: 968}
    score: 0.436183398116
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'45': 0.436457157322, '77': 0.436157387749, '85': 0.436284373232, '93': 0.436139793733}
  - seed: 105
    settings: {eta_x: 0.255, eta_y: 2.75e-08, batch_size: 17, inner_steps: 1038}
    score: 0.436263910798
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.43730109881, '77': 0.436524633765, '85': 0.436314931473, '93': 0.436323444485}
  - seed: 106
    settings: {eta_x: 0.371, eta_y: 5.43e-08, batch_size: 34, inner_steps: 795}
    score: 0.436282574116
    widened: []
    at_edge: {}
    progress: {'45': 0.436351290702, '77': 0.436206260618, '85': 0.436225291936, '93': 0.436375588163}
  - seed: 107
    settings: {eta_x: 0.526, eta_y: 8.9e-08, batch_size: 43, inner_steps: 504}
    score: 0.436356700315
    widened: []
    at_edge: {}
    progress: {'45': 0.436919228662, '77': 0.436470476879, '85': 0.436405820584, '93': 0.436403847805}
  - seed: 108
    settings: {eta_x: 0.418, eta_y: 4.31e-08, batch_size: 20, inner_steps: 639}
    score: 0.436223446075
    widened: []
    at_edge: {}
    progress: {'45': 0.43663302332, '77': 0.436265992726, '85': 0.436277550741, '93': 0.436260094805}
  - seed: 109
    settings: {eta_x: 0.643, eta_y: 2.86e-08, batch_size: 30, inner_steps: 651}
    score: 0.436157966409
    widened: []
    at_edge: {}
    progress: {'45': 0.436228563512, '77': 0.436149166496, '85': 0.436262335446, '93': 0.436197764708}
  - seed: 110
    settings: {eta_x: 1.35, eta_y: 1.41e-07, batch_size: 93, inner_steps: 137}
    score: 0.436312276292
    widened: []
    at_edge: {}
    progress: {'45': 0.437553104985, '77': 0.436504656222, '85': 0.436180464058, '93': 0.436254628655}
  - seed: 111
    settings: {eta_x: 0.646, eta_y: 2.78e-08, batch_size: 29, inner_steps: 615}
    score: 0.436178573834
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'45': 0.43617865518, '77': 0.436139449973, '85': 0.436247539859, '93': 0.436227602732}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.6, eta_y: 8.19e-06, r: 0.00226, rho: 0.0728}
  score: 0.495386197906
  at_edge: {}
  fingerprint:
    moves: [-0.248905, 6.793916, 0.0002236283, 0.1913054]
  tunings:
  - seed: 100
    settings: {eta_x: 1.8, eta_y: 2.64e-07, r: 3.09e-05, rho: 0.00734}
    score: 0.520267140011
    widened: [r]
    at_edge: {}
    progress: {'15': 0.542615295605, '55': 0.541814415811, '95': 0.536975059683}
  - seed: 101
    settings: {eta_x: 1.7, eta_y: 8.36e-08, r: 0.00879, rho: 0.056}
    score: 0.528072677475
    widened: []
    at_edge: {}
    progress: {'15': 0.559139079608, '55': 0.544473060004, '95': 0.539244975089}
  - seed: 102
    settings: {eta_x: 1.6, eta_y: 8.19e-06, r: 0.00226, rho: 0.0728}
    score: 0.495386197906
    widened: []
    at_edge: {}
    progress: {'15': 0.512803247701, '55': 0.49951708801, '95': 0.502110346843}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.0383, eta_y: 9.25e-09, batch_size: 22}
  score: 0.441987346901
  at_edge: {}
  fingerprint:
    moves: [-0.09540608, 1.977287, -0.0001356126, 0.00698541]
  tunings:
  - seed: 100
    settings: {eta_x: 0.319, eta_y: 3.44e-07, batch_size: 150}
    score: 0.442383330457
    widened: []
    at_edge: {}
    progress: {'45': 0.443219061968, '77': 0.441848297698, '85': 0.445179943969, '93': 0.443943758976}
  - seed: 101
    settings: {eta_x: 0.0383, eta_y: 9.25e-09, batch_size: 22}
    score: 0.441987346901
    widened: []
    at_edge: {}
    progress: {'45': 0.446186012643, '77': 0.442967255542, '85': 0.443796528412, '93': 0.443031577085}
  - seed: 102
    settings: {eta_x: 0.198, eta_y: 7.72e-08, batch_size: 104}
    score: 0.442136072629
    widened: []
    at_edge: {}
    progress: {'45': 0.441952273525, '77': 0.441907167208, '85': 0.442605576162, '93': 0.442099317251}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.141, eta_y: 2.23e-08, batch_size: 62}
  score: 0.440945916915
  at_edge: {}
  fingerprint:
    moves: [-0.06416472, 4.222178, 0.0002730328, 0.01423051]
  tunings:
  - seed: 100
    settings: {eta_x: 0.275, eta_y: 3.02e-08, batch_size: 88}
    score: 0.441402398907
    widened: []
    at_edge: {}
    progress: {'45': 0.440374090666, '77': 0.439248729716, '85': 0.446036683785, '93': 0.438879110702}
  - seed: 101
    settings: {eta_x: 0.141, eta_y: 2.23e-08, batch_size: 62}
    score: 0.440945916915
    widened: []
    at_edge: {}
    progress: {'45': 0.442364167484, '77': 0.442041284507, '85': 0.442347741877, '93': 0.440817987012}
  - seed: 102
    settings: {eta_x: 0.0506, eta_y: 7.17e-09, batch_size: 17}
    score: 0.442289863991
    widened: [batch_size, eta_y]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.443552949786, '77': 0.44107435753, '85': 0.441123045607, '93': 0.441001369262}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.365, eta_y: 1.22e-07, batch_size: 20, period: 167, r: 0.0119, inner_steps: 45}
  score: 0.439365487835
  at_edge: {}
  fingerprint:
    moves: [0.2158016, 8.011703, -0.0008573636, 0.01888776]
  tunings:
  - seed: 100
    settings: {eta_x: 0.182, eta_y: 8.5e-08, batch_size: 16, period: 549, r: 0.0225, inner_steps: 161}
    score: 0.43984437982
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.439079077963, '77': 0.439477712241, '85': 0.438705055459, '93': 0.461039742112}
  - seed: 101
    settings: {eta_x: 0.224, eta_y: 1.6e-07, batch_size: 29, period: 342, r: 0.0175, inner_steps: 31}
    score: 0.441075206796
    widened: []
    at_edge: {}
    progress: {'45': 0.45272065806, '77': 0.443670816313, '85': 0.442694353232, '93': 0.443207219965}
  - seed: 102
    settings: {eta_x: 0.365, eta_y: 1.22e-07, batch_size: 20, period: 167, r: 0.0119, inner_steps: 45}
    score: 0.439365487835
    widened: []
    at_edge: {}
    progress: {'45': 0.440313983484, '77': 0.439537962435, '85': 0.439108190131, '93': 0.439758050375}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.261, eta_y: 2.69e-08, batch_size: 21, inner_steps: 1, period: 404}
  score: 0.43886000106
  at_edge: {}
  fingerprint:
    moves: [-0.003193858, 4.044286, 0.0001396916, 0.003377065]
  tunings:
  - seed: 100
    settings: {eta_x: 0.463, eta_y: 2.83e-08, batch_size: 18, inner_steps: 2, period: 153}
    score: 0.440395640039
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.442724705992, '77': 0.439231824499, '85': 0.440776862867, '93': 0.440335650505}
  - seed: 101
    settings: {eta_x: 0.35, eta_y: 6.9e-08, batch_size: 16, inner_steps: 3, period: 116}
    score: 0.440942533816
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.456365789802, '77': 0.446419149949, '85': 0.441812679362, '93': 29.077180158}
  - seed: 102
    settings: {eta_x: 0.261, eta_y: 2.69e-08, batch_size: 21, inner_steps: 1, period: 404}
    score: 0.43886000106
    widened: []
    at_edge: {}
    progress: {'45': 0.447939801914, '77': 0.442084051824, '85': 0.439082311871, '93': 0.43897145247}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0489, eta_y: 0.1, r: 0.226, rho: 0.158, batch_size: 18, p: 0.0505}
  score: -1.20828029998
  at_edge: {}
  fingerprint:
    moves: [0.01242015, 1.176577, 0.01267455, 0.2924526]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0489, eta_y: 0.1, r: 0.226, rho: 0.158, batch_size: 18, p: 0.0505}
    score: -1.20828029998
    widened: []
    at_edge: {}
    progress: {'45': -1.197598912, '77': -1.22300188924, '85': -1.16664402856, '93': -1.18093984098}
  - seed: 101
    settings: {eta_x: 0.0287, eta_y: 0.0646, r: 0.211, rho: 0.0561, batch_size: 17, p: 0.0504}
    score: -1.1173643223
    widened: []
    at_edge: {}
    progress: {'45': -1.14594340108, '77': -1.19243630072, '85': -1.19369868712, '93': -1.21088319375}
  - seed: 102
    settings: {eta_x: 0.0516, eta_y: 0.0551, r: 0.147, rho: 0.0896, batch_size: 23, p: 0.064}
    score: -1.18919234412
    widened: []
    at_edge: {}
    progress: {'45': -1.18609491475, '77': -1.17400641557, '85': -1.20249179489, '93': -0.96599315933}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0505, eta_y: 0.064, r: 0.435, rho: 0.0924, batch_size: 15, lam: 0.04}
  score: -1.29337366825
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.003943895, 0.3583773, 0.03549767, 0.35444]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0469, eta_y: 0.0647, r: 0.0973, rho: 0.0903, batch_size: 21, lam: 0.0715}
    score: -1.26104044994
    widened: []
    at_edge: {}
    progress: {'45': -1.26395988833, '77': -1.23847612869, '85': -1.28258441293, '93': -1.27982665508}
  - seed: 101
    settings: {eta_x: 0.0345, eta_y: 0.086, r: 0.223, rho: 0.0695, batch_size: 17, lam: 0.0434}
    score: -1.2745552167
    widened: []
    at_edge: {}
    progress: {'45': -1.24902914326, '77': -1.22232436917, '85': -1.28179295356, '93': -1.25118004488}
  - seed: 102
    settings: {eta_x: 0.0505, eta_y: 0.064, r: 0.435, rho: 0.0924, batch_size: 15, lam: 0.04}
    score: -1.29337366825
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.25205541527, '77': -1.28556941487, '85': -1.2582999267, '93': -1.31194725439}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0285, eta_y: 0.0747, batch_size: 15}
  score: -1.33412554538
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.004286633, 0.3751721, 0.04047843, 0.9204172]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0364, eta_y: 0.127, batch_size: 24}
    score: -1.32711043298
    widened: []
    at_edge: {}
    progress: {'45': -1.29413583487, '77': -1.29053207164, '85': -1.32275909109, '93': -1.35012172923}
  - seed: 101
    settings: {eta_x: 0.0285, eta_y: 0.0747, batch_size: 15}
    score: -1.33412554538
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.3241311906, '77': -1.33815167284, '85': -1.33573385951, '93': -1.33968962072}
  - seed: 102
    settings: {eta_x: 0.0309, eta_y: 0.0653, batch_size: 17}
    score: -1.32909892585
    widened: []
    at_edge: {}
    progress: {'45': -1.32509528823, '77': -1.33875284445, '85': -1.33701438119, '93': -1.35460624979}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0658, eta_y: 0.176, batch_size: 18, inner_steps: 27}
  score: -1.29698931182
  at_edge: {}
  fingerprint:
    moves: [0.02323831, 2.119871, -0.05232356, 2.242379]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0508, eta_y: 0.23, batch_size: 17, inner_steps: 74}
    score: -1.27425968205
    widened: []
    at_edge: {}
    progress: {'45': -1.26219016583, '77': -1.28806988159, '85': -1.28868158912, '93': -1.28242329982}
  - seed: 101
    settings: {eta_x: 0.0387, eta_y: 0.172, batch_size: 16, inner_steps: 55}
    score: -1.29366973992
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.28381074852, '77': -1.29981048874, '85': -1.29123882796, '93': -1.30527549739}
  - seed: 102
    settings: {eta_x: 0.0658, eta_y: 0.176, batch_size: 18, inner_steps: 27}
    score: -1.29698931182
    widened: []
    at_edge: {}
    progress: {'45': -1.30887886898, '77': -1.29894062404, '85': -1.31146781069, '93': -1.31198072485}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.294, eta_y: 1.99, r: 0.0144, rho: 0.0363}
  score: -1.2698708165
  at_edge: {}
  fingerprint:
    moves: [0.01642383, 1.531785, 0.06998502, 0.6945987]
  tunings:
  - seed: 100
    settings: {eta_x: 0.691, eta_y: 0.62, r: 0.114, rho: 0.0523}
    score: -1.24993803258
    widened: []
    at_edge: {}
    progress: {'15': -1.22974908963, '55': -1.29993627845, '95': -1.28578151101}
  - seed: 101
    settings: {eta_x: 0.271, eta_y: 2.51, r: 0.0454, rho: 0.044}
    score: -1.18343531709
    widened: []
    at_edge: {}
    progress: {'15': -0.888835125967, '55': -1.2838847312, '95': -1.26704003561}
  - seed: 102
    settings: {eta_x: 0.294, eta_y: 1.99, r: 0.0144, rho: 0.0363}
    score: -1.2698708165
    widened: []
    at_edge: {}
    progress: {'15': -1.11608467394, '55': -1.26323896755, '95': -1.21654277211}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0533, eta_y: 0.0839, batch_size: 18}
  score: -1.30938963215
  at_edge: {}
  fingerprint:
    moves: [0.003622275, 0.3952125, -0.1500058, 1.149638]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0914, eta_y: 0.233, batch_size: 44}
    score: -1.30228160829
    widened: []
    at_edge: {}
    progress: {'45': -1.26676947822, '77': -1.25713551477, '85': -1.28042591656, '93': -1.31785560929}
  - seed: 101
    settings: {eta_x: 0.0356, eta_y: 0.0925, batch_size: 14}
    score: -1.30611057277
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.27139007668, '77': -1.295962991, '85': -1.28842886509, '93': -1.29296872746}
  - seed: 102
    settings: {eta_x: 0.0533, eta_y: 0.0839, batch_size: 18}
    score: -1.30938963215
    widened: []
    at_edge: {}
    progress: {'45': -1.27950228686, '77': -1.32557089098, '85': -1.32541645744, '93': -1.31277505807}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.247, eta_y: 0.68, batch_size: 154}
  score: -1.25316347946
  at_edge: {}
  fingerprint:
    moves: [0.8729964, 42.3892, 0.7721856, 38.01081]
  tunings:
  - seed: 100
    settings: {eta_x: 0.247, eta_y: 0.68, batch_size: 154}
    score: -1.25316347946
    widened: []
    at_edge: {}
    progress: {'45': -1.23671716701, '77': -1.22224095896, '85': -1.28529681223, '93': -1.21885851295}
  - seed: 101
    settings: {eta_x: 0.0832, eta_y: 0.0826, batch_size: 26}
    score: -1.22088633423
    widened: []
    at_edge: {}
    progress: {'45': -1.18508856805, '77': -1.22536072061, '85': -1.2166201579, '93': -1.19797102314}
  - seed: 102
    settings: {eta_x: 0.0768, eta_y: 0.0551, batch_size: 16}
    score: -1.21387033376
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.22188996258, '77': -1.23043555609, '85': -1.2265829471, '93': -1.24287151804}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0704, eta_y: 0.0336, batch_size: 16, period: 13, r: 0.22, inner_steps: 143}
  score: -1.18501857993
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.03116608, 2.939928, 0.01543138, 0.2943423]
  tunings:
  - seed: 100
    settings: {eta_x: 0.117, eta_y: 0.0921, batch_size: 20, period: 3, r: 0.0122, inner_steps: 72}
    score: -1.1684749194
    widened: []
    at_edge: {}
    progress: {'45': -1.14899391311, '77': -1.11911895227, '85': -1.15160637479, '93': -1.17234669628}
  - seed: 101
    settings: {eta_x: 0.322, eta_y: 0.255, batch_size: 92, period: 3, r: 0.13, inner_steps: 21}
    score: -1.17737208295
    widened: []
    at_edge: {}
    progress: {'45': -1.14196872869, '77': -1.18489587261, '85': -1.15409752562, '93': -1.1166185144}
  - seed: 102
    settings: {eta_x: 0.0704, eta_y: 0.0336, batch_size: 16, period: 13, r: 0.22, inner_steps: 143}
    score: -1.18501857993
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.16670218147, '77': -1.20695867752, '85': -1.17095419647, '93': -1.17704555606}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.251, eta_y: 0.069, batch_size: 20, inner_steps: 4, period: 4}
  score: -1.19759382541
  at_edge: {}
  fingerprint:
    moves: [0.009150173, 0.8738665, -0.006029707, 0.1582379]
  tunings:
  - seed: 100
    settings: {eta_x: 0.838, eta_y: 0.134, batch_size: 105, inner_steps: 4, period: 1}
    score: -1.16239468274
    widened: []
    at_edge: {period: it is the least valid value}
    unmoved: [inner_steps, period]
    progress: {'45': -1.16677840026, '77': -1.09258498088, '85': -1.1427726123, '93': -1.16478854401}
  - seed: 101
    settings: {eta_x: 0.179, eta_y: 0.0661, batch_size: 16, inner_steps: 6, period: 6}
    score: -1.17509392557
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.21629356433, '77': -1.15348150004, '85': -1.21751027888, '93': -1.15250053295}
  - seed: 102
    settings: {eta_x: 0.251, eta_y: 0.069, batch_size: 20, inner_steps: 4, period: 4}
    score: -1.19759382541
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'45': -1.14433609061, '77': -1.18610723932, '85': -1.17756427122, '93': -1.19371289647}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00622, eta_y: 0.0289, r: 2.89, rho: 0.0713, batch_size: 22, p: 0.936}
  score: -11.8977408853
  at_edge: {p: it is the largest valid value}
  fingerprint:
    moves: [-0.04174133, 4.203316, 0.2458291, 0.4004428]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00716, eta_y: 0.0308, r: 0.624, rho: 0.0494, batch_size: 55, p: 0.886}
    score: -11.8969627667
    widened: []
    at_edge: {batch_size: it is the largest valid value, p: it is the largest valid value}
    progress: {'45': -11.8972456911, '77': -11.8867586753, '85': -11.8931802486, '93': -11.8946930202}
  - seed: 101
    settings: {eta_x: 0.00622, eta_y: 0.0289, r: 2.89, rho: 0.0713, batch_size: 22, p: 0.936}
    score: -11.8977408853
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'45': -11.8979704897, '77': -11.8911666288, '85': -11.8971205221, '93': -11.8967840552}
  - seed: 102
    settings: {eta_x: 0.00279, eta_y: 0.42, r: 1.99, rho: 0.0756, batch_size: 32, p: 0.96}
    score: -11.8927004956
    widened: []
    at_edge: {p: it is the largest valid value}
    progress: {'45': -11.8875301149, '77': -11.8845791856, '85': -11.8829746186, '93': -11.886121858}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.000472, eta_y: 0.0031, r: 74.3, rho: 0.0504, batch_size: 7, lam: 0.0696}
  score: -11.8861610094
  at_edge: {}
  fingerprint:
    moves: [-0.03011838, 1.09763, 0.004123634, 0.05108499]
  tunings:
  - seed: 100
    settings: {eta_x: 0.000373, eta_y: 0.00191, r: 21.8, rho: 0.0326, batch_size: 6, lam: 0.0359}
    score: -11.8755940027
    widened: []
    at_edge: {}
    progress: {'45': -11.8800703901, '77': -11.8878220792, '85': -11.8649583849, '93': -11.8756011334}
  - seed: 101
    settings: {eta_x: 0.000472, eta_y: 0.0031, r: 74.3, rho: 0.0504, batch_size: 7, lam: 0.0696}
    score: -11.8861610094
    widened: []
    at_edge: {}
    progress: {'45': -11.8684949552, '77': -11.8881152799, '85': -11.8858364668, '93': -11.8826913577}
  - seed: 102
    settings: {eta_x: 0.000364, eta_y: 0.00185, r: 27.5, rho: 0.0548, batch_size: 6, lam: 0.0316}
    score: -11.875633599
    widened: []
    at_edge: {}
    unmoved: [r, rho, lam]
    progress: {'45': -11.8880450595, '77': -11.8868987172, '85': -11.8872059635, '93': -11.8829843512}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00102, eta_y: 0.08, batch_size: 64}
  score: -11.881031466
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.002372273, 1.027179, 0.4927999, 0.7776488]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00135, eta_y: 0.0104, batch_size: 59}
    score: -11.8479114758
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.7383818135, '77': -11.8010629684, '85': -11.8558240221, '93': -11.8465415613}
  - seed: 101
    settings: {eta_x: 0.00102, eta_y: 0.08, batch_size: 64}
    score: -11.881031466
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.7063568285, '77': -11.837148014, '85': -11.8772114982, '93': -11.8765621374}
  - seed: 102
    settings: {eta_x: 0.00041, eta_y: 0.00444, batch_size: 48}
    score: -11.8085435653
    widened: []
    at_edge: {}
    progress: {'45': -11.7589693471, '77': -11.7400775719, '85': -11.7751501734, '93': -11.8114535}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00256, eta_y: 0.0142, batch_size: 6, inner_steps: 2}
  score: -11.8977995112
  at_edge: {}
  fingerprint:
    moves: [-0.002942287, 3.334146, 0.1315353, 0.2170232]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0102, eta_y: 0.0284, batch_size: 32, inner_steps: 1}
    score: -11.8861243819
    widened: []
    at_edge: {inner_steps: it is the least valid value}
    unmoved: [inner_steps]
    progress: {'45': -11.8978719165, '77': -11.8980301138, '85': -11.8864420506, '93': -11.897057436}
  - seed: 101
    settings: {eta_x: 0.00256, eta_y: 0.0142, batch_size: 6, inner_steps: 2}
    score: -11.8977995112
    widened: []
    at_edge: {}
    progress: {'45': -11.8978190206, '77': -11.8967877216, '85': -11.8977923106, '93': -11.8786538665}
  - seed: 102
    settings: {eta_x: 0.00626, eta_y: 0.0298, batch_size: 29, inner_steps: 2}
    score: -11.8972783337
    widened: []
    at_edge: {}
    progress: {'45': -11.8656447773, '77': -11.8970747803, '85': -11.8746544676, '93': -11.8920080251}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00692, eta_y: 0.027, r: 0.251, rho: 0.0349}
  score: -11.8978369596
  at_edge: {}
  fingerprint:
    moves: [-0.06673551, 4.433402, 0.232981, 0.3809299]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0133, eta_y: 0.194, r: 0.291, rho: 0.0497}
    score: -11.8967795813
    widened: []
    at_edge: {}
    progress: {'15': -11.8972620176, '55': -11.8980986196, '95': -11.8980808285}
  - seed: 101
    settings: {eta_x: 0.00692, eta_y: 0.027, r: 0.251, rho: 0.0349}
    score: -11.8978369596
    widened: []
    at_edge: {}
    progress: {'15': -11.8969718915, '55': -11.8960716019, '95': -11.8964669795}
  - seed: 102
    settings: {eta_x: 0.0129, eta_y: 0.143, r: 0.347, rho: 0.379}
    score: -11.8969210516
    widened: []
    at_edge: {}
    progress: {'15': -11.8515761599, '55': -11.8939642669, '95': -11.8978697001}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00695, eta_y: 0.317, batch_size: 64}
  score: -11.89094584
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [-0.06519099, 3.070727, 0.3832315, 0.8858362]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00695, eta_y: 0.317, batch_size: 64}
    score: -11.89094584
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.5704238498, '77': -11.8852769346, '85': -11.8933082465, '93': -11.8234865679}
  - seed: 101
    settings: {eta_x: 0.00329, eta_y: 0.0243, batch_size: 64}
    score: -11.8890493362
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.5847548747, '77': -11.8112877213, '85': -11.8706682421, '93': -11.8890914199}
  - seed: 102
    settings: {eta_x: 0.000395, eta_y: 0.00947, batch_size: 32}
    score: -11.66917711
    widened: []
    at_edge: {}
    progress: {'45': -11.6434549609, '77': -11.6259377732, '85': -11.5476074228, '93': -11.5538702124}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00556, eta_y: 0.0808, batch_size: 64}
  score: -11.8935675572
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.05327674, 2.341273, 0.2719904, 0.4217981]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00337, eta_y: 0.131, batch_size: 64}
    score: -11.8813863519
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.5723304713, '77': -11.8767134802, '85': -11.882359879, '93': -11.8763778388}
  - seed: 101
    settings: {eta_x: 0.00556, eta_y: 0.0808, batch_size: 64}
    score: -11.8935675572
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.5266476384, '77': -11.8666154023, '85': -11.8867186663, '93': -11.8945230326}
  - seed: 102
    settings: {eta_x: 0.00168, eta_y: 0.0614, batch_size: 61}
    score: -11.8428134144
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.6639018479, '77': -11.6743240075, '85': -11.7741794464, '93': -11.8529612515}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00566, eta_y: 0.115, batch_size: 34, period: 1, r: 5.05, inner_steps: 28}
  score: -11.8894958565
  at_edge: {period: it is the least valid value}
  fingerprint:
    moves: [0.007686427, 2.61287, 0.2509971, 0.4184296]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00566, eta_y: 0.115, batch_size: 34, period: 1, r: 5.05, inner_steps: 28}
    score: -11.8894958565
    widened: []
    at_edge: {period: it is the least valid value}
    unmoved: [period]
    progress: {'45': -11.8745858825, '77': -11.8881186087, '85': -11.874428389, '93': -11.8868905744}
  - seed: 101
    settings: {eta_x: 0.00201, eta_y: 0.0375, batch_size: 12, period: 1, r: 7.16, inner_steps: 15}
    score: -11.8871774256
    widened: []
    at_edge: {}
    progress: {'45': -11.8737251823, '77': -11.8851314386, '85': -11.8877302979, '93': -11.8833199122}
  - seed: 102
    settings: {eta_x: 0.00292, eta_y: 0.0115, batch_size: 10, period: 1, r: 3.72, inner_steps: 18}
    score: -11.8887543777
    widened: []
    at_edge: {}
    progress: {'45': -11.8696471213, '77': -11.8876562978, '85': -11.8882748709, '93': -11.8890131594}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00458, eta_y: 0.0061, batch_size: 11, inner_steps: 3, period: 1}
  score: -11.8897091217
  at_edge: {}
  fingerprint:
    moves: [-0.007118504, 2.335076, 0.07390401, 0.1154136]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00947, eta_y: 0.0156, batch_size: 4, inner_steps: 6, period: 1}
    score: -11.8657973217
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls, period: it is the least valid value}
    unmoved: [period]
    progress: {'45': -11.8889895346, '77': -11.8970204401, '85': -11.8710556414, '93': -11.8915595075}
  - seed: 101
    settings: {eta_x: 0.00458, eta_y: 0.0061, batch_size: 11, inner_steps: 3, period: 1}
    score: -11.8897091217
    widened: []
    at_edge: {}
    unmoved: [period]
    progress: {'45': -11.835145668, '77': -11.8899405857, '85': -11.8548432601, '93': -11.8783647332}
  - seed: 102
    settings: {eta_x: 0.00205, eta_y: 0.00366, batch_size: 6, inner_steps: 4, period: 1}
    score: -11.8832397742
    widened: []
    at_edge: {period: it is the least valid value}
    unmoved: [inner_steps, period]
    progress: {'45': -11.8847584354, '77': -11.8822777746, '85': -11.8851616803, '93': -11.8834681879}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.385, eta_y: 0.125, r: 0.0103, rho: 0.0287, batch_size: 16, p: 0.0319}
  score: 1.34485591644
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [1.210831, 30.11102, -0.01579984, 1.46439]
  tunings:
  - seed: 100
    settings: {eta_x: 0.239, eta_y: 0.0207, r: 0.00938, rho: 0.0599, batch_size: 16, p: 0.0205}
    score: 1.35710456329
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.40735928604, '77': 1.36678444884, '85': 1.35190020601, '93': 1.35210617675}
  - seed: 101
    settings: {eta_x: 0.241, eta_y: 0.0235, r: 0.056, rho: 0.217, batch_size: 19, p: 0.0112}
    score: 1.36096988721
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.38461948436, '77': 1.38879319856, '85': 1.38058412302, '93': 1.36170008823}
  - seed: 102
    settings: {eta_x: 0.385, eta_y: 0.125, r: 0.0103, rho: 0.0287, batch_size: 16, p: 0.0319}
    score: 1.34485591644
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.35429524024, '77': 1.33130394014, '85': 1.36126402796, '93': 1.38291995384}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.371, eta_y: 0.0548, r: 0.00749, rho: 0.0298, batch_size: 16, lam: 0.0282}
  score: 1.31100207759
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.4399483, 9.002724, 0.008500857, 0.5434607]
  tunings:
  - seed: 100
    settings: {eta_x: 0.326, eta_y: 0.0848, r: 0.0191, rho: 0.0796, batch_size: 17, lam: 0.0417}
    score: 1.32160460952
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.35943187219, '77': 1.33850027653, '85': 1.31902096842, '93': 1.33332969876}
  - seed: 101
    settings: {eta_x: 0.276, eta_y: 0.00989, r: 0.078, rho: 0.119, batch_size: 17, lam: 0.0563}
    score: 1.34122858899
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.33836754124, '77': 1.35541028764, '85': 1.34329732587, '93': 1.33498471517}
  - seed: 102
    settings: {eta_x: 0.371, eta_y: 0.0548, r: 0.00749, rho: 0.0298, batch_size: 16, lam: 0.0282}
    score: 1.31100207759
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.34355043857, '77': 1.31230150457, '85': 1.31795610303, '93': 1.34995345756}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0488, eta_y: 0.0277, batch_size: 238}
  score: 2.33749552761
  at_edge: {}
  fingerprint:
    moves: [0.4469674, 7.929349, 0.002765351, 0.4201291]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0488, eta_y: 0.0277, batch_size: 238}
    score: 2.33749552761
    widened: []
    at_edge: {}
    progress: {'45': 2.43839348841, '77': 2.24219526491, '85': 2.2691865791, '93': 2.2784812334}
  - seed: 101
    settings: {eta_x: 0.00236, eta_y: 0.00073, batch_size: 19}
    score: 2.39969869688
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 2.38196812419, '77': 2.44147276281, '85': 2.39796575409, '93': 2.47207273827}
  - seed: 102
    settings: {eta_x: 0.00201, eta_y: 0.000751, batch_size: 17}
    score: 2.40106955934
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 2.42640705856, '77': 2.42515204992, '85': 2.2800402332, '93': 2.26630253495}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.311, eta_y: 0.00721, batch_size: 16, inner_steps: 34}
  score: 1.36000506222
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [1.137713, 26.78953, 0.006074192, 0.3988757]
  tunings:
  - seed: 100
    settings: {eta_x: 0.176, eta_y: 0.0797, batch_size: 25, inner_steps: 44}
    score: 1.40030876227
    widened: []
    at_edge: {}
    progress: {'45': 1.39827928455, '77': 1.43325732361, '85': 1.42533169074, '93': 1.39414351382}
  - seed: 101
    settings: {eta_x: 0.302, eta_y: 0.0143, batch_size: 17, inner_steps: 24}
    score: 1.37838856687
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.39318318623, '77': 1.37379350725, '85': 1.36457056415, '93': 1.38503244431}
  - seed: 102
    settings: {eta_x: 0.311, eta_y: 0.00721, batch_size: 16, inner_steps: 34}
    score: 1.36000506222
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'45': 1.36965181922, '77': 1.37339943141, '85': 1.39161949079, '93': 1.37033331573}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.473, eta_y: 0.188, r: 0.141, rho: 0.437}
  score: 1.56073109471
  at_edge: {}
  fingerprint:
    moves: [0.7390661, 13.2878, -0.00804265, 0.7015342]
  tunings:
  - seed: 100
    settings: {eta_x: 0.473, eta_y: 0.188, r: 0.141, rho: 0.437}
    score: 1.56073109471
    widened: []
    at_edge: {}
    progress: {'15': 1.99337220868, '55': 1.78309064661, '95': 1.56073109471}
  - seed: 101
    settings: {eta_x: 0.395, eta_y: 0.0986, r: 0.0282, rho: 0.0386}
    score: 1.62322961656
    widened: []
    at_edge: {}
    progress: {'15': 2.15345945115, '55': 1.63423104766, '95': 1.62322961656}
  - seed: 102
    settings: {eta_x: 0.514, eta_y: 0.147, r: 0.0119, rho: 0.119}
    score: 1.57970838115
    widened: []
    at_edge: {}
    progress: {'15': 1.62586133702, '55': 1.62125440793, '95': 1.57970838115}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.027, eta_y: 2.32, batch_size: 697}
  score: 2.42480540764
  at_edge: {}
  fingerprint:
    moves: [0.06455487, 1.191852, 0.04499678, 1.270369]
  tunings:
  - seed: 100
    settings: {eta_x: 0.027, eta_y: 2.32, batch_size: 697}
    score: 2.42480540764
    widened: [batch_size]
    at_edge: {}
    progress: {'45': 2.58913471505, '77': 2.42802055574, '85': 2.52416278352, '93': 2.41769864269}
  - seed: 101
    settings: {eta_x: 0.00155, eta_y: 0.0124, batch_size: 16}
    score: 2.49263122436
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 2.54627319476, '77': 2.5551035939, '85': 2.56167191481, '93': 2.56445462092}
  - seed: 102
    settings: {eta_x: 0.00289, eta_y: 0.00467, batch_size: 17}
    score: 2.60377339937
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 2.5965276722, '77': 2.60944182439, '85': 2.44792464499, '93': 2.43554972527}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00381, eta_y: 6.34, batch_size: 16}
  score: 2.0258329622
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.0608753, 1.206672, 0.1514855, 7.139168]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00349, eta_y: 4.4, batch_size: 24}
    score: 2.13266008621
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 2.1838128127, '77': 2.09816798685, '85': 2.13671294505, '93': 2.12250988833}
  - seed: 101
    settings: {eta_x: 0.00566, eta_y: 2.45, batch_size: 23}
    score: 2.13485513316
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 2.26554322361, '77': 2.17889337302, '85': 2.11500026231, '93': 2.09281433673}
  - seed: 102
    settings: {eta_x: 0.00381, eta_y: 6.34, batch_size: 16}
    score: 2.0258329622
    widened: [eta_y]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 2.16426593228, '77': 2.11185231257, '85': 2.03577610334, '93': 1.99146041459}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.224, eta_y: 0.0467, batch_size: 17, period: 101, r: 0.0191, inner_steps: 10}
  score: 1.37185279044
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.9634397, 21.84641, 0.04417733, 1.628956]
  tunings:
  - seed: 100
    settings: {eta_x: 0.225, eta_y: 0.101, batch_size: 16, period: 28, r: 0.00997, inner_steps: 25}
    score: 1.38562827843
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.44916129178, '77': 1.44553031394, '85': 1.40670865235, '93': 1.38386442797}
  - seed: 101
    settings: {eta_x: 0.224, eta_y: 0.0467, batch_size: 17, period: 101, r: 0.0191, inner_steps: 10}
    score: 1.37185279044
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.51190679245, '77': 1.41542695983, '85': 1.39026975972, '93': 1.38028021273}
  - seed: 102
    settings: {eta_x: 0.302, eta_y: 0.0267, batch_size: 17, period: 26, r: 0.00577, inner_steps: 17}
    score: 1.37869842373
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.41768891059, '77': 1.41897662372, '85': 1.3975814495, '93': 1.37594760731}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.221, eta_y: 0.061, batch_size: 22, inner_steps: 1, period: 40}
  score: 1.39712930891
  at_edge: {inner_steps: it is the least valid value}
  fingerprint:
    moves: [0.62954, 14.8043, 0.02609056, 1.070591]
  tunings:
  - seed: 100
    settings: {eta_x: 0.221, eta_y: 0.061, batch_size: 22, inner_steps: 1, period: 40}
    score: 1.39712930891
    widened: []
    at_edge: {inner_steps: it is the least valid value}
    progress: {'45': 1.66059459779, '77': 1.50750487725, '85': 1.46595704896, '93': 1.3970044669}
  - seed: 101
    settings: {eta_x: 0.164, eta_y: 0.0355, batch_size: 16, inner_steps: 3, period: 17}
    score: 1.47443869459
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.67607629014, '77': 1.47561485225, '85': 1.50731511851, '93': 1.47657764372}
  - seed: 102
    settings: {eta_x: 0.294, eta_y: 0.0112, batch_size: 16, inner_steps: 3, period: 12}
    score: 1.43793582229
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.4880741161, '77': 1.47763953636, '85': 1.47879057021, '93': 1.43561647927}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.407, eta_y: 0.163, r: 0.0329, rho: 0.069, batch_size: 17, p: 0.0356}
  score: 0.414331804653
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.008009169, 6.41412, 0.8964363, 1.065321]
  tunings:
  - seed: 100
    settings: {eta_x: 0.279, eta_y: 0.711, r: 0.0139, rho: 0.0894, batch_size: 17, p: 0.0294}
    score: 0.431451376721
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.416025225608, '77': 0.439259736564, '85': 0.562488431023, '93': 0.416725496394}
  - seed: 101
    settings: {eta_x: 0.407, eta_y: 0.163, r: 0.0329, rho: 0.069, batch_size: 17, p: 0.0356}
    score: 0.414331804653
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.414187444964, '77': 0.415787441951, '85': 0.423170846311, '93': 0.415084819156}
  - seed: 102
    settings: {eta_x: 0.418, eta_y: 0.134, r: 0.00751, rho: 0.0508, batch_size: 18, p: 0.0502}
    score: 0.418934330079
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.410002300992, '77': 0.41396920452, '85': 0.419973432023, '93': 0.441487728764}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.846, eta_y: 0.134, r: 0.006, rho: 0.0354, batch_size: 17, lam: 0.0571}
  score: 0.394891874384
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.4409115, 8.076961, 0.351936, 0.4182391]
  tunings:
  - seed: 100
    settings: {eta_x: 0.846, eta_y: 0.134, r: 0.006, rho: 0.0354, batch_size: 17, lam: 0.0571}
    score: 0.394891874384
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.394390689896, '77': 0.395026698765, '85': 0.395692533707, '93': 0.394437060908}
  - seed: 101
    settings: {eta_x: 0.873, eta_y: 0.147, r: 0.00815, rho: 0.0789, batch_size: 20, lam: 0.065}
    score: 0.395499034305
    widened: []
    at_edge: {}
    progress: {'45': 0.398055094564, '77': 0.396381039398, '85': 0.398388612922, '93': 0.395161624451}
  - seed: 102
    settings: {eta_x: 0.75, eta_y: 0.0282, r: 0.0133, rho: 0.0548, batch_size: 16, lam: 0.0316}
    score: 0.396595376156
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, lam]
    progress: {'45': 0.396890751316, '77': 0.399592264153, '85': 0.398585896651, '93': 0.396918816401}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0214, eta_y: 0.0323, batch_size: 16}
  score: 0.489630237424
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.08292625, 1.913961, 0.2889555, 0.3433933]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0214, eta_y: 0.0323, batch_size: 16}
    score: 0.489630237424
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.509453156177, '77': 0.521332298654, '85': 0.759367017892, '93': 0.538190746556}
  - seed: 101
    settings: {eta_x: 0.0348, eta_y: 0.225, batch_size: 18}
    score: 0.506699335922
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.8088326967, '77': 0.766242538166, '85': 0.790359507303, '93': 0.50984937625}
  - seed: 102
    settings: {eta_x: 0.00987, eta_y: 0.0731, batch_size: 16}
    score: 0.514947978808
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.631460689249, '77': 0.703916669485, '85': 0.565662288716, '93': 0.490937588346}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.75, eta_y: 0.0282, batch_size: 16, inner_steps: 34}
  score: 0.400065552679
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.07710686, 15.08239, 0.5285971, 0.6281822]
  tunings:
  - seed: 100
    settings: {eta_x: 0.565, eta_y: 0.604, batch_size: 19, inner_steps: 70}
    score: 0.400775948834
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.408214466367, '77': 0.405821559627, '85': 0.407941954416, '93': 0.403408312724}
  - seed: 101
    settings: {eta_x: 0.834, eta_y: 0.168, batch_size: 25, inner_steps: 22}
    score: 0.402905771887
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'45': 0.402925353852, '77': 0.404219838041, '85': 0.412768981248, '93': 0.403808421919}
  - seed: 102
    settings: {eta_x: 0.75, eta_y: 0.0282, batch_size: 16, inner_steps: 34}
    score: 0.400065552679
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'45': 0.39998209257, '77': 0.403216563579, '85': 0.403761430939, '93': 0.403903283074}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.09, eta_y: 3.59, r: 0.0037, rho: 0.03}
  score: 0.443025381189
  at_edge: {}
  fingerprint:
    moves: [1.166715, 46.95897, 8.221052, 9.769858]
  tunings:
  - seed: 100
    settings: {eta_x: 1.14, eta_y: 4.3, r: 0.000677, rho: 0.0226}
    score: 0.449405972
    widened: []
    at_edge: {}
    progress: {'15': 0.530358299293, '55': 0.451366769891, '95': 0.449405972}
  - seed: 101
    settings: {eta_x: 1.03, eta_y: 3.51, r: 0.000452, rho: 0.576}
    score: 0.443658417505
    widened: []
    at_edge: {}
    progress: {'15': 0.529710322395, '55': 0.497548254078, '95': 0.443658417505}
  - seed: 102
    settings: {eta_x: 1.09, eta_y: 3.59, r: 0.0037, rho: 0.03}
    score: 0.443025381189
    widened: []
    at_edge: {}
    progress: {'15': 0.560708578387, '55': 0.465977620589, '95': 0.443025381189}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.119, eta_y: 0.0429, batch_size: 25}
  score: 0.535443212268
  at_edge: {}
  fingerprint:
    moves: [-0.2855282, 4.094264, 0.6202582, 0.7371118]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0141, eta_y: 9.38, batch_size: 19}
    score: 0.625439230848
    widened: [eta_y]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.580776088768, '77': 0.603952537721, '85': 0.63952432603, '93': 0.555216461708}
  - seed: 101
    settings: {eta_x: 0.119, eta_y: 0.0429, batch_size: 25}
    score: 0.535443212268
    widened: []
    at_edge: {}
    progress: {'45': 0.508943890069, '77': 0.747063296161, '85': 0.62305682173, '93': 0.56193636642}
  - seed: 102
    settings: {eta_x: 0.0625, eta_y: 0.788, batch_size: 36}
    score: 0.541200691276
    widened: []
    at_edge: {}
    progress: {'45': 1.43508730269, '77': 0.521937964338, '85': 0.827385379777, '93': 0.800512155742}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0264, eta_y: 0.0731, batch_size: 27}
  score: 0.616284479664
  at_edge: {}
  fingerprint:
    moves: [-0.08257806, 1.533622, 0.6988147, 0.8304679]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0264, eta_y: 0.0731, batch_size: 27}
    score: 0.616284479664
    widened: []
    at_edge: {}
    progress: {'45': 0.683376350827, '77': 0.550822817479, '85': 0.614910977182, '93': 0.543721111785}
  - seed: 101
    settings: {eta_x: 0.0484, eta_y: 0.453, batch_size: 24}
    score: 0.685521367361
    widened: []
    at_edge: {}
    progress: {'45': 0.587405434216, '77': 0.663343732096, '85': 0.525642097322, '93': 0.520222679107}
  - seed: 102
    settings: {eta_x: 0.0566, eta_y: 0.0495, batch_size: 25}
    score: 0.687650591245
    widened: []
    at_edge: {}
    progress: {'45': 0.708709180916, '77': 0.703184027414, '85': 0.814073861039, '93': 1.14709879396}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.443, eta_y: 0.163, batch_size: 17, period: 23, r: 0.0765, inner_steps: 10}
  score: 0.421547292528
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [2.084985, 19.27598, 1.131686, 1.34489]
  tunings:
  - seed: 100
    settings: {eta_x: 0.55, eta_y: 0.439, batch_size: 25, period: 13, r: 0.0182, inner_steps: 32}
    score: 0.467862694389
    widened: []
    at_edge: {}
    unmoved: [period, r, inner_steps]
    progress: {'45': 0.429337500188, '77': 0.447852361175, '85': 0.43656502166, '93': 0.456951091436}
  - seed: 101
    settings: {eta_x: 0.272, eta_y: 0.266, batch_size: 17, period: 37, r: 0.0677, inner_steps: 24}
    score: 0.430983769228
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.447649161698, '77': 0.43109102727, '85': 0.432059629675, '93': 0.434239340129}
  - seed: 102
    settings: {eta_x: 0.443, eta_y: 0.163, batch_size: 17, period: 23, r: 0.0765, inner_steps: 10}
    score: 0.421547292528
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.42237905175, '77': 0.420939448593, '85': 0.419906375946, '93': 0.42955967645}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.641, eta_y: 0.0718, batch_size: 19, inner_steps: 2, period: 12}
  score: 0.428885911994
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-1.124961, 17.74978, 1.23325, 1.465588]
  tunings:
  - seed: 100
    settings: {eta_x: 0.461, eta_y: 0.129, batch_size: 20, inner_steps: 3, period: 11}
    score: 0.438965292592
    widened: []
    at_edge: {}
    progress: {'45': 0.483038559362, '77': 0.451772343689, '85': 0.442500434171, '93': 0.440403504081}
  - seed: 101
    settings: {eta_x: 0.641, eta_y: 0.0718, batch_size: 19, inner_steps: 2, period: 12}
    score: 0.428885911994
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.470883644629, '77': 0.447294681281, '85': 0.434698475029, '93': 0.428472246802}
  - seed: 102
    settings: {eta_x: 0.75, eta_y: 0.0282, batch_size: 16, inner_steps: 4, period: 6}
    score: 0.454710447633
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps, period]
    progress: {'45': 0.438028875608, '77': 0.440816261979, '85': 0.45247334852, '93': 0.458757984933}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.291, eta_y: 0.00316, r: 0.107, rho: 0.0523, batch_size: 18, p: 0.0198}
  score: 0.323199378931
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.5347757, 3.600072, -0.003914341, 0.008801696]
  tunings:
  - seed: 100
    settings: {eta_x: 0.291, eta_y: 0.00316, r: 0.107, rho: 0.0523, batch_size: 18, p: 0.0198}
    score: 0.323199378931
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.358777561141, '77': 0.342314628061, '85': 0.384206027289, '93': 0.357883580784}
  - seed: 101
    settings: {eta_x: 0.229, eta_y: 0.036, r: 0.378, rho: 0.196, batch_size: 29, p: 0.0226}
    score: 0.333354182937
    widened: []
    at_edge: {}
    progress: {'45': 0.357931956956, '77': 0.346473418744, '85': 0.352937645911, '93': 0.355510510147}
  - seed: 102
    settings: {eta_x: 0.204, eta_y: 0.284, r: 0.0683, rho: 0.0448, batch_size: 34, p: 0.0517}
    score: 0.365331438983
    widened: []
    at_edge: {}
    progress: {'45': 0.383819855115, '77': 0.36755651602, '85': 0.367657093765, '93': 0.39455625818}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.195, eta_y: 0.00453, r: 0.023, rho: 0.0719, batch_size: 19, lam: 0.097}
  score: 0.303319957701
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.2232253, 1.632752, -0.002045744, 0.005282515]
  tunings:
  - seed: 100
    settings: {eta_x: 0.195, eta_y: 0.00453, r: 0.023, rho: 0.0719, batch_size: 19, lam: 0.097}
    score: 0.303319957701
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.337612100974, '77': 0.325355247589, '85': 0.325582967864, '93': 0.338946736951}
  - seed: 101
    settings: {eta_x: 0.262, eta_y: 0.00139, r: 0.128, rho: 0.0455, batch_size: 18, lam: 0.0707}
    score: 0.316328617225
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.346295429266, '77': 0.332087391185, '85': 0.345370731038, '93': 0.343018756646}
  - seed: 102
    settings: {eta_x: 0.159, eta_y: 0.0109, r: 0.0426, rho: 0.0674, batch_size: 21, lam: 0.0355}
    score: 0.314749663051
    widened: []
    at_edge: {}
    progress: {'45': 0.343212860249, '77': 0.336777415466, '85': 0.334872948981, '93': 0.325772358071}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.33, eta_y: 0.000231, batch_size: 30}
  score: 0.32709977932
  at_edge: {}
  fingerprint:
    moves: [-0.6187006, 4.431642, -0.000907076, 0.001405834]
  tunings:
  - seed: 100
    settings: {eta_x: 0.33, eta_y: 0.000231, batch_size: 30}
    score: 0.32709977932
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 0.435919780581, '77': 0.404328709007, '85': 0.360447540097, '93': 0.342247636329}
  - seed: 101
    settings: {eta_x: 0.0677, eta_y: 7.54, batch_size: 27}
    score: 0.390068290477
    widened: []
    at_edge: {}
    progress: {'45': 0.468392997811, '77': 0.353234549634, '85': 0.386096174713, '93': 0.388089267758}
  - seed: 102
    settings: {eta_x: 0.135, eta_y: 0.00136, batch_size: 21}
    score: 0.332144596516
    widened: []
    at_edge: {}
    progress: {'45': 0.406758509023, '77': 0.454555780217, '85': 0.440785944606, '93': 0.33320198024}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.245, eta_y: 0.0215, batch_size: 26, inner_steps: 61}
  score: 0.306506340816
  at_edge: {}
  fingerprint:
    moves: [-0.4832521, 3.831259, -0.0002049315, 0.04987961]
  tunings:
  - seed: 100
    settings: {eta_x: 0.311, eta_y: 0.000779, batch_size: 18, inner_steps: 70}
    score: 0.322690267797
    widened: [eta_y]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.345547152781, '77': 0.364162572204, '85': 0.419888553021, '93': 0.318099625223}
  - seed: 101
    settings: {eta_x: 0.278, eta_y: 0.00672, batch_size: 18, inner_steps: 23}
    score: 0.326186469564
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.348588800897, '77': 0.348636739147, '85': 0.342087314692, '93': 0.341233001067}
  - seed: 102
    settings: {eta_x: 0.245, eta_y: 0.0215, batch_size: 26, inner_steps: 61}
    score: 0.306506340816
    widened: []
    at_edge: {}
    progress: {'45': 0.411162069399, '77': 0.339429727419, '85': 0.344151251143, '93': 0.384095279926}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.04, eta_y: 0.0571, r: 0.00962, rho: 0.0548}
  score: 0.397450720396
  at_edge: {}
  fingerprint:
    moves: [-0.5413569, 3.143579, -0.01330449, 0.03273092]
  tunings:
  - seed: 100
    settings: {eta_x: 1.0, eta_y: 0.000195, r: 6.33e-05, rho: 0.205}
    score: 0.400831265631
    widened: [eta_y, r]
    at_edge: {}
    progress: {'15': 0.439178247827, '55': 0.454067989727, '95': 0.452789964975}
  - seed: 101
    settings: {eta_x: 1.04, eta_y: 0.0571, r: 0.00962, rho: 0.0548}
    score: 0.397450720396
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'15': 0.413815647357, '55': 0.433234633439, '95': 0.432527017425}
  - seed: 102
    settings: {eta_x: 0.751, eta_y: 0.00285, r: 0.00477, rho: 0.0559}
    score: 0.422528237684
    widened: []
    at_edge: {}
    progress: {'15': 0.415948830437, '55': 0.418498442874, '95': 0.417950730214}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0938, eta_y: 0.363, batch_size: 18}
  score: 0.365636354119
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.3438728, 1.793944, -0.3745638, 0.5951969]
  tunings:
  - seed: 100
    settings: {eta_x: 0.156, eta_y: 0.18, batch_size: 16}
    score: 0.371158415285
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.373176453361, '77': 0.421070226942, '85': 0.398085382597, '93': 0.399589470266}
  - seed: 101
    settings: {eta_x: 0.0938, eta_y: 0.363, batch_size: 18}
    score: 0.365636354119
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.398631677956, '77': 0.416486855455, '85': 0.400374295122, '93': 0.391309635474}
  - seed: 102
    settings: {eta_x: 0.0563, eta_y: 0.85, batch_size: 16}
    score: 0.37786315444
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.403406304951, '77': 0.39805140703, '85': 0.442438948669, '93': 0.414147439901}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0866, eta_y: 0.0101, batch_size: 16}
  score: 0.386485269474
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.2259575, 1.413115, -0.019308, 0.02935449]
  tunings:
  - seed: 100
    settings: {eta_x: 0.157, eta_y: 0.883, batch_size: 25}
    score: 0.402775068403
    widened: []
    at_edge: {}
    progress: {'45': 0.351936433992, '77': 0.387516379079, '85': 0.36011951477, '93': 0.361417894104}
  - seed: 101
    settings: {eta_x: 0.221, eta_y: 0.0707, batch_size: 25}
    score: 0.42917736813
    widened: []
    at_edge: {}
    progress: {'45': 0.367220210946, '77': 1.25638126746, '85': 0.355147598201, '93': 0.371805917638}
  - seed: 102
    settings: {eta_x: 0.0866, eta_y: 0.0101, batch_size: 16}
    score: 0.386485269474
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.397541463147, '77': 0.386203146458, '85': 0.468563106795, '93': 0.419632732323}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.376, eta_y: 0.00288, batch_size: 18, period: 30, r: 0.0747, inner_steps: 15}
  score: 0.338086034769
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.3894267, 4.286752, -0.0008171638, 0.01335589]
  tunings:
  - seed: 100
    settings: {eta_x: 0.508, eta_y: 0.000833, batch_size: 22, period: 39, r: 0.00224, inner_steps: 47}
    score: 0.361575445426
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 0.374651338896, '77': 0.361194071351, '85': 0.342139147042, '93': 0.364406422029}
  - seed: 101
    settings: {eta_x: 0.376, eta_y: 0.00288, batch_size: 18, period: 30, r: 0.0747, inner_steps: 15}
    score: 0.338086034769
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.380355166429, '77': 0.352364727005, '85': 0.373594751173, '93': 0.359424960349}
  - seed: 102
    settings: {eta_x: 0.491, eta_y: 0.00896, batch_size: 25, period: 13, r: 0.0204, inner_steps: 32}
    score: 0.341030538237
    widened: []
    at_edge: {}
    unmoved: [period, r, inner_steps]
    progress: {'45': 0.358322538699, '77': 0.496417671553, '85': 0.378225313154, '93': 0.376529394575}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.475, eta_y: 0.0034, batch_size: 20, inner_steps: 2, period: 13}
  score: 0.350622488703
  at_edge: {}
  fingerprint:
    moves: [-0.4657263, 2.604419, -0.001498794, 0.005266994]
  tunings:
  - seed: 100
    settings: {eta_x: 0.527, eta_y: 0.00108, batch_size: 29, inner_steps: 2, period: 8}
    score: 0.361841999829
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 0.404171733292, '77': 0.37226164029, '85': 0.376639991695, '93': 0.376883820531}
  - seed: 101
    settings: {eta_x: 0.499, eta_y: 0.0123, batch_size: 27, inner_steps: 3, period: 9}
    score: 0.383251646741
    widened: []
    at_edge: {}
    progress: {'45': 0.41559324884, '77': 0.39450023806, '85': 0.39545911041, '93': 0.383430134276}
  - seed: 102
    settings: {eta_x: 0.475, eta_y: 0.0034, batch_size: 20, inner_steps: 2, period: 13}
    score: 0.350622488703
    widened: []
    at_edge: {}
    progress: {'45': 0.384252562201, '77': 0.361880568419, '85': 1.30463076113, '93': 0.377956958158}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 395000.0, eta_y: 5.78e-06, batch_size: 22, relative_x: false, relative_y: false, alpha: 0.655, beta: 0.249}
  score: 0.438291992623
  at_edge: {}
  fingerprint:
    moves: [-1.196969, 18.17525, -0.0005627515, 0.02465517]
  tunings:
  - seed: 100
    settings: {eta_x: 287000.0, eta_y: 0.000481, batch_size: 30, relative_x: false, relative_y: false, alpha: 0.649, beta: 0.404}
    score: 0.439053826664
    widened: []
    at_edge: {}
    scales: {eta_x: 115000.0, eta_y: 2340.0}
    progress: {'45': 0.439736539057, '77': 0.439681974665, '85': 0.437403432526, '93': 0.437865108808}
  - seed: 101
    settings: {eta_x: 854000.0, eta_y: 7.94e-07, batch_size: 18, relative_x: false, relative_y: false, alpha: 0.676, beta: 0.168}
    score: 0.439395819521
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 169000.0, eta_y: 3170.0}
    progress: {'45': 0.441619895902, '77': 0.439575006157, '85': 0.438905088803, '93': 0.439918712376}
  - seed: 102
    settings: {eta_x: 395000.0, eta_y: 5.78e-06, batch_size: 22, relative_x: false, relative_y: false, alpha: 0.655, beta: 0.249}
    score: 0.438291992623
    widened: []
    at_edge: {}
    scales: {eta_x: 133000.0, eta_y: 2630.0}
    progress: {'45': 0.440225895644, '77': 0.437900194468, '85': 0.439054229086, '93': 0.43773705741}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.38, eta_y: 1.54e-07, batch_size: 127, momentum: 0.0445, delay: 71.5}
  score: 0.437586481586
  at_edge: {}
  fingerprint:
    moves: [1.80607, 20.07392, 0.004490064, 0.1713126]
  tunings:
  - seed: 100
    settings: {eta_x: 0.86, eta_y: 4.93e-08, batch_size: 36, momentum: 0.0523, delay: 29.6}
    score: 0.437735510946
    widened: []
    at_edge: {}
    progress: {'45': 0.437396389976, '77': 0.437736383869, '85': 0.437022144032, '93': 0.437248190958}
  - seed: 101
    settings: {eta_x: 1.23, eta_y: 2.31e-07, batch_size: 119, momentum: 0.0631, delay: 53.3}
    score: 0.437805781509
    widened: []
    at_edge: {}
    progress: {'45': 0.438517371626, '77': 0.437825466396, '85': 0.437797811792, '93': 0.438063399755}
  - seed: 102
    settings: {eta_x: 1.38, eta_y: 1.54e-07, batch_size: 127, momentum: 0.0445, delay: 71.5}
    score: 0.437586481586
    widened: []
    at_edge: {}
    progress: {'45': 0.438838512609, '77': 0.437955641389, '85': 0.43736948449, '93': 0.437376545208}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {sigma: 0.00912}
  score: 0.439886626748
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 0.00515}
    score: 0.439941459437
    widened: []
    at_edge: {}
    progress: {'15': 0.438352672493, '23': 0.438050775134, '31': 0.438080310392}
  - seed: 101
    settings: {sigma: 0.00912}
    score: 0.439886626748
    widened: []
    at_edge: {}
    progress: {'15': 0.43805765524, '23': 0.438360728174, '31': 0.438096754275}
  - seed: 102
    settings: {sigma: 0.00403}
    score: 0.439959384207
    widened: []
    at_edge: {}
    progress: {'15': 0.44064771611, '23': 0.440700103501, '31': 0.440697980784}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 2.64, eta_y: 3.54, batch_size: 32, relative_x: false, relative_y: false, alpha: 0.637, beta: 0.213}
  score: -1.33001195558
  at_edge: {}
  fingerprint:
    moves: [0.64464, 55.85344, 3.324475, 115.1496]
  tunings:
  - seed: 100
    settings: {eta_x: 2.01, eta_y: 9.93, batch_size: 20, relative_x: false, relative_y: false, alpha: 0.602, beta: 0.232}
    score: -1.31992974723
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': -1.24213626386, '77': -1.27258060873, '85': -1.28260580046, '93': -1.33136059703}
  - seed: 101
    settings: {eta_x: 3.3, eta_y: 2.87, batch_size: 18, relative_x: false, relative_y: false, alpha: 0.676, beta: 0.22}
    score: -1.30312642932
    widened: []
    at_edge: {}
    progress: {'45': -1.27002514261, '77': -1.31570079485, '85': -1.31175364314, '93': -1.30515057308}
  - seed: 102
    settings: {eta_x: 2.64, eta_y: 3.54, batch_size: 32, relative_x: false, relative_y: false, alpha: 0.637, beta: 0.213}
    score: -1.33001195558
    widened: []
    at_edge: {}
    progress: {'45': -1.28467225648, '77': -1.33703499241, '85': -1.34124816853, '93': -1.29570185155}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0579, eta_y: 0.0832, batch_size: 16, momentum: 0.333, delay: 979.0}
  score: -1.30487544714
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.005569828, 0.4784269, 0.05458045, 1.028161]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0482, eta_y: 0.0752, batch_size: 21, momentum: 0.0316, delay: 100.0}
    score: -1.20424312182
    widened: []
    at_edge: {}
    unmoved: [momentum, delay]
    progress: {'45': -1.21645833157, '77': -1.01432398976, '85': -1.16168089344, '93': -1.17504268973}
  - seed: 101
    settings: {eta_x: 0.0579, eta_y: 0.0832, batch_size: 16, momentum: 0.333, delay: 979.0}
    score: -1.30487544714
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.21174447747, '77': -1.29311684208, '85': -1.32351058666, '93': -1.28395800058}
  - seed: 102
    settings: {eta_x: 0.0509, eta_y: 0.104, batch_size: 15, momentum: 0.0601, delay: 274.0}
    score: -1.28193921822
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.22044222926, '77': -1.27235533128, '85': -1.29619633233, '93': -1.27082982597}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 0.0712}
  score: -0.384228340934
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 0.102}
    score: -0.357832598941
    widened: [sigma]
    at_edge: {}
    progress: {'15': -0.206712921583, '23': -0.329507889113, '31': -0.385600672528}
  - seed: 101
    settings: {sigma: 0.188}
    score: -0.222271909023
    widened: [sigma]
    at_edge: {}
    progress: {'15': -0.214489540163, '23': -0.252745473968, '31': -0.252741093145}
  - seed: 102
    settings: {sigma: 0.0712}
    score: -0.384228340934
    widened: [sigma]
    at_edge: {}
    progress: {'15': -0.211646992488, '23': -0.380543170249, '31': -0.380624057343}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 2.06, eta_y: 0.232, batch_size: 62, relative_x: false, relative_y: false, alpha: 0.664, beta: 0.179}
  score: -11.8789724958
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [-0.3358799, 5.317918, 0.6200544, 0.9227729]
  tunings:
  - seed: 100
    settings: {eta_x: 1.71, eta_y: 1.03, batch_size: 59, relative_x: false, relative_y: false, alpha: 0.653, beta: 0.382}
    score: -11.8721594247
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    scales: {eta_x: 881.0, eta_y: 46.7}
    progress: {'45': -11.7457554446, '77': -11.7952129344, '85': -11.8364123088, '93': -11.8458063652}
  - seed: 101
    settings: {eta_x: 1.16, eta_y: 0.0248, batch_size: 6, relative_x: false, relative_y: false, alpha: 0.659, beta: 0.241}
    score: -11.6578314666
    widened: []
    at_edge: {}
    scales: {eta_x: 885.0, eta_y: 46.6}
    progress: {'45': -11.6836603174, '77': -11.5851114177, '85': -11.5711218072, '93': -11.7142599152}
  - seed: 102
    settings: {eta_x: 2.06, eta_y: 0.232, batch_size: 62, relative_x: false, relative_y: false, alpha: 0.664, beta: 0.179}
    score: -11.8789724958
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    scales: {eta_x: 842.0, eta_y: 47.8}
    is_improving: true
    progress: {'45': -11.783516208, '77': -11.7968551575, '85': -11.8435751192, '93': -11.8806350835}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00537, eta_y: 0.31, batch_size: 64, momentum: 0.219, delay: 44.2}
  score: -11.8886569287
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [-0.05906973, 3.101896, 0.7419535, 1.411434]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00537, eta_y: 0.31, batch_size: 64, momentum: 0.219, delay: 44.2}
    score: -11.8886569287
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.4329234179, '77': -11.8757961572, '85': -11.8804297949, '93': -11.8863769307}
  - seed: 101
    settings: {eta_x: 0.00242, eta_y: 0.0443, batch_size: 64, momentum: 0.0714, delay: 88.8}
    score: -11.875875016
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.5390344231, '77': -11.6183405066, '85': -11.8682638708, '93': -11.8741740782}
  - seed: 102
    settings: {eta_x: 0.00311, eta_y: 0.0138, batch_size: 60, momentum: 0.168, delay: 48.1}
    score: -11.8493943045
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    progress: {'45': -11.3169972786, '77': -11.7530984266, '85': -11.8725027271, '93': -11.8663317202}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {sigma: 1.9}
  score: -11.8755347122
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 0.906}
    score: -11.8521774527
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'15': -11.8754564252, '23': -11.8985770218, '31': -11.8988160905}
  - seed: 101
    settings: {sigma: 0.819}
    score: -11.8612756561
    widened: []
    at_edge: {}
    progress: {'15': -11.8737991893, '23': -11.8753316882, '31': -11.8522523053}
  - seed: 102
    settings: {sigma: 1.9}
    score: -11.8755347122
    widened: []
    at_edge: {}
    progress: {'15': -11.8513959856, '23': -11.8753496516, '31': -11.8753900165}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.514, eta_y: 0.00215, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
  score: 2.09859691698
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.5272155, 11.47035, 0.003261727, 0.1444698]
  tunings:
  - seed: 100
    settings: {eta_x: 0.367, eta_y: 0.0071, batch_size: 31, relative_x: false, relative_y: false, alpha: 0.654, beta: 0.197}
    score: 2.16567113066
    widened: []
    at_edge: {}
    scales: {eta_x: 15.8, eta_y: 1.17}
    progress: {'45': 2.27701462313, '77': 2.24986438848, '85': 2.20102522833, '93': 2.20067968486}
  - seed: 101
    settings: {eta_x: 0.456, eta_y: 0.00801, batch_size: 22, relative_x: false, relative_y: false, alpha: 0.649, beta: 0.217}
    score: 2.1219199572
    widened: []
    at_edge: {}
    scales: {eta_x: 15.8, eta_y: 1.17}
    progress: {'45': 2.13643999708, '77': 2.15378492034, '85': 2.14528447244, '93': 2.17340142388}
  - seed: 102
    settings: {eta_x: 0.514, eta_y: 0.00215, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 2.09859691698
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 15.8, eta_y: 1.17}
    unmoved: [alpha, beta]
    progress: {'45': 2.10924842924, '77': 2.15701328342, '85': 2.11827684268, '93': 2.07311388267}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.201, eta_y: 0.224, batch_size: 18, momentum: 0.0214, delay: 99.5}
  score: 1.44542453572
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.8357671, 26.82644, -0.3773537, 5.680007]
  tunings:
  - seed: 100
    settings: {eta_x: 0.126, eta_y: 0.286, batch_size: 17, momentum: 0.0221, delay: 39.1}
    score: 1.45281964161
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.48991500796, '77': 1.4478940359, '85': 1.48095205927, '93': 1.47595734632}
  - seed: 101
    settings: {eta_x: 0.201, eta_y: 0.224, batch_size: 18, momentum: 0.0214, delay: 99.5}
    score: 1.44542453572
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.52834564803, '77': 1.47582982544, '85': 1.44077598682, '93': 1.4329774925}
  - seed: 102
    settings: {eta_x: 0.313, eta_y: 0.273, batch_size: 25, momentum: 0.0316, delay: 100.0}
    score: 1.44959218719
    widened: []
    at_edge: {}
    unmoved: [momentum, delay]
    progress: {'45': 1.4294745156, '77': 1.45577450705, '85': 1.46246318638, '93': 1.44716224392}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 995000.0}
  score: 1.25835812737
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 97800.0}
    score: 1.25836300325
    widened: [sigma]
    at_edge: {}
    progress: {'15': 1.2584369959, '23': 1.25838152493, '31': 1.25836300325}
  - seed: 101
    settings: {sigma: 995000.0}
    score: 1.25835812737
    widened: [sigma]
    at_edge: {}
    progress: {'15': 1.25843958082, '23': 1.25837793564, '31': 1.25835812737}
  - seed: 102
    settings: {sigma: 367000.0}
    score: 1.25835903686
    widened: [sigma]
    at_edge: {}
    progress: {'15': 1.25842256043, '23': 1.25836916783, '31': 1.25835903686}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 2.62, eta_y: 0.0469, batch_size: 28, relative_x: false, relative_y: false, alpha: 0.676, beta: 0.164}
  score: 0.478136661316
  at_edge: {}
  fingerprint:
    moves: [-0.2279061, 7.855807, 1.024491, 1.2175]
  tunings:
  - seed: 100
    settings: {eta_x: 5.25, eta_y: 0.356, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 0.511024579392
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 43.4, eta_y: 8.08}
    unmoved: [alpha, beta]
    progress: {'45': 0.484956480196, '77': 0.570104242188, '85': 0.594954490039, '93': 0.455888806478}
  - seed: 101
    settings: {eta_x: 4.43, eta_y: 0.143, batch_size: 22, relative_x: false, relative_y: false, alpha: 0.619, beta: 0.267}
    score: 0.488812016374
    widened: []
    at_edge: {}
    scales: {eta_x: 43.4, eta_y: 8.08}
    progress: {'45': 0.574684738282, '77': 0.458289296521, '85': 0.521381484129, '93': 0.453265477789}
  - seed: 102
    settings: {eta_x: 2.62, eta_y: 0.0469, batch_size: 28, relative_x: false, relative_y: false, alpha: 0.676, beta: 0.164}
    score: 0.478136661316
    widened: []
    at_edge: {}
    scales: {eta_x: 43.4, eta_y: 8.08}
    progress: {'45': 0.605769281159, '77': 0.508044336628, '85': 0.500184783174, '93': 0.500725398639}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.605, eta_y: 0.0647, batch_size: 30, momentum: 0.056, delay: 150.0}
  score: 0.41771916754
  at_edge: {}
  fingerprint:
    moves: [1.529643, 17.20519, 0.6353051, 0.7549934]
  tunings:
  - seed: 100
    settings: {eta_x: 0.15, eta_y: 0.276, batch_size: 18, momentum: 0.0226, delay: 121.0}
    score: 0.469282611901
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.512995939563, '77': 0.483006962632, '85': 0.526753748651, '93': 0.461090016626}
  - seed: 101
    settings: {eta_x: 0.281, eta_y: 0.0174, batch_size: 16, momentum: 0.0316, delay: 100.0}
    score: 0.432014904094
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [momentum, delay]
    progress: {'45': 0.445053210574, '77': 0.458708397295, '85': 0.442498515545, '93': 0.450987136671}
  - seed: 102
    settings: {eta_x: 0.605, eta_y: 0.0647, batch_size: 30, momentum: 0.056, delay: 150.0}
    score: 0.41771916754
    widened: []
    at_edge: {}
    progress: {'45': 0.468795247543, '77': 0.423463081289, '85': 0.461327430672, '93': 0.461027442105}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 172.0}
  score: 0.76397358452
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 347.0}
    score: 0.8162758895
    widened: []
    at_edge: {}
    progress: {'15': 0.748568349999, '23': 0.834856075127, '31': 0.844850500934}
  - seed: 101
    settings: {sigma: 172.0}
    score: 0.76397358452
    widened: []
    at_edge: {}
    progress: {'15': 0.888362687535, '23': 0.749373009026, '31': 0.755366787366}
  - seed: 102
    settings: {sigma: 179.0}
    score: 0.77269818994
    widened: []
    at_edge: {}
    progress: {'15': 0.786822363523, '23': 0.796011565115, '31': 0.80868273557}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 8.59, eta_y: 0.0263, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.738, beta: 0.191}
  score: 0.318333311635
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.1346041, 13.15096, -0.02148833, 0.07333625]
  tunings:
  - seed: 100
    settings: {eta_x: 12.2, eta_y: 0.0209, batch_size: 41, relative_x: false, relative_y: false, alpha: 0.656, beta: 0.206}
    score: 0.341505736279
    widened: []
    at_edge: {}
    scales: {eta_x: 22.8, eta_y: 8.07}
    progress: {'45': 0.329348972299, '77': 0.375933099705, '85': 0.321766312507, '93': 0.319091175204}
  - seed: 101
    settings: {eta_x: 8.59, eta_y: 0.0263, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.738, beta: 0.191}
    score: 0.318333311635
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 17.5, eta_y: 8.58}
    progress: {'45': 0.360334510402, '77': 0.322204572231, '85': 0.327338155911, '93': 0.334342255618}
  - seed: 102
    settings: {eta_x: 10.3, eta_y: 1.19, batch_size: 20, relative_x: false, relative_y: false, alpha: 0.689, beta: 0.172}
    score: 0.33849300302
    widened: []
    at_edge: {}
    scales: {eta_x: 19.9, eta_y: 26.5}
    progress: {'45': 0.341699859148, '77': 0.332941496183, '85': 0.344164319448, '93': 0.324013801663}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.241, eta_y: 0.00581, batch_size: 18, momentum: 0.0723, delay: 136.0}
  score: 0.316797299595
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.3790589, 4.099478, 0.0235707, 0.06335129]
  tunings:
  - seed: 100
    settings: {eta_x: 0.241, eta_y: 0.00581, batch_size: 18, momentum: 0.0723, delay: 136.0}
    score: 0.316797299595
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.351863505149, '77': 0.349912597557, '85': 0.338822070067, '93': 0.338895299262}
  - seed: 101
    settings: {eta_x: 0.35, eta_y: 0.00396, batch_size: 21, momentum: 0.106, delay: 86.6}
    score: 0.330242576246
    widened: []
    at_edge: {}
    progress: {'45': 0.336622299671, '77': 0.330517729257, '85': 0.329595742917, '93': 0.327359256547}
  - seed: 102
    settings: {eta_x: 0.331, eta_y: 0.00117, batch_size: 30, momentum: 0.0478, delay: 200.0}
    score: 0.328460175565
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 0.377742284849, '77': 0.346540844844, '85': 0.867081721166, '93': 0.373275033163}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 0.233}
  score: 0.565507966031
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 0.229}
    score: 0.56600996042
    widened: []
    at_edge: {}
    progress: {'15': 0.751582324552, '23': 0.747987037929, '31': 0.713769826203}
  - seed: 101
    settings: {sigma: 0.233}
    score: 0.565507966031
    widened: []
    at_edge: {}
    progress: {'15': 0.532758489421, '23': 0.546395034096, '31': 0.620020969638}
  - seed: 102
    settings: {sigma: 0.106}
    score: 0.590010870041
    widened: []
    at_edge: {}
    progress: {'15': 0.657820786064, '23': 0.68995469712, '31': 0.658193656276}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0561, eta_y: 0.0368, r: 0.0391, rho: 0.0371, batch_size: 16, p: 0.0181}
  score: 0.320015526422
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.5557651, 5.796673, -0.4278447, 0.5084486]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0446, eta_y: 0.0153, r: 0.014, rho: 0.131, batch_size: 19, p: 0.0214}
    score: 0.320700379779
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.329467523006, '77': 0.326404414601, '85': 0.323439826909, '93': 0.32264761317}
  - seed: 101
    settings: {eta_x: 0.06, eta_y: 0.00452, r: 0.222, rho: 0.06, batch_size: 17, p: 0.0295}
    score: 0.320119881317
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.320263408218, '77': 0.323577784317, '85': 0.323288916589, '93': 0.320392287226}
  - seed: 102
    settings: {eta_x: 0.0561, eta_y: 0.0368, r: 0.0391, rho: 0.0371, batch_size: 16, p: 0.0181}
    score: 0.320015526422
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.322860000662, '77': 0.322675321006, '85': 0.318899267626, '93': 0.322253485058}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0658, eta_y: 0.00753, r: 0.152, rho: 0.0548, batch_size: 16, lam: 0.0316}
  score: 0.315812013083
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.1527979, 3.015629, -0.03880041, 0.04611022]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0669, eta_y: 0.039, r: 0.149, rho: 0.0548, batch_size: 16, lam: 0.0316}
    score: 0.315947857548
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, lam]
    progress: {'45': 0.315997560603, '77': 0.318670919007, '85': 0.320531801349, '93': 0.318592395181}
  - seed: 101
    settings: {eta_x: 0.0658, eta_y: 0.00753, r: 0.152, rho: 0.0548, batch_size: 16, lam: 0.0316}
    score: 0.315812013083
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, lam]
    progress: {'45': 0.315754270296, '77': 0.318213621106, '85': 0.316473099165, '93': 0.315836535091}
  - seed: 102
    settings: {eta_x: 0.048, eta_y: 0.0242, r: 0.208, rho: 0.0548, batch_size: 16, lam: 0.0316}
    score: 0.317530315233
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, lam]
    progress: {'45': 0.317634831098, '77': 0.317821992387, '85': 0.319057236894, '93': 0.319232815597}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0108, eta_y: 0.00598, batch_size: 21}
  score: 0.329779517556
  at_edge: {}
  fingerprint:
    moves: [0.03063958, 2.466447, -0.04427081, 0.05261122]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0131, eta_y: 0.137, batch_size: 29}
    score: 0.33053970507
    widened: []
    at_edge: {}
    progress: {'45': 0.335864221298, '77': 0.334650509671, '85': 0.334803767518, '93': 0.3329339258}
  - seed: 101
    settings: {eta_x: 0.0108, eta_y: 0.00598, batch_size: 21}
    score: 0.329779517556
    widened: []
    at_edge: {}
    progress: {'45': 0.341767180022, '77': 0.333901382686, '85': 0.333678679743, '93': 0.330541816909}
  - seed: 102
    settings: {eta_x: 0.00738, eta_y: 0.00205, batch_size: 18}
    score: 0.330579681559
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.332703727619, '77': 0.327552563047, '85': 0.331804094113, '93': 0.328820779581}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0474, eta_y: 0.00348, batch_size: 18, inner_steps: 56}
  score: 0.318713597738
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.2606853, 7.227508, -0.06968391, 0.08281201]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0371, eta_y: 0.238, batch_size: 19, inner_steps: 97}
    score: 0.320897527621
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.320858143433, '77': 0.32910046663, '85': 0.325621200571, '93': 0.320851050192}
  - seed: 101
    settings: {eta_x: 0.0474, eta_y: 0.00348, batch_size: 18, inner_steps: 56}
    score: 0.318713597738
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.695280459837, '77': 0.320797331683, '85': 0.319460397023, '93': 0.31863914302}
  - seed: 102
    settings: {eta_x: 0.0427, eta_y: 0.0338, batch_size: 16, inner_steps: 103}
    score: 0.318745226316
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.32054181762, '77': 0.319580184726, '85': 0.318932627309, '93': 0.319893418229}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0634, eta_y: 0.0759, r: 0.0962, rho: 0.0404}
  score: 0.349643219335
  at_edge: {}
  fingerprint:
    moves: [0.03556864, 2.669316, -0.1022059, 0.1214609]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0634, eta_y: 0.0759, r: 0.0962, rho: 0.0404}
    score: 0.349643219335
    widened: []
    at_edge: {}
    progress: {'15': 0.397231045823, '55': 0.349643219335, '95': 0.357995487141}
  - seed: 101
    settings: {eta_x: 0.0626, eta_y: 0.226, r: 0.00632, rho: 0.051}
    score: 0.35108240636
    widened: []
    at_edge: {}
    progress: {'15': 0.374909897809, '55': 0.351289342822, '95': 0.35108240636}
  - seed: 102
    settings: {eta_x: 0.0686, eta_y: 0.445, r: 0.0693, rho: 0.0534}
    score: 0.35093688563
    widened: []
    at_edge: {}
    progress: {'15': 0.355267705797, '55': 0.353137578231, '95': 0.35093688563}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00729, eta_y: 0.00441, batch_size: 16}
  score: 0.334987404326
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.01371804, 1.837307, -0.02095395, 0.02490157]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00729, eta_y: 0.00441, batch_size: 16}
    score: 0.334987404326
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.349045902719, '77': 0.336299531, '85': 0.337734454586, '93': 0.34129074485}
  - seed: 101
    settings: {eta_x: 0.0114, eta_y: 0.00242, batch_size: 23}
    score: 0.335659359638
    widened: []
    at_edge: {}
    progress: {'45': 0.335280499454, '77': 0.33519111076, '85': 0.333862984472, '93': 0.338496595815}
  - seed: 102
    settings: {eta_x: 0.0132, eta_y: 0.000798, batch_size: 16}
    score: 0.335945218706
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.335688319325, '77': 0.343196577, '85': 0.337925347077, '93': 0.344342393371}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0076, eta_y: 0.00192, batch_size: 16}
  score: 0.336429615741
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.01436228, 1.854766, -0.01409652, 0.01675223]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0184, eta_y: 0.0276, batch_size: 25}
    score: 0.340514247059
    widened: []
    at_edge: {}
    progress: {'45': 0.335873669127, '77': 0.336952282888, '85': 0.336826768422, '93': 0.335522588072}
  - seed: 101
    settings: {eta_x: 0.0076, eta_y: 0.00192, batch_size: 16}
    score: 0.336429615741
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.33414669664, '77': 0.336976371143, '85': 0.337433438911, '93': 0.337481047646}
  - seed: 102
    settings: {eta_x: 0.0204, eta_y: 0.0841, batch_size: 25}
    score: 0.342311486868
    widened: []
    at_edge: {}
    progress: {'45': 0.337070818176, '77': 0.339854760464, '85': 0.344524909787, '93': 0.340781110433}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0535, eta_y: 0.0191, batch_size: 17, period: 42, r: 0.0771, inner_steps: 38}
  score: 0.323239042441
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.4335473, 5.550623, -0.3242677, 0.3853582]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0491, eta_y: 0.12, batch_size: 18, period: 28, r: 0.0704, inner_steps: 20}
    score: 0.324895078578
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.334001122209, '77': 0.325314747349, '85': 0.326830756679, '93': 0.324583261526}
  - seed: 101
    settings: {eta_x: 0.0361, eta_y: 0.0241, batch_size: 20, period: 65, r: 0.266, inner_steps: 21}
    score: 0.326820984467
    widened: []
    at_edge: {}
    progress: {'45': 0.32939462039, '77': 0.329367620872, '85': 0.329151792728, '93': 0.326484744936}
  - seed: 102
    settings: {eta_x: 0.0535, eta_y: 0.0191, batch_size: 17, period: 42, r: 0.0771, inner_steps: 38}
    score: 0.323239042441
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.325967206003, '77': 0.324967959476, '85': 0.323606969121, '93': 0.324755562843}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0658, eta_y: 0.00753, batch_size: 16, inner_steps: 4, period: 6}
  score: 0.330982671068
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.1155533, 2.806217, -0.0839194, 0.09972941]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0612, eta_y: 0.0626, batch_size: 19, inner_steps: 3, period: 3}
    score: 0.33714058579
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.333986630964, '77': 0.338837092005, '85': 0.337180064717, '93': 0.340859342642}
  - seed: 101
    settings: {eta_x: 0.0658, eta_y: 0.00753, batch_size: 16, inner_steps: 4, period: 6}
    score: 0.330982671068
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps, period]
    progress: {'45': 0.330977688439, '77': 0.334222320782, '85': 0.337574371071, '93': 0.335731390001}
  - seed: 102
    settings: {eta_x: 0.0478, eta_y: 0.0208, batch_size: 19, inner_steps: 3, period: 10}
    score: 0.332032190612
    widened: []
    at_edge: {}
    progress: {'45': 0.335499802867, '77': 0.332671932186, '85': 0.335058492075, '93': 0.33211110598}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 4.23, eta_y: 0.00292, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
  score: 0.326732005791
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.03182169, 13.31091, -0.04703017, 0.05589043]
  tunings:
  - seed: 100
    settings: {eta_x: 4.23, eta_y: 0.00292, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 0.326732005791
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 43.0, eta_y: 2.26}
    unmoved: [alpha, beta]
    progress: {'45': 0.324888392266, '77': 0.324792459752, '85': 0.327827352726, '93': 0.328924150604}
  - seed: 101
    settings: {eta_x: 2.38, eta_y: 0.0298, batch_size: 25, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 0.330558217006
    widened: []
    at_edge: {}
    scales: {eta_x: 43.0, eta_y: 2.26}
    unmoved: [alpha, beta]
    progress: {'45': 0.328425333932, '77': 0.333074518765, '85': 0.331041131512, '93': 0.331534566023}
  - seed: 102
    settings: {eta_x: 2.41, eta_y: 0.188, batch_size: 42, relative_x: false, relative_y: false, alpha: 0.688, beta: 0.222}
    score: 0.329826928438
    widened: []
    at_edge: {}
    scales: {eta_x: 43.0, eta_y: 2.26}
    progress: {'45': 0.32954021601, '77': 0.329114061451, '85': 0.329122692139, '93': 0.334402369175}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0647, eta_y: 0.163, batch_size: 23, momentum: 0.127, delay: 46.5}
  score: 0.325445776722
  at_edge: {}
  fingerprint:
    moves: [0.9578389, 6.924296, -0.4591034, 0.5455962]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0474, eta_y: 0.0354, batch_size: 22, momentum: 0.0532, delay: 61.0}
    score: 0.32702881234
    widened: []
    at_edge: {}
    progress: {'45': 0.327124386942, '77': 0.326607658218, '85': 0.325931143401, '93': 0.326709397745}
  - seed: 101
    settings: {eta_x: 0.0647, eta_y: 0.163, batch_size: 23, momentum: 0.127, delay: 46.5}
    score: 0.325445776722
    widened: []
    at_edge: {}
    progress: {'45': 0.327297768343, '77': 0.328516053297, '85': 0.327387979944, '93': 0.327077722169}
  - seed: 102
    settings: {eta_x: 0.0416, eta_y: 0.0278, batch_size: 16, momentum: 0.0316, delay: 172.0}
    score: 0.325682751455
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.327337405473, '77': 0.327254865953, '85': 0.32828242481, '93': 0.327666549892}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 153000.0}
  score: 0.459463177208
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 3570.0}
    score: 0.459464243476
    widened: []
    at_edge: {}
    progress: {'15': 0.448514778915, '23': 0.448513898065, '31': 0.448513933589}
  - seed: 101
    settings: {sigma: 683.0}
    score: 0.459468930211
    widened: []
    at_edge: {}
    progress: {'15': 0.45324846537, '23': 0.45325370372, '31': 0.45325388404}
  - seed: 102
    settings: {sigma: 153000.0}
    score: 0.459463177208
    widened: [sigma]
    at_edge: {}
    progress: {'15': 0.441928916105, '23': 0.441928374206, '31': 0.441928374206}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.134, eta_y: 0.0624, r: 0.0778, rho: 0.0638, batch_size: 18, p: 0.0113}
  score: 0.00176924673375
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.1047831, 0.8753198, -0.01769697, 0.6672046]
  tunings:
  - seed: 100
    settings: {eta_x: 0.162, eta_y: 0.141, r: 0.107, rho: 0.0773, batch_size: 36, p: 0.0215}
    score: 0.0021715346819
    widened: []
    at_edge: {}
    progress: {'45': 0.00218796826622, '77': 0.00212846475058, '85': 0.00222634928575, '93': 0.00227874200278}
  - seed: 101
    settings: {eta_x: 0.134, eta_y: 0.0624, r: 0.0778, rho: 0.0638, batch_size: 18, p: 0.0113}
    score: 0.00176924673375
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.00259002912572, '77': 0.00210870343634, '85': 0.00187768826072, '93': 0.00180218092237}
  - seed: 102
    settings: {eta_x: 0.104, eta_y: 0.288, r: 0.0344, rho: 0.0586, batch_size: 18, p: 0.0178}
    score: 0.00203973992164
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.00229676537509, '77': 0.00207317685653, '85': 0.00231918131732, '93': 0.00235307458181}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.257, eta_y: 0.0184, r: 0.0545, rho: 0.0662, batch_size: 19, lam: 0.0137}
  score: 0.000620010866046
  at_edge: {}
  fingerprint:
    moves: [0.03075935, 0.1443257, -0.003778458, 0.06323519]
  tunings:
  - seed: 100
    settings: {eta_x: 0.22, eta_y: 0.102, r: 0.0194, rho: 0.0987, batch_size: 20, lam: 0.0119}
    score: 0.000674391515852
    widened: []
    at_edge: {}
    progress: {'45': 0.00114683847133, '77': 0.000678397516938, '85': 0.00079374574417, '93': 0.0006900459442}
  - seed: 101
    settings: {eta_x: 0.262, eta_y: 0.0344, r: 0.0568, rho: 0.109, batch_size: 23, lam: 0.0238}
    score: 0.000724298088867
    widened: []
    at_edge: {}
    progress: {'45': 0.00118165843976, '77': 0.000986681252462, '85': 0.00082736132861, '93': 0.000715457916135}
  - seed: 102
    settings: {eta_x: 0.257, eta_y: 0.0184, r: 0.0545, rho: 0.0662, batch_size: 19, lam: 0.0137}
    score: 0.000620010866046
    widened: []
    at_edge: {}
    progress: {'45': 0.00130250725859, '77': 0.000812275823203, '85': 0.000882187804304, '93': 0.000650465204981}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00586, eta_y: 0.0264, batch_size: 55}
  score: 0.00337687056493
  at_edge: {}
  fingerprint:
    moves: [-0.004438643, 0.04512115, -0.03762849, 0.5044351]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00623, eta_y: 0.127, batch_size: 48}
    score: 0.00355981147695
    widened: []
    at_edge: {}
    progress: {'45': 0.00363482148128, '77': 0.00357978786505, '85': 0.00349207813508, '93': 0.00343498177644}
  - seed: 101
    settings: {eta_x: 0.00267, eta_y: 0.0192, batch_size: 25}
    score: 0.00342211152575
    widened: [eta_x]
    at_edge: {}
    progress: {'45': 0.00358202208168, '77': 0.00348938275798, '85': 0.00338476941515, '93': 0.00347683192513}
  - seed: 102
    settings: {eta_x: 0.00586, eta_y: 0.0264, batch_size: 55}
    score: 0.00337687056493
    widened: []
    at_edge: {}
    progress: {'45': 0.00376944755269, '77': 0.00340703098522, '85': 0.0033864885277, '93': 0.00370904062398}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.116, eta_y: 0.0382, batch_size: 16, inner_steps: 107}
  score: 0.00155098205089
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.1319818, 0.6611471, 0.003407736, 0.50439]
  tunings:
  - seed: 100
    settings: {eta_x: 0.643, eta_y: 0.157, batch_size: 117, inner_steps: 15}
    score: 0.00183198573934
    widened: []
    at_edge: {}
    progress: {'45': 0.00209586417517, '77': 0.00180736511247, '85': 0.00198687843517, '93': 0.00220810614908}
  - seed: 101
    settings: {eta_x: 0.168, eta_y: 0.0383, batch_size: 27, inner_steps: 94}
    score: 0.00159846538059
    widened: []
    at_edge: {}
    progress: {'45': 0.00192919740696, '77': 0.00160103051133, '85': 0.00187172756816, '93': 0.00197838204981}
  - seed: 102
    settings: {eta_x: 0.116, eta_y: 0.0382, batch_size: 16, inner_steps: 107}
    score: 0.00155098205089
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.00189743151156, '77': 0.00154220360104, '85': 0.0016608375469, '93': 0.00156593619031}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.343, eta_y: 1.08, r: 0.00741, rho: 0.2}
  score: 0.0028669822557
  at_edge: {}
  fingerprint:
    moves: [-0.1096081, 0.7042036, 0.02795554, 1.27554]
  tunings:
  - seed: 100
    settings: {eta_x: 0.328, eta_y: 0.837, r: 0.00247, rho: 0.0212}
    score: 0.00287464882442
    widened: []
    at_edge: {}
    progress: {'15': 0.00293287004228, '55': 0.00288045811464, '95': 0.00287464882442}
  - seed: 101
    settings: {eta_x: 0.343, eta_y: 1.08, r: 0.00741, rho: 0.2}
    score: 0.0028669822557
    widened: []
    at_edge: {}
    progress: {'15': 0.00294836094237, '55': 0.00294157896104, '95': 0.0028669822557}
  - seed: 102
    settings: {eta_x: 0.31, eta_y: 0.768, r: 0.0067, rho: 0.0749}
    score: 0.00288382965125
    widened: []
    at_edge: {}
    progress: {'15': 0.00312262862143, '55': 0.00291557715548, '95': 0.00288382965125}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00304, eta_y: 0.00761, batch_size: 21}
  score: 0.0040309702265
  at_edge: {}
  fingerprint:
    moves: [-0.002326315, 0.00661132, -0.05869981, 0.183764]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0084, eta_y: 0.0221, batch_size: 38}
    score: 0.00423283780728
    widened: []
    at_edge: {}
    progress: {'45': 0.00393237163461, '77': 0.00399433241853, '85': 0.0038347538646, '93': 0.00404647424223}
  - seed: 101
    settings: {eta_x: 0.0883, eta_y: 0.326, batch_size: 448}
    score: 0.00406091771899
    widened: [batch_size]
    at_edge: {}
    progress: {'45': 0.00379621699041, '77': 0.00405683054844, '85': 0.00356503264253, '93': 0.00386416757912}
  - seed: 102
    settings: {eta_x: 0.00304, eta_y: 0.00761, batch_size: 21}
    score: 0.0040309702265
    widened: []
    at_edge: {}
    progress: {'45': 0.00461868716758, '77': 0.00389954361449, '85': 0.00406347588629, '93': 0.00412692309439}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0914, eta_y: 0.266, batch_size: 531}
  score: 0.00365864240734
  at_edge: {}
  fingerprint:
    moves: [-0.05023168, 0.4386208, -0.05153377, 0.9488395]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0914, eta_y: 0.266, batch_size: 531}
    score: 0.00365864240734
    widened: [batch_size]
    at_edge: {}
    progress: {'45': 0.00425066402757, '77': 0.0038185678332, '85': 0.00383985606027, '93': 0.00351633652618}
  - seed: 101
    settings: {eta_x: 0.011, eta_y: 0.0521, batch_size: 57}
    score: 0.00419097590342
    widened: []
    at_edge: {}
    progress: {'45': 0.00435341504655, '77': 0.00397800714282, '85': 0.00439987979032, '93': 0.00397302420295}
  - seed: 102
    settings: {eta_x: 0.0279, eta_y: 0.0889, batch_size: 133}
    score: 0.00395871704327
    widened: []
    at_edge: {}
    progress: {'45': 0.00448782525441, '77': 0.00373712327899, '85': 0.00403083752967, '93': 0.00426100627272}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.71, eta_y: 0.0624, batch_size: 55, period: 28, r: 0.0814, inner_steps: 26}
  score: 0.00211870047458
  at_edge: {}
  fingerprint:
    moves: [-0.0001989201, 1.417897, -0.006777206, 0.4222445]
  tunings:
  - seed: 100
    settings: {eta_x: 0.232, eta_y: 0.117, batch_size: 44, period: 19, r: 0.0137, inner_steps: 5}
    score: 0.00238183259643
    widened: []
    at_edge: {}
    progress: {'45': 0.00255954105829, '77': 0.00240153691513, '85': 0.00267240664849, '93': 0.00279039137767}
  - seed: 101
    settings: {eta_x: 0.162, eta_y: 0.0454, batch_size: 20, period: 61, r: 0.27, inner_steps: 15}
    score: 0.00220279200204
    widened: []
    at_edge: {}
    progress: {'45': 0.00232065251737, '77': 0.00246248025863, '85': 0.00227724555237, '93': 0.00220325146102}
  - seed: 102
    settings: {eta_x: 0.71, eta_y: 0.0624, batch_size: 55, period: 28, r: 0.0814, inner_steps: 26}
    score: 0.00211870047458
    widened: []
    at_edge: {}
    progress: {'45': 0.00254936230687, '77': 0.00236280042245, '85': 0.00222450594804, '93': 0.00208905005399}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.471, eta_y: 0.0717, batch_size: 44, inner_steps: 3, period: 8}
  score: 0.00243394254465
  at_edge: {}
  fingerprint:
    moves: [-0.09740542, 0.6920721, -0.004917112, 0.649066]
  tunings:
  - seed: 100
    settings: {eta_x: 0.317, eta_y: 0.0643, batch_size: 27, inner_steps: 5, period: 20}
    score: 0.00266776258346
    widened: []
    at_edge: {}
    progress: {'45': 0.00267329432186, '77': 0.00250108258052, '85': 0.00270274679469, '93': 0.00262120501718}
  - seed: 101
    settings: {eta_x: 0.171, eta_y: 0.076, batch_size: 22, inner_steps: 4, period: 17}
    score: 0.0025924866315
    widened: []
    at_edge: {}
    progress: {'45': 0.00279280645011, '77': 0.00259833774166, '85': 0.00267517921735, '93': 0.00259623063683}
  - seed: 102
    settings: {eta_x: 0.471, eta_y: 0.0717, batch_size: 44, inner_steps: 3, period: 8}
    score: 0.00243394254465
    widened: []
    at_edge: {}
    progress: {'45': 0.00283525003427, '77': 0.00263707747875, '85': 0.00254908728647, '93': 0.00241482514842}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.228, eta_y: 0.22, batch_size: 32, relative_x: false, relative_y: false, alpha: 0.695, beta: 0.221}
  score: 0.00316386134274
  at_edge: {}
  fingerprint:
    moves: [0.03824204, 1.023718, 0.08289907, 1.377282]
  tunings:
  - seed: 100
    settings: {eta_x: 0.298, eta_y: 0.0397, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 0.00326452729817
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 8.03, eta_y: 4.16}
    unmoved: [alpha, beta]
    progress: {'45': 0.0031792204297, '77': 0.00332321102844, '85': 0.00331564622377, '93': 0.00337279361463}
  - seed: 101
    settings: {eta_x: 0.228, eta_y: 0.22, batch_size: 32, relative_x: false, relative_y: false, alpha: 0.695, beta: 0.221}
    score: 0.00316386134274
    widened: []
    at_edge: {}
    scales: {eta_x: 8.03, eta_y: 4.16}
    progress: {'45': 0.00327743820763, '77': 0.00312492922229, '85': 0.00334554531071, '93': 0.00325465076888}
  - seed: 102
    settings: {eta_x: 0.404, eta_y: 0.666, batch_size: 18, relative_x: false, relative_y: false, alpha: 0.737, beta: 0.282}
    score: 0.00326497417824
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 8.03, eta_y: 4.16}
    progress: {'45': 0.00323490781944, '77': 0.00322136184438, '85': 0.00322723730704, '93': 0.00326287684189}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.251, eta_y: 0.227, batch_size: 26, momentum: 0.0166, delay: 89.9}
  score: 0.00173633139787
  at_edge: {}
  fingerprint:
    moves: [-0.01240452, 4.013815, 0.06393617, 3.401721]
  tunings:
  - seed: 100
    settings: {eta_x: 0.251, eta_y: 0.227, batch_size: 26, momentum: 0.0166, delay: 89.9}
    score: 0.00173633139787
    widened: []
    at_edge: {}
    progress: {'45': 0.00323540687593, '77': 0.00246523431402, '85': 0.00229457092844, '93': 0.00175529577045}
  - seed: 101
    settings: {eta_x: 0.205, eta_y: 0.279, batch_size: 17, momentum: 0.0373, delay: 29.9}
    score: 0.0025199626915
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.00311857142716, '77': 0.00290052809642, '85': 0.00264245056611, '93': 0.00270233350455}
  - seed: 102
    settings: {eta_x: 0.19, eta_y: 0.151, batch_size: 23, momentum: 0.022, delay: 73.4}
    score: 0.00223086808347
    widened: []
    at_edge: {}
    progress: {'45': 0.00319708286234, '77': 0.00269418903383, '85': 0.00261895356807, '93': 0.00216306421489}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 0.0686}
  score: 0.0582975132464
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 0.0686}
    score: 0.0582975132464
    widened: []
    at_edge: {}
    progress: {'15': 0.0548530437526, '23': 0.0548528622442, '31': 0.0548522413557}
  - seed: 101
    settings: {sigma: 132000.0}
    score: 0.0588197652434
    widened: [sigma]
    at_edge: {}
    progress: {'15': 0.0570970617998, '23': 0.0570968822741, '31': 0.057096710983}
  - seed: 102
    settings: {sigma: 378000.0}
    score: 0.0588197449033
    widened: [sigma]
    at_edge: {}
    progress: {'15': 0.0534025887244, '23': 0.0534021207604, '31': 0.0534020195608}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.887, eta_y: 5.43, r: 0.0288, rho: 0.0688, batch_size: 16, p: 0.124}
  score: 0.411141664972
  at_edge: {}
  fingerprint:
    moves: [-0.2637279, 9.672759, 1.119203, 131.0231]
  tunings:
  - seed: 100
    settings: {eta_x: 0.944, eta_y: 11.3, r: 0.0282, rho: 0.131, batch_size: 16, p: 0.172}
    score: 0.412745373754
    widened: []
    at_edge: {}
    progress: {'45': 0.412721649721, '77': 0.410811769432, '85': 0.41378984045, '93': 0.413679489095}
  - seed: 101
    settings: {eta_x: 0.887, eta_y: 5.43, r: 0.0288, rho: 0.0688, batch_size: 16, p: 0.124}
    score: 0.411141664972
    widened: []
    at_edge: {}
    progress: {'45': 0.410081696596, '77': 0.410187971518, '85': 0.409971720009, '93': 0.409811249629}
  - seed: 102
    settings: {eta_x: 0.479, eta_y: 2.5, r: 0.0122, rho: 0.031, batch_size: 9, p: 0.0905}
    score: 0.413182166694
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.411903682125, '77': 0.413480506043, '85': 0.410392189611, '93': 0.412209503882}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.547, eta_y: 3.41, r: 0.00832, rho: 0.0749, batch_size: 14, lam: 0.0684}
  score: 0.410345527346
  at_edge: {}
  fingerprint:
    moves: [-0.1010712, 4.674658, 0.4088509, 42.44342]
  tunings:
  - seed: 100
    settings: {eta_x: 1.2, eta_y: 2.76, r: 0.00833, rho: 0.0548, batch_size: 9, lam: 0.0316}
    score: 0.411264698218
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [r, rho, lam]
    progress: {'45': 0.410841929833, '77': 0.411579890906, '85': 0.410882672367, '93': 0.411472466805}
  - seed: 101
    settings: {eta_x: 0.45, eta_y: 3.0, r: 0.0489, rho: 0.248, batch_size: 17, lam: 0.0701}
    score: 0.410433797094
    widened: []
    at_edge: {}
    progress: {'45': 0.411826580111, '77': 0.411551898289, '85': 0.41062217946, '93': 0.41106628165}
  - seed: 102
    settings: {eta_x: 0.547, eta_y: 3.41, r: 0.00832, rho: 0.0749, batch_size: 14, lam: 0.0684}
    score: 0.410345527346
    widened: []
    at_edge: {}
    progress: {'45': 0.410731466765, '77': 0.410619015237, '85': 0.410883633178, '93': 0.410304797675}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.125, eta_y: 3.57, batch_size: 16}
  score: 0.414115303634
  at_edge: {}
  fingerprint:
    moves: [-0.3004806, 3.94662, 0.4025825, 46.11963]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0765, eta_y: 0.274, batch_size: 12}
    score: 0.414997768745
    widened: []
    at_edge: {}
    progress: {'45': 0.416675314282, '77': 0.416210063914, '85': 0.41561743635, '93': 0.415042245543}
  - seed: 101
    settings: {eta_x: 0.125, eta_y: 3.57, batch_size: 16}
    score: 0.414115303634
    widened: []
    at_edge: {}
    progress: {'45': 0.414036422177, '77': 0.414971050615, '85': 0.414137418345, '93': 0.414204800753}
  - seed: 102
    settings: {eta_x: 0.0804, eta_y: 0.275, batch_size: 14}
    score: 0.416278327426
    widened: []
    at_edge: {}
    progress: {'45': 0.414886500626, '77': 0.415840854439, '85': 0.416303784138, '93': 0.415556483192}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.02, eta_y: 9.74, batch_size: 22, inner_steps: 8}
  score: 0.409693004564
  at_edge: {}
  fingerprint:
    moves: [-0.2718117, 10.20195, 2.402232, 170.4008]
  tunings:
  - seed: 100
    settings: {eta_x: 0.313, eta_y: 2.78, batch_size: 12, inner_steps: 38}
    score: 0.410469495451
    widened: []
    at_edge: {}
    progress: {'45': 0.410486272021, '77': 0.410512433812, '85': 0.411168369619, '93': 0.41179103826}
  - seed: 101
    settings: {eta_x: 1.02, eta_y: 9.74, batch_size: 22, inner_steps: 8}
    score: 0.409693004564
    widened: []
    at_edge: {}
    progress: {'45': 0.412440051167, '77': 0.40971037747, '85': 0.410068231846, '93': 0.412042254797}
  - seed: 102
    settings: {eta_x: 0.633, eta_y: 4.17, batch_size: 10, inner_steps: 18}
    score: 0.409784737846
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.41240798135, '77': 0.409958900306, '85': 0.40974727209, '93': 0.409691292484}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.71, eta_y: 2.88, r: 0.0114, rho: 0.0671}
  score: 0.413203285309
  at_edge: {}
  fingerprint:
    moves: [-0.2905215, 7.030187, 0.06531722, 13.69744]
  tunings:
  - seed: 100
    settings: {eta_x: 1.53, eta_y: 0.179, r: 0.00654, rho: 0.0548}
    score: 0.414279343736
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'15': 0.414279343736, '55': 0.414474346174, '95': 0.414353129211}
  - seed: 101
    settings: {eta_x: 1.6, eta_y: 0.00567, r: 0.00328, rho: 0.166}
    score: 0.414436321644
    widened: [eta_y]
    at_edge: {}
    progress: {'15': 0.421416719757, '55': 0.415280660343, '95': 0.414436321644}
  - seed: 102
    settings: {eta_x: 1.71, eta_y: 2.88, r: 0.0114, rho: 0.0671}
    score: 0.413203285309
    widened: []
    at_edge: {}
    progress: {'15': 0.413256575306, '55': 0.413624474324, '95': 0.413203285309}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.12, eta_y: 1.01, batch_size: 10}
  score: 0.418157756346
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.2207919, 4.191864, -0.09771512, 16.20722]
  tunings:
  - seed: 100
    settings: {eta_x: 0.185, eta_y: 0.188, batch_size: 18}
    score: 0.418842177212
    widened: []
    at_edge: {}
    progress: {'45': 0.423265601215, '77': 0.420182410627, '85': 0.422856399149, '93': 0.427152572256}
  - seed: 101
    settings: {eta_x: 0.646, eta_y: 0.17, batch_size: 69}
    score: 0.420420421792
    widened: []
    at_edge: {}
    progress: {'45': 0.419141439684, '77': 0.417088241315, '85': 0.419254620539, '93': 0.423504095129}
  - seed: 102
    settings: {eta_x: 0.12, eta_y: 1.01, batch_size: 10}
    score: 0.418157756346
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.453402337549, '77': 0.418084763234, '85': 0.423331323466, '93': 0.422354200783}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.646, eta_y: 0.17, batch_size: 69}
  score: 0.416965352729
  at_edge: {}
  fingerprint:
    moves: [-0.3339158, 5.565119, 0.001260336, 1.99615]
  tunings:
  - seed: 100
    settings: {eta_x: 0.158, eta_y: 0.093, batch_size: 15}
    score: 0.420164371739
    widened: []
    at_edge: {}
    progress: {'45': 0.416353254653, '77': 0.420178193835, '85': 0.419442743424, '93': 0.416177287774}
  - seed: 101
    settings: {eta_x: 0.646, eta_y: 0.17, batch_size: 69}
    score: 0.416965352729
    widened: []
    at_edge: {}
    progress: {'45': 0.416505444052, '77': 0.418735838104, '85': 0.418820639797, '93': 0.417039093954}
  - seed: 102
    settings: {eta_x: 0.194, eta_y: 0.974, batch_size: 14}
    score: 0.417037760703
    widened: []
    at_edge: {}
    progress: {'45': 0.423891327817, '77': 0.420985080603, '85': 0.419115251771, '93': 0.419412460462}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.22, eta_y: 0.9, batch_size: 9, period: 6, r: 0.0272, inner_steps: 74}
  score: 0.410897776195
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.6799613, 12.35078, -0.006186705, 50.54525]
  tunings:
  - seed: 100
    settings: {eta_x: 1.22, eta_y: 0.9, batch_size: 9, period: 6, r: 0.0272, inner_steps: 74}
    score: 0.410897776195
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'45': 0.417784839293, '77': 0.413152764696, '85': 0.412696837762, '93': 0.411318587922}
  - seed: 101
    settings: {eta_x: 0.654, eta_y: 1.16, batch_size: 9, period: 14, r: 0.0215, inner_steps: 47}
    score: 0.412993231145
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.452700641125, '77': 0.413364551647, '85': 0.415499707783, '93': 0.412914961026}
  - seed: 102
    settings: {eta_x: 0.789, eta_y: 0.435, batch_size: 13, period: 3, r: 0.0135, inner_steps: 22}
    score: 0.414180344783
    widened: []
    at_edge: {}
    progress: {'45': 0.415427320787, '77': 0.414415169409, '85': 0.41438683196, '93': 0.415413501561}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.882, eta_y: 2.04, batch_size: 11, inner_steps: 2, period: 3}
  score: 0.414392376274
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.0331921, 7.071956, 0.5129628, 36.65692]
  tunings:
  - seed: 100
    settings: {eta_x: 0.882, eta_y: 2.04, batch_size: 11, inner_steps: 2, period: 3}
    score: 0.414392376274
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.416002938735, '77': 0.414855906087, '85': 0.414203537988, '93': 0.415689053106}
  - seed: 101
    settings: {eta_x: 1.57, eta_y: 0.241, batch_size: 10, inner_steps: 5, period: 1}
    score: 0.415889868252
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.420172541686, '77': 0.415732469745, '85': 0.416270968036, '93': 0.415908140543}
  - seed: 102
    settings: {eta_x: 1.09, eta_y: 0.358, batch_size: 10, inner_steps: 3, period: 2}
    score: 0.415858301434
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.416894839829, '77': 0.415711689813, '85': 0.419059526991, '93': 0.416242503171}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.647, eta_y: 2.89, batch_size: 23, relative_x: false, relative_y: false, alpha: 0.675, beta: 0.199}
  score: 0.413406690503
  at_edge: {}
  fingerprint:
    moves: [-1.052988, 8.766691, -0.4767401, 124.5464]
  tunings:
  - seed: 100
    settings: {eta_x: 1.01, eta_y: 3.93, batch_size: 10, relative_x: false, relative_y: false, alpha: 0.703, beta: 0.184}
    score: 0.414126581915
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.414699810481, '77': 0.414264273699, '85': 0.414937698235, '93': 0.414402422481}
  - seed: 101
    settings: {eta_x: 0.499, eta_y: 0.934, batch_size: 14, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 0.414271850853
    widened: []
    at_edge: {}
    unmoved: [alpha, beta]
    progress: {'45': 0.414250569758, '77': 0.416108320157, '85': 0.414924190079, '93': 0.41548436762}
  - seed: 102
    settings: {eta_x: 0.647, eta_y: 2.89, batch_size: 23, relative_x: false, relative_y: false, alpha: 0.675, beta: 0.199}
    score: 0.413406690503
    widened: []
    at_edge: {}
    progress: {'45': 0.415389127099, '77': 0.413944314361, '85': 0.412826740341, '93': 0.414842177712}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.311, eta_y: 4.69, batch_size: 9, momentum: 0.0642, delay: 77.8}
  score: 0.416616018735
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.09089618, 10.62898, 1.218478, 142.4534]
  tunings:
  - seed: 100
    settings: {eta_x: 0.748, eta_y: 3.03, batch_size: 10, momentum: 0.0418, delay: 31.0}
    score: 0.417850806798
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.42439914684, '77': 0.416895313815, '85': 0.419908208638, '93': 0.420112311254}
  - seed: 101
    settings: {eta_x: 0.311, eta_y: 4.69, batch_size: 9, momentum: 0.0642, delay: 77.8}
    score: 0.416616018735
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.438702531252, '77': 0.416223391497, '85': 0.416369845112, '93': 0.41855368062}
  - seed: 102
    settings: {eta_x: 0.353, eta_y: 6.82, batch_size: 20, momentum: 0.354, delay: 273.0}
    score: 0.418482273561
    widened: []
    at_edge: {}
    progress: {'45': 0.425746233864, '77': 0.419385782373, '85': 0.418232370628, '93': 0.418999428155}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 1.01}
  score: 0.639253142947
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 1.01}
    score: 0.639253142947
    widened: [sigma]
    at_edge: {}
    progress: {'15': 0.639096718169, '23': 0.639096718169, '31': 0.639096718169}
  - seed: 101
    settings: {sigma: 1.41}
    score: 0.639253142947
    widened: [sigma]
    at_edge: {}
    progress: {'15': 0.634541569315, '23': 0.634541569315, '31': 0.634541569315}
  - seed: 102
    settings: {sigma: 1.07}
    score: 0.639253142947
    widened: [sigma]
    at_edge: {}
    progress: {'15': 0.645442512133, '23': 0.638080680585, '31': 0.638080680585}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.00448, eta_y: 0.000258, batch_size: 546, relative_x: false, relative_y: false, beta1: 0.826, beta2: 0.995}
  score: 0.447816953752
  at_edge: {}
  fingerprint:
    moves: [-0.1802605, 5.837423, 0.005003329, 0.4531716]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0049, eta_y: 0.000269, batch_size: 410, relative_x: false, relative_y: false, beta1: 0.829, beta2: 0.996}
    score: 0.448312290588
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0398, eta_y: 1.1}
    progress: {'45': 0.456332885713, '77': 0.445849787988, '85': 0.448866055871, '93': 0.448102114196}
  - seed: 101
    settings: {eta_x: 0.00524, eta_y: 0.000388, batch_size: 337, relative_x: false, relative_y: false, beta1: 0.793, beta2: 0.993}
    score: 0.448669351409
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0777, eta_y: 2.75}
    progress: {'45': 0.460240099608, '77': 0.450466280722, '85': 0.448444433535, '93': 0.448880230623}
  - seed: 102
    settings: {eta_x: 0.00448, eta_y: 0.000258, batch_size: 546, relative_x: false, relative_y: false, beta1: 0.826, beta2: 0.995}
    score: 0.447816953752
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0487, eta_y: 1.61}
    progress: {'45': 0.449531844286, '77': 0.448580736158, '85': 0.446510455411, '93': 0.452342784437}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0077, eta_y: 0.0963, batch_size: 14, relative_x: false, relative_y: false, beta1: 0.827, beta2: 0.994}
  score: -1.33915974624
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.0002315138, 2.125792, -0.01410708, 24.34582]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0077, eta_y: 0.0963, batch_size: 14, relative_x: false, relative_y: false, beta1: 0.827, beta2: 0.994}
    score: -1.33915974624
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 0.0115, eta_y: 0.0198}
    progress: {'45': -1.29382752572, '77': -1.30203058869, '85': -1.29895643953, '93': -1.29869770067}
  - seed: 101
    settings: {eta_x: 0.01, eta_y: 1.45, batch_size: 25, relative_x: false, relative_y: false, beta1: 0.853, beta2: 0.996}
    score: -1.3368487291
    widened: [eta_y]
    at_edge: {}
    scales: {eta_x: 0.01, eta_y: 0.0214}
    progress: {'45': -1.32570141388, '77': -1.33476311269, '85': -1.31381653197, '93': -1.28415307232}
  - seed: 102
    settings: {eta_x: 0.0224, eta_y: 1.42, batch_size: 85, relative_x: false, relative_y: false, beta1: 0.781, beta2: 0.995}
    score: -1.32262013441
    widened: []
    at_edge: {}
    scales: {eta_x: 0.022, eta_y: 0.0268}
    progress: {'45': -1.34318517614, '77': -1.3406379707, '85': -1.34478817744, '93': -1.33491792178}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00732, eta_y: 10500.0, batch_size: 64, relative_x: false, relative_y: false, beta1: 0.833, beta2: 0.995}
  score: -8.76305420274
  at_edge: {batch_size: it is the largest valid value}
  fingerprint:
    moves: [0.06812279, 1.117687, -0.3401242, 1.5]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00732, eta_y: 10500.0, batch_size: 64, relative_x: false, relative_y: false, beta1: 0.833, beta2: 0.995}
    score: -8.76305420274
    widened: []
    at_edge: {batch_size: it is the largest valid value}
    scales: {eta_x: 4.28, eta_y: 141.0}
    progress: {'45': -8.21514543613, '77': -8.55706098916, '85': -8.55903870166, '93': -8.59392236972}
  - seed: 101
    settings: {eta_x: 0.000504, eta_y: 8.17, batch_size: 7, relative_x: false, relative_y: false, beta1: 0.825, beta2: 0.993}
    score: -8.41275141131
    widened: []
    at_edge: {}
    scales: {eta_x: 4.3, eta_y: 94.0}
    progress: {'45': -8.20102972885, '77': -8.13875749515, '85': -8.48483000811, '93': -8.48440900287}
  - seed: 102
    settings: {eta_x: 0.00131, eta_y: 37.6, batch_size: 41, relative_x: false, relative_y: false, beta1: 0.878, beta2: 0.994}
    score: -8.5954439027
    widened: []
    at_edge: {}
    scales: {eta_x: 4.67, eta_y: 235.0}
    progress: {'45': -8.28076453025, '77': -8.40234974476, '85': -8.17787122588, '93': -8.54633567309}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.000224, eta_y: 1.13e-05, batch_size: 19, relative_x: false, relative_y: false, beta1: 0.88, beta2: 0.994}
  score: 2.43648631414
  at_edge: {}
  fingerprint:
    moves: [5.077172e-05, 0.6263679, -0.001093622, 0.04305111]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00035, eta_y: 1.22e-05, batch_size: 23, relative_x: false, relative_y: false, beta1: 0.835, beta2: 0.996}
    score: 2.4455630987
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0763, eta_y: 0.00869}
    progress: {'45': 2.50286220925, '77': 2.44792749648, '85': 2.4527724081, '93': 2.42544073915}
  - seed: 101
    settings: {eta_x: 0.000198, eta_y: 7.99e-06, batch_size: 19, relative_x: false, relative_y: false, beta1: 0.845, beta2: 0.996}
    score: 2.44407815779
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0763, eta_y: 0.00869}
    progress: {'45': 2.47446647324, '77': 2.47111353486, '85': 2.39971545953, '93': 2.3869263821}
  - seed: 102
    settings: {eta_x: 0.000224, eta_y: 1.13e-05, batch_size: 19, relative_x: false, relative_y: false, beta1: 0.88, beta2: 0.994}
    score: 2.43648631414
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0763, eta_y: 0.00869}
    progress: {'45': 2.51689383413, '77': 2.43166397782, '85': 2.49483820161, '93': 2.45050604521}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0119, eta_y: 0.0259, batch_size: 126, relative_x: false, relative_y: false, beta1: 0.832, beta2: 0.995}
  score: 0.461651007549
  at_edge: {}
  fingerprint:
    moves: [-0.665014, 10.93302, 0.4608346, 0.5476536]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0119, eta_y: 0.0259, batch_size: 126, relative_x: false, relative_y: false, beta1: 0.832, beta2: 0.995}
    score: 0.461651007549
    widened: []
    at_edge: {}
    unmoved: [beta1, beta2]
    progress: {'45': 0.428348152954, '77': 0.448934187998, '85': 0.481939781843, '93': 0.481406562369}
  - seed: 101
    settings: {eta_x: 0.0181, eta_y: 0.0611, batch_size: 126, relative_x: false, relative_y: false, beta1: 0.832, beta2: 0.995}
    score: 0.521468772068
    widened: []
    at_edge: {}
    unmoved: [beta1, beta2]
    progress: {'45': 0.422707680331, '77': 0.469430438844, '85': 0.991611728466, '93': 1.00300989794}
  - seed: 102
    settings: {eta_x: 0.0388, eta_y: 0.0886, batch_size: 126, relative_x: false, relative_y: false, beta1: 0.832, beta2: 0.995}
    score: 0.747656839222
    widened: []
    at_edge: {}
    unmoved: [beta1, beta2]
    progress: {'45': 0.515950563792, '77': 1.66865391629, '85': 0.830697573267, '93': 0.632328423527}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.161, eta_y: 0.0101, batch_size: 239, relative_x: false, relative_y: false, beta1: 0.834, beta2: 0.995}
  score: 0.299875919349
  at_edge: {}
  fingerprint:
    moves: [1.321117, 23.57063, 0.005704802, 0.01141507]
  tunings:
  - seed: 100
    settings: {eta_x: 0.161, eta_y: 0.0101, batch_size: 239, relative_x: false, relative_y: false, beta1: 0.834, beta2: 0.995}
    score: 0.299875919349
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0519, eta_y: 0.935}
    progress: {'45': 0.31161296456, '77': 0.316620767359, '85': 0.314847687404, '93': 0.326700497805}
  - seed: 101
    settings: {eta_x: 0.057, eta_y: 0.00467, batch_size: 126, relative_x: false, relative_y: false, beta1: 0.832, beta2: 0.995}
    score: 0.305393082247
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0538, eta_y: 1.0}
    unmoved: [beta1, beta2]
    progress: {'45': 0.316601244439, '77': 0.346761983781, '85': 0.317334199517, '93': 0.321703274321}
  - seed: 102
    settings: {eta_x: 0.0231, eta_y: 0.000108, batch_size: 20, relative_x: false, relative_y: false, beta1: 0.796, beta2: 0.996}
    score: 0.30528074653
    widened: [eta_y]
    at_edge: {}
    scales: {eta_x: 0.0556, eta_y: 0.205}
    progress: {'45': 0.309351972871, '77': 0.364493385194, '85': 0.356563609252, '93': 0.314156725518}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00609, eta_y: 0.554, batch_size: 140, relative_x: false, relative_y: false, beta1: 0.892, beta2: 0.994}
  score: 0.318325049918
  at_edge: {}
  fingerprint:
    moves: [-0.3092613, 6.240242, -0.5095888, 0.6055928]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00661, eta_y: 0.0112, batch_size: 126, relative_x: false, relative_y: false, beta1: 0.832, beta2: 0.995}
    score: 0.319003899911
    widened: []
    at_edge: {}
    unmoved: [beta1, beta2]
    progress: {'45': 0.316819445813, '77': 0.317788443609, '85': 0.318096731994, '93': 0.317263337026}
  - seed: 101
    settings: {eta_x: 0.00609, eta_y: 0.554, batch_size: 140, relative_x: false, relative_y: false, beta1: 0.892, beta2: 0.994}
    score: 0.318325049918
    widened: []
    at_edge: {}
    progress: {'45': 0.318379152044, '77': 0.316253890165, '85': 0.317846993791, '93': 0.321557709171}
  - seed: 102
    settings: {eta_x: 0.00556, eta_y: 0.46, batch_size: 146, relative_x: false, relative_y: false, beta1: 0.772, beta2: 0.996}
    score: 0.320058051553
    widened: []
    at_edge: {}
    progress: {'45': 0.318591805498, '77': 0.320344600072, '85': 0.31985769135, '93': 0.317404606804}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00101, eta_y: 0.0701, batch_size: 23, relative_x: false, relative_y: false, beta1: 0.854, beta2: 0.995}
  score: 0.00165868390983
  at_edge: {}
  fingerprint:
    moves: [-0.01547253, 0.1853044, -0.06336354, 2.078117]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00236, eta_y: 0.168, batch_size: 105, relative_x: false, relative_y: false, beta1: 0.876, beta2: 0.995}
    score: 0.00201396289338
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0535, eta_y: 0.111}
    progress: {'45': 0.00212481712034, '77': 0.0020285399649, '85': 0.00230803281149, '93': 0.0018607262529}
  - seed: 101
    settings: {eta_x: 0.00101, eta_y: 0.0701, batch_size: 23, relative_x: false, relative_y: false, beta1: 0.854, beta2: 0.995}
    score: 0.00165868390983
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0535, eta_y: 0.111}
    progress: {'45': 0.00255144695661, '77': 0.00200026491891, '85': 0.00170287648055, '93': 0.00152035733029}
  - seed: 102
    settings: {eta_x: 0.000455, eta_y: 0.0493, batch_size: 18, relative_x: false, relative_y: false, beta1: 0.811, beta2: 0.996}
    score: 0.00213698401872
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 0.0535, eta_y: 0.111}
    progress: {'45': 0.00176433605974, '77': 0.00171571712521, '85': 0.00184598115528, '93': 0.00174618940007}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0108, eta_y: 0.0226, batch_size: 24, relative_x: false, relative_y: false, beta1: 0.824, beta2: 0.996}
  score: 0.416825439224
  at_edge: {}
  fingerprint:
    moves: [-0.0639246, 7.047173, 10.95458, 887.1565]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00696, eta_y: 0.0105, batch_size: 17, relative_x: false, relative_y: false, beta1: 0.812, beta2: 0.996}
    score: 0.417184876668
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0443, eta_y: 0.000289}
    progress: {'45': 0.419901338744, '77': 0.417903719688, '85': 0.419857948137, '93': 0.418383412414}
  - seed: 101
    settings: {eta_x: 0.0108, eta_y: 0.0226, batch_size: 24, relative_x: false, relative_y: false, beta1: 0.824, beta2: 0.996}
    score: 0.416825439224
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0443, eta_y: 0.000289}
    progress: {'45': 0.416197364766, '77': 0.416152568816, '85': 0.418220681156, '93': 0.417598150832}
  - seed: 102
    settings: {eta_x: 0.00589, eta_y: 0.00379, batch_size: 13, relative_x: false, relative_y: false, beta1: 0.799, beta2: 0.996}
    score: 0.417556301485
    widened: []
    at_edge: {}
    scales: {eta_x: 0.0443, eta_y: 0.000289}
    progress: {'45': 0.418416939307, '77': 0.418283710045, '85': 0.41754238837, '93': 0.417105769006}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {}
  score: 0.44103119315
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 0.44103119315
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 0.44103119315
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 0.44103119315
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: -0.853457318557
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: -0.853457318557
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: -0.853457318557
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: -0.853457318557
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {}
  score: -11.84046357
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: -11.84046357
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: -11.84046357
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: -11.84046357
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 1.26935832003
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 1.26935832003
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 1.26935832003
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 1.26935832003
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 0.427708732648
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 0.427708732648
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 0.427708732648
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 0.427708732648
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 0.480351349124
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 0.480351349124
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 0.480351349124
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 0.480351349124
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 0.335774774966
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 0.335774774966
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 0.335774774966
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 0.335774774966
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 0.0211522320349
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 0.0211522320349
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 0.0211522320349
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 0.0211522320349
    widened: []
    at_edge: {}
    progress: {}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 0.69314718056
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 0.69314718056
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 0.69314718056
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 0.69314718056
    widened: []
    at_edge: {}
    progress: {}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.558, eta_y: 6.17e-08, batch_size: 43, period: 586, r: 0.0101, inner_steps: 46, rounds: 1}
  score: 0.436138615613
  at_edge: {}
  fingerprint:
    moves: [-0.02991363, 8.448055, -0.000177789, 0.02340251]
  tunings:
  - seed: 100
    settings: {eta_x: 0.481, eta_y: 4.2e-08, batch_size: 33, period: 624, r: 0.0138, inner_steps: 27, rounds: 2}
    score: 0.436208338259
    widened: []
    at_edge: {}
    progress: {'45': 0.43619633494, '77': 0.436136504257, '85': 0.43611379841, '93': 0.436120653707}
  - seed: 101
    settings: {eta_x: 0.812, eta_y: 1.18e-07, batch_size: 71, period: 322, r: 0.00286, inner_steps: 52, rounds: 4}
    score: 0.436251916399
    widened: []
    at_edge: {}
    progress: {'45': 0.437395108897, '77': 0.436133762343, '85': 0.436142910773, '93': 0.436130794695}
  - seed: 102
    settings: {eta_x: 0.558, eta_y: 6.17e-08, batch_size: 43, period: 586, r: 0.0101, inner_steps: 46, rounds: 1}
    score: 0.436138615613
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.43960282536, '77': 0.436124407202, '85': 0.436112767784, '93': 0.436109926628}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.23, eta_y: 6.98e-06, r: 0.00813, rho: 0.0548, r_y: 1430.0, rho_y: 0.0548}
  score: 0.553104811575
  at_edge: {}
  fingerprint:
    moves: [-0.1311086, 3.548934, 0.0004021564, 0.1331455]
  tunings:
  - seed: 100
    settings: {eta_x: 1.51, eta_y: 9.39e-09, r: 0.000423, rho: 0.0607, r_y: 765000.0, rho_y: 0.0219}
    score: 0.572500849666
    widened: [eta_y]
    at_edge: {}
    progress: {'15': 0.595299694986, '55': 0.624497678335, '95': 0.60372848061}
  - seed: 101
    settings: {eta_x: 1.84, eta_y: 2.62e-08, r: 0.00185, rho: 0.043, r_y: 65200.0, rho_y: 0.1}
    score: 0.580394132938
    widened: [eta_y]
    at_edge: {}
    progress: {'15': 0.616218842821, '55': 0.62807834377, '95': 0.607272699585}
  - seed: 102
    settings: {eta_x: 1.23, eta_y: 6.98e-06, r: 0.00813, rho: 0.0548, r_y: 1430.0, rho_y: 0.0548}
    score: 0.553104811575
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': 0.556873641564, '55': 0.570449685743, '95': 0.583540814581}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 2.0, eta_y: 0.0205, batch_size: 15, period: 46, r: 0.0172, inner_steps: 47, rounds: 3}
  score: -1.35244972715
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [3.087504, 199.9044, -0.1953365, 30.70994]
  tunings:
  - seed: 100
    settings: {eta_x: 2.0, eta_y: 0.0205, batch_size: 15, period: 46, r: 0.0172, inner_steps: 47, rounds: 3}
    score: -1.35244972715
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.28360351241, '77': -1.34553567617, '85': -1.33477981142, '93': -1.33725458642}
  - seed: 101
    settings: {eta_x: 4.22, eta_y: 0.0156, batch_size: 18, period: 58, r: 0.00709, inner_steps: 67, rounds: 7}
    score: -1.2980967367
    widened: []
    at_edge: {}
    progress: {'45': -1.32145001214, '77': -1.33066997551, '85': -1.34525396035, '93': -1.31555091221}
  - seed: 102
    settings: {eta_x: 0.0664, eta_y: 0.0798, batch_size: 15, period: 49, r: 0.0615, inner_steps: 12, rounds: 5}
    score: -1.33016965444
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -1.31860402175, '77': -1.32643488373, '85': -1.3348493495, '93': -1.33073581524}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: poisoning, n: 1000, features: 100, share: 0.1, epsilon: 2.0, ridge: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.796, eta_y: 2.54, r: 0.0503, rho: 0.0475, r_y: 0.0049, rho_y: 0.0422}
  score: -1.22313592702
  at_edge: {}
  fingerprint:
    moves: [0.01796889, 1.663182, 0.1394807, 1.510247]
  tunings:
  - seed: 100
    settings: {eta_x: 0.095, eta_y: 39.4, r: 0.105, rho: 0.0548, r_y: 0.000254, rho_y: 0.0548}
    score: -0.905543845104
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': -1.1541557278, '55': -0.922375761746, '95': -0.948141887505}
  - seed: 101
    settings: {eta_x: 0.796, eta_y: 2.54, r: 0.0503, rho: 0.0475, r_y: 0.0049, rho_y: 0.0422}
    score: -1.22313592702
    widened: []
    at_edge: {}
    progress: {'15': -1.08362851936, '55': -1.20598806881, '95': -1.18665156064}
  - seed: 102
    settings: {eta_x: 0.56, eta_y: 1.46, r: 0.0358, rho: 0.038, r_y: 0.00703, rho_y: 0.0588}
    score: -1.14794453058
    widened: []
    at_edge: {}
    progress: {'15': -1.07717226936, '55': -1.16828709795, '95': -1.21207570628}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.00132, eta_y: 0.00369, batch_size: 5, period: 5, r: 0.957, inner_steps: 18, rounds: 4}
  score: -11.897870557
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.01311497, 3.493331, 0.1014722, 0.1690697]
  tunings:
  - seed: 100
    settings: {eta_x: 0.00189, eta_y: 0.0259, batch_size: 7, period: 7, r: 3.04, inner_steps: 20, rounds: 2}
    score: -11.8909649429
    widened: []
    at_edge: {}
    progress: {'45': -11.8923327125, '77': -11.8905903716, '85': -11.894243632, '93': -11.8932535653}
  - seed: 101
    settings: {eta_x: 0.00075, eta_y: 0.0602, batch_size: 6, period: 7, r: 8.78, inner_steps: 25, rounds: 6}
    score: -11.8843920559
    widened: []
    at_edge: {}
    progress: {'45': -11.8883867802, '77': -11.8563807162, '85': -11.8915868324, '93': -11.8805267554}
  - seed: 102
    settings: {eta_x: 0.00132, eta_y: 0.00369, batch_size: 5, period: 5, r: 0.957, inner_steps: 18, rounds: 4}
    score: -11.897870557
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': -11.8971068312, '77': -11.8978602137, '85': -11.8549345766, '93': -11.8925417279}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: power_control, gains: null, users: 4, channels: 64, crosstalk: 0.3, fading_seed: 0, noise: 0.1, budget: 1.0}
  budget: {epochs: 200.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.01
  settings: {eta_x: 0.0195, eta_y: 0.0671, r: 0.28, rho: 0.0812, r_y: 0.476, rho_y: 0.0635}
  score: -11.8982069392
  at_edge: {}
  fingerprint:
    moves: [-0.1996092, 5.052436, 0.3048572, 0.519829]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0195, eta_y: 0.0671, r: 0.28, rho: 0.0812, r_y: 0.476, rho_y: 0.0635}
    score: -11.8982069392
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'15': -11.8955759609, '55': -11.8955323149, '95': -11.898216335}
  - seed: 101
    settings: {eta_x: 0.0151, eta_y: 0.0409, r: 0.662, rho: 0.0548, r_y: 0.244, rho_y: 0.0548}
    score: -11.8979748454
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': -11.8980260565, '55': -11.8963408324, '95': -11.8973473658}
  - seed: 102
    settings: {eta_x: 0.0113, eta_y: 0.0773, r: 0.256, rho: 0.034, r_y: 1.49, rho_y: 0.285}
    score: -11.8968591292
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'15': -11.8747175785, '55': -11.8933044183, '95': -11.8952348323}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.237, eta_y: 0.0151, batch_size: 16, period: 80, r: 0.00334, inner_steps: 31, rounds: 3}
  score: 1.33212114856
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [1.385907, 21.16773, 0.01300309, 0.5439348]
  tunings:
  - seed: 100
    settings: {eta_x: 0.234, eta_y: 0.133, batch_size: 20, period: 30, r: 0.0216, inner_steps: 93, rounds: 2}
    score: 1.38430016411
    widened: []
    at_edge: {}
    progress: {'45': 1.42794319019, '77': 1.3816599076, '85': 1.38589989646, '93': 1.38842039135}
  - seed: 101
    settings: {eta_x: 0.237, eta_y: 0.0151, batch_size: 16, period: 80, r: 0.00334, inner_steps: 31, rounds: 3}
    score: 1.33212114856
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 1.39851681592, '77': 1.36501365991, '85': 1.33582642894, '93': 1.33643381092}
  - seed: 102
    settings: {eta_x: 0.304, eta_y: 0.00483, batch_size: 20, period: 47, r: 0.00468, inner_steps: 4, rounds: 2}
    score: 1.33915186035
    widened: []
    at_edge: {}
    progress: {'45': 1.37977224184, '77': 1.36521252093, '85': 1.35207004746, '93': 1.34119155914}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: consensus, graph: ring, agents: 4, graph_seed: 0, lambda2: 0.001, alpha: 10.0, l2: 0.0, radius: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.224, eta_y: 0.328, r: 0.00264, rho: 0.0924, r_y: 0.195, rho_y: 0.231}
  score: 1.83828972159
  at_edge: {}
  fingerprint:
    moves: [0.3143569, 5.659367, 0.01102926, 0.5820321]
  tunings:
  - seed: 100
    settings: {eta_x: 0.202, eta_y: 0.366, r: 0.109, rho: 0.0876, r_y: 0.0261, rho_y: 0.0198}
    score: 1.88289038319
    widened: []
    at_edge: {}
    progress: {'15': 1.92940122484, '55': 1.93933463416, '95': 1.88289038319}
  - seed: 101
    settings: {eta_x: 0.224, eta_y: 0.328, r: 0.00264, rho: 0.0924, r_y: 0.195, rho_y: 0.231}
    score: 1.83828972159
    widened: []
    at_edge: {}
    progress: {'15': 1.94633146324, '55': 1.90046314191, '95': 1.83828972159}
  - seed: 102
    settings: {eta_x: 0.241, eta_y: 0.247, r: 0.118, rho: 0.0711, r_y: 0.0145, rho_y: 0.0928}
    score: 1.85854089304
    widened: []
    at_edge: {}
    progress: {'15': 2.036739452, '55': 1.90688124446, '95': 1.85854089304}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.812, eta_y: 0.0539, batch_size: 21, period: 52, r: 0.00504, inner_steps: 30, rounds: 2}
  score: 0.396699687806
  at_edge: {}
  fingerprint:
    moves: [1.562799, 15.94872, 0.6356266, 0.7553756]
  tunings:
  - seed: 100
    settings: {eta_x: 0.686, eta_y: 0.112, batch_size: 29, period: 49, r: 0.00477, inner_steps: 25, rounds: 6}
    score: 0.400679780611
    widened: []
    at_edge: {}
    progress: {'45': 0.414992995143, '77': 0.401964704231, '85': 0.400398300159, '93': 0.400591766181}
  - seed: 101
    settings: {eta_x: 0.812, eta_y: 0.0539, batch_size: 21, period: 52, r: 0.00504, inner_steps: 30, rounds: 2}
    score: 0.396699687806
    widened: []
    at_edge: {}
    progress: {'45': 0.407684441461, '77': 0.398236227469, '85': 0.400711806263, '93': 0.396759271804}
  - seed: 102
    settings: {eta_x: 0.684, eta_y: 0.487, batch_size: 21, period: 57, r: 0.00238, inner_steps: 25, rounds: 2}
    score: 0.398245303439
    widened: []
    at_edge: {}
    progress: {'45': 0.40586832294, '77': 0.39818168901, '85': 0.395552801943, '93': 0.398545619228}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: neyman_pearson, limit: 0.3, l2: 0.001, most_multiplier: 10.0, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.559, eta_y: 2.59, r: 0.00451, rho: 0.0536, r_y: 0.00418, rho_y: 0.0516}
  score: 0.53100973241
  at_edge: {}
  fingerprint:
    moves: [0.4308302, 21.61062, 2.673121, 3.176724]
  tunings:
  - seed: 100
    settings: {eta_x: 0.538, eta_y: 2.59, r: 0.0321, rho: 0.0427, r_y: 0.00174, rho_y: 0.435}
    score: 0.552545045154
    widened: []
    at_edge: {}
    progress: {'15': 0.608219909867, '55': 0.581147338472, '95': 0.552545045154}
  - seed: 101
    settings: {eta_x: 0.559, eta_y: 2.59, r: 0.00451, rho: 0.0536, r_y: 0.00418, rho_y: 0.0516}
    score: 0.53100973241
    widened: []
    at_edge: {}
    progress: {'15': 0.598807149276, '55': 0.542797865422, '95': 0.53100973241}
  - seed: 102
    settings: {eta_x: 0.635, eta_y: 2.98, r: 0.0678, rho: 0.0471, r_y: 0.000711, rho_y: 0.107}
    score: 0.536282375581
    widened: []
    at_edge: {}
    progress: {'15': 0.653895888354, '55': 0.561630217666, '95': 0.536282375581}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0959, eta_y: 0.0415, batch_size: 21, period: 87, r: 0.011, inner_steps: 10, rounds: 1}
  score: 0.312321083653
  at_edge: {}
  fingerprint:
    moves: [-0.2588306, 1.814385, -0.05018889, 0.1221252]
  tunings:
  - seed: 100
    settings: {eta_x: 0.305, eta_y: 0.000736, batch_size: 16, period: 112, r: 0.0176, inner_steps: 31, rounds: 5}
    score: 0.334366630696
    widened: [eta_y]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.353354665938, '77': 0.3578975604, '85': 0.315933708701, '93': 0.349051014601}
  - seed: 101
    settings: {eta_x: 0.0959, eta_y: 0.0415, batch_size: 21, period: 87, r: 0.011, inner_steps: 10, rounds: 1}
    score: 0.312321083653
    widened: []
    at_edge: {}
    progress: {'45': 0.35370941752, '77': 0.331339993937, '85': 0.328464312195, '93': 0.324032965126}
  - seed: 102
    settings: {eta_x: 0.269, eta_y: 0.00106, batch_size: 23, period: 56, r: 0.03, inner_steps: 14, rounds: 5}
    score: 0.315653705572
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 0.379550296848, '77': 0.371322039421, '85': 0.344436861511, '93': 0.332904236438}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: network, n: 1000, hidden: 8, l2: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.14, eta_y: 0.0331, r: 0.00877, rho: 0.0548, r_y: 0.302, rho_y: 0.0548}
  score: 0.441696464194
  at_edge: {}
  fingerprint:
    moves: [-0.4022869, 1.971806, -0.003540182, 0.009032723]
  tunings:
  - seed: 100
    settings: {eta_x: 1.14, eta_y: 0.0331, r: 0.00877, rho: 0.0548, r_y: 0.302, rho_y: 0.0548}
    score: 0.441696464194
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': 0.478585684409, '55': 0.501332160206, '95': 0.486359699621}
  - seed: 101
    settings: {eta_x: 1.04, eta_y: 0.0747, r: 0.0179, rho: 0.241, r_y: 0.616, rho_y: 0.0716}
    score: 0.443802116928
    widened: []
    at_edge: {}
    progress: {'15': 0.473350045204, '55': 0.471155218942, '95': 0.476695136147}
  - seed: 102
    settings: {eta_x: 1.07, eta_y: 0.00058, r: 0.00314, rho: 0.0797, r_y: 10.2, rho_y: 0.0628}
    score: 0.447857450589
    widened: [eta_y]
    at_edge: {}
    progress: {'15': 0.465412090526, '55': 0.435948374747, '95': 0.440961843946}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0391, eta_y: 0.32, batch_size: 16, period: 48, r: 0.0945, inner_steps: 19, rounds: 5}
  score: 0.3201384098
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [0.283923, 3.95363, -0.4272233, 0.50771]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0434, eta_y: 0.00812, batch_size: 23, period: 34, r: 0.0534, inner_steps: 38, rounds: 3}
    score: 0.320921223328
    widened: []
    at_edge: {}
    progress: {'45': 0.320946487675, '77': 0.322689560424, '85': 0.322669370658, '93': 0.320884344434}
  - seed: 101
    settings: {eta_x: 0.0658, eta_y: 0.00753, batch_size: 16, period: 40, r: 0.152, inner_steps: 32, rounds: 4}
    score: 0.320512872167
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [period, r, inner_steps, rounds]
    progress: {'45': 0.320776728163, '77': 0.320891645236, '85': 0.323320973431, '93': 0.321380381712}
  - seed: 102
    settings: {eta_x: 0.0391, eta_y: 0.32, batch_size: 16, period: 48, r: 0.0945, inner_steps: 19, rounds: 5}
    score: 0.3201384098
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.32241907026, '77': 0.319979552225, '85': 0.322150911295, '93': 0.320630701982}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: auc, l2: 0.001, data: a9a_part 1000×123 f5d5ffd8d865}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0699, eta_y: 0.0935, r: 0.074, rho: 0.0532, r_y: 0.0473, rho_y: 0.107}
  score: 0.368841728644
  at_edge: {}
  fingerprint:
    moves: [-0.0180118, 1.713624, -0.07601138, 0.09033156]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0473, eta_y: 0.108, r: 0.0535, rho: 0.509, r_y: 0.196, rho_y: 0.0789}
    score: 0.396233748469
    widened: []
    at_edge: {}
    progress: {'15': 0.449658318998, '55': 0.396233748469, '95': 0.406019494348}
  - seed: 101
    settings: {eta_x: 0.0486, eta_y: 0.058, r: 0.04, rho: 0.251, r_y: 0.122, rho_y: 0.0337}
    score: 0.398137100277
    widened: []
    at_edge: {}
    progress: {'15': 0.43766921575, '55': 0.427394511115, '95': 0.398137100277}
  - seed: 102
    settings: {eta_x: 0.0699, eta_y: 0.0935, r: 0.074, rho: 0.0532, r_y: 0.0473, rho_y: 0.107}
    score: 0.368841728644
    widened: []
    at_edge: {}
    progress: {'15': 0.388152297646, '55': 0.393744049735, '95': 0.368841728644}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.159, eta_y: 0.00777, batch_size: 21, period: 204, r: 0.0336, inner_steps: 53, rounds: 3}
  score: 0.00125592565537
  at_edge: {}
  fingerprint:
    moves: [-0.07795676, 0.3661624, -0.01188513, 0.1467011]
  tunings:
  - seed: 100
    settings: {eta_x: 0.203, eta_y: 0.0059, batch_size: 19, period: 74, r: 0.0601, inner_steps: 23, rounds: 4}
    score: 0.001648561927
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.00186455393088, '77': 0.00425982997764, '85': 0.00161258017999, '93': 0.0016490363151}
  - seed: 101
    settings: {eta_x: 0.159, eta_y: 0.00777, batch_size: 21, period: 204, r: 0.0336, inner_steps: 53, rounds: 3}
    score: 0.00125592565537
    widened: []
    at_edge: {}
    progress: {'45': 0.00169699063536, '77': 0.00127469661345, '85': 0.00163664745614, '93': 0.00126396984172}
  - seed: 102
    settings: {eta_x: 0.222, eta_y: 0.00559, batch_size: 20, period: 102, r: 0.0934, inner_steps: 12, rounds: 4}
    score: 0.00128497628785
    widened: []
    at_edge: {}
    progress: {'45': 0.00184858521219, '77': 0.00144738276701, '85': 0.00130373232856, '93': 0.00165193417375}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: policy_evaluation, n: 2000, states: 100, features: 20, discount: 0.95, l2: 0.0}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.416, eta_y: 0.451, r: 0.0152, rho: 0.193, r_y: 0.00292, rho_y: 0.0396}
  score: 0.0033598315368
  at_edge: {}
  fingerprint:
    moves: [-0.05460521, 0.3357663, -0.02053689, 0.6549654]
  tunings:
  - seed: 100
    settings: {eta_x: 0.415, eta_y: 0.322, r: 0.035, rho: 0.194, r_y: 0.0197, rho_y: 0.116}
    score: 0.00352576832104
    widened: []
    at_edge: {}
    progress: {'15': 0.00381232756655, '55': 0.00352576832104, '95': 0.00353134223036}
  - seed: 101
    settings: {eta_x: 0.416, eta_y: 0.451, r: 0.0152, rho: 0.193, r_y: 0.00292, rho_y: 0.0396}
    score: 0.0033598315368
    widened: []
    at_edge: {}
    progress: {'15': 0.0137572959592, '55': 0.00393214711949, '95': 0.0033598315368}
  - seed: 102
    settings: {eta_x: 0.406, eta_y: 0.311, r: 0.0117, rho: 0.0408, r_y: 0.00724, rho_y: 0.057}
    score: 0.00355675382355
    widened: []
    at_edge: {}
    progress: {'15': 0.00595444264666, '55': 0.004580331557, '95': 0.00355675382355}
- variant: pvr
  algo: pvr
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.311, eta_y: 0.0002, r: 0.249, rho: 0.0362, batch_size: 24, p: 0.0263}
  score: 31.2916479344
  at_edge: {}
  fingerprint:
    moves: [-0.006269994, 0.05271827, -0.009010849, 0.01141641]
  tunings:
  - seed: 100
    settings: {eta_x: 0.889, eta_y: 0.000191, r: 0.045, rho: 0.0527, batch_size: 30, p: 0.129}
    score: 161.677619383
    widened: []
    at_edge: {}
    progress: {'45': 321.993928958, '77': 304.774982321, '85': 109.860589522, '93': 240.202014735}
  - seed: 101
    settings: {eta_x: 0.517, eta_y: 0.000111, r: 0.0253, rho: 0.0301, batch_size: 30, p: 0.0479}
    score: 163.469914918
    widened: []
    at_edge: {}
    progress: {'45': 235.32818402, '77': 86.9861221419, '85': 222.739119008, '93': 138.451424727}
  - seed: 102
    settings: {eta_x: 0.311, eta_y: 0.0002, r: 0.249, rho: 0.0362, batch_size: 24, p: 0.0263}
    score: 31.2916479344
    widened: []
    at_edge: {}
    progress: {'45': 264.72147148, '77': 161.663524953, '85': 160.079361524, '93': 263.183183615}
- variant: zerosarah
  algo: zerosarah
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.32, eta_y: 0.00023, r: 0.0611, rho: 0.0442, batch_size: 84, lam: 0.0316}
  score: 11.823472248
  at_edge: {}
  fingerprint:
    moves: [-0.005106698, 0.04907787, -0.002738955, 0.003469488]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0218, eta_y: 0.000339, r: 0.156, rho: 0.0233, batch_size: 21, lam: 0.242}
    score: 139.126564033
    widened: []
    at_edge: {}
    progress: {'45': 229.317224192, '77': 121.234415992, '85': 379.390823413, '93': 411.144817641}
  - seed: 101
    settings: {eta_x: 1.32, eta_y: 0.00023, r: 0.0611, rho: 0.0442, batch_size: 84, lam: 0.0316}
    score: 11.823472248
    widened: []
    at_edge: {}
    progress: {'45': 32.0119315549, '77': 16.1594657773, '85': 135.564493913, '93': 175.708917818}
  - seed: 102
    settings: {eta_x: 0.819, eta_y: 0.000443, r: 0.139, rho: 0.0582, batch_size: 31, lam: 0.00365}
    score: 29.1383436559
    widened: []
    at_edge: {}
    progress: {'45': 85.1409520103, '77': 48.4948664262, '85': 29.0266243865, '93': 23.1748074201}
- variant: stocgda
  algo: stocgda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0496, eta_y: 0.00124, batch_size: 126}
  score: 140.998478271
  at_edge: {}
  fingerprint:
    moves: [-0.01065789, 0.07985518, -0.05655609, 0.07162031]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0496, eta_y: 0.00124, batch_size: 126}
    score: 140.998478271
    widened: []
    at_edge: {}
    progress: {'45': 85.5554202887, '77': 234.109949915, '85': 2277.20514953, '93': 169.459525803}
  - seed: 101
    settings: {eta_x: 0.0392, eta_y: 1.7e-05, batch_size: 20}
    score: 197.485223371
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 586.610166558, '77': 206.144878966, '85': 289.695491861, '93': 393.053163246}
  - seed: 102
    settings: {eta_x: 0.0175, eta_y: 6.28e-05, batch_size: 16}
    score: 141.758876698
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 107.939972138, '77': 582.164431503, '85': 188.833081689, '93': 485.922003384}
- variant: vragda
  algo: vragda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 5.1, eta_y: 0.000197, batch_size: 126, inner_steps: 4}
  score: 115.030890104
  at_edge: {}
  fingerprint:
    moves: [-0.02639116, 0.1781898, -0.00345437, 0.004368125]
  tunings:
  - seed: 100
    settings: {eta_x: 0.505, eta_y: 7.16e-05, batch_size: 25, inner_steps: 22}
    score: 176.618193359
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'45': 179.956801819, '77': 1651.84676089, '85': 323.248180997, '93': 1828.11546486}
  - seed: 101
    settings: {eta_x: 0.208, eta_y: 3.87e-05, batch_size: 16, inner_steps: 34}
    score: 334.035504905
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    unmoved: [inner_steps]
    progress: {'45': 326.119282448, '77': 572.002758469, '85': 474.143363404, '93': 1191.52636022}
  - seed: 102
    settings: {eta_x: 5.1, eta_y: 0.000197, batch_size: 126, inner_steps: 4}
    score: 115.030890104
    widened: []
    at_edge: {}
    unmoved: [inner_steps]
    progress: {'45': 111.940992328, '77': 485.850866858, '85': 418.614278123, '93': 394.801821487}
- variant: smoothed_gda
  algo: smoothed_gda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.377, eta_y: 0.00427, r: 0.0317, rho: 0.239}
  score: 212.673072678
  at_edge: {}
  fingerprint:
    moves: [-0.007259414, 0.06014584, -0.03863655, 0.04896579]
  tunings:
  - seed: 100
    settings: {eta_x: 0.377, eta_y: 0.00427, r: 0.0317, rho: 0.239}
    score: 212.673072678
    widened: []
    at_edge: {}
    progress: {'15': 289.702626947, '55': 692.430300909, '95': 212.673072678}
  - seed: 101
    settings: {eta_x: 0.27, eta_y: 0.0182, r: 0.037, rho: 0.0548}
    score: 288.586778602
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'15': 288.586778602, '55': 457.946161398, '95': 468.212255636}
  - seed: 102
    settings: {eta_x: 0.0832, eta_y: 0.0209, r: 0.12, rho: 0.0548}
    score: 236.743032214
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'15': 236.743032214, '55': 456.573276585, '95': 1140.58596994}
- variant: alternating_gda
  algo: alternating_gda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0583, eta_y: 0.000178, batch_size: 25}
  score: 97.5584792565
  at_edge: {}
  fingerprint:
    moves: [-0.00139539, 0.008799324, -0.007108801, 0.009032928]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0583, eta_y: 0.000178, batch_size: 25}
    score: 97.5584792565
    widened: []
    at_edge: {}
    progress: {'45': 74.0433646349, '77': 48.7509552299, '85': 483.951823265, '93': 545.016016486}
  - seed: 101
    settings: {eta_x: 0.0565, eta_y: 7.74e-05, batch_size: 24}
    score: 327.008941481
    widened: []
    at_edge: {}
    progress: {'45': 282.91782936, '77': 273.046404254, '85': 1335.12764315, '93': 502.894560852}
  - seed: 102
    settings: {eta_x: 0.153, eta_y: 6.25e-05, batch_size: 25}
    score: 132.519794874
    widened: []
    at_edge: {}
    progress: {'45': 269.384114488, '77': 617.31384511, '85': 374.931638351, '93': 618.561082859}
- variant: extragradient
  algo: extragradient
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.651, eta_y: 0.0227, batch_size: 126}
  score: 136.516324709
  at_edge: {}
  fingerprint:
    moves: [-1.971931, 2.435929, -0.2191984, 0.2610086]
  tunings:
  - seed: 100
    settings: {eta_x: 76.8, eta_y: 0.000127, batch_size: 77}
    score: 216.342975419
    widened: [eta_x]
    at_edge: {}
    progress: {'45': 396.633944173, '77': 286.608620129, '85': 84.5683144345, '93': 866.645421252}
  - seed: 101
    settings: {eta_x: 0.651, eta_y: 0.0227, batch_size: 126}
    score: 136.516324709
    widened: []
    at_edge: {}
    progress: {'45': 83.8208591387, '77': 625.700920307, '85': 721.279532154, '93': 434.141658194}
  - seed: 102
    settings: {eta_x: 2.52, eta_y: 0.000313, batch_size: 18}
    score: 439.992407065
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 146.915767082, '77': 686.987798287, '85': 439.764682716, '93': 288.646384083}
- variant: sapd_plus
  algo: sapd_plus
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 2.23, eta_y: 0.00249, batch_size: 24, period: 22, r: 0.0301, inner_steps: 71}
  score: 0.0424000546241
  at_edge: {}
  fingerprint:
    moves: [-0.9712369, 1.225559, -0.04554184, 0.05580421]
  tunings:
  - seed: 100
    settings: {eta_x: 2.23, eta_y: 0.00249, batch_size: 24, period: 22, r: 0.0301, inner_steps: 71}
    score: 0.0424000546241
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 50.1305715186, '77': 0.152391468597, '85': 0.37815867778, '93': 0.0646632104648}
  - seed: 101
    settings: {eta_x: 0.964, eta_y: 0.00796, batch_size: 17, period: 54, r: 0.0152, inner_steps: 46}
    score: 0.228276636434
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'45': 0.742874346015, '77': 3.27882157868, '85': 2.14448104455, '93': 0.430900918823}
  - seed: 102
    settings: {eta_x: 0.703, eta_y: 0.0264, batch_size: 32, period: 17, r: 0.0382, inner_steps: 23}
    score: 2.46218068648
    widened: []
    at_edge: {}
    progress: {'45': 15.1784468798, '77': 6.61559858007, '85': 73.6765195814, '93': 6.19388092186}
- variant: sreda
  algo: sreda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 7.86, eta_y: 0.000549, batch_size: 126, inner_steps: 4, period: 1}
  score: 66.0764597959
  at_edge: {period: it is the least valid value}
  fingerprint:
    moves: [-0.01286926, 0.1071894, -0.009690197, 0.01225974]
  tunings:
  - seed: 100
    settings: {eta_x: 2.41, eta_y: 0.00175, batch_size: 126, inner_steps: 4, period: 1}
    score: 81.9121302733
    widened: []
    at_edge: {period: it is the least valid value}
    unmoved: [inner_steps]
    progress: {'45': 74.5956752178, '77': 478.533018202, '85': 1734.90229462, '93': 183.892415047}
  - seed: 101
    settings: {eta_x: 1.27, eta_y: 0.00215, batch_size: 283, inner_steps: 2, period: 3}
    score: 204.516011716
    widened: []
    at_edge: {}
    progress: {'45': 244.026881226, '77': 248.902206817, '85': 548.423350869, '93': 205.862972764}
  - seed: 102
    settings: {eta_x: 7.86, eta_y: 0.000549, batch_size: 126, inner_steps: 4, period: 1}
    score: 66.0764597959
    widened: []
    at_edge: {period: it is the least valid value}
    unmoved: [inner_steps]
    progress: {'45': 69.0140852039, '77': 313.480805681, '85': 589.204335627, '93': 553.620446171}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0247, eta_y: 0.0163, batch_size: 17, period: 155, r: 0.818, inner_steps: 166, rounds: 10}
  score: 0.00252145529681
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.03777403, 0.4373115, -0.5529288, 0.6952943]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0402, eta_y: 0.0345, batch_size: 25, period: 41, r: 1.14, inner_steps: 52, rounds: 4}
    score: 0.142724379196
    widened: []
    at_edge: {}
    progress: {'45': 30.8454240793, '77': 0.122049792003, '85': 0.133120722465, '93': 0.176614474285}
  - seed: 101
    settings: {eta_x: 0.137, eta_y: 0.000483, batch_size: 40, period: 52, r: 0.0827, inner_steps: 140, rounds: 4}
    score: 2.01600046955
    widened: []
    at_edge: {}
    progress: {'45': 13.5849881, '77': 51.7365027848, '85': 2.17023685878, '93': 1.91682321283}
  - seed: 102
    settings: {eta_x: 0.0247, eta_y: 0.0163, batch_size: 17, period: 155, r: 0.818, inner_steps: 166, rounds: 10}
    score: 0.00252145529681
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'45': 1663.56106559, '77': 80.7636014479, '85': 0.305831133674, '93': 0.00267279371951}
- variant: tiada
  algo: tiada
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.556, eta_y: 0.788, batch_size: 30, relative_x: false, relative_y: false, alpha: 0.748, beta: 0.186}
  score: 28.9587556623
  at_edge: {}
  fingerprint:
    moves: [-0.4202761, 0.8272931, -4.915071, 13.90053]
  tunings:
  - seed: 100
    settings: {eta_x: 0.556, eta_y: 0.788, batch_size: 30, relative_x: false, relative_y: false, alpha: 0.748, beta: 0.186}
    score: 28.9587556623
    widened: [eta_x]
    at_edge: {}
    scales: {eta_x: 31.4, eta_y: 10.6}
    is_improving: true
    progress: {'45': 53.7363866351, '77': 112.092288789, '85': 33.7523688596, '93': 10.3857188349}
  - seed: 101
    settings: {eta_x: 1.69, eta_y: 0.000945, batch_size: 16, relative_x: false, relative_y: false, alpha: 0.671, beta: 0.221}
    score: 55.4621804533
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    scales: {eta_x: 31.4, eta_y: 10.6}
    unmoved: [alpha, beta]
    progress: {'45': 36.8802203852, '77': 152.710822112, '85': 675.370522828, '93': 80.0808838989}
  - seed: 102
    settings: {eta_x: 1.61, eta_y: 0.00101, batch_size: 25, relative_x: false, relative_y: false, alpha: 0.738, beta: 0.234}
    score: 240.037725917
    widened: []
    at_edge: {}
    scales: {eta_x: 31.4, eta_y: 10.6}
    progress: {'45': 507.542805244, '77': 370.471854946, '85': 285.287257274, '93': 263.71661779}
- variant: storm_gda
  algo: storm_gda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.0531, eta_y: 0.22, batch_size: 17, momentum: 0.0392, delay: 8.97}
  score: 261.171834123
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-1.206573, 1.458798, -2.865459, 4.551837]
  tunings:
  - seed: 100
    settings: {eta_x: 0.0583, eta_y: 0.000178, batch_size: 25, momentum: 0.0316, delay: 100.0}
    score: 363.044622453
    widened: []
    at_edge: {}
    unmoved: [momentum, delay]
    progress: {'45': 175.534358723, '77': .inf, '85': 27.5306055528, '93': 579.229958281}
  - seed: 101
    settings: {eta_x: 0.0531, eta_y: 0.22, batch_size: 17, momentum: 0.0392, delay: 8.97}
    score: 261.171834123
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    is_improving: true
    progress: {'45': 490.770109365, '77': 354.37147911, '85': 89.0658690279, '93': 57.6043401717}
  - seed: 102
    settings: {eta_x: 0.153, eta_y: 6.25e-05, batch_size: 25, momentum: 0.0316, delay: 100.0}
    score: 296.435157623
    widened: []
    at_edge: {}
    unmoved: [momentum, delay]
    progress: {'45': 236.324883196, '77': 418.677499495, '85': 431.000004315, '93': 762.243406401}
- variant: adam_gda
  algo: adam_gda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.00403, eta_y: 0.632, batch_size: 94, relative_x: false, relative_y: false, beta1: 0.822, beta2: 0.996}
  score: 130.462909483
  at_edge: {}
  fingerprint:
    moves: [0.006151855, 0.1704695, -18.70009, 23.35219]
  tunings:
  - seed: 100
    settings: {eta_x: 0.045, eta_y: 0.00163, batch_size: 25, relative_x: false, relative_y: false, beta1: 0.795, beta2: 0.995}
    score: 99632.9997498
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 3233.09324911, '77': 2510.74383588, '85': 184505.031117, '93': 1512.79421576}
  - seed: 101
    settings: {eta_x: 0.00853, eta_y: 0.000253, batch_size: 23, relative_x: false, relative_y: false, beta1: 0.872, beta2: 0.995}
    score: 910.915831626
    widened: [eta_x]
    at_edge: {}
    is_improving: true
    progress: {'45': 291733.545439, '77': 2792.27307958, '85': 742.48545426, '93': 388.492439894}
  - seed: 102
    settings: {eta_x: 0.00403, eta_y: 0.632, batch_size: 94, relative_x: false, relative_y: false, beta1: 0.822, beta2: 0.996}
    score: 130.462909483
    widened: [eta_x]
    at_edge: {}
    progress: {'45': 1522.02486345, '77': 74.2677618034, '85': 85.8784982941, '93': 779.353027886}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 19.2, eta_y: 0.00192, r: 0.0249, rho: 0.0924, r_y: 3.12, rho_y: 0.223}
  score: 4.95346091766
  at_edge: {}
  fingerprint:
    moves: [-0.0274854, 0.2289287, -0.008139732, 0.01026973]
  tunings:
  - seed: 100
    settings: {eta_x: 0.651, eta_y: 0.0121, r: 0.0154, rho: 0.0548, r_y: 0.826, rho_y: 0.0548}
    score: 210.051117863
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': 210.051117863, '55': 636.261977686, '95': 575.176775293}
  - seed: 101
    settings: {eta_x: 0.176, eta_y: 0.0999, r: 0.0568, rho: 0.0548, r_y: 0.1, rho_y: 0.0548}
    score: 34.3135262453
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': 34.3135262453, '55': 82.0142777163, '95': 94.5719881078}
  - seed: 102
    settings: {eta_x: 19.2, eta_y: 0.00192, r: 0.0249, rho: 0.0924, r_y: 3.12, rho_y: 0.223}
    score: 4.95346091766
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'15': 59.7092508818, '55': 245.603699712, '95': 4.95346091766}
- variant: multipliers
  algo: multipliers
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {sigma: 0.0643}
  score: 92.6971178226
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {sigma: 0.0643}
    score: 92.6971178226
    widened: []
    at_edge: {}
    progress: {'15': 92.6971178226, '23': 92.6971178226, '31': 92.6971178226}
  - seed: 101
    settings: {sigma: 214.0}
    score: 92.6971178227
    widened: []
    at_edge: {}
    progress: {'15': 92.6971178226, '23': 92.6971178226, '31': 92.6971178226}
  - seed: 102
    settings: {sigma: 1.83}
    score: 92.6971178226
    widened: []
    at_edge: {}
    progress: {'15': 92.6971178226, '23': 92.6971178226, '31': 92.6971178226}
- variant: solve
  algo: solve
  given: {}
  subject: {problem: wgan, n: 1000, mean: 0.0, std: 2.0, penalty: 0.001}
  budget: {epochs: 30.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {}
  score: 8836.92433103
  at_edge: {}
  fingerprint:
    moves: []
  tunings:
  - seed: 100
    settings: {}
    score: 8836.92433103
    widened: []
    at_edge: {}
    progress: {}
  - seed: 101
    settings: {}
    score: 8836.92433103
    widened: []
    at_edge: {}
    progress: {}
  - seed: 102
    settings: {}
    score: 8836.92433103
    widened: []
    at_edge: {}
    progress: {}
- variant: catalyst
  algo: catalyst
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 0.66, eta_y: 4.42, batch_size: 10, period: 19, r: 0.00868, inner_steps: 18, rounds: 2}
  score: 0.409434612383
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.5374711, 9.568365, -1.009862, 110.6906]
  tunings:
  - seed: 100
    settings: {eta_x: 0.66, eta_y: 4.42, batch_size: 10, period: 19, r: 0.00868, inner_steps: 18, rounds: 2}
    score: 0.409434612383
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.41112960013, '77': 0.409429478255, '85': 0.409893504272, '93': 0.409725759975}
  - seed: 101
    settings: {eta_x: 1.43, eta_y: 0.0317, batch_size: 11, period: 10, r: 0.0327, inner_steps: 20, rounds: 4}
    score: 0.409504803715
    widened: [eta_y]
    at_edge: {}
    progress: {'45': 0.409674905204, '77': 0.409512425064, '85': 0.410585921205, '93': 0.409531613887}
  - seed: 102
    settings: {eta_x: 0.529, eta_y: 3.44, batch_size: 21, period: 24, r: 0.00437, inner_steps: 61, rounds: 3}
    score: 0.409464321224
    widened: []
    at_edge: {}
    progress: {'45': 0.409873793313, '77': 0.409638565345, '85': 0.409489181553, '93': 0.409466981864}
- variant: doubly_smoothed_gda
  algo: doubly_smoothed_gda
  given: {}
  subject: {problem: adversarial, gamma: 2.0, data: a9a_part 300×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.0
  settings: {eta_x: 1.63, eta_y: 2.19, r: 0.00126, rho: 0.051, r_y: 0.00476, rho_y: 0.0121}
  score: 0.42549600573
  at_edge: {}
  fingerprint:
    moves: [-0.1728027, 4.668479, 0.01748046, 6.445859]
  tunings:
  - seed: 100
    settings: {eta_x: 1.53, eta_y: 0.179, r: 0.00654, rho: 0.0548, r_y: 0.0559, rho_y: 0.0548}
    score: 0.427137021184
    widened: []
    at_edge: {}
    unmoved: [r, rho, r_y, rho_y]
    progress: {'15': 0.427137021184, '55': 0.428780561241, '95': 0.430253674597}
  - seed: 101
    settings: {eta_x: 1.58, eta_y: 0.126, r: 0.00565, rho: 0.104, r_y: 0.11, rho_y: 0.0714}
    score: 0.426311650307
    widened: []
    at_edge: {}
    progress: {'15': 0.444748626899, '55': 0.426867866494, '95': 0.426311650307}
  - seed: 102
    settings: {eta_x: 1.63, eta_y: 2.19, r: 0.00126, rho: 0.051, r_y: 0.00476, rho_y: 0.0121}
    score: 0.42549600573
    widened: []
    at_edge: {}
    progress: {'15': 0.426556512862, '55': 0.42549600573, '95': 0.425703220634}
