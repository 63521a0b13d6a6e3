"""Straight to the solution of a linear or quadratic program.

There a quasi-Newton step learns of about one constraint. But one survey holds everywhere, so its
model can be solved with no further gradient.
"""

import numpy as np

from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array, Pair, norm
from saddlekit.algorithms.base import State
from saddlekit.algorithms.multipliers.survey import Exact, Survey
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.interior import Derivative, stationary_move

_MISFIT = 1e-5  # of the gradient's change, beyond which f is not quadratic


@without_blas_threads()
def saddle_of(survey: Survey, state: State, oracle: Oracle) -> Pair | None:
    """If both sets are boxes, and f proves to be quadratic and convex in x. It is sought once."""
    limits = _box_limits(oracle, state.now)
    if limits is None or not isinstance(survey, Exact) or hasattr(state, "has_leapt"):
        return None
    (x, y), start = survey.probe.point, np.concatenate(survey.probe.point)
    felt = np.ones(y.size) / (1 / state.sigma + state.concavity)
    in_x = survey.completed(survey.own(survey.lengths) + survey.by_column(felt)) ** -0.5
    in_y = np.sqrt(felt)
    derivative = Derivative(
        survey.hessian * np.outer(in_x, in_x),
        survey.coupling * np.outer(in_x, in_y),
        state.concavity * felt,
    )
    units, is_free = np.r_[in_x, in_y], limits[0] < limits[1]

    def field_of(gradient: Pair) -> Array:
        return is_free * units * np.r_[gradient.x, -gradient.y]

    field, room = field_of(survey.probe.gradient), (limits - start) / units

    def reached(move: Array) -> Pair | None:
        """The point that a move leads to, if the model is right about it."""
        end = np.select([move <= room[0], move >= room[1]], list(limits), start + units * move)
        point = Pair(end[: x.size].copy(), end[x.size :].copy())
        expected = is_free * derivative.times((end - start) / units)
        misfit = norm(field_of(oracle.exact_gradient(point)) - field - expected)
        return point if misfit <= _MISFIT * norm(expected) else None

    wave = np.sin(np.arange(1.0, start.size + 1) ** 2)
    if not reached(0.1 * np.abs(start / units).mean() * wave):
        return None
    state.has_leapt = 1
    if np.linalg.eigvalsh(derivative.hessian)[0] < -_MISFIT:
        return None
    move = stationary_move(derivative, field, room)
    return None if move is None else reached(move)


def _box_limits(oracle: Oracle, point: Pair) -> Array | None:
    """The least of each entry of (x, y), and below it the most."""
    found = oracle.x_set.linear_limits(point.x.size), oracle.y_set.linear_limits(point.y.size)
    boxes = [limits[1:] for limits in found if limits and not len(limits[0])]
    return np.hstack(boxes) if len(boxes) == 2 else None
