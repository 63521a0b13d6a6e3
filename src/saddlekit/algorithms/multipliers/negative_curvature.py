"""Escape from a stationary point that is no minimum, by descent from a random point nearby."""

import copy
import math

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algorithms.multipliers import subproblem
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.differences import perturbed

_RADIUS = 0.03  # of each entry's size: enough to break a symmetry, and still in the same basin
_MEMORY = 10  # times the usual share of its peak size, since an entry at a saddle is often 0
_ROUNDINGS = 100  # times the noise in Φ_σ, by which a point must be lower
_STEPS, _SETTLED = 30, 1e-6  # a descent ends after these, or with this share of its rise left
# Φ_σ may dip merely because σ is small, so the dip must remain as σ grows.
_TRIALS = 4
_GROWTH = 30


def neighbours(state: MultipliersState, oracle: Oracle) -> list[Array]:
    """Two feasible points near x, on opposite sides where the set allows."""
    x = state.now.x
    sizes = subproblem.sizes_of(state, _MEMORY)
    move = _RADIUS * sizes * np.random.default_rng(oracle.sample(1)).normal(size=x.size)
    return [perturbed(oracle.x_set, x, sign * move) for sign in (1, -1)]


def escape(state: MultipliersState, oracle: Oracle, margin: float) -> Array | None:
    """An x near a stationary one that is lower by over `margin`, if a short search finds one."""
    trial = copy.deepcopy(state)
    inner = trial.inner
    level = state.inner.envelope
    goal = level - margin - _ROUNDINGS * inner.noise
    samples = (subproblem.envelope(trial, oracle, x) for x in neighbours(trial, oracle))
    defined = [sample for sample in samples if math.isfinite(sample.value)]
    if not defined:
        return None
    subproblem.accept(trial, min(defined, key=lambda sample: sample.value))
    inner.trust_radius = float(np.linalg.norm(trial.now.x - state.now.x))
    settled = _SETTLED * abs(inner.envelope - level)
    for _ in range(_TRIALS):
        subproblem.update_target(trial, oracle)
        for _ in range(_STEPS):
            is_done = inner.envelope < goal or inner.decrement < settled
            if is_done or not subproblem.step(trial, oracle):
                break
        if not inner.envelope < goal:
            return None
        trial.subproblem.sigma = trial.subproblem.sigma * _GROWTH
        subproblem.update_y(trial, oracle)
    return trial.now.x
