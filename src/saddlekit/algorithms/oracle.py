"""An algorithm's only view of a problem. It counts every gradient that is evaluated."""

import copy
from typing import Any, Protocol

import numpy as np

from saddlekit._vectors import Array, Curvature, Indices, Pair, blend, fade, zeros
from saddlekit.algebra.matrices import Matrix
from saddlekit.algorithms.sampler import BlockSampler, Sampler
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Constrained, has_jacobian

# A table is filled in parts, to bound the temporary memory. Both limits were chosen by judgement.
_MIN_ROWS_AT_ONCE = 64
_MAX_ENTRIES_AT_ONCE = 2**25


class Diverged(ArithmeticError):
    """A step gave numbers that a run cannot go on from, such as NaN or infinity."""

    @classmethod
    def by_gradient(cls, player: str, gradient: Array) -> "Diverged":
        """Return the error for a player whose step along this gradient was not finite."""
        if np.isnan(gradient).any():
            return cls(f"the gradient in {player} is NaN")
        return cls(f"{player} grew without bound")


class Unbounded(Diverged):
    """An iterate runs off because the problem has no solution."""


class Infeasible(Unbounded):
    """The multipliers y grow without bound, and no feasible point has been seen.

    Attributes:
        REFUTED: The message to give instead if a feasible point was found after all.
    """

    REFUTED = (
        "y grows without bound, though a feasible point was found; the cause is unknown, but "
        "constraints whose gradients are dependent at the solution can do this"
    )


class Stalled(ArithmeticError):
    """No step can make progress. The run ends, as `converged` only if it passes the test.

    Without a message, the run looks for the cause.

    Attributes:
        UNDEFINED: The message for a stall at the edge of the region in which f is defined.
    """

    UNDEFINED = (
        "the loss or its gradient is NaN just beyond this point; x_set can keep x from there"
    )


class Adrift(Stalled):
    """Rounding has stopped an iterate that was running off."""


class GivesUp(Stalled):
    """An algorithm can go no further, but another may. The message is the reason.

    Attributes:
        point: Where the next algorithm should start, or None if nothing better than the start was
            found.
        may_try_again: Whether the run may hand back to this algorithm after the other's short turn.
    """

    def __init__(self, reason: str, point: Pair | None = None, may_try_again: bool = True) -> None:
        super().__init__(reason)
        self.point = point
        self.may_try_again = may_try_again


class Update(Protocol):
    """A rule for one player's move, in place of the plain projected step.

    Attributes:
        state: What the rule carries between iterations, which a checkpoint stores.
    """

    state: Any

    def __call__(self, at: Array, gradient: Array, eta: float, out: Array, /) -> bool:
        """Write the next point to `out`, which may be the gradient. Return False on a blow-up."""


