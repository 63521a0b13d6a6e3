"""Whether the point at which SQP has converged is a strict minimum."""

import numpy as np
from scipy.linalg import null_space

from saddlekit._vectors import Array
from saddlekit.algebra import matrices
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sqp.models import DenseModel, NewtonModel
from saddlekit.algorithms.sqp.state import SQPState
from saddlekit.numerics.differences import Differences, X

# The thresholds below were chosen by judgement, unless a source is named.

# A multiplier or a curvature under this share of the largest of its kind may as well be 0.
_NEGLIGIBLE_SHARE = 1e-4
# A step has explored a new direction if this share of it lies outside those of earlier steps.
_NEW_DIRECTION_SHARE = 1e-2
# Beyond this many variables the dense algebra would cost more than the solve.
_MAX_SIZE = 500
# A free direction is measured if more than this share of it lies outside the explored ones.
_UNEXPLORED_SHARE = 0.5


def note_step(state: SQPState, move: Array) -> None:
    """Add the step's direction to those that have been explored."""
    if move.size > _MAX_SIZE or len(state.explored) == move.size or not move.any():
        return
    direction = move / state.sizes
    direction /= np.linalg.norm(direction)
    known = state.explored.reshape(-1, move.size)
    direction -= (known @ direction) @ known
    if (length := np.linalg.norm(direction)) > _NEW_DIRECTION_SHARE:
        state.explored = np.concatenate([known, direction[None] / length])


def is_strict_minimum(state: SQPState, oracle: Oracle) -> bool:
    """Return whether f curves upward along every direction that the active limits leave free.

    Descent does not end at a saddle along directions that it has explored, so there the model is
    believed. A symmetry can keep it from the others, and each of those costs a gradient.
    """
    model = state.model
    x = state.now.x
    if isinstance(model, NewtonModel) and model.is_unshifted and state.iteration > 0:
        return True
    if not isinstance(model, DenseModel | NewtonModel) or x.size > _MAX_SIZE:
        return False
    rows, largest_force = _held_rows(state)
    free = null_space(np.concatenate([rows, np.zeros((1, x.size))]), _NEGLIGIBLE_SHARE).T
    if not len(free):
        return True

    known = state.explored.reshape(-1, x.size)
    mixes, shares, _ = np.linalg.svd(free - (free @ known.T) @ known)
    free = mixes.T @ free * state.sizes
    changes = np.array([model.times(each) for each in free])
    about = None
    for k in np.flatnonzero(shares > _UNEXPLORED_SHARE):
        sets = oracle.x_set, oracle.y_set
        about = about or Differences(oracle.exact_gradient, sets, state.now, oracle.precision)
        move, change = about.adaptive(X, free[k])
        if not np.allclose(move / state.sizes, free[k] / state.sizes, atol=_NEGLIGIBLE_SHARE):
            return False  # A bound is in the way.
        changes[k] = change.x

    reduced = changes @ free.T
    # The measured rows come first, and the upper triangle holds them.
    curvatures = np.linalg.eigvalsh(reduced, "U")
    # Along a flat direction the run stops short of the inflection, where f still curves a little.
    least = _NEGLIGIBLE_SHARE * max(
        np.abs(reduced).max(), largest_force, state.first_objective_terms
    )
    return state.first_objective_terms > 0 and bool((curvatures > least).all())


def _held_rows(state: SQPState) -> tuple[Array, float]:
    """Return the unit normals of the strongly active limits, and the largest force among all.

    A limit's force is its multiplier times the length of its scaled normal.
    """
    (x, y) = state.now
    limits = state.y_limits
    room = np.minimum(y - limits.low[: y.size], limits.high[: y.size] - y)
    room = np.where(room < np.inf, room, np.abs(y))
    inside = np.flatnonzero(room > 0)
    of_y = matrices.dense(state.here.jacobian[inside]) * state.sizes
    pressed = np.flatnonzero(state.step.x_forces)
    of_x = np.concatenate([np.eye(x.size), state.x_limits.rows])[pressed] * state.sizes
    y_forces = room[inside] * np.linalg.norm(of_y, axis=1)
    x_forces = np.abs(state.step.x_forces[pressed]) * np.linalg.norm(of_x, axis=1)
    pull = np.linalg.norm(state.here.gradient * state.sizes)
    largest = max(y_forces.max(initial=0), x_forces.max(initial=0))
    is_strong = y_forces > _NEGLIGIBLE_SHARE * max(largest, pull)
    of_y = of_y[is_strong]
    if len(limits.rows) and len(of_y):
        # On a simplex the functions need only stay level with each other.
        of_y = null_space(limits.rows[:, inside[is_strong]]).T @ of_y
    rows = np.concatenate([of_y, of_x[x_forces > _NEGLIGIBLE_SHARE * max(largest, pull)]])
    lengths = np.linalg.norm(rows, axis=1)
    return rows[lengths > 0] / lengths[lengths > 0, None], largest
