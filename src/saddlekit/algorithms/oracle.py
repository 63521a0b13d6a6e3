"""An algorithm's only view of a problem. It counts every gradient that is evaluated."""

import copy
from typing import Any, Protocol

import numpy as np

from saddlekit._vectors import Array, Curvature, Indices, Pair, blend, fade, zeros
from saddlekit.algebra.matrices import Matrix
from saddlekit.algorithms.sampler import BlockSampler, Sampler
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Constrained, has_jacobian

_MOST_AT_ONCE = 2**25  # numbers, in rows for a table


class Diverged(ArithmeticError):
    """A step left the numbers that a run can go on from."""

    @classmethod
    def by_gradient(cls, player: str, gradient: Array) -> "Diverged":
        if np.isnan(gradient).any():
            return cls(f"the gradient in {player} is NaN")
        return cls(f"{player} grew without bound")


class Unbounded(Diverged):
    """An iterate runs off because the problem has no solution."""


class Infeasible(Unbounded):
    """y runs off, and no feasible point has been seen."""

    REFUTED = (
        "y grows without bound, though a feasible point was found; the cause is unknown, but "
        "constraints whose gradients are dependent at the solution can do this"
    )


class Stalled(ArithmeticError):
    """No step can make progress. The run ends, as `converged` only if it passes the test.

    Without a message, the run looks for the cause.
    """


class Adrift(Stalled):
    """Rounding has stopped an iterate that was running off."""


class GivesUp(Stalled):
    """An algorithm can go no further, but another may, from `point`. The message is the reason.

    Without a point, it has found nothing better than where it started.
    """

    def __init__(self, reason: str, point: Pair | None = None, may_try_again: bool = True) -> None:
        super().__init__(reason)
        self.point = point
        self.may_try_again = may_try_again


class Update(Protocol):
    """A player's move, in place of the plain projected step."""

    state: Any

    def __call__(self, at: Array, gradient: Array, eta: float, out: Array, /) -> bool:
        """False if it blew up. `out` may be the gradient."""


