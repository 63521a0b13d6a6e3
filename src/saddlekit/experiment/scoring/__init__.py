"""What runs are judged by. None of it is counted against a run, or depends on its rivals.

Read `measures` first, which scores a point, usually by Φ(x) = maxᵧ f(x, y). `reference` then finds
the least value Φ*, from which a report takes the gap Φ(x) − Φ*. `reference.least` explains the one
case in which a rival's run can lower Φ*.
"""
