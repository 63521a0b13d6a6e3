"""The one run loop, with its schedule, measures, stopping test, diagnosis and checkpoints.

`solve` puts these parts together, and none of them imports a concrete algorithm. Read them in this
order:

1. `loop.py` drives a run, `state.py` holds it, and `result.py` is what it returns.
2. `start.py` checks the first point. `schedule.py` and `policy.py` say when to record, test and
stop, and `measure.py` makes a row of the history.
3. `termination.py` decides whether the run ends. It asks `stopping.py` whether a tolerance is met,
which rests on `accuracy.py` and `residuals.py`.
4. `derivative_checks.py`, `roughness.py`, `diagnosis.py` and `referee.py` look for the cause of
trouble, and `remedies.py` for a way to go on.
5. `constraints.py` and `worst_case.py` assess the point that is returned.
6. `checkpoint.py` and `sketch.py` save and resume a run. `clock.py` times it, and `signals.py`
handles Ctrl-C.
"""
