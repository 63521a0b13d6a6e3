"""Where a run's step sizes come from: tuned files, the theory, or the run itself.

Start with `choice`, which decides among those. `tuned` reads and writes the tuned files and finds
the entry that fits a run, and `tuned_entries` checks each entry. `batches` adapts entries to a
batch size that none has. `staleness` tells whether the code has changed since an entry was tuned.
"""
