"""The state of sequential quadratic programming."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from saddlekit._state import Saved
from saddlekit._vectors import Array, Pair
from saddlekit.algebra.matrices import Matrix
from saddlekit.algorithms.sqp.models import Model
from saddlekit.sets import FeasibleSet


def _empty() -> Array:
    return np.zeros(0)


@dataclass
class Polytope(Saved):
    """The points v for which low ≤ (v, rows·v) ≤ high."""

    rows: Array
    low: Array
    high: Array

    @cached_property
    def is_tied(self) -> NDArray[np.bool_]:
        """Which entries appear in a row. Any other has only its bounds."""
        return np.count_nonzero(self.rows, axis=0) > 0

    @cached_property
    def is_open(self) -> NDArray[np.bool_]:
        """For the lower side and the upper, which entries can go that way for ever."""
        size = self.rows.shape[1]
        return np.isinf([self.low[:size], self.high[:size]]) & ~self.is_tied

    @cached_property
    def is_multiplier(self) -> NDArray[np.bool_]:
        return self.is_open[0] | self.is_open[1]

    @classmethod
    def of(cls, feasible: FeasibleSet, size: int) -> Self:
        found = feasible.linear_limits(size)
        assert found is not None, "a run checks this before it starts"
        return cls(*(np.array(part, float) for part in found))


@dataclass
class Linearisation(Saved):
    """f(x, y) = F(x) + y·c(x) at one x, with its first derivatives."""

    objective: float  # F
    values: Array  # c
    gradient: Array  # of F
    jacobian: Matrix  # of c

    def gradient_at(self, y: Array) -> Array:
        return self.gradient + y @ self.jacobian

    def terms(self, sizes: Array) -> tuple[float, Array]:
        """The size of what adds up to F, and to each entry of c, if x has these sizes."""
        return (
            abs(self.objective) + float(np.abs(self.gradient) @ sizes),
            np.abs(self.values) + abs(self.jacobian) @ sizes,
        )


@dataclass
class Step(Saved):
    """The solution of the quadratic program at x."""

    target: Array  # x, after the step
    y: Array
    x_forces: Array  # the multipliers of the limits on x
    caps: Array | None = None  # on y, where the linearised constraints contradict each other


@dataclass
class SQPState(Saved):
    iteration: int
    now: Pair
    x_limits: Polytope
    y_limits: Polytope
    # The first iteration fills these in.
    here: Any = None
    model: Model | None = None
    step: Any = None
    sizes: Array = field(default_factory=_empty)  # of the entries of x, as guessed at the start
    peaks: Array = field(default_factory=_empty)  # the largest size that each has had
    first_objective_terms: float = 0.0
    first_terms: Array = field(default_factory=_empty)  # of c
    followed_y: Array = field(default_factory=_empty)  # at which the Hessian is modelled
    weights: Array = field(default_factory=_empty)  # of each violation, in the merit function
    decrement: float = 0.0  # ⟨d, Bd⟩ for the step d
    last_reach: float = 0.0  # the length of the last step, in sizes of x
    # What is known of a Jacobian that has to be probed.
    is_linear: Any = None  # for each row, so far
    pattern: Matrix | None = None
    # The directions that the steps have taken, as orthonormal rows in the units of `sizes`.
    explored: Array = field(default_factory=_empty)
    refresh_at: int = 0  # the first iteration that may take another Hessian by differences
    # The decrement and the residual as each last halved, since the gains were lost in rounding.
    least_left: Array = field(default_factory=lambda: np.full(2, math.inf))
    idle_iterations: int = 0  # in a row, that halved neither
    elastic_steps: int = 0  # in a row, that broke the linearised constraints at a price
    recent_rises: Array = field(default_factory=_empty)  # of the merit function, the latest first

    def present_sizes(self) -> Array:
        return np.maximum(self.sizes, np.abs(self.now.x))
