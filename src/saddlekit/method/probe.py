"""Local constants of a problem, from differences of its gradients."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.method.slopes import NUDGE, Slopes
from saddlekit.numerics.differences import X, Y

# These figures were chosen by judgement. tests/test_steps.py tests that the steps which they give
# follow the units of f and x.

# The power method takes this many steps towards each stiffest direction.
_POWER_STEPS = 4
# It works on a subsample of n/32 samples, but at least 128 if there are that many.
_LEAST_SUBSAMPLE = 128
_SUBSAMPLES_A_PASS = 32
# A batch's error is averaged over this many batches.
_NOISE_BATCHES = 3
# The probe is made this share of the way to a set's centre, where there is room to move in every
# direction.
_INWARD = 0.01
# Where f is linear in x, this share of its coupling to y stands in for the curvature.
_LINEAR_SHARE = 0.3
# The search for x's unit ends once the length that it tries is right within this factor, or after
# this many tries.
_UNIT_SLACK = 10.0
_UNIT_TRIES = 12
# A change in a gradient of fewer than this many rounding errors may be rounding alone.
_ROUNDINGS = 100


class Constants(NamedTuple):
    """Estimates of f's second derivatives near a point.

    Attributes:
        curvature: The norm ‖∇ₓₓf‖.
        coupling: The norm ‖∇ₓᵧf‖.
        concavity: The norm ‖∇ᵧᵧf‖.
        curvature_noise: A batch's error in ∇ₓₓf.
        coupling_noise: A batch's error in ∇ₓᵧf.
        nonconvexity: How far f curves down in x, along the direction that is most coupled to y.
    """

    curvature: float
    coupling: float
    concavity: float
    curvature_noise: float
    coupling_noise: float
    nonconvexity: float


class Effort(NamedTuple):
    """How much work each part of a probe takes.

    Attributes:
        rough: The samples on which to find the stiffest directions.
        exact: The samples on which to measure along those directions.
        noisy: The samples in each batch whose error is measured, or 0 to measure none.
        power_steps: The steps of the power method.
    """

    rough: int
    exact: int
    noisy: int
    power_steps: int = _POWER_STEPS

    @classmethod
    def full(cls, n: int, batch_size: int | None) -> "Effort":
        """Return the effort of a probe that no budget limits."""
        rough = min(n, max(_LEAST_SUBSAMPLE, n // _SUBSAMPLES_A_PASS))
        return cls(rough, n, batch_size if batch_size and batch_size < n else 0)

    @property
    def calls(self) -> int:
        """The oracle calls that a probe takes."""
        rough = (1 + 4 * self.power_steps) * self.rough
        return rough + 2 * self.exact + 2 * _NOISE_BATCHES * self.noisy

    @property
    def first_calls(self) -> int:
        """The oracle calls of a run's first review: a probe, a try at x's unit, and a gradient."""
        return self.calls + 2 * self.rough + self.exact

    def within(self, calls: float) -> "Effort":
        """Return an effort whose `first_calls` fit in `calls`, as far as that is possible.

        The batches shrink first, and then the power method takes fewer steps.
        """
        share = min(calls / self.first_calls, 1.0)
        fitted = Effort(*(size and max(int(share * size), 1) for size in self[:3]))
        while fitted.first_calls > calls and fitted.power_steps > 1:
            fitted = fitted._replace(power_steps=fitted.power_steps - 1)
        return fitted


def unit_of_x(oracle: Oracle, point: Pair, effort: Effort) -> float:
    """Estimate how far x must move to change the gradient by its own size.

    This gives x a length even where x = 0. The finite difference itself needs such a length, so the
    estimate is refined until the two agree.
    """
    base = _moved_inward(oracle, point)
    batch = np.linspace(0, oracle.n - 1, effort.rough, dtype=np.int64)
    slopes = Slopes(oracle, base, [norm(part) or 1.0 for part in base], batch)
    direction = np.random.default_rng(0).standard_normal(base.x.size)
    sizes = [norm(part) for part in slopes.at_base]
    spare = (oracle.calls_left - effort.calls - effort.exact) / effort.rough
    for _ in range(int(min(_UNIT_TRIES, spare))):
        tried = slopes.lengths[X]
        rates = [norm(part) for part in slopes.along(X, direction)]
        if not math.isfinite(sum(rates)):
            slopes.lengths[X] *= NUDGE
            continue
        farthest = NUDGE * tried / (_ROUNDINGS * oracle.precision)
        reaches = [a / b for a, b in zip(sizes, rates, strict=True) if a < farthest * b]
        if not reaches:
            slopes.lengths[X] /= NUDGE
            continue
        found = max(reaches) or tried
        if tried / _UNIT_SLACK < found < tried * _UNIT_SLACK:
            return found
        # The length moves only half way, since too short a nudge on a plateau overstates it.
        slopes.lengths[X] = math.sqrt(tried * found)
    return norm(base.x) or 1.0  # The gradient does not depend on x, so any length serves.


def probe(
    oracle: Oracle, point: Pair, batch_size: int | None, x_unit: float, effort: Effort
) -> Constants:
    """Estimate the problem's constants near a point, for an algorithm with this batch size.

    The power method finds the stiffest directions on a subsample, with Hessian-vector products from
    differences of gradients. The most coupled one is then measured on `effort.exact` samples, and
    on a few batches to find their error.
    """
    base = _moved_inward(oracle, point)
    lengths = [norm(base.x) or x_unit, norm(base.y) or 1.0]
    # Each draw gives a random loss new noise, so none may come between a difference's two ends.
    batch = oracle.sample(effort.rough)
    rng = np.random.default_rng(oracle.sample(1))
    subsample = Slopes(oracle, base, lengths, batch)

    stiff: Array = rng.standard_normal(base.x.size)
    concave: Array = rng.standard_normal(base.y.size)
    coupled = stiff
    for _ in range(effort.power_steps):
        stiff = subsample.along(X, stiff).x
        concave = subsample.along(Y, concave).y
        coupled = subsample.along(Y, subsample.along(X, coupled).y).x

    everything = Slopes(oracle, base, lengths, oracle.sample_or_all(effort.exact))
    exact = everything.along(X, coupled)
    errors = np.zeros(2)
    if batch_size and effort.noisy:
        for _ in range(_NOISE_BATCHES):
            rough = Slopes(oracle, base, lengths, oracle.sample(effort.noisy)).along(X, coupled)
            errors += [norm(a - b) ** 2 / _NOISE_BATCHES for a, b in zip(rough, exact, strict=True)]
        errors *= effort.noisy / batch_size  # A variance falls as the batch grows.

    move = everything.feasible_part(X, coupled)
    found = Constants(
        curvature=max(norm(stiff), norm(exact.x)),
        coupling=norm(everything.feasible_part(Y, exact.y)),
        concavity=norm(concave),
        curvature_noise=math.sqrt(errors[X]),
        coupling_noise=math.sqrt(errors[Y]),
        nonconvexity=max(-dot(exact.x, move) / norm(move), 0.0) if move.any() else 0.0,
    )
    x_length = max(lengths[X], x_unit)
    return _with_stand_ins(found, norm(everything.at_base.x), x_length, lengths[Y])


def _with_stand_ins(found: Constants, slope: float, x_length: float, y_length: float) -> Constants:
    """Return finite constants that limit both players' steps, even where f is linear in them."""
    found = Constants(*(value if math.isfinite(value) else 0.0 for value in found))
    curvature = max(found.curvature, _LINEAR_SHARE * found.coupling * y_length / x_length)
    if not curvature:
        curvature = slope / x_length if 0 < slope < math.inf else 1.0
    if not (found.coupling or found.concavity):
        found = found._replace(coupling=curvature * x_length / y_length)
    return found._replace(curvature=curvature)


def _moved_inward(oracle: Oracle, point: Pair) -> Pair:
    """Return the point moved slightly towards the centres of its sets."""
    parts = zip(point, (oracle.x_set, oracle.y_set), strict=True)
    return Pair(*((1 - _INWARD) * v + _INWARD * feasible.centre(v.size) for v, feasible in parts))
