"""Sizes of gradients and moves, with each player in units of its own step, so that they add up."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, dot
from saddlekit.algorithms.oracle import Oracle


class Gauge(NamedTuple):
    """A metric that weighs each player by its step size."""

    eta_x: float
    eta_y: float

    def residuals(self, oracle: Oracle, point: Pair, batch: Indices | None = None) -> Array:
        """Return the squared norm of each player's gradient mapping, (P(x ∓ η·g) − x)/η.

        The gradient g is over `batch`, or over all samples. Both are infinite if a step blows up.
        """
        gradient = oracle.exact_gradient(point, batch)
        moved = point.blank()
        if not (
            oracle.x_set.step_from(moved.x, 1.0, point.x, -self.eta_x, gradient.x)
            and oracle.y_set.step_from(moved.y, 1.0, point.y, self.eta_y, gradient.y)
        ):
            return np.full(2, np.inf)
        in_x = (moved.x - point.x) / self.eta_x
        in_y = (moved.y - point.y) / self.eta_y
        return np.array([dot(in_x, in_x), dot(in_y, in_y)])

    def error(self, residuals: Array) -> float:
        """Return what one step of each player would gain, to first order. It is 0 at a solution."""
        return float(self.eta_x * residuals[0] + self.eta_y * residuals[1])

    def cosine(self, a: Pair, b: Pair) -> float:
        """Return the cosine of the angle between two moves, or NaN if either is zero."""
        lengths = math.sqrt(self._inner(a, a)) * math.sqrt(self._inner(b, b))
        return self._inner(a, b) / lengths if lengths else math.nan

    def _inner(self, a: Pair, b: Pair) -> float:
        return dot(a.x, b.x) / self.eta_x + dot(a.y, b.y) / self.eta_y
