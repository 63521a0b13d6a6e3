# Written by saddlekit-tune.
format: 2
entries:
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
- variant: stocgda batch_size=361
  algo: stocgda
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 0.452, eta_y: 9.76e-08, batch_size: 361}
  score: 0.44033645836
  at_edge: {}
  fingerprint:
    moves: [-0.3137603, 7.564309, 3.512174e-05, 0.04538812]
  tunings:
  - seed: 100
    settings: {eta_x: 0.311, eta_y: 2.79e-07, batch_size: 361}
    score: 0.441510583507
    widened: []
    at_edge: {}
    progress: {'15': 0.442434613945, '39': 0.441235160465, '55': 0.440498843766}
  - seed: 101
    settings: {eta_x: 0.696, eta_y: 1.12e-07, batch_size: 361}
    score: 0.441285311596
    widened: []
    at_edge: {}
    progress: {'15': 0.441111955528, '39': 0.440216817289, '55': 0.439630484163}
  - seed: 102
    settings: {eta_x: 0.452, eta_y: 9.76e-08, batch_size: 361}
    score: 0.44033645836
    widened: []
    at_edge: {}
    progress: {'15': 0.441338474399, '39': 0.440549071761, '55': 0.439515067638}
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
- variant: vragda batch_size=361
  algo: vragda
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.16, eta_y: 4.88e-07, batch_size: 361, inner_steps: 127}
  score: 0.438407239953
  at_edge: {}
  fingerprint:
    moves: [-0.4432042, 11.39635, -0.001351966, 0.1704826]
  tunings:
  - seed: 100
    settings: {eta_x: 1.16, eta_y: 4.88e-07, batch_size: 361, inner_steps: 127}
    score: 0.438407239953
    widened: []
    at_edge: {}
    progress: {'15': 0.444830972011, '47': 0.438850706769, '71': 0.438585898534}
  - seed: 101
    settings: {eta_x: 1.14, eta_y: 1.74e-06, batch_size: 361, inner_steps: 92}
    score: 0.439168932229
    widened: []
    at_edge: {}
    progress: {'15': 0.444201236485, '47': 0.440502225011, '71': 0.441097786323}
  - seed: 102
    settings: {eta_x: 1.26, eta_y: 2.87e-06, batch_size: 361, inner_steps: 46}
    score: 0.439816031981
    widened: []
    at_edge: {}
    progress: {'15': 0.445070299281, '47': 0.439076835103, '71': 0.442695561111}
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
- variant: pvr batch_size=361
  algo: pvr
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.04, eta_y: 6.98e-07, r: 0.00143, rho: 0.223, batch_size: 361, p: 0.0147}
  score: 0.442602435345
  at_edge: {}
  fingerprint:
    moves: [-0.4515777, 10.33745, -0.002308154, 0.1269806]
  tunings:
  - seed: 100
    settings: {eta_x: 1.04, eta_y: 6.98e-07, r: 0.00143, rho: 0.223, batch_size: 361, p: 0.0147}
    score: 0.442602435345
    widened: []
    at_edge: {}
    progress: {'15': 0.453196474469, '55': 0.444988989832, '95': 0.442683259248}
  - seed: 101
    settings: {eta_x: 1.03, eta_y: 7.75e-07, r: 0.00125, rho: 0.0633, batch_size: 361, p: 0.021}
    score: 0.443600777284
    widened: []
    at_edge: {}
    progress: {'15': 0.448348123999, '55': 0.442060693073, '95': 0.445910480184}
  - seed: 102
    settings: {eta_x: 1.2, eta_y: 2.05e-06, r: 0.00126, rho: 0.0482, batch_size: 361, p: 0.0239}
    score: 0.44304910204
    widened: []
    at_edge: {}
    progress: {'15': 1.84148648763, '55': 0.449629675472, '95': 0.459081297008}
