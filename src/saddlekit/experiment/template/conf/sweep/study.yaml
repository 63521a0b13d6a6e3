# @package _global_
# The study says which algorithms meet on which problem. `sweep=study` selects it.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: worst_site
  - override /data: sites

hydra:
  mode: MULTIRUN

sweep:
  name: study # The MLflow experiment has this name.
  seeds: [0] # dvc.yaml gives the seeds that are reported.
  output: null
  variants: # Each line is swept on its own.
    - algo=momentum,pvr,stocgda
