# @package _global_
# The cost as the tolerance falls. A batch that is given is the theorem's 2√n. StocGDA also runs with
# a batch that is tuned between that and n, since it needs one for the smaller tolerances.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: group_regression
  - override /data: a9a_part

hydra:
  mode: MULTIRUN

start_scale: 0.1
as_published: true
epochs: 3000

sweep:
  name: accuracy
  seeds: [0, 1, 2]
  output: null
  variants:
    # The regression that is nonconvex at its solution.
    - algo=pvr,zerosarah algo.batch_size=32 tol=0.1,0.01,0.001,0.0001,0.00001
    - algo=smoothed_gda tol=0.1,0.01,0.001,0.0001,0.00001
    - algo=stocgda tol=0.1,0.01,0.001,0.0001
    - algo=stocgda algo.batch_size=32 tol=0.1,0.03,0.01
    # The degenerate regression.
    - algo=pvr,zerosarah algo.batch_size=32 problem.spread=1 problem.least_scale=1e-4 tol=0.1,0.01,0.001,0.0001
    - algo=smoothed_gda problem.spread=1 problem.least_scale=1e-4 tol=0.1,0.01,0.001,0.0001
    - algo=stocgda problem.spread=1 problem.least_scale=1e-4 tol=0.1,0.01,0.001,0.0001
    - algo=stocgda algo.batch_size=32 problem.spread=1 problem.least_scale=1e-4 tol=0.1,0.03,0.01
    # The classifier on a9a.
    - algo=pvr,zerosarah algo.batch_size=64 problem=group_sigmoid data.rows=1024 tol=0.1,0.01,0.001,0.0001,0.00001 epochs=1000
    - algo=smoothed_gda problem=group_sigmoid data.rows=1024 tol=0.1,0.01,0.001,0.0001,0.00001 epochs=1000
    - algo=stocgda problem=group_sigmoid data.rows=1024 tol=0.1,0.01,0.001,0.0001,0.00001 epochs=1000
    - algo=stocgda algo.batch_size=64 problem=group_sigmoid data.rows=1024 tol=0.1,0.03,0.01 epochs=1000
