"""Straight to the solution of a linear or quadratic program.

There a quasi-Newton step learns of about one constraint. But one Hessian holds everywhere, so the
program can be solved with no further gradient.
"""

import numpy as np

from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array, Pair, norm
from saddlekit.algorithms.multipliers.hessian import FullHessian, Hessian
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.differences import generic_vector
from saddlekit.numerics.interior import Derivative, stationary_move

_MISFIT = 1e-5  # of the gradient's change, beyond which f is not quadratic
_RIDGE, _REFINEMENTS = 1e-6, 4  # each gains about the ridge's digits
_TEST_MOVE = 0.1  # of the point's size: long enough to show a third derivative


@without_blas_threads()
def saddle_of(hessian: Hessian, state: MultipliersState, oracle: Oracle) -> Pair | None:
    """If both sets are boxes, and f proves to be quadratic and convex in x. It is sought once."""
    limits = _box_limits(oracle, state.now)
    if limits is None or not isinstance(hessian, FullHessian) or state.attempts.has_tried_qp:
        return None
    x, start = hessian.point.x, np.concatenate(hessian.point)
    sigma = state.subproblem.effective_sigma()
    in_x = hessian.completed(hessian.diagonal(hessian.sizes) + hessian.by_column(sigma)) ** -0.5
    in_y = np.sqrt(sigma)
    derivative = Derivative(
        hessian.in_x * np.outer(in_x, in_x),
        hessian.coupling * np.outer(in_x, in_y),
        state.subproblem.concavity * sigma,
    )
    units, is_free = np.r_[in_x, in_y], limits[0] < limits[1]

    def field_of(gradient: Pair) -> Array:
        return is_free * units * np.r_[gradient.x, -gradient.y]

    field, room = field_of(hessian.gradient), (limits - start) / units

    def reached(move: Array) -> Pair | None:
        """The point that a move leads to, if the model is right about it."""
        end = np.select([move <= room[0], move >= room[1]], list(limits), start + units * move)
        point = Pair(end[: x.size].copy(), end[x.size :].copy())
        expected = is_free * derivative.times((end - start) / units)
        misfit = norm(field_of(oracle.exact_gradient(point)) - field - expected)
        return point if misfit <= _MISFIT * norm(expected) else None

    if not reached(_TEST_MOVE * np.abs(start / units).mean() * generic_vector(start.size)):
        return None
    state.attempts.has_tried_qp = True
    if np.linalg.eigvalsh(derivative.hessian)[0] < -_MISFIT:
        return None
    move = stationary_move(derivative, field, room)
    found = None if move is None else reached(move)
    if found is None:
        return None
    # What the differences' error has left, a second solve from there removes.
    end = np.concatenate(found)
    field, room = field_of(oracle.exact_gradient(found)), (limits - end) / units
    end += units * _refinement(derivative, field, room)
    return Pair(end[: x.size].copy(), end[x.size :].copy())


def _refinement(derivative: Derivative, field: Array, room: Array) -> Array:
    """With the entries at a bound held there. It is 0 unless it stays inside and gains."""
    is_free, move = (room[0] < 0) & (room[1] > 0), np.zeros_like(field)
    solve = derivative.solver(np.where(is_free, _RIDGE, _RIDGE**-3))
    if solve is None:
        return move
    for _ in range(_REFINEMENTS):
        move -= is_free * solve(is_free * (field + derivative.times(move)))
    is_lower = norm(is_free * (field + derivative.times(move))) < norm(is_free * field)
    return move * (is_lower and ((room[0] < move) & (move < room[1]))[is_free].all())


def _box_limits(oracle: Oracle, point: Pair) -> Array | None:
    """The least of each entry of (x, y), and below it the most."""
    found = oracle.x_set.linear_limits(point.x.size), oracle.y_set.linear_limits(point.y.size)
    boxes = [limits[1:] for limits in found if limits and not len(limits[0])]
    return np.hstack(boxes) if len(boxes) == 2 else None
