# A comparison takes the settings of tuning, and these.
defaults:
  - schema/compare@compare
  - tune
  - override /sweep: league
  - override /hydra/launcher: joblib
  - _self_

compare:
  quick: false # one short tuning and three seeds
  seeds: 21 # how many to report on, dealt out to the tunings
  first_seed: 0 # the seeds count up from this one
  references: true # false solves for no Φ*, so the runs are stored but cannot be reported as gaps
  untuned: true # also run with nothing given, for the budget and for ten times as long
  tune: true # false uses stored tunings alone
  all_tunings: false # true adds those stored beyond tune.seeds, each with as many seeds again
  output: outputs/comparison # a folder for the table and the figures

tune:
  trials: 96 # as the league's own were given

resume: true

hydra:
  sweeper:
    conductor: saddlekit.experiment.commands.compare.compare
  help:
    template: |
      Tune an algorithm as ours were, and place it in the league:

        saddlekit-compare --config-dir mine algo=momentum compare.quick=true

      `algo=` adds a solver. `problem=` takes the place of the league's problems.

      == Settings (change with key=value) ==

      $CONFIG
