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
    - algo=smoothed_gda problem.n=128,512,2048,8192 tol=0.01,0.001
    - algo=pvr,zerosarah problem.n=128 algo.batch_size=23 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.n=128 algo.batch_size=23 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=128 algo.batch_size=23 tol=0.01,0.001
    - algo=pvr,zerosarah problem.n=512 algo.batch_size=46 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.n=512 algo.batch_size=46 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=512 algo.batch_size=46 tol=0.01,0.001
    - algo=pvr,zerosarah problem.n=2048 algo.batch_size=91 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.n=2048 algo.batch_size=91 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=2048 algo.batch_size=91 tol=0.01,0.001
    - algo=pvr,zerosarah problem.n=8192 algo.batch_size=182 tol=0.01,0.001
    - algo=zerosarah as_published=false problem.n=8192 algo.batch_size=182 tol=0.01,0.001
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem.n=8192 algo.batch_size=182 tol=0.01,0.001
    # The classifier on a9a.
    - algo=smoothed_gda problem=group_sigmoid data.rows=128,512,2048,8192 tol=0.01,0.001 epochs=500
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=128 algo.batch_size=23 tol=0.01,0.001 epochs=500
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=128 algo.batch_size=23 tol=0.01,0.001 epochs=500
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=128 algo.batch_size=23 tol=0.01,0.001 epochs=500
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=512 algo.batch_size=46 tol=0.01,0.001 epochs=500
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=512 algo.batch_size=46 tol=0.01,0.001 epochs=500
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=512 algo.batch_size=46 tol=0.01,0.001 epochs=500
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=2048 algo.batch_size=91 tol=0.01,0.001 epochs=500
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=2048 algo.batch_size=91 tol=0.01,0.001 epochs=500
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=2048 algo.batch_size=91 tol=0.01,0.001 epochs=500
    - algo=pvr,zerosarah problem=group_sigmoid data.rows=8192 algo.batch_size=182 tol=0.01,0.001 epochs=500
    - algo=zerosarah as_published=false problem=group_sigmoid data.rows=8192 algo.batch_size=182 tol=0.01,0.001 epochs=500
    - algo=zerosarah_full_start algo.lam=1/b as_published=false problem=group_sigmoid data.rows=8192 algo.batch_size=182 tol=0.01,0.001 epochs=500
