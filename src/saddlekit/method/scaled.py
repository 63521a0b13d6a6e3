"""Automatic steps for a network: a running diagonal scale in x, and multiplicative steps in y.

A network's curvature differs by orders of magnitude between its weights, and changes as it learns,
so nothing is probed. Each weight moves by a share of its usual size, and that share falls slowly.
"""

import math
from typing import Any

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, dot, norm
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Geometry, Oracle
from saddlekit.algorithms.smoothed import Smoothed
from saddlekit.method.base import Steps
from saddlekit.problems.base import Problem
from saddlekit.sets import CappedSimplex

_SHARE = 0.08  # of a weight's size, in one step
_MOMENTUM = 0.7
# Steps this long leave a batch's error stale at once, so a running estimate drops this share of it.
_FADING = 0.6
_REWEIGHTING = 0.01  # of a log-weight in one step, for a gradient of the usual size
_WARM_UP = 20  # iterations
_PLATEAU = 200  # iterations, after which the steps fall as their inverse root
_MEMORY = 1000  # iterations, of a running mean square
_LEAST_WEIGHT = 1e-6  # of an even one, so that a weight can come back


class ScaledSteps(Steps):
    """η_x is a share of each weight's size, and η_y of a log-weight or of y's length."""

    def __init__(self, problem: Problem, algorithm: Algorithm, oracle: Oracle) -> None:
        # Any r would be in the units of f, which these steps do without.
        r = 0.0 if isinstance(algorithm, Smoothed) else 1e-300
        super().__init__(algorithm.with_defaults(eta_x=_SHARE, eta_y=_REWEIGHTING, r=r, rho=0.5))
        self._layers = problem.weight_sizes() or []
        self._x_set, self._y_set = problem.x_set, problem.y_set
        self.state = State(x_steps=0, y_steps=0, x_square=0.0, y_square=0.0)
        self.state.roots, self.state.momentum = oracle.zeros().x, oracle.zeros().x
        oracle.geometry = Geometry(self._step_in_x, self._step_in_y, _FADING)

    def lessons(self) -> dict[str, Any]:
        return dict(vars(self.state))

    def _step_in_x(self, x: Array, v: Array, eta: float, out: Array) -> bool:
        state = self.state
        state.x_steps += 1
        blend = _blend(state.x_steps)
        state.x_square += blend * (_mean_square(v) - state.x_square)
        if not math.isfinite(state.x_square):
            return False
        eta *= min(state.x_steps / _WARM_UP, 1.0) * _fall(state.x_steps)
        # An entry whose gradient is only rounding must not move at full pace.
        floor, first = 1e-6 * math.sqrt(state.x_square) + 1e-300, 0
        for count, size in self._layers:
            at = slice(first, first + count)
            roots, momentum = state.roots[at], state.momentum[at]
            _descend(x[at], v[at], roots, momentum, out[at], eta * size, blend, floor, _MOMENTUM)
            first += count
        self._x_set.project_in_place(out)
        return True

    def _step_in_y(self, y: Array, w: Array, eta: float, out: Array) -> bool:
        state, weights = self.state, self._y_set
        state.y_steps += 1
        state.y_square += _blend(state.y_steps) * (dot(w, w) / w.size - state.y_square)
        if not math.isfinite(state.y_square):
            return False
        eta *= _fall(state.y_steps) / (math.sqrt(state.y_square) or 1.0)
        if not isinstance(weights, CappedSimplex) or weights.cap < weights.total:
            length = norm(y) / math.sqrt(y.size) if weights.is_bounded else max(abs(y).max(), 1.0)
            return weights.step_from(out, 1.0, y, eta * (length or 1.0), w)
        out[:] = np.maximum(y, _LEAST_WEIGHT * weights.total / y.size) * np.exp(eta * (w - w.max()))
        out *= weights.total / out.sum()
        return True


def _fall(steps: int) -> float:
    return 1 / math.sqrt(1 + steps / _PLATEAU)


def _blend(steps: int) -> float:
    """The newest square's share in its running mean."""
    return 1 / min(steps, _MEMORY)


@kernel
def _mean_square(v: Array) -> float:
    """In double precision, where the square of any single is safe."""
    total = 0.0
    for i in range(v.size):
        total += np.float64(v[i]) ** 2
    return total / v.size


@kernel
def _descend(
    x: Array,
    v: Array,
    roots: Array,
    momentum: Array,
    out: Array,
    eta: float,
    blend: float,
    floor: float,
    kept: float,
) -> None:
    for i in range(x.size):
        slope = np.float64(v[i])
        root = math.sqrt((1 - blend) * np.float64(roots[i]) ** 2 + blend * slope**2)
        mean = kept * momentum[i] + (1 - kept) * slope
        # An idle weight's momentum would sink into the subnormal numbers, which are slow.
        roots[i], momentum[i] = root, mean if abs(mean) > 1e-6 * floor else 0.0
        # A gradient that leaps, as at the edge of a plateau, earns no longer step.
        out[i] = x[i] - eta * mean / max(root + floor, abs(mean))
