launcher: joblib
# Overrides for every study. `epochs=2 iterations=300` gives a quick trial.
overrides: ""
# How many seeds each tuned study reports on.
seeds: 21

# Each variant of a study is searched once from each of these seeds, with this many trials.
# `most_seeds` limits the number above, and `first_seed` is the first that is reported on.
# `references: false` spares the solves for Φ* where only differences and costs are compared.
tuned:
  lambda_n2: {trials: 160, seeds: "100,101,102"}
  lambda_0: {trials: 96, seeds: "100,101,102"}
  lambda_n: {trials: 96, seeds: "100,101,102"}
  poisoning: {trials: 160, seeds: "100,101,102", most_seeds: 15, first_seed: 1000, references: false}
  smoothing: {trials: 64, seeds: "100,101,102", most_seeds: 12, references: false, ranges: theory}
  accuracy: {trials: 64, seeds: "100,101,102", most_seeds: 12, references: false, ranges: theory}
  variance: {trials: 64, seeds: "100,101,102", most_seeds: 12, references: false, ranges: theory}
  scaling: {trials: 64, seeds: "100,101,102", most_seeds: 12, references: false, ranges: theory}

# These start the search where smoothing acts. r is in units of 1/η_x, and the batch in those of √n.
ranges:
  theory: "tune.space.r=[0.01,1] tune.space.rho=[0.02,1] tune.space.batch_size=[2,100]"

# The variants of a study's main settings are searched from further seeds.
main:
  lambda_n2:
    seeds: "100,101,102,103,104,105,106,107,108,109,110,111"
    variants:
      - algo=stocgda,vragda,vragda_4b,pvr
      - algo=zerosarah algo.lam=1/b
  lambda_n:
    seeds: "100,101,102,103,104,105,106,107,108,109,110,111"
    variants:
      - algo=stocgda,vragda,vragda_4b,pvr epochs=10
      - algo=zerosarah algo.lam=1/b epochs=10
  poisoning:
    seeds: "100,101,102,103,104,105,106,107,108,109"
    variants:
      - algo=stocgda,vragda,vragda_4b,pvr problem.epsilon=2,0.2 epochs=30,5
      - algo=zerosarah algo.lam=1/b problem.epsilon=2,0.2 epochs=30,5
      - algo=stocgda algo.batch_size=53 epochs=null iterations=200
      - algo=vragda algo.inner_steps=14 algo.batch_size=53 epochs=null iterations=200
      - algo=pvr p=0.15 algo.batch_size=53 epochs=null iterations=200
      - algo=zerosarah algo.lam=1/b algo.batch_size=53 epochs=null iterations=200

league: {trials: 96, seeds: "100,101,102"}
