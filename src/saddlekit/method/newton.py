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

# These figures were chosen by judgement. tests/test_many_rows.py tests that the steps converge, and
# that steps which are too long go back.

# x takes at most this share of Newton's step.
_DAMPING = 0.6
# In a pass, y nears its best response by this many factors of e.
_Y_RATE = 2.5
# The rate is lower for an algorithm with a table of gradients, whose losses are a pass old.
_Y_RATE_WITH_TABLE = 0.6
# A review costs this many passes: one for Φ, and two for curvatures.
_REVIEW_PASSES = 3
# Reviews are at least this many epochs apart, and at least this share of the run so far.
_REVIEW_EPOCHS = 3
_REVIEW_GAP = 0.5
# Each setback multiplies the step by this factor.
_SHRINK = 0.5
# The rule gives up once the step has shrunk to this share of the usual one.
_LEAST_SHARE = 1e-9
# A rise of Φ by less than this share is rounding, and no setback.
_ROUNDING = 1e-12


@dataclass
class Damping(Saved):
    """The state of `DampedNewton`.

    Attributes:
        share: The share of the usual step that x takes. Each setback halves it.
        gain: How far the curvature of Φ exceeds that of f, relatively, through y's best response.
        least: Φ at `best`.
        best: The point of the last review at which Φ had not risen.
        due_calls: The oracle calls at which the next review is due.
    """

    share: float = 1.0
    gain: float = 0.0
    least: float = math.inf
    best: Pair | None = None
    due_calls: float = 0


class DampedNewton(StepRule):
    """The step rule "damped Newton", under which η_x is a share of Newton's step on Φ."""

    state: Damping

    def __init__(self, algorithm: Algorithm, oracle: Oracle, update: Newton) -> None:
        super().__init__(algorithm)
        self._requested = algorithm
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
        """Go back if Φ has risen, and otherwise renew the Hessian that scales x's step."""
        state = self.state
        oracle = self._oracle
        size = point.x.size
        value = oracle.worst_case(point.x)
        if not value <= state.least + _ROUNDING * abs(state.least):
            return self.recover(iterations)
        state.best = point.copy()
        state.least = value
        f_curvature, phi_curvature = (
            oracle.curvature_in_x(point, sigma) for sigma in (0.0, math.inf)
        )
        f_curvature, phi_curvature = (
            np.ones(size) if each is None else each for each in (f_curvature, phi_curvature)
        )
        self._update.state.factor = metric.factor_of(phi_curvature, size)
        # The upper quartile is taken, since a sample may misjudge the ratio of a rare column.
        ratios = metric.diagonal_of(phi_curvature, size) / metric.diagonal_of(f_curvature, size)
        state.gain = float(np.quantile(ratios, 0.75)) - 1
        self._set_steps()
        return None

    def recover(self, iterations: int) -> Pair | None:
        self.state.share *= _SHRINK
        self._set_steps()
        return self.state.best if self.state.share > _LEAST_SHARE else None

    def _set_steps(self) -> None:
        """Set both step sizes from the state, and schedule the next review."""
        state = self.state
        oracle = self._oracle
        requested = self._requested
        batch_share = requested.settings().get("batch_size", oracle.n) / oracle.n
        # Where y's response is strong, x must wait for it, down to one whole step in a pass.
        damping = min(_DAMPING, max(_DAMPING / max(state.gain, 1.0) ** 2, batch_share))
        y_rate = _Y_RATE_WITH_TABLE if requested.stores_table else _Y_RATE
        eta_y = min(y_rate * batch_share, 1.0) / oracle.concavity_in_y
        self.algorithm = requested.with_defaults(eta_x=state.share * damping, eta_y=eta_y)
        state.due_calls = oracle.calls + max(_REVIEW_EPOCHS * oracle.n, _REVIEW_GAP * oracle.calls)
