"""Damped Newton steps, for many rows and few columns, where y has a quadratic cost.

The problem's own curvature scales each step in x, and y follows the losses about once in a pass,
so nothing is probed. A review renews the curvature, or goes back with shorter steps if Φ has risen.
"""

import math
from dataclasses import dataclass

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.method.base import StepRule
from saddlekit.method.updates import Newton
from saddlekit.numerics import metric

_DAMPING = 0.6  # the largest share of Newton's step
# The factors of e by which y nears its best response in a pass. A table's losses are a pass old.
_FOLLOWING = 2.5
_FOLLOWING_A_TABLE = 0.6
_REVIEW_PASSES = 3  # that it costs
_REVIEW_EPOCHS, _REVIEW_GAP = 3, 0.5  # the least gap, and its share of the run so far
_SHRINK = 0.5
_LEAST_SHARE = 1e-9
_ROUNDING = 1e-12  # of Φ


@dataclass
class Damping(Saved):
    share: float = 1.0  # of the usual step, which each setback halves
    gain: float = 0.0  # in the curvature, from y's best response
    least: float = math.inf  # Φ at `best`
    best: Pair | None = None
    due_calls: float = 0


class DampedNewton(StepRule):
    """η_x is a share of Newton's step on Φ."""

    state: Damping

    def __init__(self, algorithm: Algorithm, oracle: Oracle, update: Newton) -> None:
        super().__init__(algorithm)
        self._asked = algorithm
        self._oracle = oracle
        self._update = update
        self.state = Damping()
        self.least_calls = _REVIEW_PASSES * oracle.n

    def best_point(self) -> Pair | None:
        return self.state.best

    def warm_start(self) -> dict[str, object]:
        return {"share": self.state.share}

    def is_due(self, iterations: int) -> bool:
        oracle = self._oracle
        return oracle.calls >= self.state.due_calls and oracle.calls_left >= self.least_calls

    def review(self, point: Pair, iterations: int) -> Pair | None:
        state = self.state
        oracle = self._oracle
        size = point.x.size
        value = oracle.worst_case(point.x)
        if not value <= state.least + _ROUNDING * abs(state.least):
            return self.recover(iterations)
        state.best = point.copy()
        state.least = value
        of_f, of_phi = (oracle.curvature_in_x(point, sigma) for sigma in (0.0, math.inf))
        of_f, of_phi = (np.ones(size) if each is None else each for each in (of_f, of_phi))
        self._update.state.factor = metric.factor_of(of_phi, size)
        # A quartile, since a sample may misjudge a rare column's.
        ratios = metric.diagonal_of(of_phi, size) / metric.diagonal_of(of_f, size)
        state.gain = float(np.quantile(ratios, 0.75)) - 1
        self._apply()
        return None

    def recover(self, iterations: int) -> Pair | None:
        self.state.share *= _SHRINK
        self._apply()
        return self.state.best if self.state.share > _LEAST_SHARE else None

    def _apply(self) -> None:
        state = self.state
        oracle = self._oracle
        asked = self._asked
        of_a_pass = asked.settings().get("batch_size", oracle.n) / oracle.n
        # Where y's response is strong, x must wait for it, down to one whole step in a pass.
        damping = min(_DAMPING, max(_DAMPING / max(state.gain, 1.0) ** 2, of_a_pass))
        following = _FOLLOWING_A_TABLE if asked.stores_table else _FOLLOWING
        eta_y = min(following * of_a_pass, 1.0) / oracle.concavity_in_y
        self.algorithm = asked.with_defaults(eta_x=state.share * damping, eta_y=eta_y)
        state.due_calls = oracle.calls + max(_REVIEW_EPOCHS * oracle.n, _REVIEW_GAP * oracle.calls)
