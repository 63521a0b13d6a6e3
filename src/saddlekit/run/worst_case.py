"""A result's worst case Φ(x), and its bound on what is left. Neither counts as oracle calls."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, dot
from saddlekit.numerics.differences import perturbed, uneven_vector
from saddlekit.numerics.metric import filled
from saddlekit.problems.base import Problem
from saddlekit.problems.linearity import is_linear_in_y
from saddlekit.run.accuracy import Accuracy
from saddlekit.sets import Box

# These thresholds were chosen by judgement. tests/test_worst_case.py tests both figures.

# A constraint counts as met within this share of its own unit, as it does in a result's table.
_MET = 1e-4
# f counts as linear in x if its gradient stays within this many roundings at this many far points.
_ROUNDINGS = 100
_PROBES = 3


class Assessment:
    """The worst case and the gap of one point, each worked out when it is first asked for.

    Args:
        problem: The problem that was solved.
        point: The point to assess, which is copied.
        start: The run's first point.
        early: The size that each entry had early in the run.
        are_limits_met: Whether the run found the constraints met, or None if it does not know.
        maximise: Solves a problem from a y, and returns its last y, or None if that ran off.
    """

    def __init__(
        self,
        problem: Problem,
        point: Pair,
        start: Pair,
        early: Pair,
        are_limits_met: bool | None,
        maximise: Callable[[Problem, Array], Array | None],
    ) -> None:
        self._problem = problem
        self._point = point.copy()
        self._start = start
        self._early = early
        self._are_limits_met = are_limits_met
        self._maximise = maximise

    @cached_property
    def needs_a_solve(self) -> bool:
        """Whether Φ takes a solve in y, since the problem gives none and f is curved in y."""
        is_open = self._given_worst_case is None and self._is_defined
        return is_open and not is_linear_in_y(self._problem, self._point)

    @cached_property
    def _is_defined(self) -> bool:
        return math.isfinite(self._value + self._gradient.x.sum() + self._gradient.y.sum())

    @cached_property
    def worst_case(self) -> float:
        """Φ(x), as `Result.worst_case` describes it. It is NaN if f or ∇f is not finite."""
        problem = self._problem
        (x, y) = self._point
        if self._given_worst_case is not None:
            return float(self._given_worst_case)
        if not self._is_defined:
            return math.nan
        if self.needs_a_solve:
            best = self._maximise(_WithXFixed(problem, x), y)
            return math.inf if best is None else max(problem.value_at(Pair(x, best)), self._value)
        is_multiplier = problem.y_set.is_unbounded(y.size)
        if is_multiplier.any() and not self._meets_limits():
            return math.inf
        # At a feasible x, the best that the multipliers can do is to add nothing.
        best = problem.y_set.best_response(y, self._gradient.y)
        best[is_multiplier] = problem.y_set.project(best * ~is_multiplier)[is_multiplier]
        return problem.value_at(Pair(x, best))

    @cached_property
    def gap(self) -> float | None:
        """The bound on what is left to gain, as `Result.gap` describes it."""
        problem = self._problem
        (x, y) = self._point
        if not self._is_defined:
            return None
        if (certified := problem.certified_gap(self._point, math.inf)) is not None:
            return float(certified)
        if self._given_worst_case is not None:
            in_y = self._given_worst_case - self._value
        elif problem.y_set.is_bounded:
            in_y = dot(self._gradient.y, problem.y_set.maximise(self._gradient.y) - y)
        else:
            return None
        in_x = 0.0
        if problem.x_set.is_bounded and self._is_linear_in_x():
            in_x = dot(self._gradient.x, x - problem.x_set.maximise(-self._gradient.x))
        return float(max(in_y, 0.0) + max(in_x, 0.0))

    @cached_property
    def _given_worst_case(self) -> float | None:
        """Φ(x) as the problem itself gives it, or None if it does not."""
        return self._problem.worst_case(self._point.x)

    @cached_property
    def _value(self) -> float:
        return self._problem.value_at(self._point)

    @cached_property
    def _gradient(self) -> Pair:
        return self._problem.gradient_at(self._point)

    def _meets_limits(self) -> bool:
        if self._are_limits_met is not None:
            return self._are_limits_met
        at = self._problem, self._point, self._value, self._gradient
        return Accuracy(*at, self._start, self._early).violation() <= _MET

    def _is_linear_in_x(self) -> bool:
        """Return whether ∇ₓf is the same, within rounding, at a few distant points."""
        problem = self._problem
        (x, y) = self._point
        here = self._gradient.x
        rounding = _ROUNDINGS * np.finfo(problem.row_dtype).eps * np.abs(here)
        moves = (filled(np.abs(x)) * uneven_vector(x.size, k) for k in range(_PROBES))
        ends = (perturbed(problem.x_set, x, move) for move in moves)
        return all(
            (abs(problem.gradient_at(Pair(end, y)).x - here) <= rounding).all() for end in ends
        )


class _WithXFixed(Problem):
    """The function f(x, ·), as a problem whose own x is one number that cannot move."""

    has_checked_derivatives = True
    may_have_saddles = False

    def __init__(self, problem: Problem, x: Array) -> None:
        super().__init__(problem.n, 1, problem.y_size, Box(0, 0), problem.y_set)
        self._problem = problem
        self._x = x
        self.row_dtype = problem.row_dtype

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return self._problem.loss(self._x, y, batch)

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        return np.zeros(1), self._problem.gradient_at(Pair(self._x, y), batch).y
