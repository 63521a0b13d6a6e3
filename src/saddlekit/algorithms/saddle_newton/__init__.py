"""A quasi-Newton method in which both players step at once, for an f that is curved in y.

Read `method` first, which is the algorithm. `response` predicts y's best response, `hessians`
measures the models that `state` holds, and `interior` serves an f that is steep at y's bounds.
"""

from saddlekit.algorithms.saddle_newton.method import SaddleNewton

__all__ = ["SaddleNewton"]
