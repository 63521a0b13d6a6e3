"""Projection onto {low ≤ u ≤ high, Σu = total}, without sorting.

The projection is clip(u − τ, low, high) for one threshold τ. The clipped sum falls piecewise
linearly in τ, so Newton's method finds τ exactly, in two or three passes from a good guess.
"""

from typing import Any

import numpy as np
from numba import types
from numba.extending import overload
from numpy.typing import ArrayLike

from saddlekit._compile import kernel
from saddlekit._vectors import Array

Bound = float | Array

# Sums are taken in blocks of this many terms, since one sum of millions of like terms would round
# by more than TOLERANCE. See test_a_projection_of_very_many_weights_sums_to_one.
BLOCK = 2**16
# The sum may miss its total by this relative error, which is some hundreds of roundings. This and
# the next two values were chosen by judgement.
TOLERANCE = 1e-13
# A tangent direction should sum to 0, so its sum is judged against its 1-norm divided by this.
TANGENT_SCALE = 100
# The origin is moved to τ at most this often. Each move gains the digits of one float.
_SHIFTS = 3
# A shifted entry is clipped to this size, so that it stays finite.
_HUGE = 1e307


def _at(bound: Bound, i: int) -> float:
    """Return coordinate i's bound, from a number or an array. Only kernels may call this."""
    raise NotImplementedError


@overload(_at, strict=False)
def _compile_at(bound: Any, i: Any) -> Any:
    if isinstance(bound, types.Array):
        return lambda bound, i: bound[i]
    return lambda bound, i: bound


@kernel
def _clipped(value: float, low: float, high: float) -> float:
    value = value if value > low else low
    return value if value < high else high


@kernel
def _mass(u: Array, tau: float, low: Bound, high: Bound) -> tuple[float, int]:
    """Return the sum of clip(u − τ, low, high), and the number of entries not clipped."""
    mass = 0.0
    free = 0
    for first in range(0, u.size, BLOCK):
        part = 0.0
        for i in range(np.uint64(first), np.uint64(min(first + BLOCK, u.size))):
            value = u[i] - tau
            part += _clipped(value, _at(low, i), _at(high, i))
            free += (value > _at(low, i)) & (value < _at(high, i))
        mass += part
    return mass, free


@kernel
def _extremes(u: Array) -> tuple[float, float]:
    """Return u's minimum and maximum. Numba's own functions take over a second to compile."""
    least = np.inf
    most = -np.inf
    for i in range(u.size):
        least = u[i] if u[i] < least else least
        most = u[i] if u[i] > most else most
    return least, most


@kernel
def _search(
    u: Array, tau: float, low: Bound, high: Bound, total: float, tolerance: float
) -> tuple[float, bool]:
    """Find τ by Newton's method, which bisects whenever a step would leave the bracket.

    Returns:
        τ, and whether the sum meets the tolerance there. It does not if floats are too coarse.
    """
    left = -np.inf
    right = np.inf
    while True:
        mass, free = _mass(u, tau, low, high)
        if abs(mass - total) <= tolerance:
            return tau, True
        if mass > total:
            left = tau
        else:
            right = tau
        trial = tau + (mass - total) / free
        if trial == tau:
            return tau, False
        if not left < trial < right:
            if left == -np.inf or right == np.inf:
                least, most = _extremes(u)
                left = least - total if left == -np.inf else left
                right = most if right == np.inf else right
            trial = 0.5 * left + 0.5 * right
            if not left < trial < right:
                return _clipped(trial, left, right), False
        tau = trial


@kernel
def project(u: Array, guess: float, low: Bound, high: Bound, total: float, scale: float) -> None:
    """Project u in place onto {low ≤ u ≤ high, Σu = total}, from a `guess` of τ.

    `scale` is the size of the answer, against which rounding is judged.
    """
    tau, exact = _search(u, guess, low, high, total, TOLERANCE * scale)
    for _ in range(_SHIFTS):
        if exact:
            break
        # Floats near a huge τ are too far apart to hold it. Measured from there, they are not.
        for i in range(u.size):
            u[i] = _clipped(u[i] - tau, -_HUGE, _HUGE)
        tau, exact = _search(u, 0.0, low, high, total, TOLERANCE * scale)
    for i in range(u.size):
        u[i] = _clipped(u[i] - tau, _at(low, i), _at(high, i))


@kernel
def simplex_step(
    out: Array, keep: float, point: Array, eta: float, direction: Array, cap: float, total: float
) -> bool:
    """Write P(keep·point + eta·direction) to `out`, or return False if it is not finite.

    The first guess of τ assumes that the same coordinates stay clipped as in `point`.
    """
    mass = 0.0
    free = 0
    invalid = 0.0
    ceiling = cap if cap < total else np.inf
    for i in range(out.size):
        old = point[i]
        new = keep * old + eta * direction[i]
        out[i] = new
        inside = (old > 0.0) & (old < ceiling)
        mass += new if inside else old
        free += inside
        # The product with 0 turns an infinite entry into a NaN, without a branch.
        invalid += 0.0 * new
    if not np.isfinite(mass + invalid):
        return False
    guess = (mass - total) / max(free, 1)
    if cap < total or not _michelot(out, guess, total):
        project(out, guess, 0.0, cap, total, total)
    return True


@kernel
def _michelot(u: Array, tau: float, total: float) -> bool:
    """Project onto the simplex from the τ of any subset of coordinates, which is never too large.

    Newton's steps then only rise (Michelot 1986), so each pass may clip as it sums. It returns
    False, with the projection of u unchanged, if τ is so large that rounding could clip too much.
    """
    while abs(tau) <= total:
        mass = 0.0
        free = 0
        for i in range(u.size):
            value = u[i] - tau
            u[i] = value if value > 0.0 else 0.0
            mass += value if value > 0.0 else 0.0
            free += value > 0.0
        if mass - total <= TOLERANCE * total:
            return True
        tau = (mass - total) / free
    return False


@kernel
def project_rows(rows: Array, budget: float) -> None:
    """Project each row onto {u ≥ 0, Σu ≤ budget}."""
    for k in range(rows.shape[0]):
        row = rows[k]
        for i in range(row.size):
            row[i] = max(row[i], 0.0)
        if row.sum() > budget:
            project(row, 0.0, 0.0, budget, budget, budget)


def balanced_direction(direction: Array, at_floor: ArrayLike, at_cap: ArrayLike) -> Array:
    """Project a direction in place onto the moves that keep the sum and cross no bound.

    `at_floor` marks the entries that may not fall, and `at_cap` those that may not rise.
    """
    if not (np.any(at_floor) or np.any(at_cap)):
        # The second subtraction takes out the rounding error of a large mean.
        for _ in range(2):
            direction -= direction.mean()
        return direction
    scale = float(np.abs(direction).sum())
    # Single precision holds these bounds exactly, in half the memory.
    zero = np.float32(0)
    endless = np.float32(np.inf)
    low = np.where(at_floor, zero, -endless)
    high = np.where(at_cap, zero, endless)
    if np.isfinite(scale):
        project(direction, float(direction.mean()), low, high, 0.0, scale / TANGENT_SCALE)
    return direction
