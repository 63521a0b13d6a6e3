"""A small tanh network, trained for the worst of four unequal groups. It needs no PyTorch."""

import math

import numpy as np

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import Simplex

_GROUP_SHARES = (0.6, 0.25, 0.1, 0.05)


class WorstGroupNetwork(SplitProblem):
    """f(x, y) = Σ y_g · group g's mean logistic loss + (l2/2)‖x‖², with y in the simplex.

    Each group is a cloud in the plane, and its labels follow a wave that no line can. x holds,
    for each hidden unit, two weights, a bias and the weight of its output.
    """

    has_checked_derivatives = has_solution = True
    uses_blas_threads = False

    def __init__(self, seed: int, n: int, hidden: int, l2: float) -> None:
        n = _checks.integer("n", n, low=40)
        groups = len(_GROUP_SHARES)
        super().__init__(n, 4 * _checks.integer("hidden", hidden), groups, y_set=Simplex())
        self._l2 = _checks.number("l2", l2, closed=True)
        self._groups = np.searchsorted(np.cumsum(_GROUP_SHARES), (self.all_samples + 0.5) / n)
        self._factors = n / np.bincount(self._groups)
        # The run's seed draws the start, and never the data.
        rng = np.random.default_rng(0)
        centres = np.array([[-1.5, 0], [0, 0], [1.5, 0], [3, 0]])
        self._inputs = centres[self._groups] + rng.normal(0, 0.7, (n, 2))
        heights = self._inputs[:, 1] - 0.7 * np.sin(1.5 * self._inputs[:, 0])
        self._signs = np.sign(heights + rng.normal(0, 0.2, n))
        self._x0 = np.random.default_rng(seed).normal(0, 0.5, self.x_size)

    def start(self) -> tuple[Array, Array]:
        return self._x0.copy(), self.y_set.centre(self.y_size)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        point = self.checked_pair(x, y)
        losses = self._group_losses(point, self.checked_batch(batch))
        return float(losses @ point.y) + self._ridge(point.x)

    def worst_case(self, x: Array) -> float:
        point = self.checked_pair(x, np.zeros(self.y_size))
        return float(self._group_losses(point, self.all_samples).max()) + self._ridge(point.x)

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        data = self._inputs, self._signs, self._groups, self._factors
        return _sample_gradients(*data, batch, *point)

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out += self._l2 * point.x

    def _group_losses(self, point: Pair, batch: Indices) -> Array:
        """Return the batch's estimate of each group's mean loss, which is the gradient in y."""
        return self.gradient_rows(point, batch)[:, self.x_size :].mean(axis=0)

    def _ridge(self, x: Array) -> float:
        return float(self._l2 / 2 * x @ x)


@kernel
def _sample_gradients(
    inputs: Array, signs: Array, groups: Indices, factors: Array, batch: Indices, x: Array, y: Array
) -> Array:
    """Return a row for each sample, with its gradient in x and then that in y."""
    rows = np.zeros((batch.size, x.size + y.size))
    for k, i in enumerate(batch):
        row = rows[k]
        score = 0.0
        for j in range(0, x.size, 4):
            before = x[j] * inputs[i, 0] + x[j + 1] * inputs[i, 1] + x[j + 2]
            # This is tanh, but quicker. The exponent is capped so that it cannot overflow.
            active = 1.0 - 2.0 / (1.0 + math.exp(min(2.0 * before, 700.0)))
            slope = x[j + 3] * (1.0 - active * active)
            row[j], row[j + 1] = slope * inputs[i, 0], slope * inputs[i, 1]
            row[j + 2] = slope
            row[j + 3] = active
            score += x[j + 3] * active
        margin = signs[i] * score
        group = groups[i]
        # The logistic loss and its slope both come from exp(−|margin|), which cannot overflow.
        e = math.exp(-abs(margin))
        wrong = (e if margin > 0.0 else 1.0) / (1.0 + e)
        row[: x.size] *= -signs[i] * wrong * factors[group] * y[group]
        row[x.size + group] = factors[group] * (math.log1p(e) - min(margin, 0.0))
    return rows


def build(seed: int, *, n: int, hidden: int, l2: float) -> WorstGroupNetwork:
    return WorstGroupNetwork(seed, n, hidden, l2)
