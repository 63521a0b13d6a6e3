launcher: joblib
# Overrides for every study. `epochs=2 iterations=300` gives a quick trial.
overrides: ""

# Each variant of a study is tuned with these trials and seeds.
tuned:
  lambda_0: {problem: robust_logistic, trials: 72, seeds: "100,101,102,103"}
  lambda_n2: {problem: robust_logistic, trials: 72, seeds: "100,101,102,103"}
  lambda_n: {problem: robust_logistic, trials: 72, seeds: "100,101,102,103"}
  small_batch: {problem: robust_logistic, trials: 45, seeds: "100,101,102,103"}
  poisoning: {problem: poisoning, trials: 150, seeds: "100,101,102,103"}
  group_network: {problem: group_network, trials: 24, seeds: "100,101"}
