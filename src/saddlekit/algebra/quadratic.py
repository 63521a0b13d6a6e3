"""Convex quadratic programs, dense or sparse, which the library PIQP solves.

PIQP is an interior-point method, so its answer lies just inside the constraints. This module hands
it only the constraints that matter, and then puts the answer on those that are active.
"""

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import piqp
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import lapack

from saddlekit._vectors import Array, Indices
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix

# The thresholds below were chosen by judgement, unless a source is named.

# A limit further away than this would loosen PIQP's relative tolerances, so it is left out until
# a solution crosses it.
_FAR = 1e4
# At first the program gets this many of the nearest rows, and this many more for each variable.
_FIRST_ROWS = 100
_ROWS_PER_VARIABLE = 4
# This is PIQP's absolute tolerance, and the most by which a solution may cross a limit.
_TOLERANCE = 1e-10
# A solution that PIQP could not finish is still used if it misses by less than this.
_USABLE_RESIDUAL = 1e-6
# PIQP takes at most this many iterations.
_MOST_ITERATIONS = 80
# This ridge keeps the equations of the active set regular where rows depend on each other.
_RIDGE = 1e-11
# This many solves by iterative refinement remove the error that the ridge causes.
_REFINEMENTS = 2
# Beyond this many equations, solving them again would cost as much as the program did.
_MOST_POLISHED = 300
# Multipliers that are this many times those of the active set's equations mostly cancel.
_CANCELLING_RATIO = 100


class Program(NamedTuple):
    """Minimise ⟨slope, u⟩ + ⟨u, matrix·u⟩/2 with low ≤ (u, rows·u) ≤ high.

    The caller chooses units in which the solution's entries are about 1 at most.
    """

    matrix: Matrix
    slope: Array
    rows: Matrix
    low: Array
    high: Array


class Solution(NamedTuple):
    """The solution of a `Program`.

    Attributes:
        point: The minimiser u.
        forces: The Lagrange multiplier of each limit: positive at `high`, and negative at `low`.
    """

    point: Array
    forces: Array


