"""The study's own problem. conf/problem/worst_site.yaml names it."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

import saddlekit as sk

Array = NDArray[np.floating]
Rows = NDArray[np.integer]


class WorstSite(sk.Problem):
    """Regression with the nonconvex Cauchy loss, for the sites that it fits worst.

    f(x, y) = Σₛ yₛ Lₛ(x) − (penalty/2)‖y − uniform‖², where Lₛ is the mean loss at site s. The
    weights y lie on the simplex.

    Args:
        data: The run's data set, whose groups are the sites.
        penalty: A larger one keeps the sites' weights nearer to equal.
    """

    def __init__(self, data: Any, penalty: float) -> None:
        self.features = np.asarray(data.X, float)
        self.targets = np.asarray(data.y, float)
        _, self.site, self.counts = np.unique(data.groups, return_inverse=True, return_counts=True)
        self.penalty = penalty
        rows, columns = self.features.shape
        super().__init__(rows, x_size=columns, y_size=len(self.counts), y_set=sk.sets.Simplex())
        # Reports and the dashboard show this measure, which `metrics` gives.
        self.headline = {"worst_site_loss": "lower"}

    def loss(self, x: Array, y: Array, batch: Rows) -> float:
        """Return the mean of the batch's terms, which for all the rows is f."""
        spread = y - 1 / len(y)
        return float(y @ self._site_losses(x, batch) - self.penalty / 2 * spread @ spread)

    def gradient(self, x: Array, y: Array, batch: Rows) -> tuple[Array, Array]:
        errors = self.features[batch] @ x - self.targets[batch]
        slopes = y[self.site[batch]] * self._shares(batch) * 2 * errors / (1 + errors**2)
        in_y = self._site_losses(x, batch) - self.penalty * (y - 1 / len(y))
        return slopes @ self.features[batch], in_y

    def worst_case(self, x: Array) -> float:
        """Return Φ(x), the maximum of f over y. This is optional, and spares an inner solve."""
        rows = np.arange(self.n)
        best = self.y_set.project(1 / self.y_size + self._site_losses(x, rows) / self.penalty)
        return self.loss(x, best, rows)

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        return {"worst_site_loss": self._site_losses(x, np.arange(self.n)).max()}

    def _shares(self, batch: Rows) -> Array:
        """Return weights of rows with which a batch estimates each site's mean without bias."""
        return self.n / (len(batch) * self.counts[self.site[batch]])

    def _site_losses(self, x: Array, batch: Rows) -> Array:
        losses = np.log1p((self.features[batch] @ x - self.targets[batch]) ** 2)
        totals = np.bincount(self.site[batch], self._shares(batch) * losses, minlength=self.y_size)
        return totals.astype(float)
