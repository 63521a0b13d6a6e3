"""A problem that keeps its shared terms apart, and stores a sample's gradient as it likes."""

from abc import abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.base import Problem


class SplitProblem(Problem):
    """A `Problem` that gives its gradients sample by sample, and its shared terms apart.

        f(x, y) = (1/n) Σᵢ fᵢ(x, y) + shared(x, y)

    A subclass writes `loss`, which includes the shared terms, and `gradient_rows`, which leaves
    them out. `gradient` and the rest follow. `add_shared_x` and `add_shared_y` add the shared
    terms' gradients, if there are any.

    Rows may have a compact form of their own, such as one slope for a linear model, which shrinks
    the tables of ZeroSARAH-SGDA and VR-AGDA. Then set `row_width` to the length of a row, and write
    `add_rows`, which must be linear in the rows.

    Args:
        n: The number of samples.
        x_size: The number of entries of x.
        y_size: The number of entries of y.
        x_set: The feasible set of x. By default x is unconstrained.
        y_set: The feasible set of y. By default y is unconstrained.

    Raises:
        ValueError: If a size or a set is invalid, as for `Problem`.

    Examples:
        Here fᵢ(x, y) = y·(x − i), and the shared term is −y²/2.

        >>> import numpy as np
        >>> import saddlekit as sk
        >>> class Mean(sk.SplitProblem):
        ...     def loss(self, x, y, batch):
        ...         return y[0] * (x[0] - batch.mean()) - y[0] ** 2 / 2
        ...
        ...     def gradient_rows(self, point, batch):
        ...         return np.column_stack([np.full(len(batch), point.y[0]), point.x - batch])
        ...
        ...     def add_shared_y(self, point, out):
        ...         out -= point.y
        >>> bool(sk.check_gradient(Mean(n=5, x_size=1, y_size=1)) < 1e-6)
        True
    """

    @abstractmethod
    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Return a new matrix with a row for each sample's gradient, without the shared terms.

        A row is ∇ₓfᵢ followed by ∇ᵧfᵢ, unless `row_width` and `add_rows` define another form.
        """

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        """Return the gradients of `loss` in x and in y, from the rows and the shared terms."""
        return self.gradient_at(self.checked_pair(x, y), self.checked_batch(batch))

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        """Add weight · Σ ∇fᵢ(point) over the batch to `out`, by way of the rows."""
        self.add_rows(self.gradient_rows(point, batch), batch, weight, out)

    def add_difference(
        self, point: Pair, other: Pair, batch: Indices, weight: float, out: Pair
    ) -> None:
        """Add weight · Σ (∇fᵢ(point) − ∇fᵢ(other)) to `out`, with one call of `add_rows`."""
        rows = self.gradient_rows(point, batch)
        rows -= self.gradient_rows(other, batch)
        self.add_rows(rows, batch, weight, out)

    def checked_batch(self, batch: ArrayLike) -> Indices:
        """Return a batch as a new array of indices in [0, n).

        Raises:
            IndexError: If a sample does not exist. Compiled kernels do not check that themselves.
        """
        batch = np.asarray(_checks.unmasked("batch", batch))
        if batch.dtype == np.intp and batch.size and 0 <= batch.min() <= batch.max() < self.n:
            return batch.copy()
        return self.all_samples[batch]
