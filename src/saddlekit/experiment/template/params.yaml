# `dvc exp run -S epochs=40` tries another value.
epochs: 20 # Each run may take this many passes over the data.
seeds: 8 # Each algorithm is reported on this many seeds.
trials: 48 # Each algorithm's tuning has this many trials.
baseline: stocgda # The verdicts judge each other algorithm against this one.
