"""How a gradient changes when one player is nudged inside its set. Every call is counted."""

import math

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, norm
from saddlekit.algorithms.oracle import Oracle

X, Y = 0, 1  # the players, as indices into a pair
# A share of the player's length, large enough for float32 gradients to tell the two points apart.
NUDGE = 1e-3
# What is left of a direction that the set blocks, by rounding alone.
_BLOCKED = 1e-6


class Slopes:
    """Directional derivatives of one batch's gradient, about a base point."""

    def __init__(
        self, oracle: Oracle, base: Pair, lengths: list[float], batch: Indices | None
    ) -> None:
        self._oracle, self._base, self._batch = oracle, base, batch
        self.lengths = lengths
        self.at_base = oracle.exact_gradient(base, batch)

    def feasible_part(self, player: int, direction: Array) -> Array:
        """What the set leaves of a direction, or of its opposite if it leaves nothing."""
        length = norm(direction)
        if 0 < length < math.inf:
            feasible, start = (self._oracle.x_set, self._oracle.y_set)[player], self._base[player]
            step = NUDGE * self.lengths[player] / length
            for signed in step, -step:
                part = (feasible.project(start + signed * direction) - start) / step
                if norm(part) > _BLOCKED * length:
                    return part
        return np.zeros_like(direction)

    def along(self, player: int, direction: Array) -> Pair:
        """The change in the gradient for a unit move of one player."""
        move = self.feasible_part(player, direction)
        if not move.any():
            return self._oracle.zeros()
        move *= NUDGE * self.lengths[player] / norm(direction)
        parts = list(self._base)
        parts[player] = parts[player] + move
        moved = self._oracle.exact_gradient(Pair(*parts), self._batch)
        return Pair(*((a - b) / norm(move) for a, b in zip(moved, self.at_base, strict=True)))
