# @package _global_
# Every algorithm on ten unlike problems.
defaults:
  - /schema/sweep@sweep
  - _self_

hydra:
  mode: MULTIRUN

sweep:
  name: league
  seeds: [0]
  output: null
  algorithms:
    - pvr
    - zerosarah
    - stocgda
    - vragda
    - smoothed_gda
    - alternating_gda
    - extragradient
    - sapd_plus
    - sreda
    - catalyst
    - tiada
    - storm_gda
    - adam_gda
    - doubly_smoothed_gda
    - multipliers
    - solve
  variants:
    - problem=robust_logistic problem.lambda1=1/n epochs=10
    - problem=poisoning epochs=30
    - problem=power_control epochs=200 start_scale=0.01
    - problem=consensus data=a9a_part problem.agents=4 epochs=30
    - problem=neyman_pearson data=a9a_part epochs=30
    - problem=network epochs=30
    - problem=auc data=a9a_part epochs=30
    - problem=policy_evaluation epochs=30
    - problem=wgan problem.std=2 epochs=30
    - problem=adversarial data=a9a_part data.rows=300 epochs=10
