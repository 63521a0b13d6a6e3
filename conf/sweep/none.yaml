# No preset: the command line says what to sweep.
defaults:
  - /schema/sweep@_here_
  - _self_

name: null # the MLflow experiment; by default named after the problem and the data
variants: [] # lines of overrides, each swept on its own
algorithms: [] # crossed with every variant
seeds: [] # crossed with every variant
output: null # a CSV file for every run's history, which saddlekit-report takes
references: true # false solves for no Φ*, so that file scores the runs by their stationarity
behaviour: null # a pipeline's file that says which stored runs still hold
