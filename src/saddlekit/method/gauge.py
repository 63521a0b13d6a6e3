"""Sizes of gradients and moves, with each player in units of its own step, so that they add up."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, dot
from saddlekit.algorithms.oracle import Oracle


class Gauge(NamedTuple):
    eta_x: float
    eta_y: float

    def residuals(self, oracle: Oracle, point: Pair, batch: Indices | None = None) -> Array:
        """The squared length of each player's projected gradient."""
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
        """What one step of each player would gain, to first order. It is 0 at a solution."""
        return float(self.eta_x * residuals[0] + self.eta_y * residuals[1])

    def cosine(self, a: Pair, b: Pair) -> float:
        """Of the angle between two moves. It is NaN if either is no move."""
        lengths = math.sqrt(self._inner(a, a)) * math.sqrt(self._inner(b, b))
        return self._inner(a, b) / lengths if lengths else math.nan

    def _inner(self, a: Pair, b: Pair) -> float:
        return dot(a.x, b.x) / self.eta_x + dot(a.y, b.y) / self.eta_y
