# @package _global_
# The cost as the samples' gradients grow noisier, while f stays the same. Each batch is 2√n.
# The regression has close groups, on which StocGDA converges without smoothing.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: group_regression
  - override /data: a9a_part

hydra:
  mode: MULTIRUN

start_scale: 0.1
as_published: true
tol: 0.03
epochs: 1000

sweep:
  name: variance
  seeds: [0, 1, 2]
  output: null
  variants:
    - algo=stocgda,pvr,zerosarah algo.batch_size=32 problem.spread=1 problem.additive_noise=0,1,10,100
    - algo=stocgda,pvr,zerosarah algo.batch_size=32 problem.spread=1 problem.curved_noise=1,10,100
    - algo=stocgda,pvr,zerosarah algo.batch_size=64 problem=group_sigmoid data.rows=1024 problem.additive_noise=0,1,10,100 epochs=300
    - algo=stocgda,pvr,zerosarah algo.batch_size=64 problem=group_sigmoid data.rows=1024 problem.curved_noise=1,10,100 epochs=300