- variant: zerosarah lam=1/b
  algo: zerosarah
  given: {lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 1.19, eta_y: 4.16e-08, r: 0.00359, rho: 0.0168, batch_size: 76, lam: 0.013157894736842105}
  score: 0.436183158481
  at_edge: {}
  fingerprint:
    moves: [-0.07121637, 1.627258, 4.878967e-05, 0.003146205]
  tunings:
  - seed: 100
    settings: {eta_x: 0.384, eta_y: 2.69e-08, r: 0.0247, rho: 0.0223, batch_size: 29, lam: 0.034482758620689655}
    score: 0.436206499213
    widened: []
    at_edge: {}
    progress: {'45': 0.436192322527, '77': 0.436225796663, '85': 0.436240399556, '93': 0.436184023275}
  - seed: 101
    settings: {eta_x: 1.19, eta_y: 2.99e-06, r: 0.0084, rho: 0.0548, batch_size: 143, lam: 0.006993006993006993}
    score: 0.436358013683
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'45': 0.436224344368, '77': 0.436355415962, '85': 0.436284953759, '93': 0.436290176918}
  - seed: 102
    settings: {eta_x: 0.584, eta_y: 8.9e-08, r: 0.00539, rho: 0.0279, batch_size: 87, lam: 0.011494252873563218}
    score: 0.436294710346
    widened: []
    at_edge: {}
    progress: {'45': 0.436262429615, '77': 0.43617283393, '85': 0.436169074206, '93': 0.436157016373}
  - seed: 103
    settings: {eta_x: 1.19, eta_y: 4.16e-08, r: 0.00359, rho: 0.0168, batch_size: 76, lam: 0.013157894736842105}
    score: 0.436183158481
    widened: []
    at_edge: {}
    progress: {'45': 0.43618201078, '77': 0.436162037791, '85': 0.436176903271, '93': 0.436210293463}
  - seed: 104
    settings: {eta_x: 0.292, eta_y: 3.06e-08, r: 0.019, rho: 0.0903, batch_size: 28, lam: 0.03571428571428571}
    score: 0.436227073557
    widened: []
    at_edge: {}
    progress: {'45': 0.437371684236, '77': 0.436311515195, '85': 0.436210082882, '93': 0.436288003334}
  - seed: 105
    settings: {eta_x: 0.636, eta_y: 3.2e-07, r: 0.0289, rho: 0.116, batch_size: 64, lam: 0.015625}
    score: 0.436286788194
    widened: []
    at_edge: {}
    progress: {'45': 0.436767752936, '77': 0.436585773897, '85': 0.436709766894, '93': 0.436415685487}
  - seed: 106
    settings: {eta_x: 0.728, eta_y: 1.32e-07, r: 0.0102, rho: 0.0553, batch_size: 109, lam: 0.009174311926605505}
    score: 0.436314519396
    widened: []
    at_edge: {}
    progress: {'45': 0.436184795875, '77': 0.436155081065, '85': 0.436154490398, '93': 0.436152741372}
  - seed: 107
    settings: {eta_x: 0.844, eta_y: 7.11e-07, r: 0.00779, rho: 0.0521, batch_size: 105, lam: 0.009523809523809525}
    score: 0.436298358548
    widened: []
    at_edge: {}
    progress: {'45': 0.436181787636, '77': 0.436176540758, '85': 0.436369386032, '93': 0.436175050174}
  - seed: 108
    settings: {eta_x: 0.425, eta_y: 4.03e-08, r: 0.021, rho: 0.139, batch_size: 52, lam: 0.019230769230769232}
    score: 0.436296725716
    widened: []
    at_edge: {}
    progress: {'45': 0.436441988185, '77': 0.436347178871, '85': 0.437277522254, '93': 0.436312256944}
  - seed: 109
    settings: {eta_x: 1.0, eta_y: 2.73e-07, r: 0.000555, rho: 0.0736, batch_size: 120, lam: 0.008333333333333333}
    score: 0.436257726596
    widened: []
    at_edge: {}
    progress: {'45': 0.436222118038, '77': 0.436167177091, '85': 0.436156784568, '93': 0.436150075677}
  - seed: 110
    settings: {eta_x: 0.845, eta_y: 2.97e-07, r: 0.0274, rho: 0.0943, batch_size: 86, lam: 0.011627906976744186}
    score: 0.436269752782
    widened: []
    at_edge: {}
    progress: {'45': 0.436524821249, '77': 0.436236498157, '85': 0.436713187008, '93': 0.436194123146}
  - seed: 111
    settings: {eta_x: 0.739, eta_y: 8.16e-07, r: 0.0224, rho: 0.0433, batch_size: 106, lam: 0.009433962264150943}
    score: 0.436411060485
    widened: []
    at_edge: {}
    progress: {'45': 0.43619016922, '77': 0.436176398032, '85': 0.436241395017, '93': 0.436631925272}
