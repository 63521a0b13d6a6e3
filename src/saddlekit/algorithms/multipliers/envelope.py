"""Φ_σ(x), the maximum over y of f(x, y) − ‖y − centre‖²/(2σ). Its gradient is ∇ₓf there."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Pair, dot
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import models
from saddlekit.numerics.direction import projected, target_of
from saddlekit.numerics.search import Sample, descend

_ASCENT_STEPS = 200
# The error left in Φ_σ, as a share of the fall that the step in x is after.
_SLACK = 1e-5


class Reply(NamedTuple):
    """The maximiser, with f and its gradient in y there."""

    y: Array
    value: float
    gradient: Array


class Envelope:
    """About `state.centre`, with the step `state.sigma`: one number, or one for each entry of y."""

    def __init__(self, state: State, oracle: Oracle) -> None:
        self._state, self._oracle = state, oracle

    def __call__(self, x: Array) -> Sample:
        state = self._state
        if not np.isfinite(x).all():
            return self._undefined(x)
        found = self._oracle.proximal_best_response(x, state.centre, state.sigma) or self._reply(x)
        if found is None or math.isnan(found[1]) or not np.isfinite(found[2].x).all():
            state.met_nan = state.iteration
            return self._undefined(x)
        y, value, gradient = found
        return Sample(x, value - self.pull(y) / 2, gradient.x, Reply(y, value, gradient.y))

    def pull(self, y: Array) -> float:
        """‖y − centre‖²/σ."""
        sigma = self._state.sigma
        if not np.ndim(sigma):
            return 0.0 if sigma == math.inf else _squared_distance(y, self._state.centre) / sigma
        move = y - self._state.centre
        return dot(move, move / sigma)

    def _undefined(self, x: Array) -> Sample:
        return Sample(x, math.nan, np.full_like(x, math.nan))

    def _reply(self, x: Array) -> tuple[Array, float, Pair] | None:
        """One projection if f is linear in y, less a multiple of ‖y‖². Otherwise an ascent."""
        state, oracle, y = self._state, self._oracle, self._state.now.y
        gradient = oracle.exact_gradient(Pair(x, y))
        if not hasattr(state, "y_model"):
            stiffness = state.concavity + 1 / state.sigma
            step = (gradient.y - (y - state.centre) / state.sigma) / stiffness
            if not np.isfinite(step).all():
                return None
            reached = projected(oracle.y_set, y + step)
            move, before = reached - y, gradient.y
            if move.any():
                y, gradient = reached, oracle.exact_gradient(Pair(x, reached))
            surprise = gradient.y - before + state.concavity * move
            size = 1e-6 * np.abs(stiffness * move) + 1e3 * oracle.precision * np.abs(before).max()
            if not np.any(np.abs(surprise) > size):
                return y, oracle.value(Pair(x, y)), gradient
            state.y_model = State()
            models.begin(state.y_model, np.ones(y.size) * stiffness, y.size, oracle.y_set)
        return self._ascend(x)

    def _ascend(self, x: Array) -> tuple[Array, float, Pair] | None:
        state, oracle = self._state, self._oracle

        def negated(y: Array) -> Sample:
            value, gradient = oracle.value(Pair(x, y)), oracle.exact_gradient(Pair(x, y))
            slope = (y - state.centre) / state.sigma - gradient.y
            return Sample(y, self.pull(y) / 2 - value, slope, (y, value, gradient))

        here = negated(state.now.y)
        for steps in range(_ASCENT_STEPS):
            model = models.model_in(state.y_model)
            target = target_of(model, oracle.y_set, here.point, here.gradient)
            at_stake = max(state.decrease, abs(here.value + state.envelope))
            if steps and dot(here.point - target, here.gradient) <= _SLACK * at_stake:
                break
            noise = state.noise + 10 * oracle.precision * abs(here.value)
            found = descend(negated, model, oracle.y_set, here, target, noise)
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
