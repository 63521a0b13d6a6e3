# @package _global_
# No smoothing, tuned smoothing, and the propositions' r = 2L with a tuned ρ and with the most that
# they allow, 1/300. Each batch is the theorem's 2√n.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: group_regression
  - override /data: a9a_part

hydra:
  mode: MULTIRUN

start_scale: 0.1
as_published: true
tol: 1e-3
epochs: 1000

sweep:
  name: smoothing
  seeds: [0, 1, 2]
  output: null
  variants:
    # The regressions that are convex and nonconvex at their solutions. Their L is 3.34.
    - algo=pvr,zerosarah algo.batch_size=32 problem.spread=1,4 algo.r=null,6.7
    - algo=pvr,zerosarah algo.batch_size=32 problem.spread=1,4 algo.r=6.7 algo.rho=0.00333
    - algo=pvr algo.batch_size=32 problem.spread=1,4 algo.r=0 algo.rho=1 as_published=false
    - algo=zerosarah algo.lam=1/b algo.batch_size=32 problem.spread=1,4 algo.r=0 algo.rho=1 as_published=false
    # The classifier on a9a. Its L is 1.34.
    - algo=pvr,zerosarah algo.batch_size=64 problem=group_sigmoid data.rows=1024 algo.r=null,2.7 epochs=300
    - algo=pvr,zerosarah algo.batch_size=64 problem=group_sigmoid data.rows=1024 algo.r=2.7 algo.rho=0.00333 epochs=300
    - algo=pvr algo.batch_size=64 problem=group_sigmoid data.rows=1024 algo.r=0 algo.rho=1 as_published=false epochs=300
    - algo=zerosarah algo.lam=1/b algo.batch_size=64 problem=group_sigmoid data.rows=1024 algo.r=0 algo.rho=1 as_published=false epochs=300
