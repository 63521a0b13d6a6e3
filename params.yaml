launcher: joblib
# Overrides for every study. `epochs=2 sweep.seeds=[0,1]` gives a quick trial.
overrides: ""

# `trials` is for each of a study's variants.
tuned:
  lambda_0: {problem: robust_logistic, trials: 60}
  lambda_n2: {problem: robust_logistic, trials: 60}
  lambda_n: {problem: robust_logistic, trials: 60}
  small_batch: {problem: robust_logistic, trials: 45}
  poisoning: {problem: poisoning, trials: 120}
  group_network: {problem: group_network, trials: 24}