def minimise(program: Program, likely: NDArray[np.bool_] | None = None) -> Solution | None:
    """Solve the program on a working set of its limits, which grows until none is crossed.

    Args:
        program: The quadratic program.
        likely: Marks the limits that may well be active, so that the first working set has them.

    Returns:
        The solution, or None if the limits contradict each other or PIQP fails.
    """
    size = program.slope.size
    lengths = matrices.largest(program.rows, axis=1)
    is_empty = lengths == 0
    lengths = np.concatenate([np.ones(size), lengths + is_empty])
    rows = matrices.scaled(program.rows, 1 / lengths[size:])
    low = program.low / lengths
    high = program.high / lengths
    distances = np.minimum(-low, high)
    if (distances[size:][is_empty] < 0).any():
        return None
    distances[size:][is_empty] = np.inf

    has_low = low > -_FAR
    has_high = high < _FAR
    is_kept = _initial_working_set(distances, low == high, size, likely)
    has_low &= is_kept
    has_high &= is_kept
    while True:
        limits = np.where(has_low, low, -np.inf), np.where(has_high, high, np.inf)
        found = _solve_with_piqp(Program(program.matrix, program.slope, rows, *limits))
        if found is None:
            return None
        values = np.concatenate([found.point, rows @ found.point])
        below = (low - values) * ~has_low
        above = (values - high) * ~has_high
        misses = np.fmax(below, above)
        crossed = np.flatnonzero(misses > _TOLERANCE)
        if not crossed.size:
            return Solution(found.point, found.forces / lengths)
        # Rows that are missed by about as much are often neighbours, of which one will do.
        stride = max(crossed.size // (_FIRST_ROWS + _ROWS_PER_VARIABLE * size), 1)
        added = crossed[np.argsort(-misses[crossed])][::stride]
        has_low[added] |= below[added] > 0
        has_high[added] |= above[added] > 0


def _initial_working_set(
    distances: Array, is_equality: NDArray[np.bool_], size: int, likely: NDArray[np.bool_] | None
) -> NDArray[np.bool_]:
    """Mark the limits to start with: all of them, unless there are many more rows than variables.

    Then it keeps the bounds, the equalities, the likely and the nearest rows, and an even sample of
    the others.
    """
    is_kept = distances < np.inf
    most = _FIRST_ROWS + _ROWS_PER_VARIABLE * size
    if distances.size > size + 2 * most:
        is_wanted = is_equality.copy() if likely is None else is_equality | likely
        is_wanted[:size] = True
        is_wanted[size + np.argpartition(distances[size:], most)[:most]] = True
        is_wanted[size :: distances.size // most] = True
        is_kept &= is_wanted
    return is_kept


def _solve_with_piqp(program: Program) -> Solution | None:
    """Solve the program with all of its finite limits, or return None if PIQP fails."""
    matrix, slope, rows, low, high = program
    size = slope.size
    is_equality = low[size:] == high[size:]
    equalities = np.flatnonzero(is_equality)
    others = np.flatnonzero(~is_equality & ((low[size:] > -np.inf) | (high[size:] < np.inf)))
    is_dense = not matrices.is_sparse(matrix) and not matrices.is_sparse(rows)

    solver: Any = piqp.DenseSolver() if is_dense else piqp.SparseSolver()
    settings = solver.settings
    settings.eps_abs = settings.eps_duality_gap_abs = _TOLERANCE
    settings.eps_rel = settings.eps_duality_gap_rel = _TOLERANCE / _FAR
    # No program here is unbounded, and the usual tests mistake ill-conditioning for infeasibility.
    settings.eps_dual_inf = _TOLERANCE / _FAR
    settings.eps_primal_inf = _USABLE_RESIDUAL / _FAR**0.5
    settings.max_iter = _MOST_ITERATIONS

    form = np.asfortranarray if is_dense else sparse.csc_matrix
    solver.setup(
        form(matrix),
        slope,
        form(rows[equalities]),
        high[size + equalities],
        form(rows[others]),
        low[size + others],
        high[size + others],
        low[:size],
        high[:size],
    )
    status = solver.solve()
    result = solver.result
    if status != piqp.PIQP_SOLVED:
        misses = result.info.primal_res, result.info.dual_res / _FAR
        if status != piqp.PIQP_MAX_ITER_REACHED or not max(misses) < _USABLE_RESIDUAL:
            return None

    point = np.array(result.x)
    forces = np.zeros(low.size)
    forces[:size] = result.z_bu - result.z_bl
    forces[size + equalities] = result.y
    forces[size + others] = result.z_u - result.z_l
    return _on_active_set(program, Solution(point, forces))


def _on_active_set(program: Program, inside: Solution) -> Solution:
    """Move an interior-point solution onto its active limits, and polish it if that succeeds.

    A limit counts as active if its multiplier is larger than its slack.
    """
    (point, forces) = inside
    size = inside.point.size
    values = np.concatenate([point, program.rows @ point])
    pressed = np.where(forces > 0, program.high, program.low)
    is_active = (np.abs(forces) > np.abs(pressed - values)) | (program.low == program.high)
    found = Solution(np.where(is_active[:size], pressed[:size], point), forces * is_active)
    free = np.flatnonzero(~is_active[:size])
    held = np.flatnonzero(is_active[size:])
    if not 0 < free.size + held.size <= _MOST_POLISHED:
        return found

    polished = _polished(program, found, free, held, pressed[size + held])
    values = np.concatenate([polished.point, program.rows @ polished.point])
    slack = _TOLERANCE * max(np.abs(polished.point).max(), 1.0)
    is_inside = (program.low - slack <= values) & (values <= program.high + slack)
    keeps_sign = (polished.forces * forces >= 0) | (program.low == program.high)
    if (is_inside & keeps_sign).all():
        return polished
    is_huge = np.abs(found.forces).max() > _CANCELLING_RATIO * np.abs(polished.forces).max()
    return _with_modest_forces(program, polished, found) if is_huge and is_inside.all() else found


def _with_modest_forces(program: Program, polished: Solution, found: Solution) -> Solution:
    """Return the polished point with multipliers that do not cancel, or else `found`.

    Where active limits depend on each other, PIQP's multipliers are huge and cancel. Non-negative
    least squares finds others, if the polished point has any.
    """
    from scipy.optimize import nnls

    size = polished.point.size
    is_equality = program.low == program.high
    ups, downs = (np.flatnonzero(is_equality | (sign * found.forces > 0)) for sign in (1, -1))
    if size + ups.size + downs.size > _MOST_POLISHED * 2:
        return found
    every = matrices.stacked([np.eye(size), program.rows])
    normals = np.concatenate([matrices.dense(every[ups]), -matrices.dense(every[downs])])
    slope = program.slope + program.matrix @ polished.point
    # `nnls` raises RuntimeError when it runs out of iterations.
    with suppress(RuntimeError):
        pulls, miss = nnls(normals.T, -slope)
        if miss <= _USABLE_RESIDUAL * np.linalg.norm(slope):
            forces = np.zeros(program.low.size)
            forces[ups] += pulls[: ups.size]
            forces[downs] -= pulls[ups.size :]
            return Solution(polished.point, forces)
    return found


def _polished(
    program: Program, near: Solution, free: Indices, held: Indices, goals: Array
) -> Solution:
    """Solve the KKT equations in the `free` entries, with the `held` rows equal to their goals."""
    size = near.point.size
    rows = program.rows[held]
    normals = matrices.dense(rows[:, free])
    system = np.zeros((free.size + held.size,) * 2)
    system[: free.size, : free.size] = matrices.dense(program.matrix[free][:, free])
    system[free.size :, : free.size] = normals
    system[: free.size, free.size :] = normals.T
    system.flat[:: len(system) + 1] += _RIDGE * np.repeat([1, -1], [free.size, held.size])
    factors, pivots, _ = lapack.dgetrf(system)

    point = near.point.copy()
    forces = near.forces.copy()
    # Equalities that depend on each other leave PIQP's multipliers huge, and these start afresh.
    pulls = forces[size + held] * (program.low != program.high)[size + held]
    for _ in range(_REFINEMENTS):
        slope = program.slope + program.matrix @ point + pulls @ rows
        misses = np.concatenate([slope[free], rows @ point - goals])
        change = lapack.dgetrs(factors, pivots, misses)[0]
        point[free] -= change[: free.size]
        pulls -= change[free.size :]
    forces[size + held] = pulls
    forces[:size] = -(program.slope + program.matrix @ point + pulls @ rows)
    forces[free] = 0.0
    return Solution(point, forces)
