"""The logistic loss, for two classes."""

import numpy as np

from saddlekit._compile import inlined, ordered_kernel
from saddlekit._vectors import Array, Indices, dot
from saddlekit.losses._elementary import atanh_ratio, decay
from saddlekit.losses.base import ClassLoss

# `_evaluate` makes its two sweeps over this many samples at a time. It was chosen by judgement.
_CHUNK = 1024


class Logistic(ClassLoss):
    """The logistic loss ℓᵢ = log(1 + exp(−signᵢ · score)), where each sign is −1 or +1."""

    outputs = directions = 1

    def __init__(self, signs: Indices) -> None:
        self.signs = signs.astype(np.int8, copy=False)

    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        _evaluate(scores[0, span], self.signs[span], losses[span])

    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        return logistic_rows(scores[0], self.signs, batch)

    def of_rows(self, rows: Indices) -> "Logistic":
        return Logistic(self.signs[rows])

    def best_constant(self, weights: Array) -> Array:
        """Return the log of the weighted odds of the positive class."""
        return np.diff(np.log(np.bincount(self.signs > 0, weights)))

    def mean_curvatures(self, slopes: Array) -> Array:
        return _curvatures(slopes[0])

    def total_hessian(self, slopes: Array, weights: Array) -> Array:
        return np.array([[dot(self.mean_curvatures(slopes), weights)]])


@inlined
def _slope_and_loss(margin: float, e: float, sign: float) -> tuple[float, float]:
    """Return dℓ/dscore and ℓ, given the margin sign · score and e = exp(−|margin|)."""
    # One division serves both results.
    inverse = 1.0 / ((1.0 + e) * (2.0 + e))
    s = e * (1.0 + e) * inverse
    slope = -sign * (e if margin > 0.0 else 1.0) * (2.0 + e) * inverse
    return slope, 2.0 * s * atanh_ratio(s) - (0.0 if margin > 0.0 else margin)


@ordered_kernel
def _evaluate(scores: Array, signs: Indices, losses: Array) -> None:
    """Fill in the losses, and overwrite the scores with the slopes."""
    # Two short chains of arithmetic overlap in the processor better than one long one.
    for first in range(0, scores.size, _CHUNK):
        own = scores[first:]
        out = losses[first:]
        size = min(_CHUNK, scores.size - first)
        own_signs = signs[first:]
        for i in range(size):
            out[i] = decay(abs(own[i]))
        for i in range(size):
            sign = float(own_signs[i])
            own[i], out[i] = _slope_and_loss(sign * own[i], out[i], sign)


@ordered_kernel
def logistic_rows(scores: Array, signs: Indices, batch: Indices) -> Array:
    """Return the row (dℓ/dscore, ℓ) for each of a batch's scores. `signs` are all samples'."""
    rows = np.empty((batch.size, 2))
    own_signs = np.empty(batch.size)
    for k in range(batch.size):
        own_signs[k] = signs[np.uint64(batch[k])]
    flat = rows.reshape(-1)
    for k in range(batch.size):
        margin = own_signs[k] * scores[k]
        flat[2 * k], flat[2 * k + 1] = _slope_and_loss(margin, decay(abs(margin)), own_signs[k])
    return rows


@ordered_kernel
def _curvatures(slopes: Array) -> Array:
    """Return p·(1 − p), where a slope's magnitude p is the probability of the wrong class."""
    curvatures = np.empty(slopes.size)
    for i in range(slopes.size):
        curvatures[i] = abs(slopes[i]) * abs(1.0 - abs(slopes[i]))
    return curvatures
