"""A problem that is stated as an objective and named constraints, and solved as a Lagrangian."""

import math
from abc import abstractmethod
from collections.abc import Callable, Mapping
from functools import cached_property, reduce
from operator import add
from typing import Any, TypeGuard

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._limits import Bounds
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.numerics.differences import perturbed, uneven_vector
from saddlekit.numerics.jacobian import Jacobians
from saddlekit.numerics.metric import filled
from saddlekit.problems.base import Problem
from saddlekit.problems.limits import NamedLimits
from saddlekit.sets import FeasibleSet

_CHECKED_SAMPLES = 16
_NEARBY = 0.1
_AGREEMENT = 1e-4  # single precision meets it


class Lagrangian(Problem):
    """f(x, y) = F(x) + y·excess(x), where a run can see F and each constraint apart."""

    limits: NamedLimits

    @abstractmethod
    def all_values(self, x: Array) -> Array:
        """The objective and the limited values, stacked, over all samples."""

    def worst_case(self, x: Array) -> float | None:
        """With bounded multipliers, Φ is the exact ℓ₁ penalty function."""
        if self.limits.most_multiplier == math.inf:
            return None
        values = self.all_values(_checks.vector("x", x, self.x_size))
        return float(values[0] + self.limits.most_multiplier * self.limits.violation(values).sum())

    def offers(self, method: str) -> bool:
        is_capped = self.limits.most_multiplier < math.inf
        return is_capped if method == "worst_case" else super().offers(method)


class Constrained(Lagrangian):
    """min F(x) subject to named limits, where F and each limited value is a mean over n samples.

    A subclass calls this constructor, and writes `values` and, if it can, `gradients`.

    Args:
        at_most, at_least, equal: From each constraint's name to its limit, a number or a vector.
            A name in both of the first two has a range.
        most_multiplier: A bound on every multiplier, which makes each limit an ℓ₁ penalty.
    """

    def __init__(
        self,
        n: int,
        x_size: int,
        x_set: FeasibleSet | None = None,
        *,
        at_most: Bounds = None,
        at_least: Bounds = None,
        equal: Bounds = None,
        most_multiplier: float | None = None,
    ) -> None:
        self.limits = NamedLimits(at_most, at_least, equal, most_multiplier)
        super().__init__(n, x_size, self.limits.rows.size, x_set, self.limits.y_set)

    @abstractmethod
    def values(self, x: Array, batch: Indices) -> Mapping[str, ArrayLike]:
        """The batch's mean of the "objective", and of each constraint's value, by name."""

    def gradients(self, x: Array, batch: Indices) -> Mapping[str, Any]:
        """The gradient of each of `values`, or a vector's Jacobian, which may be sparse.

        By default they come from differences, whose steps suit the noise in the values.
        """
        found = self._jacobians.at(lambda at: self._values(at, batch), x, self._values(x, batch))
        parts = {}
        first = 0
        for name, shape in self.limits.shapes.items():
            rows = found[first : (first := first + math.prod(shape))]
            parts[name] = rows if shape else matrices.dense(rows)[0]
        return parts

    def hessian_in_x(self, point: Pair) -> Any:
        """The Hessian in x of the Lagrangian, over all samples, or None to have it estimated.

        It is a dense or a sparse matrix, or a function that multiplies a vector by it.
        `limits.weights(point.y)` gives the factor on each value.
        """
        return None

    def differenced(self) -> dict[str, Jacobians]:
        """The functions whose gradients come from differences, with what takes those."""
        is_given = getattr(self.gradients, "__func__", None) is not Constrained.gradients
        return {} if is_given else dict.fromkeys(self.limits.shapes, self._jacobians)

    def slope_errors(self, y: Array) -> Array | float:
        """How far noise may have put each entry of the latest gradient in x off."""
        if not self.differenced() or not self._jacobians.noise.any():
            return 0.0
        return np.abs(self.limits.weights(y)) @ self._jacobians.noise / self._jacobians.steps

    @cached_property
    def _jacobians(self) -> Jacobians:
        return Jacobians(self.x_set, np.asarray(self.start()[0], float))

    def start(self) -> tuple[Array, Array]:
        return self.x_set.centre(self.x_size), np.zeros(self.y_size)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        values = self._values(x, batch)
        return float(values[0] + y @ self.limits.excess(values))

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        in_x = self.limits.weights(y) @ self._slopes(x, batch)
        return in_x, self.limits.excess(self._values(x, batch))

    def all_values(self, x: Array) -> Array:
        return self._over_all(self._values, x)

    def all_slopes(self, x: Array) -> Matrix:
        """A row for the gradient of each of `all_values`."""
        return self._over_all(self._slopes, x)

    def check_means(self, x: Array) -> None:
        """Raise ValueError for a value, such as a ratio, that batches cannot add up to."""
        batch = self.all_samples[:: math.ceil(self.n / _CHECKED_SAMPLES)]
        # At a start such as 0 all samples may agree.
        x = perturbed(self.x_set, x, _NEARBY * filled(np.abs(x)) * uneven_vector(x.size))
        whole = self._values(x, batch)
        singles = np.array([self._values(x, batch[k : k + 1]) for k in range(len(batch))])
        agrees = np.abs(whole - singles.mean(axis=0)) <= _AGREEMENT * np.abs(singles).max(axis=0)
        if not agrees.all() and np.isfinite(self._values(x, next(self.sample_blocks()))).all():
            name = self.limits.name_of(int(agrees.argmin()))
            raise ValueError(
                f"{name!r} is no mean over samples: its value on a batch is not "
                "the mean of its values on each sample. For the mean of one group, give the "
                "group's samples the weight n / (its size), and the others 0"
            )

    def _values(self, x: Array, batch: Indices) -> Array:
        return self.limits.stacked("values", self.values(x, batch))

    def _slopes(self, x: Array, batch: Indices) -> Matrix:
        return self.limits.stacked("gradients", self.gradients(x, batch), (self.x_size,))

    def _over_all(self, mean: Callable[[Array, Indices], Matrix], x: Array) -> Matrix:
        if self.n <= self.pass_block:
            return mean(x, self.all_samples)
        return reduce(add, (mean(x, each) * (len(each) / self.n) for each in self.sample_blocks()))


def has_jacobian(problem: Problem) -> TypeGuard[Constrained]:
    """Whether the problem's gradient is made from those of its named functions."""
    return getattr(problem.gradient, "__func__", None) is Constrained.gradient
