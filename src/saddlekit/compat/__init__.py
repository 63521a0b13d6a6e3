"""Translations of what earlier releases named or stored into the terms of this one.

`names.py` keeps former names of members working. `runs.py` upgrades old checkpoints and warm
starts, and `multipliers.py` upgrades the state of `Multipliers` within them.
"""
