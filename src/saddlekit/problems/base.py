"""What an algorithm may ask of a problem."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair, add_row_sums, zeros
from saddlekit.sets import FeasibleSet, WholeSpace


class Problem(ABC):
    """min over x, max over y, of f(x, y) = (1/n) Σᵢ fᵢ(x, y), with f concave in y.

    A subclass calls this constructor and writes `loss` and `gradient`; the other public methods
    are optional. The underscored ones are the in-place forms that algorithms reach through the
    oracle. They are derived from `gradient` here, and built-in problems replace them with kernels.
    """

    # How many samples a full pass takes at once.
    _block = 4096
    _stored_dtype: type[np.floating[Any]] = np.float64

    def __init__(
        self,
        n: int,
        x_size: int,
        y_size: int,
        x_set: FeasibleSet | None = None,
        y_set: FeasibleSet | None = None,
    ) -> None:
        self.n = _checks.integer("n", n)
        self.x_size = _checks.integer("x_size", x_size)
        self.y_size = _checks.integer("y_size", y_size)
        self.x_set = _checked_set("x_set", x_set, x_size)
        self.y_set = _checked_set("y_set", y_set, y_size)
        self._everything = np.arange(n)

    @abstractmethod
    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """The mean of fᵢ(x, y) over the samples in `batch`."""

    @abstractmethod
    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        """The gradients of `loss` in x and in y."""

    def worst_case(self, x: Array) -> float | None:
        """Φ(x), the maximum of f(x, ·), or None if it is not known."""
        return None

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Further columns for the history."""
        return {}

    def smoothness(self) -> float | None:
        """An upper bound on the Lipschitz constant L of ∇f, or None if there is none to hand."""
        return None

    def start(self) -> tuple[Array, Array]:
        """The default x0 and y0."""
        return self.x_set.centre(self.x_size), self.y_set.centre(self.y_size)

    def _zeros(self) -> Pair:
        return Pair(zeros(self.x_size), zeros(self.y_size))

    def _point(self, x: ArrayLike, y: ArrayLike) -> Pair:
        return Pair(_checks.vector("x", x, self.x_size), _checks.vector("y", y, self.y_size))

    def _blocks(self) -> Iterator[Indices]:
        return (self._everything[i : i + self._block] for i in range(0, self.n, self._block))

    def _checked_loss(self, point: Pair, batch: Indices) -> float:
        loss = self.loss(*point, batch)
        if loss is None or np.ndim(loss) != 0:
            found = "None" if loss is None else f"shape {np.shape(loss)}"
            raise ValueError(f"loss must return one number, the batch's mean, got {found}")
        return loss

    def _value(self, point: Pair) -> float:
        return sum(self.loss(*point, block) * len(block) for block in self._blocks()) / self.n

    # A problem may split f into sampled terms and shared terms, such as a regulariser. Estimators
    # see the first kind alone; the second is added exactly, in each step.

    def _add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        """out += weight · Σ ∇fᵢ(point) over the batch."""
        found = self.gradient(point.x, point.y, batch)
        if not isinstance(found, tuple | list) or len(found) != 2:
            raise ValueError(f"{type(self).__name__}.gradient must return a pair: (in x, in y)")
        for player, total, part in zip("xy", out, found, strict=True):
            if np.shape(part) != total.shape:
                raise ValueError(
                    f"{type(self).__name__}.gradient returned shape {np.shape(part)} "
                    f"for {player}, which has shape {total.shape}"
                )
            total += weight * len(batch) * np.asarray(part)

    def _add_difference(
        self, point: Pair, other: Pair, batch: Indices, weight: float, out: Pair
    ) -> None:
        """out += weight · Σ (∇fᵢ(point) − ∇fᵢ(other)) over the batch."""
        self._add_gradient(point, batch, weight, out)
        self._add_gradient(other, batch, -weight, out)

    def _add_full_gradient(self, point: Pair, out: Pair) -> None:
        """out += (1/n) Σ ∇fᵢ(point) over all samples."""
        self._visit(lambda block, total: self._add_gradient(point, block, 1 / self.n, total), out)

    def _visit(self, add: Callable[[Indices, Pair], None], out: Pair) -> None:
        """A full pass: `add` takes each block of samples, and a gradient to add their part to."""
        for block in self._blocks():
            add(block, out)

    @property
    def _stored_width(self) -> int:
        """How many numbers it takes to store one sample's gradient."""
        return self.x_size + self.y_size

    def _sample_gradients(self, point: Pair, batch: Indices) -> Array:
        """Each sample's gradient as a row, in any form from which `_add_rows` is linear."""
        rows = np.zeros((len(batch), self._stored_width))
        for k, row in enumerate(rows):
            parts = Pair(row[: self.x_size], row[self.x_size :])
            self._add_gradient(point, batch[k : k + 1], 1.0, parts)
        return rows

    def _add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        """out += weight · Σ of the gradients that `rows` stand for."""
        add_row_sums(rows, weight, *out)

    def _add_shared_x(self, point: Pair, out: Array) -> None:  # noqa: B027
        """out += the shared terms' gradient in x."""

    def _add_shared_y(self, point: Pair, out: Array) -> None:  # noqa: B027
        """out += the shared terms' gradient in y."""

    def _add_shared(self, point: Pair, out: Pair) -> None:
        self._add_shared_x(point, out.x)
        self._add_shared_y(point, out.y)

    def _ascend(self, point: Pair, w: Array, eta: float, out: Array, scratch: Array) -> bool:
        """out = P(y + eta·(w + the shared terms' gradient)). False if that blew up."""
        scratch[:] = w
        self._add_shared_y(point, scratch)
        return self.y_set._step(out, 1.0, point.y, eta, scratch)

    def _full_gradient(self, point: Pair) -> Pair:
        """∇f, shared terms included."""
        gradient = self._zeros()
        self._add_full_gradient(point, gradient)
        self._add_shared(point, gradient)
        return gradient


class SplitProblem(Problem):
    """A problem that writes the in-place forms itself, and derives `gradient` from them."""

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        point, gradient = self._point(x, y), self._zeros()
        self._add_gradient(point, self._batch(batch), 1 / len(batch), gradient)
        self._add_shared(point, gradient)
        return gradient

    def _batch(self, batch: ArrayLike) -> Indices:
        """The batch, checked, since kernels do not test their bounds."""
        return self._everything[np.asarray(batch)]


class CompiledProblem(SplitProblem):
    """A problem whose kernels write per-sample gradients, from which all other forms follow."""

    @abstractmethod
    def _sample_gradients(self, point: Pair, batch: Indices) -> Array: ...

    def _add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        self._add_rows(self._sample_gradients(point, batch), batch, weight, out)

    def _add_difference(
        self, point: Pair, other: Pair, batch: Indices, weight: float, out: Pair
    ) -> None:
        rows = self._sample_gradients(point, batch)
        rows -= self._sample_gradients(other, batch)
        self._add_rows(rows, batch, weight, out)


def _checked_set(name: str, feasible: FeasibleSet | None, size: int) -> FeasibleSet:
    if feasible is None:
        return WholeSpace()
    if not isinstance(feasible, FeasibleSet):
        raise ValueError(f"{name} must be a set such as sk.sets.Simplex(), got {feasible!r}")
    feasible._check_size(size)
    return feasible
