"""What a solver may ask of a problem. Built-in problems and a user's own use the same names."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property
from itertools import takewhile
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Curvature, Indices, Pair, add_row_sums, zeros
from saddlekit.compat.names import Renamed
from saddlekit.sets import FeasibleSet, WholeSpace


class Problem(Renamed, ABC):
    """min over x, max over y, of f(x, y) = (1/n) Σᵢ fᵢ(x, y), with f concave in y.

    A subclass calls this constructor and writes `loss` and `gradient`. All else is optional: it
    is derived from those two here, and a problem that knows a faster way replaces it.
    """

    # How many samples a full pass takes at once.
    pass_block = 4096
    # The precision of the gradients, and so of the rows that algorithms store.
    row_dtype: type[np.floating[Any]] = np.float64
    # True spares a run its checks that `gradient` is right and f concave in y.
    has_checked_derivatives = False
    # True spares a run that goes wrong the question whether f is unbounded, or x infeasible.
    has_solution = False
    # False holds BLAS to one thread, for a problem that shares a pass between threads of its own.
    uses_blas_threads = True
    # False spares a run that has left its start the search for negative curvature where it ends.
    may_have_saddles = True
    # False keeps `curvature_in_x` from the algorithms that have step sizes, but on many rows.
    preconditions_steps = True
    # True for a loss with noise of its own, such as dropout, which `draw_noise` then fixes.
    is_random = False
    # False where finite differences would mislead, as in half precision, which skips those checks.
    is_exact = True
    # False for a network with kinks, as from ReLU, which no steps take to a tolerance.
    is_smooth = True
    # False for a network that trains one layer, which is solved exactly if the budget allows.
    is_deep = True
    # A μ for which f + (μ/2)‖y‖² is linear in y, if the problem writes `proximal_best_response`.
    concavity_in_y = 0.0
    # The columns of the history that a dashboard or a report leads with, each with the way in
    # which it is better, such as {"accuracy": "higher"}. No solver reads it.
    headline: Mapping[str, str] = {}

    _former_names: ClassVar = {
        "is_vetted": "has_checked_derivatives",
        "proximal_reply": "proximal_best_response",
    }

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

    @abstractmethod
    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """The mean of fᵢ(x, y) over the samples in `batch`."""

    @abstractmethod
    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        """The gradients of `loss` in x and in y."""

    def loss_and_gradient(
        self, x: Array, y: Array, batch: Indices
    ) -> tuple[float, tuple[Array, Array]]:
        """`loss` and its whole gradient. A problem's own version counts as one pass, not two."""
        return self.loss(x, y, batch), self.gradient(x, y, batch)

    def per_sample_gradients(
        self, x: Array, y: Array, batch: Indices
    ) -> tuple[Array, Array] | None:
        """Each fᵢ's gradients in x and in y, as two matrices with a row for each i in `batch`.

        Without it, an algorithm that stores them calls `gradient` once for each sample.
        """
        return None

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

    # Structure, which a solver uses where it is offered.

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair] | None:
        """The y of the set that maximises f(x, y) − ‖y − centre‖²/(2σ), with f and ∇f there.

        It counts as one pass. σ may be infinite if `concavity_in_y` is above 0.
        """
        return None

    def curvature_in_x(self, point: Pair, sigma: float) -> Curvature | None:
        """Roughly the Hessian in x of that maximum, where point.y attains it; for σ = 0, of f.

        It is a diagonal, or a positive semidefinite matrix. A matrix whose order divides the size
        of x serves each run of that many entries. A tuple (A, B) of two such matrices stands for
        A ⊗ I + I ⊗ B, where A ties those runs together. It counts as one pass.
        """
        return None

    def certified_gap(self, point: Pair, goal: float) -> float | None:
        """A bound on Φ(x) less the least Φ. If there is one, `tol` applies to it.

        Once the bound is known to lie above `goal`, a rough value will do. An infinite `goal`
        asks for a tight one.
        """
        return None

    def weight_sizes(self) -> list[tuple[int, float]] | None:
        """For a network, each layer's number of entries in x, and their usual size.

        A run whose step sizes are left out then takes the Adam-like update.
        """
        return None

    def draw_noise(self, seed: int) -> None:
        """Fix the loss's own noise until the next call, so that a difference sees it twice."""

    def offers(self, method: str) -> bool:
        """Whether this problem has its own version of an optional method."""
        if method == "loss_and_gradient" and _has_changed_f_since(type(self), method):
            return False
        return getattr(getattr(self, method), "__func__", None) is not getattr(Problem, method)

    # The in-place forms that algorithms reach through the oracle. They leave out the shared terms:
    # those, such as a regulariser, that depend on no sample and are added exactly in each step.

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        """out += weight · Σ ∇fᵢ(point) over the batch."""
        parts = self._checked_gradients("gradient", self.gradient(point.x, point.y, batch), ())
        for total, part in zip(out, parts, strict=True):
            total += weight * len(batch) * part

    def add_difference(
        self, point: Pair, other: Pair, batch: Indices, weight: float, out: Pair
    ) -> None:
        """out += weight · Σ (∇fᵢ(point) − ∇fᵢ(other)) over the batch."""
        self.add_gradient(point, batch, weight, out)
        self.add_gradient(other, batch, -weight, out)

    def add_full_gradient(self, point: Pair, out: Pair) -> None:
        """out += (1/n) Σ ∇fᵢ(point) over all samples."""
        self.visit_blocks(
            lambda block, sum_: self.add_gradient(point, block, 1 / self.n, sum_), out
        )

    def visit_blocks(self, add: Callable[[Indices, Pair], None], out: Pair) -> None:
        """A full pass: `add` takes each block of samples, and a gradient to add their part to."""
        for block in self.sample_blocks():
            add(block, out)

    @cached_property
    def row_width(self) -> int:
        """How many numbers it takes to store one sample's gradient."""
        return self.x_size + self.y_size

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Each sample's gradient as a row, in any form from which `add_rows` is linear."""
        found = self.per_sample_gradients(point.x, point.y, batch)
        if found is not None:
            parts = self._checked_gradients("per_sample_gradients", found, (len(batch),))
            return np.ascontiguousarray(np.hstack(parts), dtype=self.row_dtype)
        rows = np.zeros((len(batch), self.row_width))
        for k, row in enumerate(rows):
            halves = Pair(row[: self.x_size], row[self.x_size :])
            self.add_gradient(point, batch[k : k + 1], 1.0, halves)
        return rows.astype(self.row_dtype, copy=False)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        """out += weight · Σ of the gradients that `rows` stand for."""
        add_row_sums(rows, weight, *out)

    def add_shared_x(self, point: Pair, out: Array) -> None:
        """out += the shared terms' gradient in x."""

    def add_shared_y(self, point: Pair, out: Array) -> None:
        """out += the shared terms' gradient in y."""

    def step_in_y(self, point: Pair, w: Array, eta: float, out: Array, scratch: Array) -> bool:
        """out = P(y + eta·(w + the shared terms' gradient)). False if that blew up."""
        scratch[:] = w
        self.add_shared_y(point, scratch)
        return self.y_set.step_from(out, 1.0, point.y, eta, scratch)

    def value_at(self, point: Pair) -> float:
        """f, over all samples."""
        parts = (self.loss(*point, block) * len(block) for block in self.sample_blocks())
        return float(sum(parts)) / self.n

    # What follows from the above, for solvers and subclasses to call.

    def gradient_at(self, point: Pair, batch: Indices | None = None) -> Pair:
        """∇f with its shared terms, over a batch or all samples."""
        gradient = Pair(zeros(self.x_size, like=point.x), zeros(self.y_size))
        if batch is None:
            self.add_full_gradient(point, gradient)
        else:
            self.add_gradient(point, batch, 1 / len(batch), gradient)
        self.add_shared_x(point, gradient.x)
        self.add_shared_y(point, gradient.y)
        return gradient

    def value_and_gradient_at(self, point: Pair) -> tuple[float, Pair]:
        """f and ∇f, over all samples."""
        if not self.offers("loss_and_gradient"):
            return self.value_at(point), self.gradient_at(point)
        value = 0.0
        gradient = self.zero_pair()
        for block in self.sample_blocks():
            loss, found = self.loss_and_gradient(*point, block)
            parts = self._checked_gradients("loss_and_gradient", found, ())
            share = len(block) / self.n
            value += share * loss
            for total, part in zip(gradient, parts, strict=True):
                total += share * part
        return float(value), gradient

    @cached_property
    def all_samples(self) -> Indices:
        return np.arange(self.n)

    def sample_blocks(self) -> Iterator[Indices]:
        size = self.pass_block
        return (self.all_samples[i : i + size] for i in range(0, self.n, size))

    def zero_pair(self) -> Pair:
        return Pair(zeros(self.x_size), zeros(self.y_size))

    def checked_pair(self, x: ArrayLike, y: ArrayLike) -> Pair:
        return Pair(_checks.vector("x", x, self.x_size), _checks.vector("y", y, self.y_size))

    def checked_loss(self, point: Pair, batch: Indices) -> float:
        loss = self.loss(*point, batch)
        if loss is None or np.ndim(loss) != 0:
            found = "None" if loss is None else f"shape {np.shape(loss)}"
            raise ValueError(f"loss must return one number, the batch's mean, got {found}")
        return _checks.real("the loss", loss)

    def _checked_gradients(self, method: str, found: Any, rows: tuple[int, ...]) -> list[Array]:
        if not isinstance(found, tuple | list) or len(found) != 2:
            raise ValueError(f"{type(self).__name__}.{method} must return a pair: (in x, in y)")
        parts = [np.asarray(part) for part in _checks.unmasked(method, found)]
        for player, part, size in zip("xy", parts, (self.x_size, self.y_size), strict=True):
            if _checks.real("the gradient", part).shape != (*rows, size):
                raise ValueError(
                    f"{type(self).__name__}.{method} returned shape {part.shape} "
                    f"for {player}, where it must be {(*rows, size)}"
                )
        return parts


@cache
def _has_changed_f_since(kind: type, method: str) -> bool:
    """Whether a subclass has rewritten a part of f, unknown to this inherited method."""
    parts = {"loss", "gradient", "gradient_rows", "add_shared_x", "add_shared_y"}
    later = takewhile(lambda each: method not in vars(each), kind.__mro__)
    return any(parts & vars(each).keys() for each in later)


def _checked_set(name: str, feasible: FeasibleSet | None, size: int) -> FeasibleSet:
    if feasible is None:
        return WholeSpace()
    if not isinstance(feasible, FeasibleSet):
        raise ValueError(f"{name} must be a set such as sk.sets.Simplex(), got {feasible!r}")
    feasible.check_size(size)
    return feasible
