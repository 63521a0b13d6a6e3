# Sequential quadratic programming, for an f that is linear in y. It has no settings.
defaults:
  - /schema/sqp@_here_
  - _self_
