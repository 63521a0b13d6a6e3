"""The softmax cross-entropy, for three classes or more."""

from collections.abc import Callable

import numpy as np

from saddlekit._compile import ordered_kernel
from saddlekit._vectors import Array, Indices
from saddlekit.losses._elementary import decay
from saddlekit.losses.base import ClassLoss

# The scores of this many samples stay in the first-level cache through three sweeps. The value was
# chosen by judgement.
_CHUNK = 512


class Softmax(ClassLoss):
    """The loss ℓᵢ = log Σ exp(scores) − the score of class codesᵢ, with classes from 0."""

    def __init__(self, codes: Indices, classes: int | None = None) -> None:
        self.codes = codes.astype(np.int64, copy=False)
        self.outputs = classes or int(codes.max()) + 1
        # A shift that all the classes' scores share changes nothing.
        self.directions = self.outputs - 1

    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        _evaluate(scores, self.codes, losses, span.start, span.stop)

    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        rows = np.empty((len(batch), self.outputs + 1))
        losses = np.empty(len(batch))
        _evaluate(scores, self.codes[batch], losses, 0, len(batch))
        rows[:, :-1] = scores.T
        rows[:, -1] = losses
        return rows

    def of_rows(self, rows: Indices) -> "Softmax":
        return Softmax(self.codes[rows], self.outputs)

    def best_constant(self, weights: Array) -> Array:
        return np.log(np.bincount(self.codes, weights))

    def mean_curvatures(self, slopes: Array) -> Array:
        sizes = np.abs(slopes)
        return np.einsum("ki,ki->i", sizes, np.abs(1 - sizes)) / self.directions

    def hessian_product(self, slopes: Array) -> Callable[[Array], Array]:
        p = self._probabilities(slopes)
        return lambda change: p * (change - np.einsum("ki,ki->i", p, change))

    def hessians(self, slopes: Array, batch: Indices) -> Array:
        probabilities = self._probabilities(slopes, batch)
        diagonal = np.diag_indices(self.outputs)
        found = -probabilities * probabilities[:, None]
        # Summing the other entries of a row keeps the digits that p − p² would lose.
        found[diagonal] = 0
        found[diagonal] = -found.sum(axis=0)
        return found

    def total_hessian(self, slopes: Array, weights: Array) -> Array:
        probabilities = self._probabilities(slopes)
        together = (probabilities * weights) @ probabilities.T
        np.fill_diagonal(together, 0)
        return np.diag(together.sum(axis=1)) - together

    def _probabilities(self, slopes: Array, batch: Indices | slice = slice(None)) -> Array:
        """Recover the class probabilities from the slopes, which are p − onehot(class)."""
        return slopes + (self.codes[batch] == np.arange(self.outputs)[:, None])


def _evaluate(scores: Array, codes: Indices, losses: Array, start: int, stop: int) -> None:
    totals = np.empty(stop - start)
    _normalise(scores, codes, losses, totals, start)
    losses[start:stop] += np.log(totals, out=totals)


@ordered_kernel
def _normalise(scores: Array, codes: Indices, leads: Array, totals: Array, start: int) -> None:
    """Turn scores into slopes, for the samples from `start`, and fill in both parts of the loss.

    A loss is lead + log(total). The lead is the top score less that of the sample's class, and the
    total is Σ exp(score − top).
    """
    top = np.empty(_CHUNK)
    others = np.empty(_CHUNK)
    for done in range(0, totals.size, _CHUNK):
        first = start + done
        size = min(_CHUNK, totals.size - done)
        own = codes[first:]
        lead = leads[first:]
        total = totals[done:]
        for i in range(size):
            top[i] = -np.inf
            others[i] = 0.0
        for k in range(scores.shape[0]):
            row = scores[k, first:]
            for i in range(size):
                top[i] = top[i] if top[i] > row[i] else row[i]
        for i in range(size):
            lead[i] = top[i] - scores[np.uint64(own[i]), np.uint64(first + i)]
        for k in range(scores.shape[0]):
            row = scores[k, first:]
            for i in range(size):
                # The product with 0 passes on a NaN, which `decay` would swallow.
                e = decay(top[i] - row[i]) + 0.0 * row[i]
                row[i] = e
                others[i] += 0.0 if own[i] == k else e
        for i in range(size):
            total[i] = others[i] + decay(lead[i])
            # From here on, `top` holds the reciprocals of the totals.
            top[i] = 1.0 / total[i]
        for k in range(scores.shape[0]):
            row = scores[k, first:]
            for i in range(size):
                # The own class's slope p − 1 is summed from the other classes, which keeps its
                # digits.
                row[i] = (-others[i] if own[i] == k else row[i]) * top[i]