class Oracle:
    """Gives an algorithm gradients, batches and projected steps, and counts the cost.

    One call is one sample's gradient at one point. Points and gradients are pairs with fields `x`
    and `y`. Unless a method says otherwise, gradients leave out the shared terms, which depend on
    no sample. `descend` and `ascend` add those exactly.

    Args:
        problem: The problem to evaluate.
        seed: The seed of the batches and coin flips.
        like: An array whose precision the vectors in x take.
        block_size: Batches are drawn in blocks of this many consecutive samples.
        updates: The rules that move x and y. None stands for the projected step.
        estimator_momentum: The weight that `sarah_update` gives to the batch's own gradient.

    Attributes:
        n: The number of samples.
        calls: The oracle calls made so far.
        most_calls: The run's budget of oracle calls.
        has_fallback: Whether another algorithm would take over if this one gave up.
        x_set: The feasible set of x.
        y_set: The feasible set of y.
        concavity_in_y: The problem's μ, for which f + (μ/2)‖y‖² is linear in y.
        precision: The machine epsilon of the problem's gradients.
        effects: The names of the method's parts that act only on request, and that have acted.
        offers: Tells whether the problem writes the optional method of a given name.
        has_jacobian: Whether `objective_and_excess` and `jacobian` may be called.
        generator: The sampler's state, which is all that a checkpoint needs of the draws.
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
        self.n = problem.n
        self.calls = 0
        self.most_calls = np.inf
        self.has_fallback = False
        self.x_set = problem.x_set
        self.y_set = problem.y_set
        self.concavity_in_y = problem.concavity_in_y
        self.precision = float(np.finfo(problem.row_dtype).eps)
        # The noise that a run draws must not reach the measures of the problem itself.
        self._problem = copy.copy(problem) if problem.is_random else problem
        self.x_update, self.y_update = updates
        self._momentum = estimator_momentum
        self.effects: set[str] = set()
        self.offers = problem.offers
        self.has_jacobian = has_jacobian(problem)
        self._draws_blocks = block_size > 1
        self._sampler = (
            BlockSampler(self.n, seed, block_size) if self._draws_blocks else Sampler(self.n, seed)
        )
        self._scratch = Pair(zeros(problem.x_size, like), zeros(problem.y_size))
        self._has_shared_x = problem.offers("add_shared_x")
        self.generator = self._sampler.state

    @property
    def calls_left(self) -> float:
        """The oracle calls that remain of the run's budget."""
        return self.most_calls - self.calls

    def turn_to(self, problem: Problem) -> None:
        """Switch to the same problem in other coordinates, keeping the count and the generator."""
        self._problem = problem

    def sample(self, size: int) -> Indices:
        """Return the indices of a batch of `size` distinct samples."""
        self._draw_noise()
        if self._draws_blocks and size > 1:
            self.effects.add("block_size")
        return self._sampler.batch(size)

    def sample_or_all(self, size: float) -> Indices | None:
        """Return a batch of about `size` samples, or None, meaning all, if there are no more."""
        return self.sample(max(int(size), 1)) if size < self.n else None

    def _draw_noise(self) -> None:
        """Fix the noise of a random loss until the next batch or full gradient."""
        if self._problem.is_random:
            self._problem.draw_noise(int(self.generator[0]) + self.calls)

    def coin(self, p: float) -> bool:
        """Return True with probability p."""
        return self._sampler.coin(p)

    def zeros(self) -> Pair:
        """Return a new pair of zeros with the shapes of x and y."""
        return self._scratch.blank()

    def gradient(self, point: Pair, batch: Indices, out: Pair) -> None:
        """Write the batch's mean gradient at `point` to `out`."""
        self.calls += len(batch)
        out.clear()
        self._problem.add_gradient(point, batch, 1 / len(batch), out)

    def full_gradient(self, point: Pair, out: Pair) -> None:
        """Write the mean gradient of all samples at `point` to `out`."""
        self._draw_noise()
        self.calls += self.n
        out.clear()
        self._problem.add_full_gradient(point, out)

    def exact_gradient(self, point: Pair, batch: Indices | None = None) -> Pair:
        """Return ∇f including its shared terms, over a batch or over all samples."""
        self.calls += self.n if batch is None else len(batch)
        return self._problem.gradient_at(point, batch)

    def value(self, point: Pair, batch: Indices | None = None) -> float:
        """Return f over a batch or over all samples. Each sample's loss counts as a call."""
        self.calls += self.n if batch is None else len(batch)
        return self._problem.value_at(point) if batch is None else self._problem.loss(*point, batch)

    def value_and_gradient(self, point: Pair) -> tuple[float, Pair]:
        """Return f and ∇f over all samples, in two passes unless the problem gives both in one."""
        self.calls += self.n if self.offers("loss_and_gradient") else 2 * self.n
        return self._problem.value_and_gradient_at(point)

    def worst_case(self, x: Array) -> float:
        """Return Φ(x), or NaN if the problem does not know it. Either way it counts as a pass."""
        self.calls += self.n
        found = self._problem.worst_case(x)
        return np.nan if found is None else found

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair] | None:
        """Return the y that maximises f(x, y) − ‖y − centre‖²/(2σ), with f and ∇f there.

        The result is None, and costs nothing, if the problem does not offer it.
        """
        found = self._problem.proximal_best_response(x, centre, sigma)
        self.calls += 0 if found is None else self.n
        return found

    def curvature_in_x(self, point: Pair, sigma: float) -> Curvature | None:
        """Return the problem's `curvature_in_x` for one pass, or None if it offers none."""
        found = self._problem.curvature_in_x(point, sigma)
        self.calls += 0 if found is None else self.n
        return found

    def objective_and_excess(self, x: Array) -> tuple[float, Array]:
        """Return the objective and each constraint's excess over its limit, if `has_jacobian`."""
        assert isinstance(self._problem, Constrained)
        self.calls += self.n
        values = self._problem.all_values(x)
        return float(values[0]), self._problem.limits.excess(values)

    def jacobian(self, x: Array) -> tuple[Array, Matrix]:
        """Return the objective's gradient and the Jacobian of the excesses, if `has_jacobian`."""
        assert isinstance(self._problem, Constrained)
        self.calls += self.n
        return self._problem.limits.split_slopes(self._problem.all_slopes(x))

    def hessian(self, point: Pair) -> Any:
        """Return the Hessian of f in x, as a matrix or a product function, or None if not given."""
        found = (
            self._problem.hessian_in_x(point) if isinstance(self._problem, Constrained) else None
        )
        self.calls += 0 if found is None else self.n
        return found

    def add_difference(self, point: Pair, other: Pair, batch: Indices, out: Pair) -> None:
        """Add ∇f_B(point) − ∇f_B(other) to `out`, where ∇f_B is the batch's mean gradient."""
        self.calls += 2 * len(batch)
        self._problem.add_difference(point, other, batch, 1 / len(batch), out)

    def sarah_update(self, estimate: Pair, old: Pair, new: Pair, batch: Indices) -> None:
        """Turn an estimate g of the gradient at `old` into one at `new`, in place.

        SARAH's update is g ← g + ∇f_B(new) − ∇f_B(old). With the STORM momentum a, it becomes g ←
        ∇f_B(new) + (1 − a)(g − ∇f_B(old)).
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
        """Add the shared terms' gradient at `point`, less that at `other`, to `out`, at no cost."""
        at_other = self._scratch
        at_other.clear()
        for at, total in (point, out), (other, at_other):
            self._problem.add_shared_x(at, total.x)
            self._problem.add_shared_y(at, total.y)
        for kept, part in zip(out, at_other, strict=True):
            blend(kept, 1.0, -1.0, part)

    def table(self) -> Array:
        """Return zeros with a row for each sample's gradient, in the problem's own stored form."""
        return np.zeros((self.n, self._problem.row_width), self._problem.row_dtype)

    def sample_gradients(self, point: Pair, batch: Indices) -> Array:
        """Return each sample's gradient as a row of the table. Rows may be added and scaled."""
        self.calls += len(batch)
        return self._problem.gradient_rows(point, batch)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        """Add `weight` times the sum of the gradients in `rows` to `out`, at no cost."""
        self._problem.add_rows(rows, batch, weight, out)

    def fill_table(self, point: Pair, table: Array, out: Pair) -> None:
        """Write every sample's gradient to `table`, and their mean to `out`."""
        most = max(_MAX_ENTRIES_AT_ONCE // table.shape[1], _MIN_ROWS_AT_ONCE)

        def add(block: Indices, total: Pair) -> None:
            for part in (block[i : i + most] for i in range(0, len(block), most)):
                table[part[0] : part[-1] + 1] = rows = self._problem.gradient_rows(point, part)
                self.add_rows(rows, part, 1 / self.n, total)

        self._draw_noise()
        self.calls += self.n
        out.clear()
        self._problem.visit_blocks(add, out)

    def descend(self, point: Pair, v: Array, eta: float, out: Array) -> None:
        """Write P_X(x − eta·v) to `out`, after adding the shared terms' gradient to v.

        If the method has its own update of x, that replaces the projected step.

        Raises:
            Diverged: If the step is not finite.
        """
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
        """Write P_Y(y + eta·w) to `out`, after adding the shared terms' gradient to w.

        If the method has its own update of y, that replaces the projected step.

        Raises:
            Diverged: If the step is not finite.
        """
        direction = self._scratch.y
        if self.y_update:
            direction[:] = w
            self._problem.add_shared_y(point, direction)
            is_finite = self.y_update(point.y, direction, eta, out)
        else:
            is_finite = self._problem.step_in_y(point, w, eta, out, direction)
        if not is_finite:
            raise Diverged.by_gradient("y", w)

    # These are the names that version 0.2 used.
    carry = sarah_update
    proximal_reply = proximal_best_response
