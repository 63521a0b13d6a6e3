# @package _global_
# The cost as n grows 49-fold. Each batch is the theorem's 2√n. The lines that are not as published
# are the controls for ZeroSARAH-SGDA: one tunes λ, and one starts with a full pass.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: group_regression
  - override /data: a9a_part

hydra:
  mode: MULTIRUN

start_scale: 0.1
as_published: true
epochs: 300

sweep:
  name: scaling
  seeds: [0, 1, 2]
  output: null
  variants:
    # The regression with close groups.
    - algo=smoothed_gda problem.spread=1 problem.n=100,700,4900 tol=0.01,0.001
    - algo=pvr,zerosarah problem.spread=1 problem.n=100 algo.batch_size=20 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.spread=1 problem.n=100 algo.batch_size=20 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.spread=1 problem.n=100 algo.batch_size=20 tol=0.01,0.001
    - algo=pvr,zerosarah problem.spread=1 problem.n=700 algo.batch_size=53 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.spread=1 problem.n=700 algo.batch_size=53 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.spread=1 problem.n=700 algo.batch_size=53 tol=0.01,0.001
    - algo=pvr,zerosarah problem.spread=1 problem.n=4900 algo.batch_size=140 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.spread=1 problem.n=4900 algo.batch_size=140 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.spread=1 problem.n=4900 algo.batch_size=140 tol=0.01,0.001
    # The classifier on a9a.
    - algo=smoothed_gda problem=group_sigmoid data.rows=100,700,4900 tol=0.01,0.001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=100 algo.batch_size=20 tol=0.01,0.001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=100 algo.batch_size=20 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=100 algo.batch_size=20 tol=0.01,0.001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=700 algo.batch_size=53 tol=0.01,0.001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=700 algo.batch_size=53 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=700 algo.batch_size=53 tol=0.01,0.001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=4900 algo.batch_size=140 tol=0.01,0.001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=4900 algo.batch_size=140 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=4900 algo.batch_size=140 tol=0.01,0.001
