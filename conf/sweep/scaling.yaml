# @package _global_
# The cost as n grows 64-fold. Each batch is the theorem's 2√n. The lines that are not as published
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
epochs: 1000

sweep:
  name: scaling
  seeds: [0, 1, 2]
  output: null
  variants:
    # The regression that is nonconvex at its solution.
    - algo=smoothed_gda problem.n=256,1024,4096,16384 tol=0.01,0.0001
    - algo=pvr,zerosarah problem.n=256 algo.batch_size=32 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem.n=256 algo.batch_size=32 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=256 algo.batch_size=32 tol=0.01,0.0001
    - algo=pvr,zerosarah problem.n=1024 algo.batch_size=64 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem.n=1024 algo.batch_size=64 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=1024 algo.batch_size=64 tol=0.01,0.0001
    - algo=pvr,zerosarah problem.n=4096 algo.batch_size=128 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem.n=4096 algo.batch_size=128 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=4096 algo.batch_size=128 tol=0.01,0.0001
    - algo=pvr,zerosarah problem.n=16384 algo.batch_size=256 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem.n=16384 algo.batch_size=256 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=16384 algo.batch_size=256 tol=0.01,0.0001
    # The classifier on a9a.
    - algo=smoothed_gda problem=group_sigmoid data.rows=256,1024,4096,16384 tol=0.01,0.0001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=256 algo.batch_size=32 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=256 algo.batch_size=32 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=256 algo.batch_size=32 tol=0.01,0.0001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=1024 algo.batch_size=64 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=1024 algo.batch_size=64 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=1024 algo.batch_size=64 tol=0.01,0.0001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=4096 algo.batch_size=128 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=4096 algo.batch_size=128 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=4096 algo.batch_size=128 tol=0.01,0.0001
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=16384 algo.batch_size=256 tol=0.01,0.0001
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=16384 algo.batch_size=256 tol=0.01,0.0001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=16384 algo.batch_size=256 tol=0.01,0.0001
