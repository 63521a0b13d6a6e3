"""Roughly the Hessian of a linear model's reweighted loss, for the price of a pass or two."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs import Design
from saddlekit.losses import Loss
from saddlekit.problems.uncertainty import Groups, Uncertainty

# Widths: a matrix up to the first is always cheap to factor, and one over the second never is.
_NARROW = 400
_WIDE = 2000
# With m samples for each column, the eigenvalues are right to about 2/√m.
_FEWEST = 16
_MOST = 200
# Samples that weigh nothing now may soon, so this share of the weight is spread over all.
_SPREAD = 0.01
# A badly wrong sample has a slope and no curvature, yet its loss must level off before 0. So its
# curvature is at least this share of slope²/(linear_above + loss).
_FLOOR = 0.1
_MOST_GROUPS = 100
_NEGLIGIBLE_WORK = 3e7  # multiplications, which take about a millisecond


class Curvature:
    """The whole matrix, or else one block that serves every output, or else its diagonal."""

    def __init__(
        self, design: Design, loss: Loss, uncertainty: Uncertainty, exact_work: float
    ) -> None:
        self._design = design
        self._loss = loss
        self._uncertainty = uncertainty
        width = design.width
        outputs = loss.outputs
        self._is_matrix = width <= _NARROW or (width <= _WIDE and width**2 <= 4 * design.entries)
        affordable = design.gram_rows_per_pass() * outputs**0.5
        self._sample_size = min(max(affordable, _FEWEST * width), _MOST * width)
        work = min(design.n, self._sample_size) * (outputs * width) ** 2
        self._is_whole = outputs == 1 or work <= _NEGLIGIBLE_WORK + 10 * design.entries * outputs
        if design.n * (outputs * width) ** 2 <= exact_work:
            self._sample_size = design.n

    def of_loss(self, slopes: Array, curvatures: Array, y: Array) -> Array:
        """Of the weighted loss, with y fixed."""
        weights = self._uncertainty.sample_weights(y)
        curvatures = curvatures * weights
        if not self._is_matrix:
            return self._design.gram_diagonal(curvatures)
        batch, counts = self._sample(curvatures)
        if self._is_whole and len(slopes) > 1:
            return self._of_all_outputs(slopes, batch, counts * weights[batch], 0 * counts)
        return self._design.gram(batch, counts * curvatures[batch])

    def of_envelope(self, slopes: Array, losses: Array, y: Array, sigma: float) -> Array:
        """Of the maximum over y, as the proximal best response follows x. With σ = 0, y stays."""
        uncertainty = self._uncertainty
        loss = self._loss
        sensitivities = uncertainty.sensitivities(y, sigma, losses) if sigma else None
        by_row = sensitivities if uncertainty.groups is None else None
        weights = uncertainty.sample_weights(y)
        rows = uncertainty.counts
        curvatures = loss.mean_curvatures(slopes)
        _weigh_curvatures(
            curvatures, slopes, losses, weights, rows, by_row, loss.directions, loss.linear_above
        )
        if not self._is_matrix:
            return self._design.gram_diagonal(curvatures)

        batch, counts = self._sample(curvatures)
        if self._is_whole and len(slopes) > 1:
            spread = weights[batch] + _SPREAD / len(weights) * (1 if rows is None else rows[batch])
            outer = spread * _FLOOR / (loss.linear_above + losses[batch])
            outer += 0 if by_row is None else by_row[batch]
            matrix = self._of_all_outputs(slopes, batch, counts * spread, counts * outer)
        else:
            matrix = self._design.gram(batch, counts * curvatures[batch])
        if sensitivities is None or not self._is_whole:
            # Terms of low rank differ from one output to the next, so no shared block holds them.
            return matrix
        if not isinstance(uncertainty, Groups):
            # The weights keep their sum, so a change that all free losses share moves none.
            # It comes from the same sample as the matrix, which so stays semidefinite.
            if most := sensitivities[batch].max(initial=0):
                counts *= sensitivities[batch] / most
                shared = self._sum(slopes, batch, counts)
                matrix -= most / counts.sum() * np.outer(shared, shared)
        elif 1 < len(free := np.flatnonzero(sensitivities)) <= _MOST_GROUPS:
            gradients = np.array(
                [self._sum(slopes, *uncertainty.members(k)) for k in free.tolist()]
            )
            gradients -= gradients.mean(axis=0)
            matrix += sigma * gradients.T @ gradients
        return matrix

    def _of_all_outputs(self, slopes: Array, batch: Indices, weights: Array, outer: Array) -> Array:
        """Over a batch, the sum of weightsᵢ ∇²ℓᵢ + outerᵢ ∇ℓᵢ ∇ℓᵢᵀ."""
        outputs = len(slopes)
        width = self._design.width
        own = slopes[:, batch]
        columns = self._design.batch_scores(np.eye(width), batch)
        curvatures = weights * self._loss.hessians(own, batch) + outer * own * own[:, None]
        # What all outputs share may move no loss, yet the matrix must not be singular along it.
        curvatures += 1e-9 * np.trace(curvatures)
        blocks = [
            (row[:, None] * columns).reshape(outputs * width, -1) @ columns.T for row in curvatures
        ]
        return np.hstack(blocks)

    def _sum(self, slopes: Array, batch: Indices, factors: Array) -> Array:
        total = np.zeros((len(slopes), self._design.width))
        self._design.add_batch((slopes.take(batch, axis=1) * factors).T.copy(), batch, 1.0, total)
        return total.reshape(-1)

    def _sample(self, curvatures: Array) -> tuple[Indices, Array]:
        """An importance sample, with the inverse of each probability of inclusion."""
        if self._design.n <= 1.5 * self._sample_size:
            return np.arange(self._design.n), np.ones(self._design.n)
        return _draw(curvatures, self._design.sampling_scores, self._sample_size)


@kernel
def _weigh_curvatures(
    curvatures: Array,
    slopes: Array,
    losses: Array,
    weights: Array,
    counts: Array | None,
    sensitivities: Array | None,
    directions: int,
    linear_above: float,
) -> None:
    least = _SPREAD / curvatures.size
    for first in range(0, curvatures.size, 4096):
        squares = np.zeros(min(4096, curvatures.size - first))
        for k in range(slopes.shape[0]):
            row = slopes[k, first:]
            for at in range(squares.size):
                squares[at] += row[at] * row[at] / directions
        for at in range(squares.size):
            i = np.uint64(first + at)
            floor = _FLOOR * squares[at] / (linear_above + losses[i])
            weight = weights[i] + (least if counts is None else least * counts[i])
            curvatures[i] = weight * (curvatures[i] if curvatures[i] > floor else floor)
            if sensitivities is not None:
                curvatures[i] += sensitivities[i] * squares[at]


@kernel
def _draw(curvatures: Array, leverages: Array, size: float) -> tuple[Indices, Array]:
    """About `size` samples, by their part in the Hessian, and some by their leverage alone."""
    weighted = 0.0
    plain = 0.0
    for i in range(curvatures.size):
        weighted += curvatures[i] * leverages[i]
        plain += leverages[i]
    by_curvature = 0.75 * size / weighted if weighted > 0.0 else 0.0
    by_leverage = 0.25 * size / plain
    room = min(curvatures.size, int(2 * size) + 1000)
    batch = np.empty(room, np.int64)
    counts = np.empty(room)
    drawn = np.uint64(0)
    turn = np.uint64(0)
    for i in range(curvatures.size):
        probability = leverages[i] * (by_curvature * curvatures[i] + by_leverage)
        # The golden-ratio sequence is evenly spread, and in step with no period in the rows.
        turn += np.uint64(0x9E3779B97F4A7C15)
        batch[drawn] = i
        counts[drawn] = probability
        drawn += np.uint64(np.int64(turn >> np.uint64(11)) * 2.0**-53 < probability)
        if drawn == room:
            break
    for k in range(drawn):
        counts[k] = 1.0 / min(counts[k], 1.0)
    return batch[:drawn], counts[:drawn]
