# Whatever sk.solve(problem) chooses for this problem and budget. It has no settings.
defaults:
  - /schema/solve@_here_
  - _self_
