"""Directional derivatives of a gradient, within the feasible sets. Every call is counted."""

import math

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, norm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.differences import Differences

# A share of the player's length, large enough for float32 gradients to tell the two points apart.
NUDGE = 1e-3
_BLOCKED = 1e-6  # what is left of a direction that the set blocks, by rounding alone


class Slopes(Differences):
    """Of one batch's gradient, about a base point."""

    def __init__(
        self, oracle: Oracle, base: Pair, lengths: list[float], batch: Indices | None
    ) -> None:
        sets = oracle.x_set, oracle.y_set
        super().__init__(lambda at: oracle.exact_gradient(at, batch), sets, base, oracle.precision)
        self._oracle, self.lengths, self.at_base = oracle, lengths, self.gradient

    def feasible_part(self, player: int, direction: Array) -> Array:
        """What the set leaves of a direction, or of its opposite if it leaves nothing."""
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
        """The change in the gradient for a unit move of one player."""
        move = self.feasible_part(player, direction)
        if not move.any():
            return self._oracle.zeros()
        move *= NUDGE * self.lengths[player] / norm(direction)
        return self.quotient(player, self.point[player] + move, norm(move))