- variant: zerosarah batch_size=361 lam=1/b
  algo: zerosarah
  given: {batch_size: 361, lam: 1/b}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.09, eta_y: 4.04e-09, r: 0.000414, rho: 0.18, batch_size: 361, lam: 0.002770083102493075}
  score: 0.475280458392
  at_edge: {}
  fingerprint:
    moves: [-0.008643563, 0.3444942, 4.695794e-09, 4.975035e-05]
  tunings:
  - seed: 100
    settings: {eta_x: 1.09, eta_y: 9.43e-09, r: 0.000879, rho: 0.0401, batch_size: 361, lam: 0.002770083102493075}
    score: 0.47596490132
    widened: [eta_y]
    at_edge: {}
    progress: {'15': 0.512351927491, '55': 0.488805556465, '95': 0.484170567832}
  - seed: 101
    settings: {eta_x: 1.23, eta_y: 4.0e-08, r: 0.00813, rho: 0.0548, batch_size: 361, lam: 0.002770083102493075}
    score: 0.479405880542
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'15': 0.487751843738, '55': 0.494864852428, '95': 0.491800220142}
  - seed: 102
    settings: {eta_x: 1.09, eta_y: 4.04e-09, r: 0.000414, rho: 0.18, batch_size: 361, lam: 0.002770083102493075}
    score: 0.475280458392
    widened: [eta_y]
    at_edge: {}
    progress: {'15': 0.494556205435, '55': 0.48081444071, '95': 0.478403978765}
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
- variant: zerosarah batch_size=361
  algo: zerosarah
  given: {batch_size: 361}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.35, eta_y: 6.2e-07, r: 0.00363, rho: 0.226, batch_size: 361, lam: 0.0383}
  score: 0.436693759926
  at_edge: {}
  fingerprint:
    moves: [-0.1341806, 3.999052, -0.0004308544, 0.08858301]
  tunings:
  - seed: 100
    settings: {eta_x: 1.35, eta_y: 6.2e-07, r: 0.00363, rho: 0.226, batch_size: 361, lam: 0.0383}
    score: 0.436693759926
    widened: []
    at_edge: {}
    progress: {'15': 0.438885573272, '55': 0.436738195489, '95': 0.436844133929}
  - seed: 101
    settings: {eta_x: 1.31, eta_y: 5.24e-07, r: 0.0007, rho: 0.141, batch_size: 361, lam: 0.017}
    score: 0.436751613361
    widened: []
    at_edge: {}
    progress: {'15': 0.438925542646, '55': 0.436688205399, '95': 0.436599932086}
  - seed: 102
    settings: {eta_x: 1.27, eta_y: 5.25e-06, r: 0.00223, rho: 0.0758, batch_size: 361, lam: 0.0203}
    score: 0.436848103669
    widened: []
    at_edge: {}
    progress: {'15': 0.437479429034, '55': 0.436954213025, '95': 0.442554287577}
- variant: pvr p=0.1
  algo: pvr
  given: {p: 0.1}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.26, eta_y: 1.02e-06, r: 0.00112, rho: 0.0706, batch_size: 369, p: 0.1}
  score: 0.452413293459
  at_edge: {}
  fingerprint:
    moves: [-0.7548844, 10.93968, 0.003372246, 0.4173251]
  tunings:
  - seed: 100
    settings: {eta_x: 1.21, eta_y: 6.04e-06, r: 0.00826, rho: 0.0548, batch_size: 718, p: 0.1}
    score: 0.454332286973
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'45': 0.452507386583, '77': 0.46944484331, '85': 0.459700201508, '93': 0.457508390649}
  - seed: 101
    settings: {eta_x: 1.26, eta_y: 1.02e-06, r: 0.00112, rho: 0.0706, batch_size: 369, p: 0.1}
    score: 0.452413293459
    widened: []
    at_edge: {}
    progress: {'45': 0.454791323173, '77': 0.457151451241, '85': 0.454764720003, '93': 0.449856540233}
  - seed: 102
    settings: {eta_x: 1.13, eta_y: 5.01e-07, r: 0.00628, rho: 0.0348, batch_size: 112, p: 0.1}
    score: 0.454449861625
    widened: []
    at_edge: {}
    progress: {'45': 0.483326309639, '77': 0.461011771301, '85': 0.456437660625, '93': 0.460806525841}
