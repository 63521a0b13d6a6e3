# Tuning takes the settings of a training run, and these.
defaults:
  - schema/tune@tune
  - config
  - _self_

tune:
  trials: 160 # in each search
  seeds: [100, 101, 102] # each variant is searched once from each
  output: null # by default conf/tuned/<study>.yaml
  # `space` may hold a [low, high] for any setting that an algorithm leaves null, in place of the
  # range that it declares.

hydra:
  mode: MULTIRUN
  sweeper:
    conductor: saddlekit.experiment.commands.tune.tune
  help:
    template: |
      Tune every setting that is left null, and store it where training finds it:

        saddlekit-tune algo=pvr p=0.01,0.1 problem.lambda1=1/n

      == Settings (change with key=value) ==

      $CONFIG
