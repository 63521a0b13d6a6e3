"""The base class of all problems. Built-in problems and a user's own use the same names."""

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
    """A finite-sum minimax problem. Subclass it to state your own.

        min over x ∈ X, max over y ∈ Y, of f(x, y) = (1/n) Σᵢ fᵢ(x, y)

    f may be nonconvex in x, but must be concave in y. X and Y are closed convex sets. x and y are
    flat float64 arrays, and a batch is an integer array of sample indices in [0, n).

    A subclass calls this constructor and writes `loss` and `gradient`, which return means over a
    batch and must not change their arguments. Test them with `sk.check_gradient`. Everything else
    is optional:

    - `start` gives the starting point, and `worst_case` and `metrics` enrich the history.
    - `loss_and_gradient` and `per_sample_gradients` save repeated work.
    - `proximal_best_response`, `curvature_in_x`, `certified_gap`, `weight_sizes` and `draw_noise`
      offer structure, which a solver uses where it finds it.
    - The in-place methods, from `add_gradient` to `value_at`, are what algorithms call through the
      oracle. They are derived from `loss` and `gradient`, and a problem may replace them with
      faster ones. `sk.SplitProblem` is the easiest way to do that.

    A shared term is a part of f that depends on no sample, such as a regulariser. A plain subclass
    includes it in `loss` and `gradient`. One that replaces the in-place methods may leave it out of
    those, and supply its gradient through `add_shared_x` and `add_shared_y`.

    Args:
        n: The number of samples, which is 1 for a deterministic problem.
        x_size: The number of entries of x, the minimising player.
        y_size: The number of entries of y, the maximising player.
        x_set: The set X, from `sk.sets` or your own. By default x is unconstrained.
        y_set: The set Y. By default y is unconstrained.

    Attributes:
        headline: The columns of the history that a dashboard or a report leads with, each with the
            direction that is better, as in `{"accuracy": "higher"}`. No solver reads it.
        concavity_in_y: A μ for which f + (μ/2)‖y‖² is linear in y, for a problem that writes
            `proximal_best_response`. The default is 0.
        pass_block: The number of samples that a full pass takes at once, by default 4096.
        row_dtype: The precision of the gradients, and so of the rows that algorithms store.
        has_checked_derivatives: Set it to True to skip a run's checks that `gradient` is right and
            that f is concave in y.
        has_solution: Set it to True so that a run that goes wrong does not ask whether f is
            unbounded or x infeasible.
        may_have_saddles: Set it to False so that a run that has left its start does not search for
            negative curvature where it ends.
        preconditions_steps: Set it to False to keep `curvature_in_x` from the algorithms that have
            step sizes, except on problems with many rows.
        uses_blas_threads: Set it to False to hold BLAS to one thread, if the problem shares a pass
            between threads of its own.
        is_random: Set it to True if the loss has noise of its own, such as dropout, which
            `draw_noise` then fixes.
        is_exact: Set it to False where finite differences would mislead, as in half precision. The
            checks that use them are then skipped.
        is_smooth: Set it to False for a network with kinks, as from ReLU, which no steps take to a
            tolerance.
        is_deep: Set it to False for a network that trains one layer, which is then solved exactly
            if the budget allows.

    Raises:
        ValueError: If a size is not a positive integer, or a set is not a `FeasibleSet` with points
            of its player's size.

    Examples:
        With fᵢ(x, y) = y·(x − aᵢ) − y²/2, the best x is the mean of the aᵢ.

        >>> import numpy as np
        >>> import saddlekit as sk
        >>> class Mean(sk.Problem):
        ...     def __init__(self, a):
        ...         super().__init__(n=len(a), x_size=1, y_size=1)
        ...         self.a = np.array(a)
        ...
        ...     def loss(self, x, y, batch):
        ...         return y[0] * (x[0] - self.a[batch].mean()) - y[0] ** 2 / 2
        ...
        ...     def gradient(self, x, y, batch):
        ...         return y.copy(), x - self.a[batch].mean() - y
        >>> problem = Mean([1.0, 2.0, 6.0])
        >>> bool(sk.check_gradient(problem) < 1e-6)
        True
        >>> sk.solve(problem).x.round(2)
        array([3.])
    """

    pass_block = 4096
    row_dtype: type[np.floating[Any]] = np.float64
    has_checked_derivatives = False
    has_solution = False
    uses_blas_threads = True
    may_have_saddles = True
    preconditions_steps = True
    is_random = False
    is_exact = True
    is_smooth = True
    is_deep = True
    concavity_in_y = 0.0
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
        """Return the mean of fᵢ(x, y) over the sample indices in `batch`, as one number."""

    @abstractmethod
    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        """Return the gradients of `loss` in x and in y, of shapes (x_size,) and (y_size,).

        Both are true gradients. The solver itself descends in x and ascends in y.
        """

    def loss_and_gradient(
        self, x: Array, y: Array, batch: Indices
    ) -> tuple[float, tuple[Array, Array]]:
        """Return `(loss, (gradient in x, gradient in y))`, with any shared terms included.

        Write it if the two share work. A problem's own version counts as one pass, not two.
        """
        return self.loss(x, y, batch), self.gradient(x, y, batch)

    def per_sample_gradients(
        self, x: Array, y: Array, batch: Indices
    ) -> tuple[Array, Array] | None:
        """Return each fᵢ's gradients in x and in y, or None if they are not offered.

        They are two matrices with a row for each i in `batch`. Without them, an algorithm that
        stores a table of gradients calls `gradient` once for each sample.
        """
        return None

    def worst_case(self, x: Array) -> float | None:
        """Return Φ(x), the maximum of f(x, y) over y ∈ Y, or None if it is not known.

        The history's `objective` is Φ(x) where it is known, and otherwise f(x, y).
        """
        return None

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return further columns for the history, as a dict from name to number."""
        return {}

    def smoothness(self) -> float | None:
        """Return an upper bound on the Lipschitz constant L of ∇f, or None if none is known."""
        return None

    def start(self) -> tuple[Array, Array]:
        """Return the default x0 and y0, which are the sets' centres unless this is replaced."""
        return self.x_set.centre(self.x_size), self.y_set.centre(self.y_size)

    # The next methods describe structure, which a solver uses where a problem offers it.

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair] | None:
        """Maximise f(x, y) − ‖y − centre‖²/(2σ) over y ∈ Y. A call counts as one pass.

        Args:
            x: The point at which y responds.
            centre: The centre of the proximal term.
            sigma: The proximal step σ. It may be infinite if `concavity_in_y` is above 0.

        Returns:
            The maximiser y, the value f(x, y) and the gradient ∇f(x, y), both without the proximal
                term. The default is None, which means that it is not offered.
        """
        return None

    def curvature_in_x(self, point: Pair, sigma: float) -> Curvature | None:
        """Approximate the Hessian in x of the maximum that `proximal_best_response` finds.

        A call counts as one pass.

        Args:
            point: x, and the y that attains that maximum.
            sigma: The proximal step σ. For σ = 0 the Hessian is that of f, with y fixed.

        Returns:
            A diagonal, or a positive semidefinite matrix, or None if it is not offered. A matrix
                whose order divides the size of x serves each run of that many entries. A tuple (A,
                B) of two such matrices stands for A ⊗ I + I ⊗ B, where A ties those runs together.
        """
        return None

    def certified_gap(self, point: Pair, goal: float) -> float | None:
        """Return an upper bound on Φ(x) − min Φ, or None. If there is one, `tol` applies to it.

        Args:
            point: The iterate (x, y).
            goal: Once the bound is known to lie above this, a rough value will do. An infinite goal
                asks for a tight bound.
        """
        return None

    def weight_sizes(self) -> list[tuple[int, float]] | None:
        """For a network, return each layer's number of entries in x and their usual magnitude.

        A run whose step sizes are left out then takes the Adam-like update. Any other problem
        returns None.
        """
        return None

    def draw_noise(self, seed: int) -> None:
        """Fix the loss's own noise by `seed` until the next call.

        Both gradients of a difference then see the same noise. It matters only if `is_random`.
        """

    def offers(self, method: str) -> bool:
        """Return whether this problem has its own version of the optional method of this name."""
        if method == "loss_and_gradient" and _has_changed_f_since(type(self), method):
            return False
        return getattr(getattr(self, method), "__func__", None) is not getattr(Problem, method)

    # Algorithms reach the next, in-place methods through the oracle. The samples' gradients leave
    # out the shared terms, which depend on no sample and are added exactly in each step.

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        """Add weight · Σ ∇fᵢ(point) over the batch to `out`, without the shared terms."""
        parts = self._checked_gradients("gradient", self.gradient(point.x, point.y, batch), ())
        for total, part in zip(out, parts, strict=True):
            total += weight * len(batch) * part

    def add_difference(
        self, point: Pair, other: Pair, batch: Indices, weight: float, out: Pair
    ) -> None:
        """Add weight · Σ (∇fᵢ(point) − ∇fᵢ(other)) over the batch to `out`, as SARAH needs."""
        self.add_gradient(point, batch, weight, out)
        self.add_gradient(other, batch, -weight, out)

    def add_full_gradient(self, point: Pair, out: Pair) -> None:
        """Add (1/n) Σ ∇fᵢ(point) over all samples to `out`, without the shared terms."""
        self.visit_blocks(
            lambda block, sum_: self.add_gradient(point, block, 1 / self.n, sum_), out
        )

    def visit_blocks(self, add: Callable[[Indices, Pair], None], out: Pair) -> None:
        """Make a full pass, by calling `add(block, total)` for each block of samples.

        `add` adds the block's part to `total`, and all the parts end up in `out`. A problem may
        replace this to share the blocks between threads.
        """
        for block in self.sample_blocks():
            add(block, out)

    @cached_property
    def row_width(self) -> int:
        """The number of floats that store one sample's gradient, by default x_size + y_size."""
        return self.x_size + self.y_size

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Return a new matrix with a row of `row_width` numbers for each sample's gradient.

        By default a row is ∇ₓfᵢ followed by ∇ᵧfᵢ. Any other form will do in which `add_rows` is
        linear, since algorithms add and subtract rows.
        """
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
        """Add to `out` weight · the sum of the gradients that the batch's `rows` stand for."""
        add_row_sums(rows, weight, *out)

    def add_shared_x(self, point: Pair, out: Array) -> None:
        """Add the shared terms' gradient in x to `out`. By default there are none."""

    def add_shared_y(self, point: Pair, out: Array) -> None:
        """Add the shared terms' gradient in y to `out`. By default there are none."""

    def step_in_y(self, point: Pair, w: Array, eta: float, out: Array, scratch: Array) -> bool:
        """Write the projected ascent step P(y + eta·(w + ∇ᵧ shared terms)) to `out`.

        Args:
            point: The current (x, y).
            w: An estimate of the gradient in y, without the shared terms.
            eta: The step size.
            out: The array that receives the new y.
            scratch: An array of y's size, which may be overwritten.

        Returns:
            False if the step blew up, and otherwise True.
        """
        scratch[:] = w
        self.add_shared_y(point, scratch)
        return self.y_set.step_from(out, 1.0, point.y, eta, scratch)

    def value_at(self, point: Pair) -> float:
        """Return f(point) over all samples, with the shared terms."""
        parts = (self.loss(*point, block) * len(block) for block in self.sample_blocks())
        return float(sum(parts)) / self.n

    # The remaining methods follow from those above, and are for solvers and subclasses to call.

    def gradient_at(self, point: Pair, batch: Indices | None = None) -> Pair:
        """Return ∇f with its shared terms, as the mean over a batch or over all samples."""
        gradient = Pair(zeros(self.x_size, like=point.x), zeros(self.y_size))
        if batch is None:
            self.add_full_gradient(point, gradient)
        else:
            self.add_gradient(point, batch, 1 / len(batch), gradient)
        self.add_shared_x(point, gradient.x)
        self.add_shared_y(point, gradient.y)
        return gradient

    def value_and_gradient_at(self, point: Pair) -> tuple[float, Pair]:
        """Return f and ∇f over all samples, in one pass if `loss_and_gradient` is offered."""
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
        """The batch of all n samples. It is cached, so do not write to it."""
        return np.arange(self.n)

    def sample_blocks(self) -> Iterator[Indices]:
        """Return an iterator over all samples, in batches of at most `pass_block`."""
        size = self.pass_block
        return (self.all_samples[i : i + size] for i in range(0, self.n, size))

    def zero_pair(self) -> Pair:
        """Return a new `Pair` of zeros, of the sizes of x and y."""
        return Pair(zeros(self.x_size), zeros(self.y_size))

    def checked_pair(self, x: ArrayLike, y: ArrayLike) -> Pair:
        """Return x and y as a `Pair` of vectors, or raise ValueError if either does not fit."""
        return Pair(_checks.vector("x", x, self.x_size), _checks.vector("y", y, self.y_size))

    def checked_loss(self, point: Pair, batch: Indices) -> float:
        """Return `loss`, or raise ValueError if it is not one real number."""
        loss = self.loss(*point, batch)
        if loss is None or np.ndim(loss) != 0:
            found = "None" if loss is None else f"shape {np.shape(loss)}"
            raise ValueError(f"loss must return one number, the batch's mean, got {found}")
        return _checks.real("the loss", loss)

    def _checked_gradients(self, method: str, found: Any, rows: tuple[int, ...]) -> list[Array]:
        """Return the pair that a user's `method` gave, as real arrays of shape (*rows, size)."""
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
    """Return whether a subclass has rewritten a part of f, unknown to this inherited method."""
    parts = {"loss", "gradient", "gradient_rows", "add_shared_x", "add_shared_y"}
    later = takewhile(lambda each: method not in vars(each), kind.__mro__)
    return any(parts & vars(each).keys() for each in later)


def _checked_set(name: str, feasible: FeasibleSet | None, size: int) -> FeasibleSet:
    """Return a player's set, with None as the whole space, after checking its type and size."""
    if feasible is None:
        return WholeSpace()
    if not isinstance(feasible, FeasibleSet):
        raise ValueError(f"{name} must be a set such as sk.sets.Simplex(), got {feasible!r}")
    feasible.check_size(size)
    return feasible
