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

# `check_means` looks at this many samples at most. This and the next two were chosen by judgement.
_CHECKED_SAMPLES = 16
# It first moves x by about this share of each entry.
_NEARBY = 0.1
# It allows this relative error in a batch's mean, which single precision meets.
_AGREEMENT = 1e-4


class Lagrangian(Problem):
    """A problem f(x, y) = F(x) + y·excess(x), in which a run sees F and each constraint apart.

    Attributes:
        limits: The constraints, each of which has an entry of y as its multiplier.
    """

    limits: NamedLimits

    @abstractmethod
    def all_values(self, x: Array) -> Array:
        """Return the objective and then the limited values as one vector, over all samples."""

    def worst_case(self, x: Array) -> float | None:
        """Return the exact ℓ₁ penalty function if the multipliers are bounded, and else None."""
        if self.limits.most_multiplier == math.inf:
            return None
        values = self.all_values(_checks.vector("x", x, self.x_size))
        return float(values[0] + self.limits.most_multiplier * self.limits.violation(values).sum())

    def offers(self, method: str) -> bool:
        """Return whether an optional method is offered. `worst_case` needs bounded multipliers."""
        is_capped = self.limits.most_multiplier < math.inf
        return is_capped if method == "worst_case" else super().offers(method)


class Constrained(Lagrangian):
    """A problem with an objective and named constraints, each a mean over n samples.

    It minimises F(x) subject to the limits, by solving for a saddle point of the Lagrangian

        f(x, y) = F(x) + Σⱼ yⱼ · excessⱼ(x)

    An excess is value − limit, or limit − value for `at_least`. y holds the multipliers, which are
    nonnegative except for equalities.

    A subclass calls this constructor, and writes `values` and, if it can, `gradients`. It may also
    write `hessian_in_x` and `start`.

    Args:
        n: The number of samples, which is 1 for a deterministic problem.
        x_size: The number of entries of x.
        x_set: A set that x stays in by projection. By default there is none.
        at_most: A dict from a constraint's name to its upper limit, a number or a vector.
        at_least: The same for lower limits. A name in both dicts has a range.
        equal: The same for equalities.
        most_multiplier: A bound on every multiplier, which makes each limit an ℓ₁ penalty.

    Attributes:
        limits: The parsed limits. `limits.names` names each entry of y.

    Raises:
        ValueError: If a size, the set or a limit is invalid, or a limit is named "objective".

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> class Shortest(sk.Constrained):
        ...     def values(self, x, batch):
        ...         return {"objective": x @ x, "total": x.sum()}
        ...
        ...     def gradients(self, x, batch):
        ...         return {"objective": 2 * x, "total": np.ones(2)}
        >>> sk.solve(Shortest(n=1, x_size=2, at_least={"total": 1})).x.round(3)
        array([0.5, 0.5])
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
        """Return a dict of the batch's mean "objective" and each constraint's mean value.

        A constraint's value has the shape of its limit.
        """

    def gradients(self, x: Array, batch: Indices) -> Mapping[str, Any]:
        """Return a dict of the gradient of each of `values`.

        A vector has a Jacobian, which may be sparse. By default they all come from finite
        differences, whose steps suit the noise in the values.
        """
        found = self._jacobians.at(lambda at: self._values(at, batch), x, self._values(x, batch))
        parts = {}
        first = 0
        for name, shape in self.limits.shapes.items():
            stop = first + math.prod(shape)
            rows = found[first:stop]
            first = stop
            parts[name] = rows if shape else matrices.dense(rows)[0]
        return parts

    def hessian_in_x(self, point: Pair) -> Any:
        """Return the Lagrangian's Hessian in x over all samples, or None to have it estimated.

        It is a dense or a sparse matrix, or a function that multiplies a vector by it.
        `limits.weights(point.y)` gives the factor on each value.
        """
        return None

    def differenced(self) -> dict[str, Jacobians]:
        """Map each function whose gradient comes from differences to the object that takes them."""
        is_given = getattr(self.gradients, "__func__", None) is not Constrained.gradients
        return {} if is_given else dict.fromkeys(self.limits.shapes, self._jacobians)

    def slope_errors(self, y: Array) -> Array | float:
        """Estimate the error that noise in the values puts in each entry of the latest ∇ₓf.

        It is 0 unless the gradients come from finite differences.
        """
        if not self.differenced() or not self._jacobians.noise.any():
            return 0.0
        return np.abs(self.limits.weights(y)) @ self._jacobians.noise / self._jacobians.steps

    @cached_property
    def _jacobians(self) -> Jacobians:
        return Jacobians(self.x_set, np.asarray(self.start()[0], float))

    def start(self) -> tuple[Array, Array]:
        """Return the centre of `x_set`, and multipliers of 0."""
        return self.x_set.centre(self.x_size), np.zeros(self.y_size)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """Return the Lagrangian on a batch."""
        values = self._values(x, batch)
        return float(values[0] + y @ self.limits.excess(values))

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        """Return the Lagrangian's gradient in x, and that in y, which is the excesses."""
        in_x = self.limits.weights(y) @ self._slopes(x, batch)
        return in_x, self.limits.excess(self._values(x, batch))

    def all_values(self, x: Array) -> Array:
        """Return the objective and then the limited values as one vector, over all samples."""
        return self._mean_over_all(self._values, x)

    def all_slopes(self, x: Array) -> Matrix:
        """Return the Jacobian of `all_values`, with a row for each value."""
        return self._mean_over_all(self._slopes, x)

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

    def _mean_over_all(self, mean: Callable[[Array, Indices], Matrix], x: Array) -> Matrix:
        """Turn a function's means over blocks into its mean over all samples."""
        if self.n <= self.pass_block:
            return mean(x, self.all_samples)
        return reduce(add, (mean(x, each) * (len(each) / self.n) for each in self.sample_blocks()))


def has_jacobian(problem: Problem) -> TypeGuard[Constrained]:
    """Return whether the problem's gradient is made from those of its named functions."""
    return getattr(problem.gradient, "__func__", None) is Constrained.gradient
