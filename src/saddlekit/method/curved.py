"""Automatic steps for many rows and few columns, where each row's weight has a quadratic cost.

The problem's own curvature scales each step in x, and y follows the losses about once in a pass,
so nothing is probed. A review renews the curvature, or goes back with shorter steps if Φ has risen.
"""

import math
from typing import Any

import numpy as np

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Geometry, Oracle
from saddlekit.method.base import Steps
from saddlekit.numerics import metric

_STRIDE = 0.6  # of Newton's step
# The factors of e by which y nears its best reply in a pass. A table's losses are a pass old.
_FOLLOWING, _FOLLOWING_A_TABLE = 2.5, 0.6
_REVIEW_EPOCHS, _REVIEW_GAP = 3, 0.5  # the least gap, and its share of the run so far
_SHRINK, _LEAST_SHARE = 0.5, 1e-9
_ROUNDING = 1e-12  # of Φ


class CurvedSteps(Steps):
    """η_x is a share of Newton's step on Φ."""

    def __init__(self, algorithm: Algorithm, oracle: Oracle) -> None:
        super().__init__(algorithm.with_defaults(r=0.0, rho=0.5))
        self._asked, self._oracle = self.algorithm, oracle
        self.state = State(share=1.0, due_calls=0, least=math.inf)
        oracle.geometry = Geometry(self._step_in_x)

    def lessons(self) -> dict[str, Any]:
        return {"share": self.state.share}

    def is_due(self, iterations: int) -> bool:
        return self._oracle.calls >= self.state.due_calls

    def review(self, point: Pair, iterations: int) -> Pair | None:
        state, oracle, size = self.state, self._oracle, point.x.size
        value = oracle.worst_case(point.x)
        if not value <= state.least + _ROUNDING * abs(state.least):
            return self.recover(iterations)
        state.best, state.least = point.copy(), value
        own, replied = (oracle.curvature_in_x(point, sigma) for sigma in (0.0, math.inf))
        own, replied = (np.ones(size) if each is None else each for each in (own, replied))
        state.factor = metric.factor_of(replied, size)
        # How much y's reply adds to the curvature. A sample may misjudge a rare column's.
        ratios = metric.diagonal_of(replied, size) / metric.diagonal_of(own, size)
        state.gain = float(np.quantile(ratios, 0.75)) - 1
        self._apply()
        return None

    def recover(self, iterations: int) -> Pair | None:
        self.state.share *= _SHRINK
        self._apply()
        return self.state.best if self.state.share > _LEAST_SHARE else None

    def _step_in_x(self, x: Array, v: Array, eta: float, out: Array) -> bool:
        factor = self.state.factor
        out[:] = x - eta * metric.apply(factor, metric.transpose(factor, v))
        return bool(np.isfinite(out).all())

    def _apply(self) -> None:
        state, oracle, asked = self.state, self._oracle, self._asked
        of_a_pass = asked.settings()["batch_size"] / oracle.n
        # Where y's reply is strong, x must wait for it, down to one whole step in a pass.
        stride = min(_STRIDE, max(_STRIDE / max(state.gain, 1.0) ** 2, of_a_pass))
        following = _FOLLOWING_A_TABLE if asked.stores_table else _FOLLOWING
        eta_y = min(following * of_a_pass, 1.0) / oracle.concavity_in_y
        self.algorithm = asked.with_defaults(eta_x=state.share * stride, eta_y=eta_y)
        state.due_calls = oracle.calls + max(_REVIEW_EPOCHS * oracle.n, _REVIEW_GAP * oracle.calls)
