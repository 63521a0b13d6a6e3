"""Finite differences of a function of (x, y), and of its gradient."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from saddlekit._vectors import Array, Pair, norm
from saddlekit.sets.base import FeasibleSet, projected
from saddlekit.sets.box import WholeSpace

X, Y = 0, 1  # the players, as indices into a pair

# A relative step is the machine precision ε to one of these powers.
CENTRAL = 1 / 3  # balances rounding against truncation (Nocedal and Wright, section 8.1)
FORWARD = 0.4  # a longer step than their √ε, since a sum over samples rounds by more than ε
_OUTSIDE = 0.7  # so short that f is still defined, though the step leaves the set

_SHORT = 1000  # entries, in a random vector that is worth keeping
_TRIES = 5  # at the length of an adaptive step, each of which costs a gradient
_LOCAL = 0.1  # a relative step, or change in the gradient, beyond this is not local
_TOO_SMALL, _TOO_LARGE = 1e-3, 100  # times the change in the gradient that is aimed at
_RESCALE = 1e4  # the most that one try changes the step by, as the last may have seen only rounding


def with_player(point: Pair, player: int, part: Array) -> Pair:
    return Pair(part, point.y) if player == X else Pair(point.x, part)


def generic_vector(size: int) -> Array:
    """Entries in [−1, 1] with no pattern, which need no random generator."""
    return np.sin(np.arange(1.0, size + 1) ** 2)


def uneven_vector(size: int, seed: int = 0) -> Array:
    """Random entries of about ±1, so that each counts and two equal terms cannot cancel."""
    return _short_uneven_vector(size, seed) if size <= _SHORT else _drawn(size, seed)


def _drawn(size: int, seed: int) -> Array:
    weights = np.random.default_rng(seed).uniform(-1, 1, size)
    weights += np.sign(weights) / 2
    weights.flags.writeable = False
    return weights


# On a small problem, starting a generator takes longer than a gradient does.
_short_uneven_vector = lru_cache(256)(_drawn)


def perturbed(feasible: FeasibleSet, point: Array, move: Array) -> Array:
    """The projection of point + move. An entry that a bound blocks moves the other way."""
    end = projected(feasible, point + move)
    if feasible.is_separable:
        return np.where(end == point, projected(feasible, point - move), end)
    return end


def central(function: Callable[[Pair], float], point: Pair, player: int, move: Array) -> float:
    """The function's change over one player's move, to second order."""
    ahead, behind = (with_player(point, player, point[player] + m) for m in (move, -move))
    return (function(ahead) - function(behind)) / 2


class Differences:
    """Forward differences of a gradient about one point, where `gradient` is its value if known."""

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
        """The feasible point nearest to where a move leads."""
        return projected(self.sets[player], self.point[player] + move)

    def quotient(self, player: int, end: Array, step: float = 1.0) -> Pair:
        """The gradient's change as one player moves to `end`, divided by `step`."""
        there = self._gradient_at(with_player(self.point, player, end))
        change = Pair(there.x - self.gradient.x, there.y - self.gradient.y)
        return change if step == 1 else Pair(change.x / step, change.y / step)

    def adaptive(self, player: int, direction: Array, boost: float = 1.0) -> tuple[Array, Pair]:
        """A feasible move along ±direction and the gradient's change, both for a unit step.

        The step is found by trial: long enough to rise above rounding, short enough to be local.
        """
        start = self.point[player]
        aim = step = min(self.precision**CENTRAL * boost, _LOCAL)
        found = np.zeros_like(start), self.gradient.blank()
        for _ in range(_TRIES):
            ends = {sign: self.end_of(player, sign * step * direction) for sign in (1, -1)}
            sign, end = max(ends.items(), key=lambda item: norm(item[1] - start))
            if not (room := norm(end - start)) > 0:
                break
            change = self.quotient(player, end)
            sizes = [(norm(c), norm(g)) for c, g in zip(change, self.gradient, strict=True)]
            if not math.isfinite(sizes[X][0] + sizes[Y][0]):
                step *= 1 / _RESCALE
                continue
            taken = min(step, 2 * room / norm(direction))
            unit = sign * taken
            found = (end - start) / unit, Pair(change.x / unit, change.y / unit)
            # A gradient that is all but 0 says nothing of how long a step should be.
            shares = [c / g for c, g in sizes if g > _TOO_SMALL * aim * c]
            share = max(shares, default=aim)
            is_enough = share >= _TOO_SMALL * aim or len(shares) < 2
            if (is_enough and share <= max(_TOO_LARGE * aim, _LOCAL)) or taken < step:
                break
            step *= min(max(aim / share, 1 / _RESCALE), _RESCALE) if share else _RESCALE
        return found

    def held_terms(self) -> Array | float:
        """The size of the terms of ∇ᵧf that come from entries of x which the set fixes.

        No feasible move shows them, yet they set the rounding in ∇ᵧf.
        """
        if not self.sets[X].is_separable or isinstance(self.sets[X], WholeSpace):
            return 0.0
        x = self.point.x
        step = self.precision**_OUTSIDE
        move = step * x * (1 + generic_vector(x.size) / 2)
        move *= self.end_of(X, move) == self.end_of(X, -move)
        return np.abs(finite_part(self.quotient(X, x - move, step).y)) if move.any() else 0.0


def finite_part(values: Array) -> Array:
    return np.where(np.isfinite(values), values, 0)
