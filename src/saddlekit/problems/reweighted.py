"""The losses of a linear model, with weights that an adversary chooses."""

from abc import abstractmethod
from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from saddlekit import _checks, _threads
from saddlekit._vectors import Array, Indices, Pair, blend, dot
from saddlekit.designs import Design
from saddlekit.losses import Loss
from saddlekit.numerics import metric
from saddlekit.problems._curvature import Curvature
from saddlekit.problems._design import slopes_and_losses
from saddlekit.problems.split import SplitProblem
from saddlekit.problems.uncertainty import Uncertainty

# From this many stored entries a full pass repays waking threads, and is cut into this many parts.
# These and the sizes below were chosen by judgement.
_THREADED_ENTRIES = 200_000
_PASS_PARTS = 16
# A block is expanded to a matrix for all outputs up to this order, which takes about 50 ms to
# factor.
_LARGEST_MATRIX = 1500
# A batch of at least this many samples is shared between threads, in this many parts.
_LARGE_BATCH = 2**15
_BATCH_PARTS = 4


class Evaluation(NamedTuple):
    """The samples' slopes and losses at x, and every risk Lₖ. Nothing may write to them."""

    x: Array
    slopes: Array
    losses: Array
    risks: Array


class Reweighted(SplitProblem):
    """A linear model's losses, weighted by an adversary, with a regulariser g from a subclass.

        f(x, y) = Σₖ yₖ Lₖ(x) − penalty(y) + g(x)

    x holds one output's weights after another. A sample's gradient is stored as its weighted slopes
    and its loss.

    Args:
        design: The data matrix.
        sample_loss: The loss of each sample's scores.
        uncertainty: The adversary, who defines the risks Lₖ, the penalty and the set of y.
    """

    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False
    # Up to this many multiplications, the curvature is computed from all samples, not from a draw.
    exact_work = 0.0

    def __init__(self, design: Design, sample_loss: Loss, uncertainty: Uncertainty) -> None:
        self.design = design
        self.sample_loss = sample_loss
        self.uncertainty = uncertainty
        self.model_shape = sample_loss.outputs, design.width
        x_size = sample_loss.outputs * design.width
        super().__init__(design.n, x_size, uncertainty.size, y_set=uncertainty.y_set)
        self.row_width = sample_loss.outputs + 1
        self.concavity_in_y = uncertainty.stiffness
        self._curvature = Curvature(design, sample_loss, uncertainty, self.exact_work)
        self._latest: Evaluation | None = None

    @abstractmethod
    def regulariser(self, x: Array) -> float:
        """Return g(x), whose gradient `add_shared_x` adds."""

    @abstractmethod
    def regulariser_curvatures(self, x: Array) -> Array:
        """Approximate g's second derivative for each column or each entry of x, never below 0."""

    # The next methods make passes over all samples.

    def evaluation(self, x: Array) -> Evaluation:
        """Return all samples' slopes, losses and risks at x.

        The latest result is kept, since a solver and its history ask several things about one x.
        """
        latest = self._latest
        if latest is None or not (latest.x == x).all():
            # The old evaluation is dropped first, so that its memory can be used again.
            self._latest = latest = None
            x = np.array(x, dtype=np.float64)
            model = x.reshape(self.model_shape)
            slopes, losses = slopes_and_losses(self.design, self.sample_loss, model)
            self._latest = latest = Evaluation(x, slopes, losses, self.uncertainty.risks(losses))
        return latest

    @cached_property
    def nominal_weights(self) -> Array:
        """The samples' own weights, which sum to 1."""
        counts = self.uncertainty.counts
        return np.full(self.n, 1 / self.n) if counts is None else counts / self.n

    def worst_weights(self, x: Array) -> Array:
        """Return a y at which f(x, ·) is largest."""
        return self.uncertainty.best_response(self.evaluation(x).risks)

    def worst_case(self, x: Array) -> float:
        x = _checks.vector("x", x, self.x_size)
        return self.uncertainty.worst_case(self.evaluation(x).risks) + self.regulariser(x)

    def value_at(self, point: Pair) -> float:
        return dot(point.y, self.evaluation(point.x).risks) + self._shared_value(point)

    def gradient_at(self, point: Pair, batch: Indices | None = None) -> Pair:
        if batch is not None:
            return super().gradient_at(point, batch)
        return self._full_gradient(self.evaluation(point.x), point.y)

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair]:
        at = self.evaluation(x)
        y = self.uncertainty.best_response(at.risks, centre, sigma)
        value = self.uncertainty.weighted_risk(at.risks, y) + self._shared_value(Pair(x, y))
        return y, value, self._full_gradient(at, y)

    def curvature_in_x(self, point: Pair, sigma: float) -> Array:
        at = self.evaluation(point.x)
        block = self._curvature.of_envelope(at.slopes, at.losses, point.y, sigma)
        return self._regularised(block, self.regulariser_curvatures(at.x))

    def hessian_block(self, point: Pair, curvatures: Array, own: Array) -> Array:
        """Estimate the Hessian of f(·, y), given the losses' `curvatures` and g's `own`."""
        at = self.evaluation(point.x)
        return self._regularised(self._curvature.of_loss(at.slopes, curvatures, point.y), own)

    def _regularised(self, block: Array, own: Array) -> Array:
        """Add g's curvatures, `own`, to the diagonal of a matrix or to a diagonal itself."""
        own = np.broadcast_to(own.reshape(-1, self.design.width), self.model_shape)
        # If g's curvatures differ between outputs, no one block can serve them all.
        if len(block) < own.size and (own != own[0]).any():
            if block.ndim == 2 and own.size <= _LARGEST_MATRIX:
                block = np.kron(np.eye(len(own)), block)
            else:
                block = metric.diagonal_of(block, len(block))
        if block.ndim == 1:
            return (block + own).ravel()
        block.flat[:: len(block) + 1] += own.ravel()[: len(block)]
        return block

    def _full_gradient(self, at: Evaluation, y: Array) -> Pair:
        in_x = self.design.weighted_sum(at.slopes, self.uncertainty.sample_weights(y)).reshape(-1)
        self.add_shared_x(Pair(at.x, y), in_x)
        return Pair(in_x, self.uncertainty.gradient(at.risks, y))

    def _shared_value(self, point: Pair) -> float:
        """Return g(x) − penalty(y), the part of f that depends on no sample."""
        return self.regulariser(point.x) - self.uncertainty.penalty(point.y)

    # The remaining methods work on batches, for the algorithms that have step sizes.

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        point = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        groups = self.uncertainty.groups
        entries = batch if groups is None else groups[batch]
        sampled = self.gradient_rows(point, batch)[:, -1] @ point.y[entries] / len(batch)
        return float(sampled) + self._shared_value(point)

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        if len(batch) < _LARGE_BATCH:
            return self._rows(point, batch)
        parts = np.array_split(batch, _BATCH_PARTS)
        return np.concatenate(_threads.map_parts(partial(self._rows, point), parts))

    def _rows(self, point: Pair, batch: Indices) -> Array:
        scores = self.design.batch_scores(point.x.reshape(self.model_shape), batch)
        rows = self.sample_loss.batch_rows(scores, batch)
        self.uncertainty.weigh_rows(rows, batch, point.y)
        return rows

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        def work(part: tuple[Array, Indices]) -> Array:
            total = np.zeros(self.model_shape)
            self.design.add_batch(*part, weight, total)
            return total

        if len(batch) < max(_LARGE_BATCH, self.x_size):
            self.design.add_batch(rows, batch, weight, out.x.reshape(self.model_shape))
        else:
            parts = np.array_split(rows, _BATCH_PARTS), np.array_split(batch, _BATCH_PARTS)
            for total in _threads.map_parts(work, list(zip(*parts, strict=True))):
                blend(out.x, 1.0, 1.0, total)
        self.uncertainty.add_losses(rows, batch, weight, out.y)

    def visit_blocks(self, add: Callable[[Indices, Pair], None], out: Pair) -> None:
        if self.design.entries < _THREADED_ENTRIES:
            super().visit_blocks(add, out)
            return
        # The parts are fixed, so the sum is the same on any number of threads.
        blocks = list(self.sample_blocks())
        # If each sample has its own entry of y, all threads can write to `out.y` without a clash.
        own_duals = self.uncertainty.groups is None

        def work(part: int) -> Pair:
            total = Pair(np.zeros(self.x_size), out.y if own_duals else np.zeros(self.y_size))
            for block in blocks[part::_PASS_PARTS]:
                add(block, total)
            return total

        for total in _threads.map_parts(work, range(min(_PASS_PARTS, len(blocks)))):
            blend(out.x, 1.0, 1.0, total.x)
            if not own_duals:
                blend(out.y, 1.0, 1.0, total.y)

    def add_shared_y(self, point: Pair, out: Array) -> None:
        self.uncertainty.subtract_penalty_gradient(point.y, out)

    def step_in_y(self, point: Pair, w: Array, eta: float, out: Array, scratch: Array) -> bool:
        return self.uncertainty.step(out, point.y, eta, w)
