"""Roughly the Hessian of a linear model's reweighted loss, for the price of a pass or two."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs import Design
from saddlekit.losses import Loss
from saddlekit.problems.uncertainty import Groups, Uncertainty

# A matrix of the first order is always cheap to factor, and one over the second never is.
_NARROW, _WIDE = 400, 2000
# With m samples for each column, the eigenvalues are right to about 2/√m.
_FEWEST, _MOST = 16, 200
# Samples that weigh nothing now may soon, so this share of the weight is spread over all.
_SPREAD = 0.01
# A badly wrong sample has a slope and no bend, yet its loss must level off before 0. So it gets
# this share of slope²/(knee + loss).
_FLOOR = 0.1
_MOST_GROUPS = 100
_TRIFLE = 3e7  # multiplications, which take about a millisecond


class Curvature:
    """The whole matrix, or else one block that serves every output, or else its diagonal."""

    def __init__(
        self, design: Design, loss: Loss, uncertainty: Uncertainty, exact_work: float
    ) -> None:
        self._design, self._loss, self._uncertainty = design, loss, uncertainty
        width, outputs = design.width, loss.outputs
        self._is_matrix = width <= _NARROW or (width <= _WIDE and width**2 <= 4 * design.entries)
        affordable = design.gram_rows_per_pass() * outputs**0.5
        self._sample_size = min(max(affordable, _FEWEST * width), _MOST * width)
        work = min(design.n, self._sample_size) * (outputs * width) ** 2
        self._is_whole = outputs == 1 or work <= _TRIFLE + 10 * design.entries * outputs
        if design.n * (outputs * width) ** 2 <= exact_work:
            self._sample_size = design.n

    def here(self, slopes: Array, bends: Array, y: Array) -> Array:
        """Of the weighted loss at this very point."""
        weights = self._uncertainty.sample_weights(y)
        bends = bends * weights
        if not self._is_matrix:
            return self._design.gram_diagonal(bends)
        batch, counts = self._sample(bends)
        if self._is_whole and len(slopes) > 1:
            return self._of_all_outputs(slopes, batch, counts * weights[batch], 0 * counts)
        return self._design.gram(batch, counts * bends[batch])

    def ahead(self, slopes: Array, losses: Array, y: Array, sigma: float) -> Array:
        """For the steps from here, as y replies to them. With σ = 0 it stays."""
        uncertainty, loss = self._uncertainty, self._loss
        gives = uncertainty.gives(y, sigma) if sigma else None
        own_gives = gives if uncertainty.groups is None else None
        weights, rows = uncertainty.sample_weights(y), uncertainty.counts
        bends = loss.mean_bends(slopes)
        _weigh_bends(bends, slopes, losses, weights, rows, own_gives, loss.directions, loss.knee)
        if not self._is_matrix:
            return self._design.gram_diagonal(bends)

        batch, counts = self._sample(bends)
        if self._is_whole and len(slopes) > 1:
            spread = weights[batch] + _SPREAD / len(weights) * (1 if rows is None else rows[batch])
            pulls = spread * _FLOOR / (loss.knee + losses[batch])
            pulls += 0 if own_gives is None else own_gives[batch]
            matrix = self._of_all_outputs(slopes, batch, counts * spread, counts * pulls)
        else:
            matrix = self._design.gram(batch, counts * bends[batch])
        if gives is None or not self._is_whole:
            # Terms of low rank differ from one output to the next, so no shared block holds them.
            return matrix
        if not isinstance(uncertainty, Groups):
            # The weights keep their sum, so a change that all free losses share moves none.
            # It comes from the same sample as the matrix, which so stays semidefinite.
            if most := gives[batch].max(initial=0):
                counts *= gives[batch] / most
                shared = self._sum(slopes, batch, counts)
                matrix -= most / counts.sum() * np.outer(shared, shared)
        elif 1 < len(free := np.flatnonzero(gives)) <= _MOST_GROUPS:
            gradients = np.array(
                [self._sum(slopes, *uncertainty.members(k)) for k in free.tolist()]
            )
            gradients -= gradients.mean(axis=0)
            matrix += sigma * gradients.T @ gradients
        return matrix

    def _of_all_outputs(self, slopes: Array, batch: Indices, weights: Array, pulls: Array) -> Array:
        """Over a batch, the sum of weight · the Hessian of ℓᵢ + pull · its gradient squared."""
        outputs, width, own = len(slopes), self._design.width, slopes[:, batch]
        columns = self._design.batch_scores(np.eye(width), batch)
        bends = weights * self._loss.hessians(own, batch) + pulls * own * own[:, None]
        # What all outputs share may move no loss, yet the matrix must not be singular along it.
        bends += 1e-9 * np.trace(bends)
        blocks = [
            (row[:, None] * columns).reshape(outputs * width, -1) @ columns.T for row in bends
        ]
        return np.hstack(blocks)

    def _sum(self, slopes: Array, batch: Indices, factors: Array) -> Array:
        total = np.zeros((len(slopes), self._design.width))
        self._design.add_batch((slopes.take(batch, axis=1) * factors).T.copy(), batch, 1.0, total)
        return total.reshape(-1)

    def _sample(self, bends: Array) -> tuple[Indices, Array]:
        """Some samples, and for how many each stands."""
        if self._design.n <= 1.5 * self._sample_size:
            return np.arange(self._design.n), np.ones(self._design.n)
        return _draw(bends, self._design.prominence, self._sample_size)


@kernel
def _weigh_bends(
    bends: Array,
    slopes: Array,
    losses: Array,
    weights: Array,
    counts: Array | None,
    gives: Array | None,
    directions: int,
    knee: float,
) -> None:
    least = _SPREAD / bends.size
    for first in range(0, bends.size, 4096):
        squares = np.zeros(min(4096, bends.size - first))
        for k in range(slopes.shape[0]):
            row = slopes[k, first:]
            for at in range(squares.size):
                squares[at] += row[at] * row[at] / directions
        for at in range(squares.size):
            i = np.uint64(first + at)
            floor = _FLOOR * squares[at] / (knee + losses[i])
            weight = weights[i] + (least if counts is None else least * counts[i])
            bends[i] = weight * (bends[i] if bends[i] > floor else floor)
            if gives is not None:
                bends[i] += gives[i] * squares[at]


@kernel
def _draw(bends: Array, leverages: Array, size: float) -> tuple[Indices, Array]:
    """About `size` samples, by their part in the Hessian, and some by their leverage alone."""
    bent, plain = 0.0, 0.0
    for i in range(bends.size):
        bent += bends[i] * leverages[i]
        plain += leverages[i]
    by_bend, by_leverage = 0.75 * size / bent if bent > 0.0 else 0.0, 0.25 * size / plain
    room = min(bends.size, int(2 * size) + 1000)
    batch, counts = np.empty(room, np.int64), np.empty(room)
    drawn, turn = np.uint64(0), np.uint64(0)
    for i in range(bends.size):
        chance = leverages[i] * (by_bend * bends[i] + by_leverage)
        # Turns by the golden angle are evenly spread, and in step with no period in the rows.
        turn += np.uint64(0x9E3779B97F4A7C15)
        batch[drawn], counts[drawn] = i, chance
        drawn += np.uint64(np.int64(turn >> np.uint64(11)) * 2.0**-53 < chance)
        if drawn == room:
            break
    for k in range(drawn):
        counts[k] = 1.0 / min(counts[k], 1.0)
    return batch[:drawn], counts[:drawn]
