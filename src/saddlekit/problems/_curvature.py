"""An estimate of the Hessian of a linear model's reweighted loss, at the cost of a pass or two.

The thresholds here were chosen by judgement. In tests/test_linear_models.py,
test_the_curvature_is_near_the_hessian and test_a_sampled_curvature_misses_no_rare_column_or_outlier
check the result.
"""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs import Design
from saddlekit.losses import Loss
from saddlekit.problems.uncertainty import Groups, Uncertainty

# A matrix up to the first width is always cheap to factor, and one over the second never is.
_NARROW = 400
_WIDE = 2000
# These bound the samples drawn for each column. With m of them, the eigenvalues are right to about
# 2/√m.
_FEWEST_PER_COLUMN = 16
_MOST_PER_COLUMN = 200
# Samples that weigh nothing now may soon, so this share of the weight is spread over all.
_SPREAD = 0.01
# A badly wrong sample has a slope and no curvature, yet its loss must level off before 0. So its
# curvature is at least this share of slope²/(linear_above + loss).
_FLOOR = 0.1
# The term for weight that moves between groups is left out if more groups than this are free.
_MOST_GROUPS = 100
# This many multiplications take about a millisecond.
_NEGLIGIBLE_WORK = 3e7
# `_weigh_curvatures` sums the squared slopes of this many samples at a time.
_CHUNK = 4096


class Curvature:
    """An estimator of the Hessian in x, in the fullest form that is cheap enough.

    That is the whole matrix, or else one block that serves every output, or else that block's
    diagonal. A matrix comes from an importance sample of the rows, unless using them all takes no
    more than `exact_work` multiplications.
    """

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
        fewest = _FEWEST_PER_COLUMN * width
        self._sample_size = min(max(affordable, fewest), _MOST_PER_COLUMN * width)
        work = min(design.n, self._sample_size) * (outputs * width) ** 2
        self._is_whole = outputs == 1 or work <= _NEGLIGIBLE_WORK + 10 * design.entries * outputs
        if design.n * (outputs * width) ** 2 <= exact_work:
            self._sample_size = design.n

    def of_loss(self, slopes: Array, curvatures: Array, y: Array) -> Array:
        """Estimate the Hessian of the weighted loss, with y fixed."""
        weights = self._uncertainty.sample_weights(y)
        curvatures = curvatures * weights
        if not self._is_matrix:
            return self._design.gram_diagonal(curvatures)
        batch, counts = self._sample(curvatures)
        if self._is_whole and len(slopes) > 1:
            return self._of_all_outputs(slopes, batch, counts * weights[batch], 0 * counts)
        return self._design.gram(batch, counts * curvatures[batch])

    def of_envelope(self, slopes: Array, losses: Array, y: Array, sigma: float) -> Array:
        """Estimate the Hessian of the maximum over y, as the proximal best response follows x.

        To the weighted loss's Hessian it adds Σ sensitivityₖ ∇Lₖ ∇Lₖᵀ, with the gradients centred
        since the weights keep their sum. With σ = 0, y stays fixed and that term is absent.
        """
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
            # The weights keep their sum, so a change that all free losses share moves no weight.
            # This term uses the same sample as the matrix, which therefore stays semidefinite.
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
        """Return the Hessian in x, given weightsᵢ ∇²ℓᵢ + outerᵢ ∇ℓᵢ ∇ℓᵢᵀ in a batch's scores."""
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
        """Return Σ factorᵢ ∇ₓℓᵢ over a batch, given all samples' slopes."""
        total = np.zeros((len(slopes), self._design.width))
        self._design.add_batch((slopes.take(batch, axis=1) * factors).T.copy(), batch, 1.0, total)
        return total.reshape(-1)

    def _sample(self, curvatures: Array) -> tuple[Indices, Array]:
        """Return an importance sample, and the inverse of each probability of inclusion."""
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
    """Replace each curvature by weight · max(curvature, floor) + sensitivity · slope²."""
    least = _SPREAD / curvatures.size
    for first in range(0, curvatures.size, _CHUNK):
        squares = np.zeros(min(_CHUNK, curvatures.size - first))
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
    """Draw about `size` samples, and return them with their inverse probabilities.

    Three quarters are drawn by their part in the Hessian, and one quarter by leverage alone. The
    draw is deterministic.
    """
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
