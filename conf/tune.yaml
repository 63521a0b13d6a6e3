# Tuning takes the settings of a training run, and these.
defaults:
  - schema/tune@tune
  - config
  - _self_

tune:
  trials: 60 # for each variant
  seeds: [100, 101, 102, 103] # apart from those that sweeps report
  output: null # by default conf/tuned/<study>.yaml
  # Ranges, searched on a log scale, for whichever of these settings an algorithm leaves null.
  space:
    eta_x: [3e-3, 30] # times the step that the problem's curvature suggests
    eta_y: [1e-3, 100] # likewise
    r: [1e-4, 1] # times 1/eta_x
    rho: [3e-3, 1]
    lam: [1e-3, 1]
    inner_steps: [0.03, 10] # times n/batch_size

hydra:
  mode: MULTIRUN
  sweeper:
    conductor: saddlekit.experiment.tuning.conduct
  help:
    template: |
      Tune step sizes with Optuna, and store them where training finds them:

        saddlekit-tune algo=pvr p=0.01,0.1 problem.lambda1=1/n

      == Settings (change with key=value) ==

      $CONFIG
