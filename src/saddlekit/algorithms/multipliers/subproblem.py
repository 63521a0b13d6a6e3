"""Quasi-Newton descent on Φ_σ(x), the maximum over y of f(x, y) − ‖y − ŷ‖²/(2σ).

Its gradient is ∇ₓf at the y that attains the maximum, which is the best response to x.
"""

import math
from functools import partial

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.multipliers import feasibility
from saddlekit.algorithms.multipliers.state import MultipliersState, Subproblem
from saddlekit.algorithms.oracle import Diverged, Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.direction import target_of
from saddlekit.numerics.line_search import LONGEST, Sample, descend
from saddlekit.numerics.quasi_newton import initial_model
from saddlekit.sets.base import projected

# The thresholds below were chosen by judgement, unless a source is named.

# An entry that is now near 0 keeps, as its size, this share of the largest size that it has had.
SHARE_OF_PEAK = 0.01
# A smaller size counts as 0, since the square of a step along it would underflow.
_MIN_SIZE = 1e-100
# A projection of very many weights may put f off by this share.
_PROJECTION_NOISE = 1e-10
# This many roundings count as noise: in Φ_σ, in the value of the ascent in y, and in ∇ᵧf.
_ROUNDINGS_IN_X = 4
_ROUNDINGS_IN_Y = 10
_ROUNDINGS_IN_SLOPE = 1e3
# The trust radius is at least this many times any step that has succeeded.
_RADIUS_GROWTH = 3
# This is the relative tolerance for treating f as quadratic in y, against the predicted change in
# ∇ᵧf.
_QUADRATIC_RTOL = 1e-6
# An ascent in y takes at most this many steps, which is ample from a warm start.
_MAX_ASCENT_STEPS = 200
# An ascent may leave an error in Φ_σ of this share of the decrease that is sought in x.
_ASCENT_RTOL = 1e-5

# A best response is y, with the value and the gradient of f there.
BestResponse = tuple[Array, float, Pair]


def sizes_of(state: MultipliersState, memory: float = 1.0) -> Array:
    """Return a positive size for each entry of x, at least `memory` times its `peak_sizes`."""
    sizes = np.maximum(np.abs(state.now.x), memory * state.inner.peak_sizes)
    sizes[sizes < _MIN_SIZE] = 0
    return metric.filled(sizes) if sizes.any() else np.full(sizes.size, state.inner.default_size)


def step(state: MultipliersState, oracle: Oracle) -> float:
    """Search towards the target, and return the step length: 1 at the target, and 0 on failure."""
    inner = state.inner
    function = partial(envelope, state, oracle)
    here = Sample(state.now.x, inner.envelope, state.gradient.x)
    length = norm(inner.target - here.point)
    longest = min(inner.trust_radius / length, LONGEST) if length else 1.0
    found = descend(function, inner.model, oracle.x_set, here, inner.target, inner.noise, longest)
    if found is None or not length:
        return 0.0

    taken = norm(found.point - here.point)
    inner.trust_radius = max(inner.trust_radius, _RADIUS_GROWTH * taken)
    accept(state, found)
    update_target(state, oracle)
    return taken / length


def accept(state: MultipliersState, sample: Sample) -> None:
    """Make this sample of Φ_σ, with its best response, the present point."""
    y, state.value, state.gradient = sample.extra
    state.now = Pair(sample.point, y)
    state.inner.envelope = sample.value
    state.inner.peak_sizes = np.maximum(
        state.inner.peak_sizes, SHARE_OF_PEAK * np.abs(sample.point)
    )


def update_target(state: MultipliersState, oracle: Oracle) -> None:
    """Find where the model is least, and estimate the decrement and the rounding in Φ_σ."""
    inner = state.inner
    x = state.now.x
    size = abs(state.value)
    inner.target = target_of(inner.model, oracle.x_set, x, state.gradient.x)
    inner.decrement = abs(dot(inner.target - x, state.gradient.x))

    sizes: Array = np.maximum(np.abs(x), inner.peak_sizes)
    # Terms that cancel may be far larger than f, though a poor model may overstate them.
    inner.largest = max(inner.largest, size)
    terms = min(dot(inner.model.diagonal() * sizes, sizes), inner.largest / oracle.precision**0.5)
    inner.noise = _ROUNDINGS_IN_X * oracle.precision * (size + terms) + _PROJECTION_NOISE * size


