"""A problem that keeps its shared terms apart, and stores a sample's gradient as it likes."""

from abc import abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.base import Problem


class SplitProblem(Problem):
    """A subclass writes `loss` and `gradient_rows`, from which `gradient` and the rest follow.

    The rows leave out the terms that `add_shared_x` and `add_shared_y` give. Rows in a form of
    their own, such as one slope for a linear model, need `row_width` and `add_rows` too.
    """

    @abstractmethod
    def gradient_rows(self, point: Pair, batch: Indices) -> Array: ...

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        return self.gradient_at(self.checked_pair(x, y), self.checked_batch(batch))

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        self.add_rows(self.gradient_rows(point, batch), batch, weight, out)

    def add_difference(
        self, point: Pair, other: Pair, batch: Indices, weight: float, out: Pair
    ) -> None:
        rows = self.gradient_rows(point, batch)
        rows -= self.gradient_rows(other, batch)
        self.add_rows(rows, batch, weight, out)

    def checked_batch(self, batch: ArrayLike) -> Indices:
        """Raises IndexError for a sample that does not exist, since kernels do not."""
        batch = np.asarray(_checks.unmasked("batch", batch))
        if batch.dtype == np.intp and batch.size and 0 <= batch.min() <= batch.max() < self.n:
            return batch.copy()
        return self.all_samples[batch]
