"""Sequential quadratic programming, for an f that is linear in y.

Read `method` first, which is the algorithm, and then `start`. An iteration gets values and their
Jacobian from `functions`, a model of the Hessian from `curvature` and `models`, a step from `steps`
and `subproblem`, and its length from `search`. `headway` says when to give up, `second_order`
examines the end point, and `state` and `probes` hold what they share.
"""

from saddlekit.algorithms.sqp.method import SQP

__all__ = ["SQP"]
