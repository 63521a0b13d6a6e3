"""The first guesses: at the size of each entry of x and of each function, and at the model."""

import numpy as np

from saddlekit import _memory
from saddlekit._vectors import Array, Pair, dot
from saddlekit.algebra import matrices
from saddlekit.algorithms.oracle import GivesUp, Oracle
from saddlekit.algorithms.sqp import curvature, functions, steps
from saddlekit.algorithms.sqp.state import Linearisation, SQPState
from saddlekit.numerics import metric
from saddlekit.numerics.bounds import natural_sizes
from saddlekit.numerics.differences import perturbed
from saddlekit.sets import WholeSpace

# An iteration holds about ten copies of the Jacobian, with those in its program.
_BYTES_PER_ENTRY = 80
# An entry at 0 on which nothing depends is moved by this share of its guessed size, which was
# chosen by judgement.
_PROBE_SHARE = 1e-3


def begin(state: SQPState, oracle: Oracle) -> None:
    """Linearise at the start, guess the sizes and the model, and solve the first program.

    Raises:
        GivesUp: If a derivative is not finite.
        MemoryError: If the copies of the Jacobian would not fit in memory.
    """
    x = state.now.x
    at_x = functions.evaluated(state, oracle, x)
    if len(state.y_limits.rows):
        # Functions that are far from the largest then play no part in the first guesses.
        state.now = Pair(x, oracle.y_set.best_response(state.now.y, at_x.values))
        if not functions.takes_rows(oracle.y_set, x.size, at_x.values.size):
            at_x = functions.evaluated(state, oracle, x)
    here = functions.linearised(state, oracle, x, at_x)
    if here is None:
        raise GivesUp("a derivative is not finite")
    _memory.need(_BYTES_PER_ENTRY * matrices.entries(here.jacobian).size)

    state.here = here
    state.peaks = np.abs(x)
    state.sizes = _first_sizes(state, oracle, here)
    own_terms, state.first_terms = here.terms(state.sizes)
    weights = np.abs(state.now.y) * ~state.y_limits.is_multiplier
    state.first_objective_terms = own_terms + dot(weights, state.first_terms)
    state.followed_y = state.now.y
    state.weights = np.zeros(state.now.y.size)
    state.model = curvature.first_model(state, oracle)
    state.decrement = dot(curvature.guessed(state), state.sizes**2)
    steps.aim(state, oracle)


def _first_sizes(state: SQPState, oracle: Oracle, here: Linearisation) -> Array:
    """Guess a positive size for each entry of x, from the functions' values and slopes.

    An entry at 0 on which nothing depends to first order is probed a short way off.
    """
    x = state.now.x
    if not oracle.x_set.is_separable:
        return np.maximum(np.abs(x), metric.filled(np.abs(oracle.x_set.centre(x.size))))
    values = np.concatenate([[here.objective], here.values])
    slopes = matrices.stacked([here.gradient[None], here.jacobian])
    if len(state.y_limits.rows):
        # The largest function is known only up to a constant, but the others' gaps to it count.
        is_tied = state.y_limits.is_tied
        top = here.values[is_tied].max()
        values[1:][is_tied] = np.abs(here.values[is_tied] - top) + abs(top)
    sizes = state.sizes = natural_sizes(x, values, slopes, oracle.x_set)
    is_flat = (x == 0) & (matrices.largest(slopes, axis=0) == 0)
    if not is_flat.any():
        return sizes

    end = perturbed(oracle.x_set, x, _PROBE_SHARE * sizes * is_flat)
    there = functions.linearised(state, oracle, end, functions.evaluated(state, oracle, end))
    if there is None:
        return sizes
    slopes = matrices.stacked([there.gradient[None], there.jacobian])
    is_flat &= (matrices.largest(slopes, axis=0) > 0) & (end != x)
    linear = natural_sizes(x, values, slopes, WholeSpace())
    return np.where(is_flat, np.sqrt(linear * np.abs(end - x)), sizes)
