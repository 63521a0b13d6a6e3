"""Directional derivatives of a gradient, within the feasible sets. Every call is counted."""

import math

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, norm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.differences import Differences

# Both figures were chosen by judgement.

# A difference moves a player by this share of its length, which is large enough for float32
# gradients to tell the two points apart.
NUDGE = 1e-3
# Rounding alone may leave this share of a direction that the set blocks.
_BLOCKED = 1e-6


class Slopes(Differences):
    """Hessian-vector products of one batch's loss, from differences about a base point.

    Attributes:
        lengths: A typical length of x and of y, which scales the differences.
        at_base: The gradient at the base point.
    """

    def __init__(
        self, oracle: Oracle, base: Pair, lengths: list[float], batch: Indices | None
    ) -> None:
        sets = oracle.x_set, oracle.y_set
        super().__init__(lambda at: oracle.exact_gradient(at, batch), sets, base, oracle.precision)
        self._oracle = oracle
        self.lengths = lengths
        self.at_base = self.gradient

    def feasible_part(self, player: int, direction: Array) -> Array:
        """Return what the set leaves of a direction, or of its opposite if it leaves nothing."""
        length = norm(direction)
        start = self.point[player]
        if 0 < length < math.inf:
            step = NUDGE * self.lengths[player] / length
            for signed in step, -step:
                part = (self.sets[player].project(start + signed * direction) - start) / step
                if norm(part) > _BLOCKED * length:
                    return part
        return np.zeros_like(direction)

    def along(self, player: int, direction: Array) -> Pair:
        """Return the change in the gradient for a unit move of one player along `direction`."""
        move = self.feasible_part(player, direction)
        if not move.any():
            return self._oracle.zeros()
        move *= NUDGE * self.lengths[player] / norm(direction)
        return self.quotient(player, self.point[player] + move, norm(move))
