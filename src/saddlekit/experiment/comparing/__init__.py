"""Comparing algorithms: each tuned alike, and then run on seeds that no tuning saw.

Read `lineup`, which decides the contestants and their tunings, and then `series`, which deals the
seeds out to those. `repeats` runs each series, and `references` solves for Φ*. The command that
joins them is `commands/compare.py`, and `command` only keeps an older name for it.
"""
