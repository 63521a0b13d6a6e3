# @package _global_
# One channel, whose optimum is known. All share their step sizes, so only smoothing differs.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: power_control

hydra:
  mode: MULTIRUN

problem:
  gains:
    - [1.2, 0.31, 0.01, 0]
    - [0.17, 1.49, 0.2, 0.23]
    - [0.85, 1.82, 1.99, 0]
    - [0.68, 0.02, 0.32, 1.25]

algo:
  eta_x: 0.02
  eta_y: 0.02

epochs: null
iterations: 4000
record_every: 10
start_scale: 0.05

sweep:
  name: power_control
  seeds: [0, 1, 2, 3, 4]
  output: null
  variants:
    - algo=smoothed_gda algo.r=0
    - algo=smoothed_gda,pvr,zerosarah algo.r=2 algo.rho=0.01
