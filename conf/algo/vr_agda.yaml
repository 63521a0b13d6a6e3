# Another spelling of vragda.
defaults:
  - vragda
