"""Leaving a stationary point that is no minimum. A random shake breaks any symmetry."""

import copy
import math

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algorithms.base import State
from saddlekit.algorithms.multipliers import inner
from saddlekit.algorithms.multipliers.envelope import Envelope
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.direction import projected

_SHAKE = 0.03  # of each entry's size
_STEPS = 30


def shaken(state: State, oracle: Oracle) -> list[Array]:
    """Two feasible points near x, on opposite sides where the set allows."""
    x, x_set = state.now.x, oracle.x_set
    lengths = inner.sizes_of(state, memory=10)
    shake = _SHAKE * lengths * np.random.default_rng(oracle.sample(1)).normal(size=x.size)
    one, other = (projected(x_set, x + sign * shake) for sign in (1, -1))
    if x_set.is_separable:
        return [np.where(one == x, other, one), np.where(other == x, one, other)]
    return [one, other]


def way_down(state: State, oracle: Oracle, margin: float) -> Array | None:
    """An x near a stationary one that is lower by over `margin`, if a short search finds one."""
    trial = copy.deepcopy(state)
    level, goal = trial.envelope, trial.envelope - margin - 100 * trial.noise
    samples = map(Envelope(trial, oracle), shaken(trial, oracle))
    defined = [sample for sample in samples if math.isfinite(sample.value)]
    if not defined:
        return None
    inner.keep(trial, min(defined, key=lambda sample: sample.value))
    trial.leash = float(np.linalg.norm(trial.now.x - state.now.x))
    least_fall = 1e-6 * abs(trial.envelope - level)
    # Φ_σ may dip merely because σ is small, so the way down must stay open as σ grows.
    for _ in range(4):
        inner.aim(trial, oracle)
        for _ in range(_STEPS):
            if trial.envelope < goal or trial.decrease < least_fall:
                break
            if not inner.step(trial, oracle):
                break
        if not trial.envelope < goal:
            return None
        trial.sigma = trial.sigma * 30
        inner.evaluate(trial, oracle)
    return trial.now.x
