"""How a problem's gradient responds to small moves, whose length is found by trial."""

import math
from collections.abc import Callable

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.direction import projected
from saddlekit.sets import FeasibleSet, WholeSpace

_DIRECTIONS = 3
_RETRIES = 5
_UNEVEN = 2.5  # a spread in the logarithm that chance cannot give
_CONCAVITY_SWEEPS = 6


class Probe:
    """About one point."""

    def __init__(self, oracle: Oracle, point: Pair) -> None:
        self._oracle, self._sets = oracle, (oracle.x_set, oracle.y_set)
        self._noise = np.random.default_rng(oracle.sample(1))
        # A little way inside a set that ties its entries together, each has room to move.
        x = point.x
        if not oracle.x_set.is_separable:
            x = 0.999 * x + 0.001 * oracle.x_set.centre(x.size)
        self.point = Pair(x, point.y)
        self.gradient = oracle.exact_gradient(self.point)
        self.nudge = oracle.precision ** (1 / 3)

    def respond(self, player: int, direction: Array, boldness: float = 1.0) -> tuple[Array, Pair]:
        """A feasible move along ±direction and the gradient's change, both for a unit of it.

        The move is long enough to rise above rounding, and short enough to be local.
        """
        feasible, start = self._sets[player], self.point[player]
        aim = length = min(self.nudge * boldness, 0.1)
        found = np.zeros_like(start), self._oracle.zeros()
        for _ in range(_RETRIES):
            ends = {
                sign: projected(feasible, start + sign * length * direction) for sign in (1, -1)
            }
            sign, end = max(ends.items(), key=lambda item: norm(item[1] - start))
            if not (room := norm(end - start)) > 0:
                break
            after = self._oracle.exact_gradient(self.point._replace(**{"xy"[player]: end}))
            change = Pair(after.x - self.gradient.x, after.y - self.gradient.y)
            sizes = [(norm(c), norm(g)) for c, g in zip(change, self.gradient, strict=True)]
            if not math.isfinite(sizes[0][0] + sizes[1][0]):
                length *= 1e-4
                continue
            taken = min(length, 2 * room / norm(direction))
            unit = sign * taken
            found = (end - start) / unit, Pair(change.x / unit, change.y / unit)
            # A gradient that is all but 0 says nothing of how long a move should be.
            shares = [c / g for c, g in sizes if g > 1e-3 * aim * c]
            share = max(shares, default=aim)
            is_enough = share >= 1e-3 * aim or len(shares) < 2
            if (is_enough and share <= max(100 * aim, 0.1)) or taken < length:
                break
            length *= min(max(aim / (share or 1e-300), 1e-4), 1e4)
        return found

    def mean_squares(self, player: int, scales: Array) -> Pair:
        """Of the gradient's response to moves of these sizes, with random signs."""
        total = self._oracle.zeros()
        size = norm(self.point[player] / scales.max()) / norm(scales / scales.max())
        size = size or 1 / scales.max()
        for _ in range(_DIRECTIONS):
            # Uneven weights keep two equal terms, as in a difference, from cancelling.
            signs = self._noise.choice([-size, size], scales.size)
            signs *= self._noise.uniform(0.5, 1.4, scales.size)
            for part, change in zip(total, self.respond(player, scales * signs)[1], strict=True):
                part += (change / size) ** 2 / _DIRECTIONS
        return total

    def concavity(self) -> Array | float:
        """How far f curves down in y: for each entry where the set allows, else on the whole."""
        y, last = self.point.y, np.full(self.point.y.size, math.nan)
        scales = np.full(y.size, norm(y) / math.sqrt(y.size) or 1.0)
        for _ in range(_CONCAVITY_SWEEPS):
            move, change = self.respond(1, scales * self._noise.uniform(-1, 1, y.size), 1e3)
            bend = -dot(move, change.y)
            if not bend > 100 * self._oracle.precision * dot(abs(move), abs(self.gradient.y)):
                return 0.0
            if not self._sets[1].is_separable or not move.all():
                return bend / dot(move, move)
            each = -change.y / move
            if np.allclose(each, last, rtol=0.1, atol=0):  # so no entry moves another's slope
                return np.maximum(each, 0)
            last, rows = each, np.sqrt(self.mean_squares(1, scales).y) / scales
            scales = metric.filled(rows) ** -0.5
        return smoothed(rows)


def natural_length(oracle: Oracle, point: Pair) -> float:
    """For an x of zeros: about how far each entry may move before the gradient has changed much."""
    x_set, here, longest = oracle.x_set, oracle.exact_gradient(point), math.inf
    way = np.where(here.x == 0, np.sin(np.arange(1.0, here.x.size + 1) ** 2), -np.sign(here.x))
    if x_set.is_bounded:
        longest = float(np.abs(x_set.maximise(way) - x_set.maximise(-way)).max() / 2) or 1.0
    if not any(part.any() for part in here):
        return 1.0 if longest == math.inf else longest

    def is_too_far(length: float) -> bool:
        there = oracle.exact_gradient(Pair(projected(x_set, length * way), point.y))
        shares = [norm(b - a) / norm(a) for a, b in zip(here, there, strict=True) if norm(a)]
        # A gradient that is all but 0 changes much at once, so each that changes must agree.
        changing = [share for share in shares if not share <= 1e-12]
        return bool(changing) and not any(share < 0.5 for share in changing)

    length = min(1.0, longest)
    for decades in (8, 4, 2, 1, 0.5):
        length = min(length * 10 ** (-decades if is_too_far(length) else decades), longest)
    return length


def held_terms(
    gradient_at: Callable[[Pair], Pair], x_set: FeasibleSet, point: Pair, w: Array, precision: float
) -> Array | float:
    """The size of the terms of y's gradient w that come from entries of x which the set fixes.

    No feasible move shows them, yet they set the rounding in w.
    """
    if not x_set.is_separable or isinstance(x_set, WholeSpace):
        return 0.0
    x, nudge = point.x, precision**0.7
    move = nudge * x * (1 + np.sin(np.arange(1.0, x.size + 1) ** 2) / 2)
    move *= projected(x_set, x + move) == projected(x_set, x - move)
    if not move.any():
        return 0.0
    change = np.abs(gradient_at(Pair(x - move, point.y)).y - w) / nudge
    return np.where(np.isfinite(change), change, 0)


def smoothed(values: Array) -> Array:
    """Without the differences that so few directions show by chance."""
    known = values > 0
    if not known.any():
        return values
    if np.log(values[known]).std() > _UNEVEN:  # then nearness to the middle is itself chance
        return values
    middle = np.median(values[known])
    return np.where(known, values / np.clip(values / middle, 1 / 5, 5), 0)
