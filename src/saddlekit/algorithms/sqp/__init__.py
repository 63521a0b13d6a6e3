"""Sequential quadratic programming, for an f that is linear in y.

Read `method` first, which is the algorithm. An iteration gets values and their Jacobian from
`functions`, a model of the Hessian from `curvature` and `models`, a step from `subproblem`, and
its length from `search`. `state` holds what they share, and `second_order` examines the end point.
"""

from saddlekit.algorithms.sqp.method import SQP

__all__ = ["SQP"]
