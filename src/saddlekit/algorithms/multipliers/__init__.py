"""The method of multipliers (the augmented Lagrangian method), for any f that is concave in y.

Read `method` first, which holds the algorithm and its outer loop, with `state` beside it.
`subproblem` is the inner loop, a quasi-Newton descent on the smoothed maximum Φ_σ. `refresh` starts
that loop's model, from the estimates in `hessian` and with the penalty parameter from `sigma`. The
rest deals with trouble: `safeguards` detects runaways and stalls, `feasibility` remembers feasible
points, and `negative_curvature` escapes from saddles.
"""

from saddlekit.algorithms.multipliers.method import Multipliers

__all__ = ["Multipliers"]
