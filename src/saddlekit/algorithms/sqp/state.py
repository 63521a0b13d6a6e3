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
        """The entries that appear in some row. Any other is limited only by its bounds."""
        return np.count_nonzero(self.rows, axis=0) > 0

    @cached_property
    def is_open(self) -> NDArray[np.bool_]:
        """The entries that can go on for ever: downward in row 0, and upward in row 1."""
        size = self.rows.shape[1]
        return np.isinf([self.low[:size], self.high[:size]]) & ~self.is_tied

    @cached_property
    def is_multiplier(self) -> NDArray[np.bool_]:
        """The entries that are unbounded on some side, as a constraint's multiplier is."""
        return self.is_open[0] | self.is_open[1]

    @classmethod
    def of(cls, feasible: FeasibleSet, size: int) -> Self:
        """Return the linear limits of a set of vectors of this size."""
        found = feasible.linear_limits(size)
        assert found is not None, "a run checks this before it starts"
        return cls(*(np.array(part, float) for part in found))


@dataclass
class Linearisation(Saved):
    """The parts of f(x, y) = F(x) + y·c(x) at one x, with their first derivatives.

    Attributes:
        objective: The value of F.
        values: The vector c.
        gradient: The gradient of F.
        jacobian: The Jacobian J of c.
    """

    objective: float
    values: Array
    gradient: Array
    jacobian: Matrix

    def gradient_at(self, y: Array) -> Array:
        """Return ∇ₓf = ∇F + Jᵀy."""
        return self.gradient + y @ self.jacobian

    def terms(self, sizes: Array) -> tuple[float, Array]:
        """Return the size of the terms that add up to F, and to each entry of c.

        That is the absolute value, plus the absolute slopes times these sizes of x.
        """
        return (
            abs(self.objective) + float(np.abs(self.gradient) @ sizes),
            np.abs(self.values) + abs(self.jacobian) @ sizes,
        )


@dataclass
class Step(Saved):
    """The solution of the quadratic program at x.

    Attributes:
        target: The point x + d that the full step reaches.
        y: The maximising y, which holds the constraints' multipliers.
        x_forces: The multipliers of the limits on x.
        caps: The bounds put on y in an elastic step, and None in an ordinary one.
    """

    target: Array
    y: Array
    x_forces: Array
    caps: Array | None = None


@dataclass
class SQPState(Saved):
    """The state of `SQP`. The first step fills in what follows the two polytopes.

    Attributes:
        iteration: The number of steps taken.
        now: The present x, with the y of the program there.
        x_limits: The set of x, as a polytope.
        y_limits: The set of y, as a polytope.
        here: The `Linearisation` at x.
        model: The model B of the Hessian in x.
        step: The `Step` from x.
        sizes: The size of each entry of x, as guessed at the start.
        peaks: The largest size that each entry has had.
        first_objective_terms: The size of the objective's terms at the start.
        first_terms: The size of the terms of each entry of c at the start.
        followed_y: The y at which the gradient's change is taken for the model's update.
        weights: The weight of each violation in the merit function.
        decrement: The value ⟨d, Bd⟩ of the step d.
        last_reach: The length of the last step, in sizes of x.
        is_linear: Whether each row of a probed Jacobian has stayed constant so far.
        pattern: The nonzero entries seen so far in a probed Jacobian.
        explored: The directions of the steps so far, as orthonormal rows in the units of `sizes`.
        refresh_at: The first iteration that may take another Hessian by differences.
        least_left: The decrement and the residual when each last halved, since the decreases became
            lost in rounding.
        idle_iterations: The number of such iterations in a row that halved neither.
        elastic_steps: The number of steps in a row that broke the linearised constraints.
        recent_rises: The last few changes in the merit function, the latest first.
    """

    iteration: int
    now: Pair
    x_limits: Polytope
    y_limits: Polytope
    here: Any = None
    model: Model | None = None
    step: Any = None
    sizes: Array = field(default_factory=_empty)
    peaks: Array = field(default_factory=_empty)
    first_objective_terms: float = 0.0
    first_terms: Array = field(default_factory=_empty)
    followed_y: Array = field(default_factory=_empty)
    weights: Array = field(default_factory=_empty)
    decrement: float = 0.0
    last_reach: float = 0.0
    is_linear: Any = None
    pattern: Matrix | None = None
    explored: Array = field(default_factory=_empty)
    refresh_at: int = 0
    least_left: Array = field(default_factory=lambda: np.full(2, math.inf))
    idle_iterations: int = 0
    elastic_steps: int = 0
    recent_rises: Array = field(default_factory=_empty)

    def present_sizes(self) -> Array:
        """Return each entry's guessed size, or its present size if that is larger."""
        return np.maximum(self.sizes, np.abs(self.now.x))