class Oracle:
    """One call is one sample's gradient at one point.

    Points and gradients are pairs with fields `x` and `y`. Gradients leave out the terms that
    depend on no sample, which `descend` and `ascend` add exactly.
    """

    def __init__(
        self,
        problem: Problem,
        seed: int,
        like: Array | None = None,
        block_size: int = 1,
        updates: tuple[Update | None, Update | None] = (None, None),
        estimator_momentum: float = 0.0,
    ) -> None:
        """Vectors in x have the precision of `like`. The rest is as in a `Method`."""
        self.n = problem.n
        self.calls = 0
        self.most_calls = np.inf
        self.has_fallback = False  # whether another algorithm would take over from this one
        self.x_set = problem.x_set
        self.y_set = problem.y_set
        self.concavity_in_y = problem.concavity_in_y
        self.precision = float(np.finfo(problem.row_dtype).eps)
        # The noise that a run draws must not reach the measures of the problem itself.
        self._problem = copy.copy(problem) if problem.is_random else problem
        self.x_update, self.y_update = updates
        self._momentum = estimator_momentum
        # The names of the method's parts that act only if an algorithm asks, and that have acted.
        self.effects: set[str] = set()
        self.offers = problem.offers
        self.has_jacobian = has_jacobian(problem)
        self._draws_blocks = block_size > 1
        self._sampler = (
            BlockSampler(self.n, seed, block_size) if self._draws_blocks else Sampler(self.n, seed)
        )
        self._scratch = Pair(zeros(problem.x_size, like), zeros(problem.y_size))
        self._has_shared_x = problem.offers("add_shared_x")
        self.generator = self._sampler.state  # all that a checkpoint needs of the draws

    @property
    def calls_left(self) -> float:
        """Of the run's budget."""
        return self.most_calls - self.calls

    def turn_to(self, problem: Problem) -> None:
        """Go on counting and drawing, for the same problem in other coordinates."""
        self._problem = problem

    def sample(self, size: int) -> Indices:
        """A batch without repeats."""
        self._draw_noise()
        if self._draws_blocks and size > 1:
            self.effects.add("block_size")
        return self._sampler.batch(size)

    def sample_or_all(self, size: float) -> Indices | None:
        """None, which stands for all samples, unless there are more than `size`."""
        return self.sample(max(int(size), 1)) if size < self.n else None

    def _draw_noise(self) -> None:
        if self._problem.is_random:
            self._problem.draw_noise(int(self.generator[0]) + self.calls)

    def coin(self, p: float) -> bool:
        """True with probability p."""
        return self._sampler.coin(p)

    def zeros(self) -> Pair:
        return self._scratch.blank()

    def gradient(self, point: Pair, batch: Indices, out: Pair) -> None:
        """out = the batch's mean gradient."""
        self.calls += len(batch)
        out.clear()
        self._problem.add_gradient(point, batch, 1 / len(batch), out)

    def full_gradient(self, point: Pair, out: Pair) -> None:
        """out = the mean gradient of all samples."""
        self._draw_noise()
        self.calls += self.n
        out.clear()
        self._problem.add_full_gradient(point, out)

    def exact_gradient(self, point: Pair, batch: Indices | None = None) -> Pair:
        """∇f with its shared terms, over a batch or all samples."""
        self.calls += self.n if batch is None else len(batch)
        return self._problem.gradient_at(point, batch)

    def value(self, point: Pair, batch: Indices | None = None) -> float:
        """f, over a batch or all samples. A sample's loss counts as a call."""
        self.calls += self.n if batch is None else len(batch)
        return self._problem.value_at(point) if batch is None else self._problem.loss(*point, batch)

    def value_and_gradient(self, point: Pair) -> tuple[float, Pair]:
        """f and ∇f over all samples. That is two passes, unless the problem gives both in one."""
        self.calls += self.n if self.offers("loss_and_gradient") else 2 * self.n
        return self._problem.value_and_gradient_at(point)

    def worst_case(self, x: Array) -> float:
        """Φ, or NaN if the problem does not know it."""
        self.calls += self.n
        found = self._problem.worst_case(x)
        return np.nan if found is None else found

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair] | None:
        """The problem's `proximal_best_response`, if it has one."""
        found = self._problem.proximal_best_response(x, centre, sigma)
        self.calls += 0 if found is None else self.n
        return found

    def curvature_in_x(self, point: Pair, sigma: float) -> Curvature | None:
        """The problem's `curvature_in_x`, if it has one."""
        found = self._problem.curvature_in_x(point, sigma)
        self.calls += 0 if found is None else self.n
        return found

    def objective_and_excess(self, x: Array) -> tuple[float, Array]:
        """Of a problem that `has_jacobian`: the objective, and each limit's excess."""
        assert isinstance(self._problem, Constrained)
        self.calls += self.n
        values = self._problem.all_values(x)
        return float(values[0]), self._problem.limits.excess(values)

    def jacobian(self, x: Array) -> tuple[Array, Matrix]:
        """Of a problem that `has_jacobian`: the gradients of those."""
        assert isinstance(self._problem, Constrained)
        self.calls += self.n
        return self._problem.limits.split_slopes(self._problem.all_slopes(x))

    def hessian(self, point: Pair) -> Any:
        """The Hessian of f in x, as a matrix or as its product with a vector, if it is given."""
        found = (
            self._problem.hessian_in_x(point) if isinstance(self._problem, Constrained) else None
        )
        self.calls += 0 if found is None else self.n
        return found

    def add_difference(self, point: Pair, other: Pair, batch: Indices, out: Pair) -> None:
        """out += the batch's mean gradient at `point`, less that at `other`."""
        self.calls += 2 * len(batch)
        self._problem.add_difference(point, other, batch, 1 / len(batch), out)

    def sarah_update(self, estimate: Pair, old: Pair, new: Pair, batch: Indices) -> None:
        """Turn an estimate of the gradient at `old` into one at `new`, by the batch's difference.

        With STORM momentum, a share of it gives way to the batch's own gradient at `new`.
        """
        if not self._momentum:
            self.add_difference(new, old, batch, out=estimate)
            return
        self.effects.add("estimator_momentum")
        self.calls += 2 * len(batch)
        kept = 1 - self._momentum
        for part in estimate:
            fade(part, kept)
        self._problem.add_gradient(new, batch, 1 / len(batch), estimate)
        self._problem.add_gradient(old, batch, -kept / len(batch), estimate)

    def add_shared_difference(self, point: Pair, other: Pair, out: Pair) -> None:
        """out += the shared terms' gradient at `point`, less that at `other`. It costs no call."""
        at_other = self._scratch
        at_other.clear()
        for at, total in (point, out), (other, at_other):
            self._problem.add_shared_x(at, total.x)
            self._problem.add_shared_y(at, total.y)
        for kept, part in zip(out, at_other, strict=True):
            blend(kept, 1.0, -1.0, part)

    def table(self) -> Array:
        """Room for every sample's gradient, as zeros in the form that the problem stores them."""
        return np.zeros((self.n, self._problem.row_width), self._problem.row_dtype)

    def sample_gradients(self, point: Pair, batch: Indices) -> Array:
        """One row per sample, in the table's form. Rows may be added and scaled."""
        self.calls += len(batch)
        return self._problem.gradient_rows(point, batch)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        """out += weight · the sum of the gradients in `rows`."""
        self._problem.add_rows(rows, batch, weight, out)

    def fill_table(self, point: Pair, table: Array, out: Pair) -> None:
        """table = every sample's gradient, and out = their mean."""
        most = max(_MOST_AT_ONCE // table.shape[1], 64)

        def add(block: Indices, total: Pair) -> None:
            for part in (block[i : i + most] for i in range(0, len(block), most)):
                table[part[0] : part[-1] + 1] = rows = self._problem.gradient_rows(point, part)
                self.add_rows(rows, part, 1 / self.n, total)

        self._draw_noise()
        self.calls += self.n
        out.clear()
        self._problem.visit_blocks(add, out)

    def descend(self, point: Pair, v: Array, eta: float, out: Array) -> None:
        """out = P_X(x − eta·v)."""
        direction = v
        if self._has_shared_x or not self.x_update:
            direction = self._scratch.x
            direction[:] = v
            self._problem.add_shared_x(point, direction)
        if self.x_update:
            is_finite = self.x_update(point.x, direction, eta, out)
        else:
            is_finite = self._problem.x_set.step_from(out, 1.0, point.x, -eta, direction)
        if not is_finite:
            raise Diverged.by_gradient("x", direction)

    def ascend(self, point: Pair, w: Array, eta: float, out: Array) -> None:
        """out = P_Y(y + eta·w)."""
        direction = self._scratch.y
        if self.y_update:
            direction[:] = w
            self._problem.add_shared_y(point, direction)
            is_finite = self.y_update(point.y, direction, eta, out)
        else:
            is_finite = self._problem.step_in_y(point, w, eta, out, direction)
        if not is_finite:
            raise Diverged.by_gradient("y", w)

    carry, proximal_reply = sarah_update, proximal_best_response  # their names in version 0.2
