"""Where a run's step sizes come from: tuned files, the theory, or the run itself."""
