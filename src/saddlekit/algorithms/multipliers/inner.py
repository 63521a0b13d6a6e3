"""The solve in x: quasi-Newton descent on Φ_σ, for a fixed centre and σ."""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.base import State
from saddlekit.algorithms.multipliers.envelope import Envelope
from saddlekit.algorithms.oracle import Diverged, Oracle
from saddlekit.numerics import metric, models
from saddlekit.numerics.direction import target_of
from saddlekit.numerics.search import Sample, descend

# An entry that is now near 0 keeps this share of the largest size that it has had.
_OF_PEAK = 0.01
_OF_SUMS = 1e-10  # the share of f that a projection of very many weights may be off by
_TINIEST = 1e-100  # the square of a nudge to anything smaller would underflow
_LONGEST = 125.0  # times the model's move


def prepare(state: State) -> None:
    state.model = State()
    state.extent = _OF_PEAK * np.abs(state.now.x)
    state.envelope = 0.0  # Φ_σ at `now`
    state.decrease = 0.0  # twice the fall that the model promises
    state.noise = 0.0  # the rounding in Φ_σ
    state.largest = 0.0  # of |f| so far
    state.length = 1.0  # stands in for the size of an x of zeros
    state.met_nan = -math.inf  # the last iteration to find Φ_σ undefined
    state.leash = math.inf  # the longest move allowed


def sizes_of(state: State, memory: float = 1.0) -> Array:
    """A positive size for each entry of x."""
    sizes = np.maximum(np.abs(state.now.x), memory * state.extent)
    sizes[sizes < _TINIEST] = 0
    return metric.filled(sizes) if sizes.any() else np.full(sizes.size, state.length)


def evaluate(state: State, oracle: Oracle) -> None:
    """Make `now.y` the maximiser, after a change of the centre or of σ."""
    sample = Envelope(state, oracle)(state.now.x)
    if not math.isfinite(sample.value):
        raise Diverged("the loss or its gradient is NaN or infinite where y does best")
    keep(state, sample)


def keep(state: State, sample: Sample) -> None:
    y, state.value, in_y = sample.extra
    state.now, state.gradient = Pair(sample.point, y), Pair(sample.gradient, in_y)
    state.envelope = sample.value
    state.extent = np.maximum(state.extent, _OF_PEAK * np.abs(sample.point))


def aim(state: State, oracle: Oracle) -> None:
    """Find where the model would go next."""
    model, x = models.model_in(state.model), state.now.x
    state.target = target_of(model, oracle.x_set, x, state.gradient.x)
    state.decrease = abs(dot(state.target - x, state.gradient.x))
    sizes: Array = np.maximum(np.abs(x), state.extent)
    # Terms that cancel may be far larger than f, though a poor model may overstate them.
    state.largest = max(state.largest, abs(state.value))
    terms = min(dot(model.diagonal() * sizes, sizes), state.largest / oracle.precision**0.5)
    state.noise = 4 * oracle.precision * (abs(state.value) + terms) + _OF_SUMS * abs(state.value)


def step(state: State, oracle: Oracle) -> float:
    """Search towards the target. Returns the share of the way taken, which is 0 if it failed."""
    here = Sample(state.now.x, state.envelope, state.gradient.x)
    model, envelope = models.model_in(state.model), Envelope(state, oracle)
    length = norm(state.target - here.point)
    longest = min(state.leash / length, _LONGEST) if length else 1.0
    found = descend(envelope, model, oracle.x_set, here, state.target, state.noise, longest)
    if found is None:
        return 0.0
    taken = norm(found.point - here.point)
    state.leash = max(state.leash, 3 * taken)
    keep(state, found)
    aim(state, oracle)
    return taken / length
