"""Finite differences of a function of (x, y), and of its gradient."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from saddlekit._vectors import Array, Pair, norm
from saddlekit.sets.base import FeasibleSet, projected
from saddlekit.sets.box import WholeSpace

# These index the players in a pair.
X, Y = 0, 1

# The thresholds below were chosen by judgement, unless a source is named. Those of the adaptive
# step are tested together in tests/test_differences.py.

# A relative step is the machine epsilon ε to one of the next three powers. For a central
# difference, this one balances rounding against truncation (Nocedal and Wright, section 8.1).
CENTRAL = 1 / 3
# A forward step is longer than their √ε, since a sum over samples rounds by more than ε.
FORWARD = 0.4
# A step that leaves the set is this short, so that f is still defined.
_OUTSIDE_EXPONENT = 0.7

# Random vectors of up to this many entries are cached.
_MAX_CACHED_SIZE = 1000
# An adaptive step tries at most this many lengths, each of which costs a gradient.
_MAX_TRIES = 5
# A relative step, or a relative change in the gradient, beyond this is not local.
_MAX_LOCAL_CHANGE = 0.1
# A change in the gradient should lie between these multiples of the one that is aimed at.
_TOO_SMALL = 1e-3
_TOO_LARGE = 100
# One try changes the step by at most this factor, since the last may have seen only rounding.
_MAX_RESCALING = 1e4


def with_player(point: Pair, player: int, part: Array) -> Pair:
    """Return the point with one player's vector replaced by `part`."""
    return Pair(part, point.y) if player == X else Pair(point.x, part)


def generic_vector(size: int) -> Array:
    """Return a fixed vector with entries in [−1, 1] and no pattern, without a random generator."""
    return np.sin(np.arange(1.0, size + 1) ** 2)


def uneven_vector(size: int, seed: int = 0) -> Array:
    """Return a read-only random vector with entries between 0.5 and 1.5 in size.

    So each entry counts, and two equal terms cannot cancel. The same seed gives the same vector.
    """
    return (
        _cached_uneven_vector(size, seed)
        if size <= _MAX_CACHED_SIZE
        else _draw_uneven_vector(size, seed)
    )


def _draw_uneven_vector(size: int, seed: int) -> Array:
    weights = np.random.default_rng(seed).uniform(-1, 1, size)
    weights += np.sign(weights) / 2
    weights.flags.writeable = False
    return weights


# On a small problem, starting a generator takes longer than a gradient does.
_cached_uneven_vector = lru_cache(256)(_draw_uneven_vector)


def perturbed(feasible: FeasibleSet, point: Array, move: Array) -> Array:
    """Return the projection of point + move. An entry that a bound blocks moves the other way."""
    end = projected(feasible, point + move)
    if feasible.is_separable:
        return np.where(end == point, projected(feasible, point - move), end)
    return end


def central(function: Callable[[Pair], float], point: Pair, player: int, move: Array) -> float:
    """Return the central difference (f(p + move) − f(p − move))/2 for one player's move."""
    ahead, behind = (with_player(point, player, point[player] + m) for m in (move, -move))
    return (function(ahead) - function(behind)) / 2


class Differences:
    """Forward differences of a gradient about one point.

    Args:
        gradient_at: The function that returns the gradient at a point.
        sets: The feasible sets of x and of y.
        point: The point about which the differences are taken.
        precision: The machine epsilon of the gradient.
        gradient: The gradient at `point`, which is evaluated if it is not given.
    """

    def __init__(
        self,
        gradient_at: Callable[[Pair], Pair],
        sets: tuple[FeasibleSet, FeasibleSet],
        point: Pair,
        precision: float,
        gradient: Pair | None = None,
    ) -> None:
        self._gradient_at = gradient_at
        self.sets = sets
        self.point = point
        self.precision = precision
        self.gradient = gradient or gradient_at(point)

    def end_of(self, player: int, move: Array) -> Array:
        """Return the feasible point nearest to where one player's move leads."""
        return projected(self.sets[player], self.point[player] + move)

    def quotient(self, player: int, end: Array, step: float = 1.0) -> Pair:
        """Return the gradient's change as one player moves to `end`, divided by `step`."""
        there = self._gradient_at(with_player(self.point, player, end))
        change = Pair(there.x - self.gradient.x, there.y - self.gradient.y)
        return change if step == 1 else Pair(change.x / step, change.y / step)

    def adaptive(self, player: int, direction: Array, boost: float = 1.0) -> tuple[Array, Pair]:
        """Return a feasible move along ±direction and the gradient's change, per unit step.

        The step is found by trial: long enough to rise above rounding, and short enough to be
        local. `boost` multiplies the first step and the change that is aimed at. Both results are
        zero if no try gives a finite change.
        """
        start = self.point[player]
        aim = step = min(self.precision**CENTRAL * boost, _MAX_LOCAL_CHANGE)
        found = np.zeros_like(start), self.gradient.blank()
        for _ in range(_MAX_TRIES):
            ends = {sign: self.end_of(player, sign * step * direction) for sign in (1, -1)}
            sign, end = max(ends.items(), key=lambda item: norm(item[1] - start))
            if not (room := norm(end - start)) > 0:
                break
            change = self.quotient(player, end)
            sizes = [(norm(c), norm(g)) for c, g in zip(change, self.gradient, strict=True)]
            if not math.isfinite(sizes[X][0] + sizes[Y][0]):
                step *= 1 / _MAX_RESCALING
                continue

            taken = min(step, 2 * room / norm(direction))
            unit = sign * taken
            found = (end - start) / unit, Pair(change.x / unit, change.y / unit)
            # A gradient that is all but 0 says nothing of how long a step should be.
            shares = [c / g for c, g in sizes if g > _TOO_SMALL * aim * c]
            share = max(shares, default=aim)
            is_enough = share >= _TOO_SMALL * aim or len(shares) < 2
            if (is_enough and share <= max(_TOO_LARGE * aim, _MAX_LOCAL_CHANGE)) or taken < step:
                break
            step *= (
                min(max(aim / share, 1 / _MAX_RESCALING), _MAX_RESCALING)
                if share
                else _MAX_RESCALING
            )
        return found

    def held_terms(self) -> Array | float:
        """Return the size of the terms of ∇ᵧf that come from entries of x which the set fixes.

        No feasible move shows them, yet they set the rounding in ∇ᵧf.
        """
        if not self.sets[X].is_separable or isinstance(self.sets[X], WholeSpace):
            return 0.0
        x = self.point.x
        step = self.precision**_OUTSIDE_EXPONENT
        move = step * x * (1 + generic_vector(x.size) / 2)
        move *= self.end_of(X, move) == self.end_of(X, -move)
        return np.abs(finite_part(self.quotient(X, x - move, step).y)) if move.any() else 0.0


def finite_part(values: Array) -> Array:
    """Return the values with 0 in place of each NaN or infinity."""
    return np.where(np.isfinite(values), values, 0)
