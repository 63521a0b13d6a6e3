"""The simplex of rows that each stand for several, or for part of one."""

import math

import numpy as np
from numpy.typing import ArrayLike

from saddlekit._compile import kernel
from saddlekit._crossing import crossing, top_level
from saddlekit._vectors import Array, dot
from saddlekit.sets._threshold import BLOCK, TANGENT_SCALE, TOLERANCE
from saddlekit.sets.base import BOUNDARY, DUST, FeasibleSet


class WeightedSimplex(FeasibleSet):
    """The set 0 ≤ vᵢ ≤ rootᵢ · cap and Σ rootᵢ vᵢ = 1, where entry i stands for rootᵢ² rows.

    Each of those rows has the weight vᵢ/rootᵢ. So distances between points are those in the capped
    simplex of all the rows, and a solver takes the same steps on either. See
    test_a_weighted_simplex_is_the_simplex_of_repeated_rows.
    """

    is_bounded = True

    def __init__(self, roots: Array, cap: float = math.inf) -> None:
        self.roots = roots
        self.cap = cap
        self._rows = dot(roots, roots)

    def centre(self, size: int) -> Array:
        return self.roots * min(1 / self._rows, self.cap)

    def maximise(self, direction: ArrayLike) -> Array:
        """Fill the steepest rows to the cap, and share what is left between those that tie."""
        slopes = np.ravel(direction) / self.roots
        roots = self.roots
        if self.cap < np.inf:
            level = top_level(slopes, roots * roots, 1 / self.cap)
        else:
            level = slopes.max()
        best = np.where(slopes > level, roots * self.cap, 0.0)
        tied = slopes == level
        left = max(1 - dot(best, roots), 0.0)
        best[tied] = roots[tied] * min(left / dot(roots[tied], roots[tied]), self.cap)
        return best

    def project_in_place(self, point: Array) -> None:
        self._project_by_threshold(point, None, (dot(point, self.roots) - 1) / self._rows, 1.0, 1.0)

    def step_from(
        self, out: Array, keep: float, point: Array, eta: float, direction: Array
    ) -> bool:
        guess = _move(out, keep, point, eta, direction, self.roots, self.cap)
        if math.isfinite(guess):
            self._project_by_threshold(out, None, guess, 1.0, 1.0)
        return math.isfinite(guess)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        size = dot(np.abs(direction), self.roots) / TANGENT_SCALE
        if 0 < size < np.inf:
            self._project_by_threshold(
                direction, point, dot(direction, self.roots) / self._rows, 0.0, size
            )
        return direction

    def _project_by_threshold(
        self, u: Array, apex: Array | None, guess: float, total: float, size: float
    ) -> None:
        """Project u in place onto the set or, given an `apex`, onto the tangent cone there.

        Args:
            guess: A first value of the threshold τ, which is subtracted from each row's weight.
            total: The weighted sum of the result, which is 1 for the set and 0 for a cone.
            size: The size against which an error in that sum is judged.
        """
        roots = self.roots
        cap = self.cap

        def measure(tau: float) -> tuple[float, float]:
            mass, free = _mass(u, tau, roots, cap, apex)
            return 0.0 if abs(mass - total) <= TOLERANCE * size else mass - total, free

        u /= roots
        for is_last in (False, False, True):
            tau, is_exact = crossing(measure, guess, u.min() - total / self._rows, u.max())
            if is_exact or is_last:
                break
            # Floats near a huge τ are too far apart to hold it. Measured from there, they are not.
            # The entry nearest to τ is a better origin still, since τ may be many floats off.
            u -= u[np.abs(u - tau).argmin()] if apex is None else tau
            guess = 0.0
        _clip(u, tau, roots, cap, apex)


@kernel
def _limits(roots: Array, cap: float, apex: Array | None, i: int) -> tuple[float, float]:
    """Return the bounds on entry i's weight per row or, given an `apex`, on its move from there."""
    if apex is None:
        return 0.0, cap
    low = 0.0 if apex[i] <= DUST * roots[i] else -np.inf
    high = 0.0 if apex[i] >= (1 - BOUNDARY) * cap * roots[i] else np.inf
    return low, high


@kernel
def _mass(
    u: Array, tau: float, roots: Array, cap: float, apex: Array | None
) -> tuple[float, float]:
    """Return the rows' clipped sum at the threshold τ, and how many of them are not clipped."""
    mass = 0.0
    free = 0.0
    for first in range(0, u.size, BLOCK):
        part = 0.0
        for i in range(np.uint64(first), np.uint64(min(first + BLOCK, u.size))):
            (low, high) = _limits(roots, cap, apex, i)
            value = u[i] - tau
            rows = roots[i] * roots[i]
            free += rows if (value > low) & (value < high) else 0.0
            value = value if value > low else low
            part += rows * (value if value < high else high)
        mass += part
    return mass, free


@kernel
def _clip(u: Array, tau: float, roots: Array, cap: float, apex: Array | None) -> None:
    """Turn weights per row into the projected entries, for the threshold τ."""
    for i in range(np.uint64(u.size)):
        low, high = _limits(roots, cap, apex, i)
        u[i] = roots[i] * min(max(u[i] - tau, low), high)


@kernel
def _move(
    out: Array, keep: float, point: Array, eta: float, direction: Array, roots: Array, cap: float
) -> float:
    """Write keep·point + eta·direction to `out`, and return a guess of τ.

    At that τ the same entries stay clipped as in `point`. It is NaN if the step blew up.
    """
    mass = 0.0
    free = 0.0
    for i in range(out.size):
        old = point[i]
        out[i] = new = keep * old + eta * direction[i]
        is_free = (old > 0.0) & (old < cap * roots[i])
        mass += roots[i] * (new if is_free else old) + 0.0 * new
        free += roots[i] * roots[i] if is_free else 0.0
    return (mass - 1.0) / (free if free > 0.0 else 1.0)
