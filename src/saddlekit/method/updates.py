"""How a player moves along its gradient estimate, where that is no plain projected step.

Each update is called as `update(point, gradient, eta, out)`. It writes the new point to `out`, and
returns False if the step blew up.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from saddlekit._compile import kernel
from saddlekit._state import Saved
from saddlekit._vectors import Array, dot, norm, zeros
from saddlekit.numerics import metric
from saddlekit.problems.base import Problem
from saddlekit.sets import FeasibleSet

# These figures were chosen by judgement. docs/solving-networks.md states the Adam-like update, and
# tests/test_updates.py checks it against a plain version.

# The Adam-like update's η_x is a share of a weight's usual size. η_y is a share of y's size, or
# the change in a log-weight, for a gradient of the usual size.
LEARNING_RATES = {"eta_x": 0.08, "eta_y": 0.01}
# This is the decay rate of the running mean of the gradient, which Adam calls β₁.
_MOMENTUM = 0.7
# The learning rate of x rises linearly over this many steps.
_WARM_UP_STEPS = 20
# After about this many steps, the rates decay as the inverse root of the step count.
_PLATEAU_STEPS = 200
# A running mean square is a plain mean over this many steps, and an exponential one after that.
_MEMORY_STEPS = 1000
# A weight is raised to this share of a uniform one before each step, so that it can come back.
_LEAST_WEIGHT = 1e-6
# An entry below this share of the gradient's root mean square counts as rounding.
_ROUNDING = 1e-6


@dataclass
class RunningSquare(Saved):
    """A running mean of a gradient's squared entries, and the count of steps that it covers."""

    steps: int = 0
    mean_square: float = 0.0

    def add(self, square: float) -> bool:
        """Take in one step's mean square, and return False once the mean has overflowed."""
        self.steps += 1
        self.mean_square += self.newest_share * (square - self.mean_square)
        return math.isfinite(self.mean_square)

    @property
    def newest_share(self) -> float:
        """The weight of the latest step in the running mean, which Adam calls 1 − β₂."""
        return 1 / min(self.steps, _MEMORY_STEPS)

    @property
    def decay(self) -> float:
        """The factor by which the learning rates have decayed so far."""
        return 1 / math.sqrt(1 + self.steps / _PLATEAU_STEPS)


@dataclass(kw_only=True)
class Moments(RunningSquare):
    """The state of the Adam-like update.

    Attributes:
        roots: The root of each entry's running mean square.
        momentum: Each entry's running mean.
    """

    roots: Array
    momentum: Array


class AdamLike:
    """The update x ← P(x − η·s·m / max(√u, |m|)), with s the usual size of a layer's weights.

    m and u are running means of the gradient and of its square. A network's curvature differs by
    orders of magnitude between its weights, and changes as it learns, so no probe would serve.
    """

    def __init__(self, problem: Problem, like: Array) -> None:
        self._layers = problem.weight_sizes() or []
        self._set = problem.x_set
        self.state = Moments(roots=zeros(like.size, like), momentum=zeros(like.size, like))

    def __call__(self, x: Array, v: Array, eta: float, out: Array) -> bool:
        state = self.state
        if not state.add(_mean_square(v)):
            return False
        eta *= min(state.steps / _WARM_UP_STEPS, 1.0) * state.decay
        # An entry whose gradient is only rounding must not move at the full rate.
        floor = _ROUNDING * math.sqrt(state.mean_square) + 1e-300
        first = 0
        for count, size in self._layers:
            at = slice(first, first + count)
            roots = state.roots[at]
            momentum = state.momentum[at]
            _adam_like_step(
                x[at], v[at], roots, momentum, out[at], eta * size, state.newest_share, floor
            )
            first += count
        self._set.project_in_place(out)
        return True


class Normalised:
    """The update y ← P(y + η·s·w/√u), with s the size of y and u the running mean square of w."""

    def __init__(self, feasible: FeasibleSet) -> None:
        self._set = feasible
        self.state = RunningSquare()

    def __call__(self, y: Array, w: Array, eta: float, out: Array) -> bool:
        state = self.state
        if not state.add(dot(w, w) / w.size):
            return False
        return self._move(y, w, eta * (state.decay / (math.sqrt(state.mean_square) or 1.0)), out)

    def _move(self, y: Array, w: Array, eta: float, out: Array) -> bool:
        size = norm(y) / math.sqrt(y.size) if self._set.is_bounded else max(abs(y).max(), 1.0)
        return self._set.step_from(out, 1.0, y, eta * (size or 1.0), w)


class ExponentiatedGradient(Normalised):
    """The update y ← y·exp(η·w/√u), scaled back to the simplex."""

    def _move(self, y: Array, w: Array, eta: float, out: Array) -> bool:
        total = self._set.total  # type: ignore[attr-defined]
        out[:] = np.maximum(y, _LEAST_WEIGHT * total / y.size) * np.exp(eta * (w - w.max()))
        out *= total / out.sum()
        return True


@dataclass
class InverseHessian(Saved):
    """The state of the Newton update.

    Attributes:
        factor: The factor T, for which H⁻¹ = T·Tᵀ.
    """

    factor: metric.Factor = field(default_factory=lambda: np.zeros(0))


class Newton:
    """The update x ← x − η·H⁻¹v, for the H that the step rule last measured."""

    def __init__(self) -> None:
        self.state = InverseHessian()

    def __call__(self, x: Array, v: Array, eta: float, out: Array) -> bool:
        factor = self.state.factor
        out[:] = x - eta * metric.apply(factor, metric.transpose(factor, v))
        return bool(np.isfinite(out).all())


@kernel
def _mean_square(v: Array) -> float:
    """Return the mean square in double precision, where no float32's square can overflow."""
    total = 0.0
    for i in range(v.size):
        total += np.float64(v[i]) ** 2
    return total / v.size


@kernel
def _adam_like_step(
    x: Array,
    v: Array,
    roots: Array,
    momentum: Array,
    out: Array,
    eta: float,
    share: float,
    floor: float,
) -> None:
    """Update one layer's moments in place, and write its Adam-like step to `out`.

    `share` is the weight of this gradient in the mean square, and `floor` is Adam's ε.
    """
    for i in range(x.size):
        slope = np.float64(v[i])
        root = math.sqrt((1 - share) * np.float64(roots[i]) ** 2 + share * slope**2)
        roots[i] = root
        mean = _MOMENTUM * momentum[i] + (1 - _MOMENTUM) * slope
        # An idle weight's momentum would sink into the subnormal numbers, which are slow.
        momentum[i] = mean if abs(mean) > _ROUNDING * floor else 0.0
        # A gradient that leaps, as at the edge of a plateau, earns no longer step.
        out[i] = x[i] - eta * mean / max(root + floor, abs(mean))
