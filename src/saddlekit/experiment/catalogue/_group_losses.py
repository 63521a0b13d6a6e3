"""The largest of several groups' nonconvex losses: a problem of the paper's own class."""

import math
from typing import Any, Literal

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike, NDArray

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems._design import Matrix
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import Ball, Simplex

Loss = Literal["cauchy", "sigmoid"]
Unsigned = NDArray[np.unsignedinteger[Any]]

# These are the largest first and second derivatives of each loss in the score.
_LARGEST_DERIVATIVES = {"cauchy": (1.0, 2.0), "sigmoid": (1 / 4, 1 / (6 * math.sqrt(3)))}


class GroupLosses(SplitProblem):
    """f(x, y) = Σ y_g · group g's mean loss, with x in a ball and y in the simplex.

    For the score s = aᵢᵀx and the target t, the Cauchy loss is log(1 + (s − t)²), and the sigmoid
    loss is 1/(1 + exp(ts)). So f is nonconvex in x, and linear in y.

    Noise changes the samples and leaves f alone. Samples 2j and 2j + 1 share a random unit vector
    c. The first gains the term below, and the second loses it:

        additive_noise · cᵀx + curved_noise · (√d/radius) · (cᵀx)²/2,    for x of size d

    Additive noise adds its square to the gradients' variance, and leaves each sample's Lipschitz
    constant alone. Curved noise adds as much variance at the ball's edge, and raises that constant.
    """

    # A sample's row holds its gradient along aᵢ, its gradient along c, and that in its group's y.
    row_width = 3
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    # The studies count the calls to any stationary point, as the paper's theorems do.
    may_have_saddles = False

    def __init__(
        self,
        X: Matrix,
        targets: ArrayLike,
        groups: Indices,
        loss: Loss,
        *,
        radius: float,
        additive_noise: float,
        curved_noise: float,
    ) -> None:
        self._X = sp.csr_array(X, dtype=np.float64)
        n, features = self._X.shape
        self._groups = np.unique(groups, return_inverse=True)[1]
        sizes = np.bincount(self._groups)
        super().__init__(n, features, len(sizes), Ball(radius), Simplex())
        self._factors = n / sizes
        self._targets = np.asarray(targets, float)
        self._loss = loss
        self._additive = _checks.number("additive_noise", additive_noise, closed=True)
        self._curved = _checks.number("curved_noise", curved_noise, closed=True)
        self._curved *= math.sqrt(features) / radius
        pairs = n // 2 if self._additive or self._curved else 0
        directions = np.random.default_rng(1).normal(size=(pairs, features))
        self._noise_vectors = directions / np.linalg.norm(directions, axis=1, keepdims=True)
        # Unsigned indices spare the kernels a test for negative ones, which halves their time.
        starts = self._X.indptr.astype(np.uint64)
        columns = self._X.indices.astype(np.uint32)
        self._data = starts, columns, self._X.data, self._groups

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        point = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        paired = batch[batch // 2 < len(self._noise_vectors)]
        along = self._noise_vectors[paired // 2] @ point.x
        noise = (1 - 2 * (paired % 2)) @ (self._additive * along + self._curved * along**2 / 2)
        return float(self.gradient_at(point, batch).y @ point.y + noise / len(batch))

    def worst_case(self, x: Array) -> float:
        """Return Φ(x), which is the largest of the groups' mean losses."""
        return float(self.gradient_at(self.checked_pair(x, np.zeros(self.y_size))).y.max())

    def smoothness(self) -> float:
        """Return a bound on L, from the loss's derivatives and each group's second moments."""
        slope, curvature = _LARGEST_DERIVATIVES[self._loss]
        blocks = (self._X[self._groups == group] for group in range(self.y_size))
        moments = [np.linalg.eigvalsh((A.T @ A).toarray() / A.shape[0])[-1] for A in blocks]
        return float(max(curvature * max(moments), slope * math.sqrt(sum(moments))))

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        losses = self._targets, self._factors, self._loss == "cauchy"
        noise = self._noise_vectors, self._additive, self._curved
        return _sample_gradients(*self._data, *losses, *noise, batch, *point)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        _add_rows(*self._data, self._noise_vectors, rows, batch, weight, *out)


@kernel
def _sample_gradients(
    starts: Unsigned,
    columns: Unsigned,
    entries: Array,
    groups: Indices,
    targets: Array,
    factors: Array,
    is_cauchy: bool,
    noise_vectors: Array,
    additive: float,
    curved: float,
    batch: Indices,
    x: Array,
    y: Array,
) -> Array:
    """Return each sample's row of three numbers, for data in CSR form."""
    rows = np.zeros((batch.size, 3))
    for k, i in enumerate(batch):
        score = 0.0
        for at in range(starts[i], starts[i + 1]):
            score += entries[at] * x[columns[at]]
        if is_cauchy:
            error = score - targets[i]
            loss = math.log(1.0 + error * error)
            slope = 2.0 * error / (1.0 + error * error)
        else:
            # The exponent is capped, since exp overflows a little above 700.
            loss = 1.0 / (1.0 + math.exp(min(targets[i] * score, 700.0)))
            slope = -targets[i] * loss * (1.0 - loss)
        rows[k, 0] = factors[groups[i]] * y[groups[i]] * slope
        rows[k, 2] = factors[groups[i]] * loss
        if i // 2 < len(noise_vectors):
            along = 0.0
            for j in range(x.size):
                along += noise_vectors[i // 2, j] * x[j]
            rows[k, 1] = (1 - 2 * (i % 2)) * (additive + curved * along)
    return rows


@kernel
def _add_rows(
    starts: Unsigned,
    columns: Unsigned,
    entries: Array,
    groups: Indices,
    noise_vectors: Array,
    rows: Array,
    batch: Indices,
    weight: float,
    out_x: Array,
    out_y: Array,
) -> None:
    """Add `weight` times the gradients that the rows stand for to `out_x` and `out_y`."""
    for k, i in enumerate(batch):
        slope = weight * rows[k, 0]
        for at in range(starts[i], starts[i + 1]):
            out_x[columns[at]] += slope * entries[at]
        if i // 2 < len(noise_vectors):
            slope = weight * rows[k, 1]
            for j in range(out_x.size):
                out_x[j] += slope * noise_vectors[i // 2, j]
        out_y[groups[i]] += weight * rows[k, 2]