- variant: pvr p=0.8
  algo: pvr
  given: {p: 0.8}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.64, eta_y: 1.04e-05, r: 0.00251, rho: 0.0947, batch_size: 800, p: 0.8}
  score: 0.488266406019
  at_edge: {}
  fingerprint:
    moves: [-0.2610884, 7.100998, -9.390566e-05, 0.2020049]
  tunings:
  - seed: 100
    settings: {eta_x: 1.64, eta_y: 1.04e-05, r: 0.00251, rho: 0.0947, batch_size: 800, p: 0.8}
    score: 0.488266406019
    widened: []
    at_edge: {}
    progress: {'45': 0.503163424368, '77': 0.492406472957, '85': 0.487097620285, '93': 0.48805123954}
  - seed: 101
    settings: {eta_x: 1.28, eta_y: 3.74e-06, r: 0.00781, rho: 0.0548, batch_size: 29, p: 0.8}
    score: 0.505367160646
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'45': 0.500568003922, '77': 0.504519945729, '85': 0.516580745681, '93': 0.50210501924}
  - seed: 102
    settings: {eta_x: 0.962, eta_y: 2.42e-05, r: 0.0104, rho: 0.0548, batch_size: 143, p: 0.8}
    score: 0.513945188262
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'45': 0.510417286047, '77': 0.499899784152, '85': 0.680903178528, '93': 0.514987843028}
- variant: pvr p=0.3
  algo: pvr
  given: {p: 0.3}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.52, eta_y: 8.74e-07, r: 0.00374, rho: 0.0631, batch_size: 24, p: 0.3}
  score: 0.467690123757
  at_edge: {}
  fingerprint:
    moves: [-0.1447982, 9.87862, -0.004048923, 0.1243969]
  tunings:
  - seed: 100
    settings: {eta_x: 1.97, eta_y: 3.64e-07, r: 0.000883, rho: 0.0795, batch_size: 35, p: 0.3}
    score: 0.578869125467
    widened: []
    at_edge: {}
    progress: {'45': 0.471304538106, '77': 0.485377515925, '85': 0.478338083314, '93': 0.471043191962}
  - seed: 101
    settings: {eta_x: 1.42, eta_y: 1.6e-06, r: 0.00198, rho: 0.0841, batch_size: 167, p: 0.3}
    score: 0.471922399896
    widened: []
    at_edge: {}
    progress: {'45': 0.479304541178, '77': 0.48200553788, '85': 0.467241337722, '93': 0.476050608422}
  - seed: 102
    settings: {eta_x: 1.52, eta_y: 8.74e-07, r: 0.00374, rho: 0.0631, batch_size: 24, p: 0.3}
    score: 0.467690123757
    widened: []
    at_edge: {}
    progress: {'45': 0.478360869769, '77': 0.473241557823, '85': 0.485531334403, '93': 0.472970598142}
- variant: pvr p=1
  algo: pvr
  given: {p: 1.0}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102]
    start_scale: 0.3
  settings: {eta_x: 1.67, eta_y: 1.01e-05, r: 0.00149, rho: 0.0662, batch_size: 571, p: 1.0}
  score: 0.492712192094
  at_edge: {}
  fingerprint:
    moves: [-0.263016, 7.175856, -6.511305e-05, 0.2026054]
  tunings:
  - seed: 100
    settings: {eta_x: 1.67, eta_y: 1.01e-05, r: 0.00149, rho: 0.0662, batch_size: 571, p: 1.0}
    score: 0.492712192094
    widened: []
    at_edge: {}
    progress: {'45': 0.515252053922, '77': 0.500845735336, '85': 0.497298566665, '93': 0.494169430495}
  - seed: 101
    settings: {eta_x: 1.94, eta_y: 1.18e-05, r: 0.00515, rho: 0.0548, batch_size: 718, p: 1.0}
    score: 0.494975158218
    widened: []
    at_edge: {}
    unmoved: [r, rho]
    progress: {'45': 0.50345974701, '77': 0.519984601544, '85': 0.51528490705, '93': 0.508546070474}
  - seed: 102
    settings: {eta_x: 1.4, eta_y: 1.04e-05, r: 0.0187, rho: 0.0451, batch_size: 149, p: 1.0}
    score: 0.505438539202
    widened: []
    at_edge: {}
    progress: {'45': 0.523744128066, '77': 0.515562313508, '85': 0.503822827691, '93': 0.504527397152}
