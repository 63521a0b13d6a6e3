"""Escape from a stationary point that is no minimum, by descent from a random point nearby."""

import copy
import math

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algorithms.multipliers import subproblem
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.differences import perturbed

# The thresholds below were chosen by judgement, unless a source is named.
# test_power_control_in_watts_and_from_a_symmetric_saddle in tests/test_multipliers.py starts at a
# saddle.

# Each entry is perturbed by about this share of its size, which breaks a symmetry but stays in the
# same basin.
_RADIUS = 0.03
# An entry at a saddle is often 0, so its `peak_sizes` counts this many times as much as usual.
_PEAK_MULTIPLE = 10
# A point must be lower by this many times the noise in Φ_σ.
_NOISE_MULTIPLE = 100
# A descent ends after this many steps, or when this share of the perturbation's rise is left.
_MAX_STEPS = 30
_SETTLED_SHARE = 1e-6
# Φ_σ may dip merely because σ is small, so the dip must remain for this many values of σ, each this
# many times the last.
_TRIALS = 4
_SIGMA_GROWTH = 30


def neighbours(state: MultipliersState, oracle: Oracle) -> list[Array]:
    """Return two random feasible points near x, on opposite sides where the set allows."""
    x = state.now.x
    sizes = subproblem.sizes_of(state, _PEAK_MULTIPLE)
    move = _RADIUS * sizes * np.random.default_rng(oracle.sample(1)).normal(size=x.size)
    return [perturbed(oracle.x_set, x, sign * move) for sign in (1, -1)]


def escape(state: MultipliersState, oracle: Oracle, margin: float) -> Array | None:
    """Return an x near the stationary one that is lower by over `margin`, or else None.

    The search runs on a copy of the state.
    """
    trial = copy.deepcopy(state)
    inner = trial.inner
    level = state.inner.envelope
    goal = level - margin - _NOISE_MULTIPLE * inner.noise
    samples = (subproblem.envelope(trial, oracle, x) for x in neighbours(trial, oracle))
    defined = [sample for sample in samples if math.isfinite(sample.value)]
    if not defined:
        return None
    subproblem.accept(trial, min(defined, key=lambda sample: sample.value))
    inner.trust_radius = float(np.linalg.norm(trial.now.x - state.now.x))
    settled = _SETTLED_SHARE * abs(inner.envelope - level)

    for _ in range(_TRIALS):
        subproblem.update_target(trial, oracle)
        for _ in range(_MAX_STEPS):
            is_done = inner.envelope < goal or inner.decrement < settled
            if is_done or not subproblem.step(trial, oracle):
                break
        if not inner.envelope < goal:
            return None
        trial.subproblem.sigma = trial.subproblem.sigma * _SIGMA_GROWTH
        subproblem.update_y(trial, oracle)
    return trial.now.x