def update_y(state: MultipliersState, oracle: Oracle) -> None:
    """Make `now.y` the best response, after a change of ŷ or of σ."""
    sample = envelope(state, oracle, state.now.x)
    if not math.isfinite(sample.value):
        raise Diverged("the loss or its gradient is NaN or infinite at y's best response")
    accept(state, sample)


def envelope(state: MultipliersState, oracle: Oracle, x: Array) -> Sample:
    """Evaluate Φ_σ at x, with the best response as the sample's `extra`, or NaN if undefined."""
    if np.isfinite(x).all():
        sub = state.subproblem
        found = oracle.proximal_best_response(x, sub.centre, sub.sigma)
        found = found or _best_response(state, oracle, x)
        if found and not math.isnan(found[1]) and np.isfinite(found[2].x).all():
            y, value, gradient = found
            feasibility.note(state, oracle, Pair(x, y), value, gradient.y)
            return Sample(x, value - proximal_term(sub, y) / 2, gradient.x, found)
        sub.last_nan = state.iteration
    return Sample(x, math.nan, np.full_like(x, math.nan))


def proximal_term(sub: Subproblem, y: Array) -> float:
    """Return ‖y − ŷ‖²/σ, which is twice what Φ_σ subtracts from f."""
    if not np.ndim(sub.sigma):
        return 0.0 if sub.sigma == math.inf else _squared_distance(y, sub.centre) / sub.sigma
    move = y - sub.centre
    return dot(move, move / sub.sigma)


def _best_response(state: MultipliersState, oracle: Oracle, x: Array) -> BestResponse | None:
    """Maximise f(x, y) − ‖y − ŷ‖²/(2σ) over y, or return None where that is not finite.

    One projected Newton step is exact if f is linear in y, less a multiple of ‖y‖². Once the
    gradient shows that it is not, a quasi-Newton ascent takes over.
    """
    sub = state.subproblem
    y = state.now.y
    gradient = oracle.exact_gradient(Pair(x, y))
    if sub.y_model is None:
        curvature = sub.concavity + 1 / sub.sigma
        newton = (gradient.y - (y - sub.centre) / sub.sigma) / curvature
        if not np.isfinite(newton).all():
            return None
        reached = projected(oracle.y_set, y + newton)
        move = reached - y
        before = gradient.y
        if move.any():
            y = reached
            gradient = oracle.exact_gradient(Pair(x, reached))

        # The step was exact if ∇ᵧf changed as the assumed concavity predicts.
        misfit = np.abs(gradient.y - before + sub.concavity * move)
        rounding = _ROUNDINGS_IN_SLOPE * oracle.precision * np.abs(before).max()
        if not np.any(misfit > _QUADRATIC_RTOL * np.abs(curvature * move) + rounding):
            return y, oracle.value(Pair(x, y)), gradient
        sub.y_model = initial_model(np.ones(y.size) * curvature, oracle.y_set)

    def negated(y: Array) -> Sample:
        """Evaluate the negative of the maximised function, so that `descend` can minimise it."""
        value = oracle.value(Pair(x, y))
        gradient = oracle.exact_gradient(Pair(x, y))
        slope = (y - sub.centre) / sub.sigma - gradient.y
        return Sample(y, proximal_term(sub, y) / 2 - value, slope, (y, value, gradient))

    here = negated(state.now.y)
    for steps in range(_MAX_ASCENT_STEPS):
        target = target_of(sub.y_model, oracle.y_set, here.point, here.gradient)
        sought = max(state.inner.decrement, abs(here.value + state.inner.envelope))
        if steps and dot(here.point - target, here.gradient) <= _ASCENT_RTOL * sought:
            break
        noise = state.inner.noise + _ROUNDINGS_IN_Y * oracle.precision * abs(here.value)
        found = descend(negated, sub.y_model, oracle.y_set, here, target, noise)
        if found is None:
            break
        here = found
    return here.extra if math.isfinite(here.value) else None


@kernel
def _squared_distance(u: Array, v: Array) -> float:
    total = 0.0
    for i in range(u.size):
        move = u[i] - v[i]
        total += move * move
    return total
