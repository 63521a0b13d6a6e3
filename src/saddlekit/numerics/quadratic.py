"""A strictly convex quadratic program with general linear constraints, solved through its dual."""

import numpy as np
from scipy.linalg import lapack

from saddlekit._vectors import Array
from saddlekit.numerics import active_set

_ROUNDS = 25  # each takes in the worst violated rows, and refines what the last one found
_RIDGE = 1e-13  # keeps the dual regular where rows depend on each other
_EXACT, _MET = 1e-14, 1e-7  # of a row's terms: all that rounding allows, and what will do


def minimise(
    matrix: Array, slope: Array, rows: Array, offsets: Array, cone: Array
) -> tuple[Array, Array] | None:
    """The d that minimises ⟨slope, d⟩ + ⟨d, matrix·d⟩/2 with rows·d + offsets ≤ 0, and multipliers.

    `cone` has each multiplier's least and most, so that a free one stands for an equality.
    None if the constraints contradict each other, or the matrix is not positive definite.
    """
    units = matrix.diagonal() ** -0.5
    upper, fault = lapack.dpotrf(matrix * np.outer(units, units), clean=True)
    if fault:
        return None
    # In these variables the matrix is the identity, and each row has length 1.
    factor = units[:, None] * lapack.dtrtri(upper)[0]
    normals = rows @ factor
    lengths = np.linalg.norm(normals, axis=1)
    lengths[lengths == 0] = 1
    normals, offsets = normals / lengths[:, None], offsets / lengths
    move, forces = -slope @ factor, np.zeros(offsets.size)
    rounding = _EXACT**2 * np.linalg.norm(move)
    for _ in range(_ROUNDS):
        excess = offsets + normals @ move
        pushes = np.where(excess > 0, forces < cone[1], forces > cone[0])
        missed = np.abs(excess) * pushes
        terms = np.abs(offsets) + np.linalg.norm(move) + rounding / _MET
        if (missed <= _EXACT * terms).all():
            break
        worst = np.argsort(-missed)[: 2 * move.size]
        held = np.union1d(np.flatnonzero(forces), worst[missed[worst] > 0])
        gram = normals[held] @ normals[held].T + _RIDGE * np.eye(held.size)
        # Solving for the change keeps its digits, however large the multipliers are.
        least, most = cone[:, held] - forces[held]
        room = np.zeros((0, held.size)), least, most
        change = active_set.minimise(gram, -excess[held], np.zeros(held.size), room)
        forces[held] += change
        move -= change @ normals[held]
    is_met = (missed <= _MET * terms).all()
    return (factor @ move, forces / lengths) if is_met else None
