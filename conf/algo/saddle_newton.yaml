# Quasi-Newton steps for both players, for an f that is curved in y. It has no settings.
defaults:
  - /schema/saddle_newton@_here_
  - _self_
