"""The least of a convex quadratic over a polytope, by a primal active-set method.

It moves one bound at a time, and so is slow but sure however uneven the curvature.
"""

import numpy as np

from saddlekit._vectors import Array
from saddlekit.numerics.quasi_newton import solved

_MOST_CHANGES = 150  # of the working set: one for each entry of the largest problem that it gets
_RIDGE = 1e-30  # keeps the system regular when all of a row's entries are held
_OPTIMAL = 1e-9  # of the largest multiplier: one of the wrong sign under this is rounding


def minimise(
    matrix: Array, slope: Array, point: Array, limits: tuple[Array, Array, Array]
) -> Array:
    """From a feasible point with this slope. `limits` is a set's `linear_limits`."""
    rows, size = limits[0], point.size
    # Each row's sum becomes a variable of its own, and all are scaled to unit curvature.
    units = matrix.diagonal() ** -0.5
    units = np.r_[units, np.linalg.norm(rows * units, axis=1)]
    low, high = limits[1] / units, limits[2] / units
    at = np.clip(np.r_[point, rows @ point] / units, low, high)
    ties = np.c_[rows * units[:size] / units[size:, None], -np.eye(len(rows))]
    system = np.zeros((at.size + len(rows),) * 2)
    system[:size, :size] = matrix * np.outer(units[:size], units[:size])
    system[at.size :, : at.size], system[: at.size, at.size :] = ties, ties.T
    system[at.size :, at.size :] = -_RIDGE * np.eye(len(rows))
    force = np.r_[-slope * units[:size], np.zeros(2 * len(rows))]
    held = (at <= low) | (at >= high)

    for _ in range(_MOST_CHANGES):
        free = np.r_[np.flatnonzero(~held), at.size : len(system)]
        step = np.zeros(len(system))
        step[free] = solved(system[np.ix_(free, free)], force[free])
        move = step[: at.size]
        if not np.isfinite(step).all():
            break
        with np.errstate(divide="ignore", invalid="ignore"):
            room = np.where(move == 0, np.inf, (np.where(move < 0, low, high) - at) / move)
        share = min(room.min(), 1.0)
        blocked = room <= share
        at = np.where(blocked, np.where(move < 0, low, high), np.clip(at + share * move, low, high))
        force[: at.size] -= system[: at.size] @ (share * step)
        held |= blocked
        if share == 1:
            inward = np.where(at <= low, 1, -1) * force[: at.size] * (held & (low < high))
            if not inward.max() > _OPTIMAL * np.abs(force).max():
                break
            held[inward >= inward.max() / 2] = False
    # An entry at a bound is put there exactly.
    return np.select([at <= low, at >= high], limits[1:], at * units)[:size]