- variant: vragda_4b
  algo: vragda_4b
  given: {}
  subject: {problem: robust_logistic, lambda1: 1/n, lambda2: 0.001, alpha: 10.0, data: a9a 32561×123 f5d5ffd8d865}
  budget: {epochs: 10.0}
  protocol:
    version: 2
    trials: 96
    seeds: [100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111]
    start_scale: 0.3
  settings: {eta_x: 0.359, eta_y: 3.95e-08, batch_size: 17, inner_steps: 582}
  score: 0.43639606266
  at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
  fingerprint:
    moves: [-0.3093205, 6.729729, -0.0005340453, 0.01397765]
  tunings:
  - seed: 100
    settings: {eta_x: 0.357, eta_y: 3.43e-08, batch_size: 20, inner_steps: 702}
    score: 0.436434774507
    widened: []
    at_edge: {}
    is_improving: true
    progress: {'45': 0.438009977314, '77': 0.437260593234, '85': 0.438513932326, '93': 0.436244835261}
  - seed: 101
    settings: {eta_x: 0.359, eta_y: 3.95e-08, batch_size: 17, inner_steps: 582}
    score: 0.43639606266
    widened: [batch_size]
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.439004227426, '77': 0.436878819951, '85': 0.437033009514, '93': 0.436633203736}
  - seed: 102
    settings: {eta_x: 0.722, eta_y: 5.55e-08, batch_size: 27, inner_steps: 297}
    score: 0.436507593369
    widened: []
    at_edge: {}
    progress: {'45': 0.43792765954, '77': 0.438041811853, '85': 0.436300114027, '93': 0.436252830336}
  - seed: 103
    settings: {eta_x: 0.722, eta_y: 3.39e-08, batch_size: 30, inner_steps: 437}
    score: 0.436629201574
    widened: []
    at_edge: {}
    progress: {'45': 0.439398621138, '77': 0.436484636448, '85': 0.437027130906, '93': 0.436751194582}
  - seed: 104
    settings: {eta_x: 0.613, eta_y: 5.34e-08, batch_size: 29, inner_steps: 296}
    score: 0.436531672956
    widened: []
    at_edge: {}
    progress: {'45': 0.439211783708, '77': 0.436991101673, '85': 0.4366123867, '93': 0.436626506759}
  - seed: 105
    settings: {eta_x: 0.447, eta_y: 8.68e-08, batch_size: 36, inner_steps: 441}
    score: 0.436936603789
    widened: []
    at_edge: {}
    progress: {'45': 0.438471898293, '77': 0.439195041617, '85': 0.43717938945, '93': 0.437334470899}
  - seed: 106
    settings: {eta_x: 0.416, eta_y: 6.04e-08, batch_size: 31, inner_steps: 793}
    score: 0.436743184977
    widened: []
    at_edge: {}
    progress: {'45': 0.437890191697, '77': 0.436516489699, '85': 0.43647728284, '93': 0.436707275819}
  - seed: 107
    settings: {eta_x: 0.356, eta_y: 2.67e-08, batch_size: 19, inner_steps: 893}
    score: 0.436825925631
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.439261038299, '77': 0.436748315083, '85': 0.436811905235, '93': 0.436760686368}
  - seed: 108
    settings: {eta_x: 0.4, eta_y: 4.61e-08, batch_size: 22, inner_steps: 506}
    score: 0.436623873138
    widened: []
    at_edge: {}
    progress: {'45': 0.443725868519, '77': 0.436590727795, '85': 0.436495362382, '93': 0.436509144534}
  - seed: 109
    settings: {eta_x: 0.745, eta_y: 2.39e-08, batch_size: 24, inner_steps: 614}
    score: 0.436663645312
    widened: []
    at_edge: {}
    progress: {'45': 0.436990633348, '77': 0.436990990136, '85': 0.436459184139, '93': 0.436561274615}
  - seed: 110
    settings: {eta_x: 0.878, eta_y: 7.23e-08, batch_size: 31, inner_steps: 135}
    score: 0.43687584116
    widened: []
    at_edge: {}
    progress: {'45': 0.443697150158, '77': 0.436819686972, '85': 0.446368322951, '93': 0.438682770975}
  - seed: 111
    settings: {eta_x: 0.665, eta_y: 1.96e-08, batch_size: 19, inner_steps: 571}
    score: 0.436997216951
    widened: []
    at_edge: {batch_size: below it an iteration's own cost dwarfs that of its oracle calls}
    progress: {'45': 0.436968134276, '77': 0.437029938226, '85': 0.437632461713, '93': 0.437019395926}
