"""A problem that is stated as an objective and named constraints, and solved as a Lagrangian."""

import math
from abc import abstractmethod
from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._limits import Bounds
from saddlekit._vectors import Array, Indices
from saddlekit.numerics.differences import perturbed, uneven_vector
from saddlekit.numerics.jacobian import jacobian
from saddlekit.numerics.metric import filled
from saddlekit.problems.base import Problem
from saddlekit.problems.limits import NamedLimits
from saddlekit.sets import FeasibleSet

_CHECKED_SAMPLES, _NEARBY = 16, 0.1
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

    def gradients(self, x: Array, batch: Indices) -> Mapping[str, ArrayLike]:
        """The gradient of each of `values`, or a vector's Jacobian. By default, by differences."""
        found = jacobian(lambda at: self._values(at, batch), x, self.x_set, self.start()[0])
        shapes = self.limits.shapes
        parts = np.split(found, np.cumsum(list(map(math.prod, shapes.values())))[:-1])
        return {n: part.reshape(*shapes[n], -1) for n, part in zip(shapes, parts, strict=True)}

    def start(self) -> tuple[Array, Array]:
        return self.x_set.centre(self.x_size), np.zeros(self.y_size)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        values = self._values(x, batch)
        return float(values[0] + y @ self.limits.excess(values))

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        return np.r_[1, y] @ self._slopes(x, batch), self.limits.excess(self._values(x, batch))

    def all_values(self, x: Array) -> Array:
        return self._over_all(self._values, x)

    def all_slopes(self, x: Array) -> Array:
        """A row for the gradient of the objective, and one for that of each excess."""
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
            names = [n for n, shape in self.limits.shapes.items() for _ in range(math.prod(shape))]
            raise ValueError(
                f"{names[agrees.argmin()]!r} is no mean over samples: its value on a batch is not "
                "the mean of its values on each sample. For the mean of one group, give the "
                "group's samples the weight n / (its size), and the others 0"
            )

    def _values(self, x: Array, batch: Indices) -> Array:
        return self.limits.stacked("values", self.values(x, batch))

    def _slopes(self, x: Array, batch: Indices) -> Array:
        limits = self.limits
        found = limits.stacked("gradients", self.gradients(x, batch), (self.x_size,))
        return np.vstack([found[0], limits.signs[:, None] * found[limits.rows]])

    def _over_all(self, mean: Callable[[Array, Indices], Array], x: Array) -> Array:
        return np.sum([mean(x, each) * (len(each) / self.n) for each in self.sample_blocks()], 0)
