"""The score of a point: Φ wherever it is finite, and otherwise its Moreau envelope's gradient."""

import math
from typing import ClassVar

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, dot, norm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.experiment import console
from saddlekit.numerics.differences import uneven_vector
from saddlekit.numerics.direction import target_of
from saddlekit.numerics.line_search import Sample, descend
from saddlekit.numerics.quasi_newton import initial_model
from saddlekit.problems.base import Problem
from saddlekit.solve import loop_for

# The four thresholds below were chosen by judgement. tests/test_gaps.py checks the measures that
# they give.

# An inner solve for Φ takes at most this many steps. A well-posed one takes tens.
_MOST_INNER_STEPS = 1000
# A relative change of less than this many machine epsilons, in f or its gradient, is noise.
_NOISE_IN_EPSILONS = 100
# This relative move in y is long enough to show curvature, and stays where f is defined.
_CURVATURE_PROBE = 1e-3
# The proximal point is solved for to this relative tolerance.
_PROXIMAL_RTOL = 1e-9


class Measure:
    """Scores a point by Φ(x), as the problem's `worst_case` gives it. Lower is better.

    The subclasses score the problems that have no `worst_case`, and `kind_for` chooses among them.

    Attributes:
        name: What a report calls the gap between a score and its least value.
        how: How the score is found, in words for a report.
        is_in_history: Whether a run's `objective` column already holds the score.
        least: The least possible score, or None if finding that takes a reference solve.
    """

    name: ClassVar[str] = "Φ(x) − Φ*"
    how: ClassVar[str] = "the problem gives Φ"
    is_in_history: ClassVar[bool] = True
    least: ClassVar[float | None] = None

    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    def __call__(self, point: Pair) -> float:
        value = self.problem.worst_case(point.x)
        return math.inf if value is None else value


class InnerMaximum(Measure):
    """Scores a point by Φ(x) = maxᵧ f(x, y), found by quasi-Newton ascent from its own y."""

    how = "Φ is from an inner solve"
    is_in_history = False

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self._curvature = 1 / natural_steps(problem)["eta_y"]

    def __call__(self, point: Pair) -> float:
        problem = self.problem
        x = point.x

        def negated(y: Array) -> Sample:
            return Sample(y, -problem.value_at(Pair(x, y)), -problem.gradient_at(Pair(x, y)).y)

        here = negated(point.y)
        y_set = problem.y_set
        if y_set.is_bounded and np.isfinite(here.gradient).all():
            # Where f is linear in y, this corner is the answer.
            here = min(here, negated(y_set.maximise(-here.gradient)), key=lambda at: at.value)
        model = initial_model(np.full(problem.y_size, self._curvature), y_set)
        for _ in range(_MOST_INNER_STEPS):
            if not np.isfinite([here.value, *here.gradient[:1]]).all():
                return math.inf
            noise = _NOISE_IN_EPSILONS * float(np.finfo(problem.row_dtype).eps) * abs(here.value)
            target = target_of(model, y_set, here.point, here.gradient)
            is_settled = dot(here.point - target, here.gradient) <= noise / _NOISE_IN_EPSILONS
            found = None if is_settled else descend(negated, model, y_set, here, target, noise)
            if found is None:
                return -here.value
            here = found
        console.warn_once("an inner solve for Φ did not end, so some gaps are understated")
        return -here.value


class MoreauGradient(Measure):
    """Scores a point by the norm of the gradient of Φ's Moreau envelope.

        ‖x − prox(x)‖/λ,  where prox(x) = argmin over z of Φ(z) + ‖z − x‖²/(2λ).

    It is the field's measure for a Φ that is nonsmooth or, as here, infinite outside the
    constraints.
    """

    name = "Moreau gradient"
    how = "Φ is infinite outside the constraints, so an inner solve gives its envelope's gradient"
    is_in_history = False
    least = 0.0

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        # Half the natural step keeps λ under 1/L, so that the proximal point is unique.
        self._lam = natural_steps(problem)["eta_x"] / 2

    def __call__(self, point: Pair) -> float:
        proximal = _Proximal(self.problem, point.x, self._lam)
        if not np.isfinite(proximal.value_at(point)):
            return math.inf
        found = loop_for(proximal, Multipliers(), x0=point.x, rtol=_PROXIMAL_RTOL).finish()
        if found.status not in ("converged", "stalled"):
            console.warn_once(f"an inner solve for the Moreau envelope {found.message}")
            return math.inf
        return norm(point.x - found.x) / self._lam


class _Proximal(Problem):
    """The problem f(x, y) + ‖x − centre‖²/(2λ), posed as a single sample."""

    has_checked_derivatives = has_solution = True
    may_have_saddles = False

    def __init__(self, problem: Problem, centre: Array, lam: float) -> None:
        super().__init__(1, problem.x_size, problem.y_size, problem.x_set, problem.y_set)
        self._problem = problem
        self._centre = centre
        self._lam = lam
        self.row_dtype = problem.row_dtype

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return self._problem.value_at(Pair(x, y)) + norm(x - self._centre) ** 2 / (2 * self._lam)

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        in_x, in_y = self._problem.gradient_at(Pair(x, y))
        return in_x + (x - self._centre) / self._lam, in_y


def kind_for(problem: Problem) -> type[Measure]:
    """Return the measure that suits a problem.

    It is the problem's own Φ if it gives one. It is an inner solve for Φ if y is bounded, or if f
    is curved in every entry of y. Otherwise Φ may be infinite, and it is the Moreau gradient.
    """
    x, y = problem.start()
    x = problem.x_set.project(x)
    y = problem.y_set.project(y)
    if problem.worst_case(x) is not None:
        return Measure
    if problem.y_set.is_bounded:
        return InnerMaximum
    # Along an entry of y in which f is linear, as in a multiplier, it may rise for ever.
    moved = problem.y_set.project(
        y + _CURVATURE_PROBE * np.abs(uneven_vector(y.size)) * (1 + np.abs(y))
    )
    here, there = (problem.gradient_at(Pair(x, at)).y for at in (y, moved))
    is_linear = np.abs(there - here) <= _NOISE_IN_EPSILONS * np.finfo(
        problem.row_dtype
    ).eps * np.abs(here)
    return MoreauGradient if is_linear.any() else InnerMaximum


def natural_steps(
    problem: Problem, x0: Array | None = None, as_published: bool = True
) -> dict[str, float]:
    """Return the `eta_x` and `eta_y` that the curvature suggests for plain descent-ascent."""
    probe = loop_for(problem, SmoothedGDA(), iterations=1, x0=x0, as_published=as_published)
    found = probe.finish().algorithm
    return {"eta_x": found.eta_x, "eta_y": found.eta_y}
